// Loaded before every test file.

import { wrongBounds } from '../../src/solver/boundCheck';

wrongBounds.throws = true;

const cleanUps = [];

/** For what the test files of one process share. */
export function afterAllTests(cleanUp) {
  cleanUps.push(cleanUp);
}

/** Mocha's command line calls this by its name, and test/run.ts does too. */
export async function mochaGlobalTeardown() {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
}
