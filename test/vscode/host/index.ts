import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';

/** VS Code calls this inside its extension host. */
export async function run() {
  const mocha = new Mocha({ timeout: 60_000, slow: 60_000, color: false, failZero: true });
  mocha.suite.emit('pre-require', globalThis, 'host', mocha);
  await import('./editor.test');
  const counts = await new Promise((resolve) => {
    const runner = mocha.run((failed) => resolve({ passed: runner.stats.passes, failed }));
  });
  writeFileSync(join(__dirname, 'host-counts.json'), JSON.stringify(counts));
  if (counts.failed > 0) throw new Error(`${counts.failed} tests failed.`);
}
