// Records what a commit promises its users: `npm run record -- COMMIT`.

import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/paths';
import { CLEAN } from '../support/text';
import { Workbench } from '../vscode/support/workbench';
import { callsFor, commandsFor, inputFiles } from './inputs';
import { observeCall, observeCommand, observeManifest, observeProgram } from './observe';
import { PANEL_SCENES, panelView, savedState } from './panelState';
import { limitedCall, limitedCommand, promisedOfCall, promisedOfCommand } from './promised';
import { packFile, unpackFiles, writeRelease } from './releases';

const COMMANDS = { observe: observeCommand, limited: limitedCommand, promised: promisedOfCommand };
const CALLS = { observe: observeCall, limited: limitedCall, promised: promisedOfCall };

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' }).trim();

function buildCommit(commit, folder) {
  git(ROOT, 'clone', '--quiet', '--no-checkout', ROOT, folder);
  git(folder, 'checkout', '--quiet', commit);
  execSync('npm run --silent package', { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return { version, vsix: join(folder, `${name}-${version}.vsix`) };
}

/** The instance that a request may hand to the general search: one of format 2, or any that gains a machine. */
function searchedBy(build, folder, request) {
  const { isShop, parse } = createRequire(__filename)(join(build, 'dist', 'index.js'));
  const [, file] = request.split(' ');
  const instance = file?.endsWith('.slk') && parse(readFileSync(join(folder, file))).instance;
  return instance && (isShop(instance) || /what-?if/i.test(request)) ? instance : undefined;
}

/** Most spellings give the same reply, which is then stored once. */
async function recordReplies(build, folder, requests, { observe, limited, promised }) {
  const groups = new Map();
  for (const asked of requests) {
    const searched = searchedBy(build, folder, asked);
    const request = searched ? limited(asked, searched) : asked;
    const observed = await observe(build, folder, request);
    const reply = JSON.stringify(searched ? promised(request, observed) : observed);
    if (reply.includes('"feasible"')) throw new Error(`"${request}" would pin a result that is not proven.`);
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
      commands: await recordReplies(build, folder, commandsFor(names), COMMANDS),
      calls: await recordReplies(build, folder, callsFor(names), CALLS),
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
