import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { version } from '../../package.json';
import { parse, solve } from '../../src/index';
import { slk, useScratchFolder } from '../support/cli';
import { example, ROOT } from '../support/paths';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');

describe('the manual', () => {
  const folder = useScratchFolder();
  before(() => cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true }));

  /** Runs each `sh` block of a page. The lines of a `text` block must be in what the one before it printed. */
  function follow(page) {
    let [printed, checked] = ['', 0];
    for (const [, kind, block] of read(page).matchAll(/^```(sh|text)\n(.*?)\n```/gms)) {
      if (kind === 'sh') printed = '';
      for (const line of block.split('\n')) {
        if (kind === 'text') {
          assert.ok(printed.includes(line), `${line}\n${printed}`);
          checked++;
          continue;
        }
        const [, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
        const { status, stdout, stderr } = slk(args, { cwd: folder });
        assert.equal(status, 0, `${line}\n${stderr}`);
        printed += stdout + stderr;
      }
    }
    assert.ok(checked > 0);
  }

  it('has a tutorial whose commands give what it says', () => {
    follow('docs/tutorial.md');
    const countOn = (page, pattern) => readFileSync(join(folder, page), 'utf8').match(pattern).length;
    assert.deepEqual(
      [countOn('run-list.html', /W-2\d\d/g), countOn('wednesday.html', />running</g)],
      [15, 3],
    );
  });

  it('has a week in progress whose commands and sample hold', () => {
    follow('docs/week.md');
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

  it('has a worked example of the cost rates that holds', () => {
    follow('docs/cost-rates.md');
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
    const options = slk(['import', '--help']).stdout.match(/--[a-z]+/g);
    assert.deepEqual(
      options.filter((option) => !read('docs/import.md').includes(option)),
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
