import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { OFFLINE_ENV } from '../../support/offline';
import { browserLocation, codeServerEntry } from './tools';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  // With no GPU, each frame of an animation costs processor time.
  'editor.cursorBlinking': 'solid',
  'workbench.reduceMotion': 'on',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
};

export async function launchBrowser() {
  return chromium.launch({
    ...(await browserLocation()),
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

/** A real VS Code on the loopback address, and a browser for it. `vsix` is a package's path, or its bytes. */
export async function startServer({ vsix, trusted = true } = {}) {
  const home = mkdtempSync(join(tmpdir(), 'slk-vscode-'));
  mkdirSync(join(home, 'user', 'User'), { recursive: true });
  const command = [
    codeServerEntry(),
    '--config',
    join(home, 'config.yaml'),
    '--user-data-dir',
    join(home, 'user'),
    '--extensions-dir',
    join(home, 'extensions'),
  ];
  const env = { ...OFFLINE_ENV, EXTENSIONS_GALLERY: '{}', NODE_OPTIONS: '' };
  if (vsix) {
    const path = typeof vsix === 'string' ? vsix : join(home, 'extension.vsix');
    if (path !== vsix) writeFileSync(path, vsix);
    execFileSync(process.execPath, [...command, '--install-extension', path], { env, stdio: 'pipe' });
  }

  const flags = [
    '--auth',
    'none',
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
  ];
  const server = spawn(
    process.execPath,
    [...command, ...flags, ...(trusted ? ['--disable-workspace-trust'] : [])],
    { env },
  );
  const kill = () => server.kill();
  process.once('exit', kill);
  const origin = await new Promise((resolve, reject) => {
    let log = '';
    const hear = (chunk) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec((log += chunk));
      if (address) resolve(address[0]);
    };
    server.stdout.on('data', hear);
    server.stderr.on('data', hear);
    server.once('exit', () => reject(new Error(`code-server did not start:\n${log}`)));
  });
  const browser = await launchBrowser();
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    // code-server would compress the whole workbench anew for each load.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(20_000);

  return {
    page: await context.newPage(),
    remoteUri: (path) => `vscode-remote://${new URL(origin).host}${encodeURI(path)}`,
    /** An empty folder whose name has a space and an accent. The user's settings are as at first. */
    newWorkspace() {
      const workspace = join(mkdtempSync(join(home, 'work-')), 'atelier été');
      mkdirSync(join(workspace, '.vscode'), { recursive: true });
      writeFileSync(join(workspace, '.vscode', 'settings.json'), '{}');
      writeFileSync(join(home, 'user', 'User', 'settings.json'), JSON.stringify(SETTINGS));
      const url = (payload = []) =>
        `${origin}/?folder=${encodeURIComponent(workspace)}&payload=${encodeURIComponent(JSON.stringify([['skipWelcome', 'true'], ...payload]))}`;
      return { workspace, url };
    },
    async stop() {
      await browser.close();
      process.off('exit', kill);
      kill();
      await once(server, 'exit');
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
