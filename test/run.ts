// Builds the product, then runs the unit tests, the package tests and the tests in a real VS Code.
// `npm test -- unit` runs one suite, `npm test -- workbench/panel` one part of one, and GREP picks tests by title.
// `npm run test:quick` runs the unit tests but those of the command line and those marked [slow], with a share of the random cases.

import { execSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import Mocha from 'mocha';
import { ROOT } from './support/paths';
import { mochaGlobalTeardown } from './support/setup';
import { desktopVsCode, runHostTests } from './vscode/support/runHost';
import { installTools } from './vscode/support/tools';

/** A browser keeps more than one core busy, so further lanes would only bring its deadlines closer. */
const LANES = Math.min(2, availableParallelism());

const END = 'end';

const QUICK_RUNS = 0.15;

const OTHER_FOLDERS = [
  'text',
  'model',
  'instance',
  'analysis',
  'language',
  'import',
  'report',
  'editing',
  'webview',
  'extension',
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

const UNIT_PARTS = [
  { name: 'solver', files: filesIn('solver') },
  { name: 'others', files: OTHER_FOLDERS.flatMap(filesIn) },
];

/** The parts of each suite, which can run side by side. */
const SUITES = {
  quick: UNIT_PARTS.map((part) => ({ ...part, isQuick: true })),
  unit: [...UNIT_PARTS, { name: 'cli', files: filesIn('cli') }],
  compatibility: partsByFile('compatibility', (file) => file.endsWith('panel.test.ts')),
  package: [{ files: filesIn('package') }],
  host: [{ isHost: true, usesBrowser: !desktopVsCode() }],
  workbench: partsByFile('vscode/workbench', () => true),
};

const PARTS = Object.entries(SUITES).flatMap(([suite, parts]) =>
  parts.map((part) => ({ ...part, suite, title: part.name ? `${suite}/${part.name}` : suite })),
);

const isNamed = ({ suite, title }, name) => name === suite || name === title;

function runMocha({ files, retries = 0, isQuick }) {
  const { GREP = '' } = process.env;
  if (isQuick) process.env.RUNS ??= String(QUICK_RUNS);
  const mocha = new Mocha({
    timeout: 300_000,
    slow: 6000,
    forbidOnly: true,
    failZero: !GREP,
    retries,
    grep: isQuick ? new RegExp(`^(?!.*\\[slow\\]).*(?:${GREP})`) : new RegExp(GREP),
    reporter: isQuick ? 'dot' : 'spec',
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

/** A process that runs parts one after another, so that they can share a server and a browser. */
class Runner {
  output = '';
  child = fork(__filename, ['--child'], { silent: true });
  closed = once(this.child, 'close');

  constructor() {
    for (const stream of [this.child.stdout, this.child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (this.output += text));
  }

  async run({ title }) {
    const startedAt = Date.now();
    this.child.send(title);
    const [counts] = await Promise.race([
      once(this.child, 'message'),
      this.closed.then(() => [{ failed: 1 }]),
    ]);
    // What it printed before its message may still be on the way.
    await setImmediate();
    console.log(`${title} took ${Math.round((Date.now() - startedAt) / 1000)} s\n${this.output}`);
    this.output = '';
    return counts;
  }

  async end() {
    if (this.child.connected) this.child.send(END);
    await this.closed;
    process.stdout.write(this.output);
  }
}

function serveParts() {
  process.on('message', async (title) => {
    if (title !== END) return process.send(await runHere(PARTS.find((part) => part.title === title)));
    await mochaGlobalTeardown();
    process.disconnect();
  });
}

/** The lanes work from opposite ends, so that two browsers meet only once the other parts are done. */
async function runSideBySide(parts) {
  const waiting = parts.toSorted((one, other) => Boolean(one.usesBrowser) - Boolean(other.usesBrowser));
  const results = [];
  let installed;
  const work = async (next) => {
    let runner;
    for (let part; (part = next());) {
      // Here, so that two parts never install at once.
      if (part.usesBrowser) await (installed ??= installTools());
      const counts = await (runner ??= new Runner()).run(part);
      results.push(counts);
      // After a failure the browser may be in any state.
      if (part.usesBrowser && counts.failed === 0) continue;
      await runner.end();
      runner = undefined;
    }
    await runner?.end();
  };
  await Promise.all([() => waiting.shift(), () => waiting.pop()].slice(0, LANES).map(work));
  return results;
}

async function main(names) {
  if (names[0] === '--child') return serveParts();
  const unknown = names.find((name) => !PARTS.some((part) => isNamed(part, name)));
  if (unknown)
    throw new Error(
      `There is no suite or part "${unknown}". Choose from ${[...new Set([...Object.keys(SUITES), ...PARTS.map(({ title }) => title)])].join(', ')}.`,
    );
  const parts = PARTS.filter((part) =>
    names.length === 0 ? !part.isQuick : names.some((name) => isNamed(part, name)),
  );
  if (!parts.every(({ isQuick }) => isQuick))
    execSync('npm run --silent package', { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  // A lone part prints as it goes.
  const results = parts.length === 1 ? [await runHere(parts[0])] : await runSideBySide(parts);
  await mochaGlobalTeardown();
  const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((key) =>
    results.reduce((sum, counts) => sum + (counts[key] ?? 0), 0),
  );
  const isEmpty = passed + failed + skipped === 0;
  if (isEmpty) console.error('GREP matches no test.');
  console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
  process.exitCode = failed > 0 || isEmpty ? 1 : 0;
}

void main(process.argv.slice(2));
