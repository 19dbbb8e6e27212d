// Runs the tests that live inside the extension host: on a desktop VS Code where there is one, else in code-server.

import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { OUTPUT, ROOT } from '../../support/paths';
import { startServer } from './server';
import { onPath } from './tools';

const ENTRY = join(OUTPUT, 'host-tests.js');
const COUNTS = join(OUTPUT, 'host-counts.json');
/** code-server is installed without its native helpers, and says so again and again. */
const UNBUILT = /spdlog|native-watchdog|ripgrep/;
const DEADLINE = 300_000;

/** What SLK_VSCODE says, which is an executable or "download", or else the executable behind `code` on the PATH. */
export function desktopVsCode() {
  if (process.env.SLK_VSCODE) return process.env.SLK_VSCODE;
  const launcher = onPath('code');
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!launcher || !hasScreen) return undefined;
  const home = join(dirname(realpathSync(launcher)), '..');
  return ['Code.exe', 'code', '../../MacOS/Code', '../../MacOS/Electron']
    .map((path) => join(home, path))
    .find((path) => existsSync(path));
}

async function runOnDesktop(desktop) {
  const vscodeExecutablePath = desktop === 'download' ? await downloadAndUnzipVSCode() : desktop;
  const workspace = mkdtempSync(join(tmpdir(), 'slk-host-'));
  try {
    await runTests({
      vscodeExecutablePath,
      extensionDevelopmentPath: ROOT,
      extensionTestsPath: ENTRY,
      launchArgs: [workspace, '--disable-extensions'],
    });
  } catch (error) {
    if (!existsSync(COUNTS)) throw error;
  } finally {
    rmSync(workspace, { recursive: true, force: true });
  }
}

async function runInCodeServer() {
  const { page, newWorkspace, remoteUri, stop } = await startServer();
  const { url } = newWorkspace();
  try {
    let finish;
    const finished = new Promise((resolve, reject) => {
      finish = resolve;
      setTimeout(() => reject(new Error('The extension host never finished its tests.')), DEADLINE).unref();
    });
    await page.exposeFunction(
      'codeAutomationLog',
      (_level, parts) => UNBUILT.test(parts.join()) || console.log(...parts),
    );
    await page.exposeFunction('codeAutomationExit', finish);
    await page.goto(
      url([
        ['extensionDevelopmentPath', remoteUri(ROOT)],
        ['extensionTestsPath', remoteUri(ENTRY)],
      ]),
    );
    await finished;
  } finally {
    await stop();
  }
}

export async function runHostTests() {
  rmSync(COUNTS, { force: true });
  await build({
    entryPoints: [join(ROOT, 'test', 'vscode', 'host', 'index.ts')],
    outfile: ENTRY,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['vscode'],
    logLevel: 'error',
  });
  const desktop = desktopVsCode();
  await (desktop ? runOnDesktop(desktop) : runInCodeServer());
  return JSON.parse(readFileSync(COUNTS, 'utf8'));
}
