import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { useScratchFolder } from '../support/cli';
import { slkInProcess } from '../support/cliInProcess';
import { ROOT } from '../support/paths';
import { breaches } from './breaches';
import { corrected } from './corrections';
import { observeCall, observeCommand, observeManifest, observeProgram } from './observe';
import { promisedOfCall } from './promised';
import { readReleases, unpackFiles } from './releases';

const GROUPS = {
  'the examples': / examples\//,
  'files in each accepted spelling': / (saved|spellings)\//,
  'files with keys of their own': / own-keys\//,
  'the rest': /^/,
};

const groupOf = (request) => Object.keys(GROUPS).find((title) => GROUPS[title].test(request));

/** The built executable runs each option on one example, and all that uses standard input or writes a file. */
const NEEDS_EXECUTABLE = /examples\/(workshop\.slk|jobs\.csv)| < | (--output|-o) /;

function observeQuickly(build, folder, command) {
  const inProcess = (_build, cwd, args) => slkInProcess(args, { cwd });
  return observeCommand(build, folder, command, NEEDS_EXECUTABLE.test(command) ? undefined : inProcess);
}

const replies = new Map();

/** Releases mostly ask the same of the same files, and the build need answer that only once. */
function observeOnce(observe, { files }, folder, request) {
  const words = request.split(' ');
  const key = JSON.stringify([observe.name, request, files.filter(({ name }) => words.includes(name))]);
  if (!replies.has(key)) replies.set(key, observe(ROOT, folder, request));
  return replies.get(key);
}

function programOnce({ files }, folder) {
  const key = files.find(({ name }) => name === 'program.mts').text;
  if (!replies.has(key)) replies.set(key, observeProgram(ROOT, folder));
  return replies.get(key);
}

async function assertReplies(recorded, group, observe) {
  const waiting = recorded
    .flatMap(({ requests, reply }) =>
      requests.map((request) => ({ request, reply: corrected(request, reply) })),
    )
    .filter(({ request }) => groupOf(request) === group);
  assert.notEqual(waiting.length, 0);
  const found = [];
  for (const { request, reply } of waiting)
    found.push(...breaches(reply, await observe(request), `${request}: `));
  assert.deepEqual(found.slice(0, 20), []);
}

for (const release of readReleases(ROOT)) {
  describe(`what release ${release.name} promised`, () => {
    const folder = useScratchFolder();
    before(() => unpackFiles(release.files, folder));

    for (const group of Object.keys(GROUPS)) {
      it(`holds on the command line for ${group}`, () =>
        assertReplies(release.commands, group, (command) =>
          observeOnce(observeQuickly, release, folder, command),
        ));
      if (!release.calls.some(({ requests }) => requests.map(groupOf).includes(group))) continue;
      it(`holds in the library for ${group}`, () =>
        assertReplies(release.calls, group, (call) => observeOnce(observeCall, release, folder, call)));
    }

    it('holds for a strict TypeScript program', () =>
      assert.deepEqual(breaches(corrected('program', release.program), programOnce(release, folder)), []));

    it('holds for the commands, settings, key bindings and view types', () =>
      assert.deepEqual(breaches(release.manifest, observeManifest(ROOT)), []));
  });
}

describe('the guard of the releases', () => {
  it('has a program for the next recording that uses every export', () => {
    const declarations = join(ROOT, 'dist', 'types', 'index.d.ts');
    const program = ts.createProgram([declarations], { types: [] });
    const checker = program.getTypeChecker();
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(declarations)),
    );
    // The linter refuses an import that is not used.
    const imports = /import \{(.*?)\}/s.exec(readFileSync(join(__dirname, 'program.mts'), 'utf8'))[1];
    assert.deepEqual(imports.match(/\w+(?=,)/g).sort(), exported.map(({ name }) => name).sort());
  });

  it('lets a reply gain a field or round differently, and nothing else', () => {
    const recorded = { cost: 100, rows: [{ id: '1' }], after: null };
    assert.deepEqual(breaches(recorded, { cost: 100 + 1e-10, rows: [{ id: '1', due: 4 }], after: null }), []);
    for (const change of [
      { cost: 100.001 },
      { cost: NaN },
      { cost: undefined },
      { cost: '100' },
      { rows: [{ id: 1 }] },
      { rows: [{ id: '1' }, { id: '2' }] },
      { rows: { 0: { id: '1' } } },
      { after: undefined },
    ]) {
      assert.equal(breaches(recorded, { ...recorded, ...change }).length, 1, JSON.stringify(change));
    }
  });

  it('lets the general search find another schedule, within what was proven', () => {
    const solution = (status, cost, lowerBound, job) => ({
      status,
      cost,
      lowerBound,
      maintenance: [{ afterJob: 'a', start: 4 }],
      schedule: { job },
      plan: { cost: 120 },
    });
    const breaks = (recorded, change) =>
      breaches(JSON.parse(JSON.stringify(promisedOfCall('solve a.slk', recorded))), {
        ...recorded,
        ...change,
      }).length > 0;
    const [found, proven] = [solution('feasible', 100, 90, [0, 1]), solution('optimal', 100, 100, [0, 1])];
    const other = {
      maintenance: [
        { afterJob: null, start: 0 },
        { afterJob: 'b', start: 9 },
      ],
      schedule: { job: [1, 0] },
    };
    assert.ok(!breaks(found, { ...other, status: 'optimal', cost: 95, lowerBound: 95 }));
    assert.ok(!breaks(proven, other));
    for (const change of [
      { cost: 89 },
      { lowerBound: 101 },
      { status: undefined },
      { maintenance: [{ afterJob: 'a' }] },
      { schedule: { job: [0] } },
      { plan: { cost: 119 } },
    ])
      assert.ok(breaks(found, change), JSON.stringify(change));
    for (const change of [{ cost: 101 }, { status: 'feasible' }]) assert.ok(breaks(proven, change));
  });
});
