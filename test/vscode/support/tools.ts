// Installs code-server and Chromium from npm into a cache folder, so that the project's own install stays small.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const CACHE = process.env.SLK_TEST_CACHE ?? join(homedir(), '.cache', 'slk-scheduler');

export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

function install(name, version, { overrides = {}, innerFolders = [] } = {}) {
  const folder = join(CACHE, `${name.replace(/\W+/g, '-')}-${version}`);
  const installed = join(folder, 'node_modules', name);
  const finished = join(folder, 'finished');
  if (existsSync(finished)) return installed;
  console.log(`Installing ${name} ${version} into ${folder}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, dependencies: { [name]: version }, overrides }),
  );
  for (const cwd of [folder, ...innerFolders.map((inner) => join(installed, inner))]) {
    execSync('npm install --ignore-scripts --omit=dev --no-audit --no-fund --loglevel=error', {
      cwd,
      stdio: 'inherit',
    });
  }
  writeFileSync(finished, '');
  return installed;
}

/** The last code-server for Node 20. Its own argon2 wants a download. */
export function codeServerEntry() {
  const options = { overrides: { argon2: '0.44.0' }, innerFolders: ['lib/vscode', 'lib/vscode/extensions'] };
  return join(install('code-server', '4.100.3', options), 'out', 'node', 'entry.js');
}

/** How Playwright finds a browser: the one named, one on the PATH, one from npm on Linux, or else Chrome. */
export async function browserLocation() {
  const named = process.env.SLK_CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');
  if (named) return { executablePath: named };
  if (process.platform !== 'linux' || process.arch !== 'x64') return { channel: 'chrome' };
  const folder = install('@sparticuz/chromium', '143.0.4');
  const load = (file) => import(pathToFileURL(join(folder, 'build', 'esm', file)).href);
  const [{ default: chromium }, { inflate }] = [await load('index.js'), await load('lambdafs.js')];
  // It brings the libraries that a bare machine lacks.
  const libraries = join(await inflate(join(folder, 'bin', 'al2023.tar.br')), 'lib');
  return {
    executablePath: await chromium.executablePath(),
    env: { ...process.env, LD_LIBRARY_PATH: libraries },
  };
}

export async function installTools() {
  codeServerEntry();
  await browserLocation();
}
