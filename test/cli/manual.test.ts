import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { version } from '../../package.json';
import { parse, solve } from '../../src/index';
import { slk, useScratchFolder, wordsOf } from '../support/cli';
import { slkInProcess } from '../support/cliInProcess';
import { example, ROOT } from '../support/paths';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');

describe('the manual', () => {
  const folder = useScratchFolder();
  before(() => cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true }));

  /** The tutorial's edits are all of one file. */
  function applyDiff(block) {
    const without = (sign) =>
      block
        .split('\n')
        .filter((line) => line[0] !== sign)
        .map((line) => line.slice(1))
        .join('\n');
    const text = readFileSync(join(folder, 'week.slk'), 'utf8');
    assert.ok(text.includes(without('+')), block);
    writeFileSync(join(folder, 'week.slk'), text.replace(without('+'), without('-')));
  }

  /** Runs each `sh` block of a page. The lines of a `text` block must be in what the one before it printed. */
  async function follow(page) {
    let [printed, checked] = ['', 0];
    for (const [, kind, block] of read(page).matchAll(/^```(sh|text|diff)\n(.*?)\n```/gms)) {
      if (kind === 'diff') {
        applyDiff(block);
        continue;
      }
      if (kind === 'sh') printed = '';
      for (const line of block.split('\n')) {
        if (kind === 'text') {
          assert.ok(printed.includes(line), `${line}\n${printed}`);
          checked++;
          continue;
        }
        const { status, stdout, stderr } = await slkInProcess(wordsOf(line).slice(1), { cwd: folder });
        assert.equal(status, 0, `${line}\n${stderr}`);
        printed += stdout + stderr;
      }
    }
    assert.ok(checked > 0);
  }

  it('has a tutorial whose commands give what it says', async () => {
    await follow('docs/tutorial.md');
    assert.equal(readFileSync(join(folder, 'run-list.html'), 'utf8').match(/W-2\d\d/g).length, 15);
  });

  it('has a recipe that is stored as it is shown', async () => {
    await follow('docs/recipes.md');
    const shown = parseJsonc(`{${/```jsonc\n(.*?)```/s.exec(read('docs/recipes.md'))[1]}}`);
    assert.deepEqual(parseJsonc(readFileSync(join(folder, 'sweets.slk'), 'utf8')).source, shown.source);
  });

  it('has a small example for each need, as it is shipped', async () => {
    await follow('docs/shop-floor.md');
    for (const name of ['changeovers', 'late-material', 'unlike-machines', 'stoppage'])
      assert.ok(read('docs/shop-floor.md').includes(example(`${name}.slk`)), name);
  });

  it('has a week in progress whose commands and sample hold', async () => {
    await follow('docs/week.md');
    const { schedule } = solve(parse(/```jsonc\n(.*?)```/s.exec(read('docs/week.md'))[1]).instance);
    assert.deepEqual(
      [[...schedule.end], schedule.state],
      [
        [15, 120, 150],
        ['done', 'planned', 'planned'],
      ],
    );
  });

  it('has answers to a planner’s questions that hold', () => follow('docs/answers.md'));

  it('has a worked example of the cost rates that holds', async () => {
    await follow('docs/cost-rates.md');
    const { instance } = parse(example('quotes.slk'));
    assert.equal(solve(instance).schedule.earliness.filter((time) => time > 0).length, 2);
    assert.equal(solve({ ...instance, costs: { ...instance.costs, tardiness: 50 } }).lateJobs, 0);
  });

  it('opens with an example as it is shipped, and names this version', () => {
    assert.ok(read('README.md').includes(example('presses.slk')));
    const { lateJobs, maintenance } = solve(parse(example('presses.slk')).instance);
    assert.deepEqual([lateJobs, maintenance.length], [0, 1]);
    assert.ok(
      read('README.md').includes(`${version}.vsix`) && read('CHANGELOG.md').includes(`## ${version}`),
    );
  });

  it('names every option of the import', () => {
    const options = slk(['import', '--help']).stdout.match(/--[a-z-]+/g);
    const pages = ['import', 'recipes', 'list-formats'].map((name) => read(`docs/${name}.md`)).join();
    assert.deepEqual(
      options.filter((option) => !pages.includes(option)),
      [],
    );
  });

  it('links only to files and headings that exist', () => {
    const pages = [
      'README.md',
      'CONTRIBUTING.md',
      ...readdirSync(join(ROOT, 'docs'), { recursive: true })
        .filter((name) => name.endsWith('.md'))
        .map((name) => `docs/${name}`),
    ];
    const anchorsOf = (page) =>
      read(page)
        .match(/(?<=^#+ ).*/gm)
        .map((title) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    const broken = pages.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
          ? []
          : `${page}: ${link}`;
      }),
    );
    assert.deepEqual(broken, []);
  });
});
