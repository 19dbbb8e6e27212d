import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { name, version } from '../../package.json';
import { useScratchFolder } from '../support/cli';
import { ROOT } from '../support/paths';
import { CLEAN } from '../support/text';

/** As in a user's own shell, without what `npm test` adds. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(?!config_(registry|cafile|cache))|INIT_CWD|NODE_OPTIONS)/.test(key),
  ),
);
const shell = (command, cwd, more = {}) =>
  execSync(command, { cwd, env: { ...env, ...more }, encoding: 'utf8', stdio: 'pipe' });

const USE =
  "console.log(solve(parse(readFileSync('a.slk', 'utf8')).instance).cost.toFixed(2), typeof evaluate);";
const TYPED = `import { parse, solve, type Solution } from 'slk-scheduler';
const { instance } = parse('');
export const solution: Solution | undefined = instance && solve(instance, { timeLimit: 1 });
export const starts: Float64Array | undefined = solution?.schedule.start;
// @ts-expect-error The costs are required.
solve({ jobs: [1] });
`;

describe('a fresh copy of the project', () => {
  const folder = useScratchFolder();
  const copy = join(folder, 'my copy');

  before(() => {
    for (const file of shell('git ls-files -z --cached --others --exclude-standard', ROOT).split('\0')) {
      if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
    }
  });

  /** A project of a user's, with the package installed and in use. */
  function install(source) {
    const project = join(folder, 'their project');
    mkdirSync(project);
    const files = {
      'package.json': '{}',
      'a.slk': CLEAN,
      'use.mjs': `import { readFileSync } from 'node:fs'; import { parse, solve, evaluate } from 'slk-scheduler'; ${USE}`,
      'use.cjs': `const { readFileSync } = require('node:fs'); const { parse, solve, evaluate } = require('slk-scheduler'); ${USE}`,
      'typed.mts': TYPED,
      'typed.cts': TYPED,
    };
    for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
    shell(`npm install --prefer-offline --no-audit "${source}"`, project);
    assert.deepEqual(
      readdirSync(join(project, 'node_modules')).filter((entry) => !entry.startsWith('.')),
      ['slk-scheduler'],
    );
    assert.match(shell('npx --no slk solve a.slk', project), /17,476\.37/);
    return project;
  }

  // To install from a git URL, npm runs the same `prepare` in a clone, and packs that.
  it('installs what it needs on npm pack, and gives a package that works and has types', () => {
    assert.ok(!existsSync(join(copy, 'node_modules')));
    shell('npm pack', copy);
    const project = install(join(copy, `${name}-${version}.tgz`));
    for (const script of ['use.mjs', 'use.cjs'])
      assert.equal(shell(`node ${script}`, project), '17476.37 function\n');
    assert.match(shell('node -p "require(\'slk-scheduler/schema.json\').title"', project), /SLK/);
    const flags = [
      '--noEmit',
      '--strict',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      'typed.mts',
      'typed.cts',
    ];
    const types = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], {
      cwd: project,
      encoding: 'utf8',
    });
    assert.deepEqual([types.stdout, types.status], ['', 0]);
  });

  it('builds on npm start, solves, and hands the file to `code`', () => {
    // A stand-in for the launcher, which notes its arguments and opens no window.
    writeFileSync(join(folder, 'code'), '#!/bin/sh\nprintf "%s\\n" "$@" > "$0.log"\n', { mode: 0o755 });
    writeFileSync(join(folder, 'code.cmd'), '@echo %* > "%~dp0code.log"');
    const path = { PATH: folder + delimiter + process.env.PATH };
    rmSync(join(copy, 'dist'), { recursive: true, force: true });
    assert.match(shell('npm start -- workshop.slk', join(copy, 'examples'), path), /Grinder/);
    assert.match(shell('node .scripts/start.mjs', copy, path), /Optimal cost: 17,476\.37/);
    assert.match(
      readFileSync(join(folder, 'code.log'), 'utf8'),
      /--extensionDevelopmentPath=.*my copy.*article\.slk/s,
    );
  });
});
