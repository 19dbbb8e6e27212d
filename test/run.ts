// Builds the product, then runs the unit tests, the package tests and the tests in a real VS Code.
// `npm test -- unit` (or compatibility, package, host, workbench) runs only those, and GREP picks tests by title.

import { execSync } from 'node:child_process';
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

async function main(names) {
  const unknown = names.find((name) => !(name in SUITES));
  if (unknown)
    throw new Error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`);
  execSync('npm run --silent package', { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  const total = { passed: 0, failed: 0, skipped: 0 };
  for (const name of names.length > 0 ? names : Object.keys(SUITES)) {
    const counts = await SUITES[name]().catch((error) => {
      console.error(`The ${name} tests could not run.`, error);
      return { failed: 1 };
    });
    for (const key of Object.keys(total)) total[key] += counts[key] ?? 0;
  }
  console.log(
    `${total.passed} passed, ${total.failed} failed${total.skipped > 0 ? `, ${total.skipped} skipped` : ''}`,
  );
  process.exitCode = total.failed > 0 ? 1 : 0;
}

void main(process.argv.slice(2));
