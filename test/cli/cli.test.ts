import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { parse } from '../../src/index';
import { slk, useScratchFolder } from '../support/cli';
import { ARTICLE, jobsOfKind } from '../support/instances';
import { CLI, ROOT } from '../support/paths';
import { CLEAN, COSTS, DATED, NAMED, SHOP } from '../support/text';

const json = (args, input) => JSON.parse(slk(['solve', '-', '--json', ...args], { input }).stdout);

describe('the command line', () => {
  const folder = useScratchFolder();

  it('prints a readable answer, and nothing on standard error', () => {
    const { status, stdout, stderr } = slk(['solve', 'examples/article.slk']);
    assert.deepEqual([status, stderr], [0, '']);
    assert.match(
      stdout,
      /Optimal cost: 17,476\.37.*from 55\.00 to 70\.50.*79\.50 to 154\.12.*Order: 7 8 6 3 5 1 2 4 9/s,
    );
  });

  it('marks the two rows where the published algorithm differs', () => {
    const lines = slk(['solve', '-', '--positions', '--published'], { input: CLEAN }).stdout.split('\n');
    assert.deepEqual(
      lines
        .filter((line) => line.endsWith('differs'))
        .map((line) =>
          line
            .match(/^ *\d|[\d,]+\.\d+/g)
            .join(' ')
            .trim(),
        ),
      ['2 17,506.69 17,525.07', '5 18,011.90 18,157.92'],
    );
  });

  it('prints JSON with the documented fields', () => {
    const result = json(['--positions', '--published', '--counts', '--sensitivity'], NAMED);
    assert.deepEqual(Object.keys(result), [
      'status',
      'cost',
      'lowerBound',
      'unmaintainedCost',
      'costs',
      'end',
      'lateJobs',
      'window',
      'maintenance',
      'schedule',
      'positions',
      'counts',
      'sensitivity',
      'plan',
    ]);
    assert.deepEqual(Object.keys(result.schedule[0]), [
      'id',
      'start',
      'duration',
      'end',
      'windowStart',
      'windowEnd',
      'earliness',
      'tardiness',
      'cost',
    ]);
    assert.deepEqual(Object.keys(result.positions[0]), [
      'after',
      'cost',
      'sequence',
      'published',
      'publishedSequence',
    ]);
    assert.deepEqual(Object.keys(result.plan), [
      'cost',
      'costs',
      'end',
      'lateJobs',
      'window',
      'maintenance',
      'schedule',
    ]);
    assert.deepEqual(result.plan.maintenance, [{ afterPosition: 1, afterJob: 'bolt', start: 30, end: 31 }]);
  });

  it('solves a shop, and says why an analysis of positions does not suit it', () => {
    const { stdout } = slk(['solve', '-', '--what-if', '--effort', '0.5'], { input: SHOP });
    assert.match(
      stdout,
      /Optimal cost: 20\.00.*Machines.*Late jobs\n.*axle +Saw +30\.00 +40\.00.*Doing without "Mill" would add/s,
    );
    for (const flags of [['--positions'], ['--after', '1']]) {
      const { status, stderr } = slk(['solve', '-', ...flags], { input: SHOP });
      assert.equal(status, 2);
      assert.match(stderr, new RegExp(`${flags[0]} has no meaning here. Positions describe one machine`));
    }
    assert.equal(slk(['solve', '-', '--effort', '0'], { input: SHOP }).status, 2);
  });

  it('fits a log, in words, as JSON and into an instance', () => {
    const fit = (...flags) => slk(['fit', 'examples/simulated-log.csv', ...flags]).stdout;
    assert.match(fit(), /^The deterioration rate is 0\.0197: every 100 min of running add 1\.97 min/);
    assert.deepEqual(Object.keys(JSON.parse(fit('--json'))), [
      'deterioration',
      'scale',
      'maintenance',
      'machines',
      'jobs',
      'outliers',
    ]);
    assert.equal(parse(fit('--like', 'examples/week.slk')).instance.deterioration, 0.0197);
    assert.match(
      slk(['fit', '-'], { input: 'Job,Base,Actual\na,5,6\nService,,9' }).stderr,
      /Choose with --maintenance Service/,
    );
  });

  it('hands out the best schedule or the plan, and refuses what has no meaning', () => {
    const run = (input, ...flags) => slk(['solve', '-', ...flags], { input });
    assert.match(run(DATED, '--run-list', '--plan').stdout, /Schedule of 3 jobs \(your plan\)/);
    assert.doesNotMatch(run(DATED, '--ics').stdout, /Maintenance/);
    assert.match(run(CLEAN, '--csv', '--semicolons').stdout, /^\ufeffschedule;kind;/);
    for (const flags of [['--ics'], ['--run-list', '--plan'], ['--semicolons'], ['--plan']])
      assert.equal(run(CLEAN, ...flags).status, 2);
    assert.equal(json([], DATED).plan.maintenance[0].endAt, '2027-01-15T08:35:00');
  });

  it('forces a position', () => {
    assert.equal(json(['--after', '5'], CLEAN).cost.toFixed(2), '18011.90');
    assert.deepEqual(json(['--after=9'], CLEAN).maintenance, []);
  });

  it('prints each export', () => {
    for (const [format, start] of [
      ['csv', /^\ufeffschedule,/],
      ['html', /^<!doctype html>/],
      ['svg', /^<\?xml.*\n<svg/],
    ]) {
      assert.match(slk(['solve', 'examples/workshop.slk', `--${format}`]).stdout, start);
    }
  });

  it('says in words what gap a time limit leaves', () => {
    assert.match(
      slk(['solve', 'examples/several-maintenances.slk', '--time-limit', '0']).stdout,
      /Best cost found.*A cheaper schedule may exist, but none costs less than \d/,
    );
  });

  it('checks several files, with a place and a code for each mistake', () => {
    const { status, stdout, stderr } = slk(['check', 'examples/article.slk', '-', 'absent.slk'], {
      input: CLEAN.replace('25', '-25'),
    });
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(
      stderr,
      /^<stdin>:2:20: error: .* \[negative\]\nabsent\.slk:1:1: error: There is no such file.* \[unreadable\]\n$/,
    );
    assert.equal(slk(['check', '-'], { input: CLEAN.replace('25', '"25"') }).status, 0);
  });

  it('reports an overflow at the rate, in check and in solve', () => {
    const input = CLEAN.replace('62', String(jobsOfKind('uniform', 39_992)));
    for (const command of ['check', 'solve']) {
      const { status, stdout, stderr } = slk([command, '-'], { input });
      assert.deepEqual([status, stdout], [1, '']);
      assert.match(stderr, /^<stdin>:3:20: error: .*0\.05 and 40,000 jobs.*\[overflow\]\n$/);
    }
  });

  for (const [args, message] of [
    ['', /Give a command/],
    ['slove', /Did you mean solve/],
    ['solve', /takes one file/],
    ['check', /one or more files/],
    ['solve - --jsn', /Did you mean --json/],
    ['solve - --json --csv', /one format/],
    ['solve - --published', /Give both/],
    ['solve - --after', /needs a value/],
    ['solve - --seed 1.5', /--seed is "1\.5".*whole number/],
    ['solve - --time-limit -1', /number of seconds/],
    ['solve examples/article.slk --after 10', /--after is 10.*from 1 to 9/],
    ['solve examples/several-maintenances.slk --positions', /--positions has no meaning.*allows 5/],
    ['solve examples/common-window.slk --positions --published', /--published has no meaning/],
    ['import - --instance x', /whole number/],
  ]) {
    it(`takes "slk ${args}" for bad usage`, () => {
      const { status, stdout, stderr } = slk(args.split(' ').filter(Boolean), { input: '' });
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }

  it('has an overview and a version', () => {
    assert.match(slk(['--help']).stdout, /slk import JOBS.*slk solve --help/s);
    assert.equal(slk(['--version']).stdout, `${version}\n`);
  });

  for (const command of ['solve', 'check', 'import', 'fit']) {
    it(`has help for ${command}, with its own options alone, and two examples that run`, () => {
      const { stdout } = slk([command, '--help']);
      assert.equal(slk(['help', command]).stdout, stdout);
      const cwd = join(folder, command);
      cpSync(join(ROOT, 'examples'), cwd, { recursive: true });
      const examples = stdout.match(new RegExp(`(?<=^  slk )${command} .*`, 'gm'));
      assert.equal(examples.length, 2);
      for (const example of examples) {
        const quick = example.startsWith('solve') ? ['--time-limit', '0'] : [];
        assert.equal(slk([...example.split(' '), ...quick], { cwd }).status, 0, example);
      }
      // Of options that are all known, the first that is not must be the made-up one at the end.
      const options = [...new Set(stdout.match(/--[a-z-]+/g))].flatMap((option) => [option, '1']);
      assert.match(
        slk([command, ...options, '--made-up']).stderr,
        new RegExp(`"--made-up" is not an option.*See slk ${command} --help`, 's'),
      );
    });
  }

  it('imports like another instance', () => {
    const { stdout, stderr } = slk(['import', 'examples/jobs.csv', '--like', 'examples/article.slk']);
    assert.deepEqual(
      [parse(stdout).instance.jobs[2], parse(stdout).instance.costs],
      [{ id: 'spacer', time: 9.5 }, ARTICLE.costs],
    );
    assert.match(stderr, /note: Used column 3.*\n.*warning: Ignored column 2 \("Due date"\)/);
  });

  it('refuses to import 1,000,001 jobs, down or across, within a 256 MB heap', () => {
    for (const input of [`Job;Due;Time\n${'A;5;12,5\n'.repeat(1_000_001)}`, '1,'.repeat(20_000_000)]) {
      assert.match(
        slk(['import', '-'], { input, nodeFlags: ['--max-old-space-size=256'] }).stderr,
        /^<stdin>:1:1: error: .*1,000,000 jobs.*\[limit\]\n$/,
      );
    }
  });

  it('ends quietly when its pipe closes early', async () => {
    const child = spawn(process.execPath, [CLI, 'solve', '-', '--json']);
    child.stdin.end(
      JSON.stringify({
        ...ARTICLE,
        jobs: jobsOfKind('uniform', 20_000),
        deterioration: 1e-4,
        maintenance: undefined,
      }),
    );
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.once('data', () => child.stdout.destroy());
    assert.deepEqual([(await once(child, 'close'))[0], stderr], [0, '']);
  });

  for (const [title, write, message] of [
    ['a 1 GB file', (path) => (writeFileSync(path, '{'), truncateSync(path, 2 ** 30)), /limit of 50 MB/],
    ['100,000 opening brackets', (path) => writeFileSync(path, '['.repeat(100_000)), /32 levels/],
    [
      '1,000,001 jobs',
      (path) => writeFileSync(path, `{ "jobs": [${'12.5, '.repeat(1_000_001)}], ${COSTS} }`),
      /1,000,000 jobs/,
    ],
    [
      '1,000,001 named jobs',
      (path) => writeFileSync(path, `{ "jobs": [${'{ "id": "a", "time": 1 },'.repeat(1_000_001)}] }`),
      /1,000,000 jobs/,
    ],
    [
      '20,000,000 jobs',
      (path) => writeFileSync(path, `{ "jobs": [${'1,'.repeat(20_000_000)}] }`),
      /1,000,000 jobs/,
    ],
    [
      'a number of 30,000,000 digits',
      (path) => writeFileSync(path, `{ "jobs": [${'1'.repeat(3e7)}, 2] }`),
      /10,000 characters/,
    ],
    [
      'a name of 30,000,000 characters',
      (path) => writeFileSync(path, `{ "name": "${'a\\n'.repeat(1e7)}" }`),
      /10,000 characters/,
    ],
    ['3,000,000 keys', (path) => writeFileSync(path, `{ ${'"k": {},'.repeat(3_000_000)} }`), /10,000 keys/],
  ]) {
    it(`refuses ${title} in one message, within a 256 MB heap`, () => {
      write(join(folder, 'large.slk'));
      const { status, stderr } = slk(['solve', 'large.slk'], {
        cwd: folder,
        nodeFlags: ['--max-old-space-size=256'],
      });
      assert.equal(status, 1);
      assert.match(stderr, new RegExp(`^large\\.slk:\\d+:\\d+: error: .*${message.source}.*\\[limit\\]\\n$`));
    });
  }
});
