// Installs the development dependencies, unless they match the lockfile already.
// With --if-absent any installed ones will do: `prepare` also runs inside `npm install`, which has just written the lockfile.

import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const installedAt = modified('node_modules/.package-lock.json');

if (process.argv.includes('--if-absent') ? installedAt === 0 : installedAt < modified('package-lock.json')) {
  // The calling npm hands its own flags down, as in `npm install --global .` or `npm pack --dry-run`.
  const flags =
    '--no-global --no-dry-run --ignore-scripts --include=dev --prefer-offline --no-audit --no-fund';
  // Its messages go to standard error, so that standard output holds only results.
  execSync(`npm ci ${flags}`, { stdio: ['ignore', 2, 2] });
}
