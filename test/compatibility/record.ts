// Records what a commit promises its users: `npm run record -- COMMIT`.

import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/paths';
import { CLEAN } from '../support/text';
import { Workbench } from '../vscode/support/workbench';
import { callsFor, commandsFor, inputFiles } from './inputs';
import { observeCall, observeCommand, observeManifest, observeProgram } from './observe';
import { PANEL_SCENES, panelView, savedState } from './panelState';
import { packFile, unpackFiles, writeRelease } from './releases';

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' }).trim();

function buildCommit(commit, folder) {
  git(ROOT, 'clone', '--quiet', '--no-checkout', ROOT, folder);
  git(folder, 'checkout', '--quiet', commit);
  execSync('npm run --silent package', { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return { version, vsix: join(folder, `${name}-${version}.vsix`) };
}

/** Most spellings give the same reply, which is then stored once. */
async function groupByReply(requests, observe) {
  const groups = new Map();
  for (const request of requests) {
    const reply = JSON.stringify(await observe(request));
    groups.set(reply, [...(groups.get(reply) ?? []), request]);
  }
  return [...groups].map(([reply, alike]) => ({ requests: alike, reply: JSON.parse(reply) }));
}

async function recordPanel(vsix) {
  const workbench = await Workbench.start({ vsix });
  const scenes = [];
  try {
    for (const [title, act] of Object.entries(PANEL_SCENES)) {
      await workbench.solve('scene.slk', CLEAN);
      await act(workbench);
      const state = { ...(await savedState(workbench)), uri: 'scene.slk' };
      scenes.push({ title, text: CLEAN, state, view: await panelView(workbench) });
      await workbench.closeAll();
    }
  } finally {
    await workbench.stop();
  }
  return scenes;
}

async function record(revision) {
  const commit = git(ROOT, 'rev-parse', '--short', `${revision}^{commit}`);
  const scratch = mkdtempSync(join(tmpdir(), 'slk-record-'));
  const [build, folder] = [join(scratch, 'build'), join(scratch, 'files')];
  try {
    const { version, vsix } = buildCommit(commit, build);
    const files = [...(await inputFiles(build))].map(([name, content]) => packFile(name, content));
    const names = files.map(({ name }) => name);
    unpackFiles(files, folder);
    return writeRelease(ROOT, {
      name: `${version}-${commit}`,
      files,
      commands: await groupByReply(commandsFor(names), (command) => observeCommand(build, folder, command)),
      calls: await groupByReply(callsFor(names), (call) => observeCall(build, folder, call)),
      program: observeProgram(build, folder),
      manifest: observeManifest(build),
      panel: await recordPanel(vsix),
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

if (process.argv.length === 3) void record(process.argv[2]).then((folder) => console.log(`Wrote ${folder}`));
else {
  console.error('Name the commit to record: npm run record -- COMMIT');
  process.exitCode = 2;
}
