// Builds the product, then runs the unit tests, the package tests and the tests in a real VS Code.
// `npm test -- unit` (or compatibility, package, host, workbench) runs only those, and GREP picks tests by title.

import { execSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';
import { ROOT } from './support/paths';
import { runHostTests } from './vscode/support/runHost';

function runMocha(folders, retries = 0) {
  const mocha = new Mocha({
    timeout: 300_000,
    slow: 60_000,
    forbidOnly: true,
    failZero: true,
    retries,
    grep: process.env.GREP,
  });
  for (const folder of folders.map((name) => join(ROOT, 'test', name))) {
    for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.test.ts')))
      mocha.addFile(join(folder, file));
  }
  return new Promise((resolve) => {
    const runner = mocha.run((failed) =>
      resolve({ passed: runner.stats.passes, failed, skipped: runner.stats.pending }),
    );
    runner.on('retry', (test, error) => console.log(`    Trying again: ${test.title}\n${error.message}`));
  });
}

const SUITES = {
  unit: () =>
    runMocha([
      'text',
      'model',
      'instance',
      'solver',
      'analysis',
      'language',
      'import',
      'report',
      'editing',
      'extension',
      'cli',
    ]),
  compatibility: () => runMocha(['compatibility'], 1),
  package: () => runMocha(['package']),
  host: runHostTests,
  // A busy machine can make a browser miss a click. A second try is printed, so it is never hidden.
  workbench: () => runMocha(['vscode/workbench'], 1),
};

/** These drive a browser against the clock, so nothing else runs beside them. */
const ALONE = ['host', 'workbench'];

function runSuite(name) {
  return SUITES[name]().catch((error) => {
    console.error(`The ${name} tests could not run.`, error);
    return { failed: 1 };
  });
}

async function runInChild(name) {
  const child = fork(__filename, ['--child', name], { silent: true });
  let [output, counts] = ['', { failed: 1 }];
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  child.on('message', (message) => (counts = message.counts ?? counts));
  await once(child, 'close');
  return { output, counts };
}

async function main(names) {
  if (names[0] === '--child')
    return process.send({ counts: await runSuite(names[1]) }, () => process.disconnect());
  const unknown = names.find((name) => !(name in SUITES));
  if (unknown)
    throw new Error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`);
  execSync('npm run --silent package', { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  const wanted = Object.keys(SUITES).filter((name) => names.length === 0 || names.includes(name));
  const total = { passed: 0, failed: 0, skipped: 0 };
  const add = (counts) => Object.keys(total).forEach((key) => (total[key] += counts[key] ?? 0));

  const together = wanted.filter((name) => !ALONE.includes(name));
  const child = together.length > 1 ? runInChild(together.shift()) : undefined;
  for (const name of together) add(await runSuite(name));
  if (child) {
    const { output, counts } = await child;
    console.log(output);
    add(counts);
  }
  for (const name of wanted.filter((own) => ALONE.includes(own))) add(await runSuite(name));
  console.log(
    `${total.passed} passed, ${total.failed} failed${total.skipped > 0 ? `, ${total.skipped} skipped` : ''}`,
  );
  process.exitCode = total.failed > 0 ? 1 : 0;
}

void main(process.argv.slice(2));
