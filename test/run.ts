// Builds the product, then runs the unit tests, the package tests and the tests in a real VS Code.
// `npm test -- unit` (or compatibility, package, host, workbench) runs only those, and GREP picks tests by title.

import { execSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import Mocha from 'mocha';
import { ROOT } from './support/paths';
import './support/setup';
import { OFFLINE_ENV } from './vscode/support/offline';
import { runHostTests } from './vscode/support/runHost';
import { installTools } from './vscode/support/tools';

/** A browser keeps more than one core busy, so further lanes would only bring its deadlines closer. */
const LANES = Math.min(2, availableParallelism());

const UNIT_FOLDERS = [
  'text',
  'model',
  'instance',
  'solver',
  'analysis',
  'language',
  'import',
  'report',
  'editing',
  'webview',
  'extension',
  'cli',
];

function filesIn(name) {
  const folder = join(ROOT, 'test', name);
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => join(folder, file));
}

// A busy machine can make a browser miss a click. A second try is printed, so it is never hidden.
const partsByFile = (folder, usesBrowser) =>
  filesIn(folder).map((file) => ({
    name: basename(file, '.test.ts'),
    files: [file],
    retries: 1,
    usesBrowser: usesBrowser(file),
  }));

/** The parts of each suite, which can run side by side. */
const SUITES = {
  unit: [{ files: UNIT_FOLDERS.flatMap(filesIn), isOffline: true }],
  compatibility: partsByFile('compatibility', (file) => file.endsWith('panel.test.ts')),
  package: [{ files: filesIn('package') }],
  host: [{ isHost: true }],
  workbench: partsByFile('vscode/workbench', () => true),
};

const PARTS = Object.entries(SUITES).flatMap(([suite, parts]) =>
  parts.map((part) => ({ ...part, suite, title: part.name ? `${suite}/${part.name}` : suite })),
);

function runMocha({ files, retries = 0 }) {
  const grep = process.env.GREP;
  const mocha = new Mocha({
    timeout: 300_000,
    slow: 60_000,
    forbidOnly: true,
    failZero: !grep,
    retries,
    grep,
  });
  for (const file of files) mocha.addFile(file);
  return new Promise((resolve) => {
    const runner = mocha.run((failed) =>
      resolve({ passed: runner.stats.passes, failed, skipped: runner.stats.pending }),
    );
    runner.on('retry', (test, error) => console.log(`    Trying again: ${test.title}\n${error.message}`));
  });
}

async function runHere(part) {
  try {
    return await (part.isHost ? runHostTests() : runMocha(part));
  } catch (error) {
    console.error(`The ${part.title} tests could not run.`, error);
    return { failed: 1 };
  }
}

async function runInChild({ title, isOffline }) {
  const startedAt = Date.now();
  const child = fork(__filename, ['--child', title], {
    silent: true,
    env: isOffline ? OFFLINE_ENV : process.env,
  });
  let [output, counts] = ['', { failed: 1 }];
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  child.on('message', (message) => (counts = message.counts ?? counts));
  await once(child, 'close');
  console.log(`${title} took ${Math.round((Date.now() - startedAt) / 1000)} s\n${output}`);
  return counts;
}

/** The lanes work from opposite ends, so that two browsers meet only once the other parts are done. */
async function runSideBySide(parts) {
  const waiting = parts.toSorted((one, other) => Boolean(one.usesBrowser) - Boolean(other.usesBrowser));
  const results = [];
  let installed;
  const work = async (next) => {
    for (let part; (part = next());) {
      // Here, so that two parts never install at once.
      if (part.usesBrowser) await (installed ??= installTools());
      results.push(await runInChild(part));
    }
  };
  await Promise.all([() => waiting.shift(), () => waiting.pop()].slice(0, LANES).map(work));
  return results;
}

async function main(names) {
  if (names[0] === '--child') {
    const counts = await runHere(PARTS.find(({ title }) => title === names[1]));
    return process.send({ counts }, () => process.disconnect());
  }
  const unknown = names.find((name) => !(name in SUITES));
  if (unknown)
    throw new Error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`);
  execSync('npm run --silent package', { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  const parts = PARTS.filter(({ suite }) => names.length === 0 || names.includes(suite));
  // A hover waits only a moment for its solve, and the host's tests ask just once. So nothing runs beside them.
  const alone = parts.filter(({ isHost }) => isHost || parts.length === 1);
  const results = await runSideBySide(parts.filter((part) => !alone.includes(part)));
  for (const part of alone) results.push(await runHere(part));
  const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((key) =>
    results.reduce((sum, counts) => sum + (counts[key] ?? 0), 0),
  );
  const isEmpty = passed + failed + skipped === 0;
  if (isEmpty) console.error('GREP matches no test.');
  console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
  process.exitCode = failed > 0 || isEmpty ? 1 : 0;
}

void main(process.argv.slice(2));
