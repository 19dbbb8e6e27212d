// Solves a file in the terminal, and opens it in VS Code with the extension loaded where `code` is on the PATH.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = resolve(fileURLToPath(import.meta.url), '..', '..');
const [given, ...options] = process.argv.slice(2);
// npm runs scripts in the project's folder, but a path is meant from where the user stood.
const cwd = process.env.INIT_CWD ?? process.cwd();
const file = given ?? join(root, 'examples', 'article.slk');

const { status } = spawnSync(process.execPath, [join(root, 'dist', 'cli.js'), 'solve', file, ...options], {
  cwd,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;

const isWindows = process.platform === 'win32';
const code = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, isWindows ? 'code.cmd' : 'code'))
  .find((path) => existsSync(path));
if (!code) {
  console.error(
    '\n`code` is not on the PATH. To use the editor, run `npm run package` and install the .vsix.',
  );
} else if (existsSync(resolve(cwd, file))) {
  const command = [code, `--extensionDevelopmentPath=${root}`, resolve(cwd, file)];
  // Windows runs a .cmd file only through its shell.
  const [program, ...args] = isWindows ? command.map((part) => `"${part}"`) : command;
  spawnSync(program, args, { stdio: 'ignore', shell: isWindows });
}
