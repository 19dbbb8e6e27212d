import assert from 'node:assert/strict';
import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { writerTo } from '../../src/cli/output';
import { usersWorkIn } from '../../src/cli/usersWork';
import { parse } from '../../src/index';
import { readFileBytes } from '../../src/language/reading/document';
import { renderAs } from '../../src/report/exports/formats';
import { renderTerminal } from '../../src/report/exports/terminal';
import { FORMATS } from '../../src/report/report';
import { answerProblem } from '../../src/solver/solve';
import { slk, useScratchFolder } from '../support/cli';
import { ROOT } from '../support/paths';
import { CLEAN } from '../support/text';

describe('--output', () => {
  const scratch = useScratchFolder();
  const [INSTANCE, LIST] = [
    CLEAN.replace('62', '{ "id": "Gehäuse", "time": 62 }'),
    'Job,Time\nŁódź,5\nB,6\n',
  ];
  let cwd;
  const run = (command) => slk(command.split(' '), { cwd });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  /** Makes link.json point to a file. Windows lets only administrators and developers do that. */
  function hasLink(target) {
    try {
      symlinkSync(target, join(cwd, 'link.json'));
      return true;
    } catch (error) {
      if (error.code === 'EPERM' && process.platform === 'win32') return false;
      throw error;
    }
  }
  beforeEach(() => {
    cwd = mkdtempSync(join(scratch, 'case-'));
    writeFileSync(join(cwd, 'a.slk'), INSTANCE);
    writeFileSync(join(cwd, 'jobs.csv'), LIST);
  });

  it('writes what would be printed, in the format of the ending or of a flag', () => {
    for (const [name, flag, printed] of [
      ['r.json', '', ' --json'],
      ['r.CSV', '', ' --csv'],
      ['r.htm', '', ' --html'],
      ['r.svg', '', ' --svg'],
      ['r.txt', '', ''],
      ['r.json', ' --csv', ' --csv'],
    ]) {
      assert.deepEqual(run(`solve a.slk -o ${name}${flag}`), { status: 0, stdout: '', stderr: '' });
      assert.equal(read(name), run(`solve a.slk${printed}`).stdout);
    }
    assert.match(run('solve a.slk --output - --json').stdout, /^\{/);
  });

  it('lets import overwrite only with --force', () => {
    assert.equal(run('import jobs.csv --output week.slk').status, 0);
    assert.equal(parse(read('week.slk')).instance.jobs[0].id, 'Łódź');
    const refused = run('import jobs.csv -o a.slk');
    assert.deepEqual([refused.status, read('a.slk')], [1, INSTANCE]);
    assert.match(refused.stderr, /"a\.slk" exists already.*--force/);
    assert.equal(run('import jobs.csv --like a.slk -o a.slk --force').status, 0);
    assert.equal(parse(read('a.slk')).instance.jobs.length, 2);
  });

  it('lets solve replace a job list or an instance only with --force', () => {
    for (const [name, content, holds] of [
      ['orders.csv', LIST, 'a job list'],
      ['bad-cell.csv', 'Auftrag;Dauer\nA;5\nB;?\nC;7\n', 'a job list'],
      ['padded.csv', LIST.replace('B', 'B\0'), 'a job list'],
      ['no-known-word.csv', 'Kazi,Muda\nA,5\nB,6\nC,7\n', 'a job list'],
      ['times.txt', Buffer.from('\ufeff5\r\n6\r\n7\r\n', 'utf16le'), 'a job list'],
      ['orders.json', '[{ "id": "A", "time": 5 }]', 'a job list'],
      ['orders.xlsx', readFileSync(join(ROOT, 'test/fixtures/lists/hidden-rows.xlsx')), 'a job list'],
      ['b.slk', INSTANCE, 'an instance'],
      ['broken.json', '// Week 2\n{ "jobs": [5, 6', 'an instance'],
    ]) {
      writeFileSync(join(cwd, name), content);
      const { status, stderr } = run(`solve a.slk --csv -o ${name}`);
      assert.deepEqual([status, readFileSync(join(cwd, name))], [1, Buffer.from(content)], name);
      assert.match(stderr, new RegExp(`"${name}" holds ${holds}.*--force`));
    }
    assert.equal(run('solve a.slk -o orders.csv --force').status, 0);
    assert.match(read('orders.csv'), /^\ufeffschedule,/);
  });

  it('takes no result in any format, and no note, for a job list', async () => {
    const others = [
      '',
      'old',
      '42\n',
      '{ "old": 1 }',
      'cost,status\n12.5,optimal\n',
      'Ring at 10\nor at 11\n',
    ];
    others.push('\x7fELF\x02\0\n1\n2\n3\n');
    for (const example of ['article', 'week', 'worst-job']) {
      const { problem } = readFileBytes(readFileSync(join(ROOT, 'examples', `${example}.slk`)));
      const report = { title: example, problem, answer: answerProblem(problem, { timeLimit: 0 }) };
      others.push([...renderTerminal(report)].join(''));
      for (const format of FORMATS.filter((name) => name !== 'ics' || problem.calendar))
        others.push([...(await renderAs(format, { ...report, hasSemicolons: example === 'week' }))].join(''));
    }
    for (const content of others) {
      writeFileSync(join(cwd, 'old.txt'), content);
      assert.equal(await usersWorkIn(join(cwd, 'old.txt')), undefined, content.slice(0, 200));
    }
    assert.equal(run('solve a.slk -o old.txt').status, 0);
  });

  it('never writes over the file that it reads, under any name', () => {
    linkSync(join(cwd, 'a.slk'), join(cwd, 'twin.json'));
    for (const command of [
      'solve a.slk --json -o ./a.slk',
      ...(hasLink('a.slk') ? ['solve a.slk -o link.json'] : []),
      'solve a.slk -o twin.json --force',
      'import jobs.csv -o jobs.csv --force',
    ]) {
      const { status, stderr } = run(command);
      assert.deepEqual([status, read('a.slk'), read('jobs.csv')], [2, INSTANCE, LIST], command);
      assert.match(stderr, /is being read/);
    }
  });

  it('names a place or an ending that will not do', () => {
    for (const [command, status, message] of [
      ['solve a.slk -o absent/r.json', 1, /"absent\/r\.json" was not written\. Its folder does not exist/],
      ['solve a.slk --json -o .', 1, /It is a folder/],
      ['solve a.slk -o r.xlsx', 2, /\.xlsx, which is no format.*\.csv/],
      ['solve a.slk -o r.csv --counts', 2, /CSV holds only the schedule/],
      ['solve a.slk -o', 2, /needs a value/],
    ]) {
      const result = run(command);
      assert.deepEqual([result.status, readdirSync(cwd).sort()], [status, ['a.slk', 'jobs.csv']], command);
      assert.match(result.stderr, message);
    }
  });

  it('leaves the old file whole where the input is bad or the writing breaks off', async () => {
    writeFileSync(join(cwd, 'old.json'), 'old');
    assert.equal(run('solve jobs.csv -o old.json').status, 1);
    const write = await writerTo(join(cwd, 'old.json'), join(cwd, 'a.slk'));
    function* breakingOff() {
      yield 'new';
      throw new Error('broke off');
    }
    await assert.rejects(write(breakingOff()), /broke off/);
    assert.deepEqual([read('old.json'), readdirSync(cwd).length], ['old', 3]);
  });

  it('writes through a link, and keeps the permissions', function () {
    writeFileSync(join(cwd, 'private.json'), 'old');
    chmodSync(join(cwd, 'private.json'), 0o600);
    if (!hasLink('private.json')) this.skip();
    const { mode } = statSync(join(cwd, 'private.json'));
    run('solve a.slk -o link.json');
    assert.equal(JSON.parse(read('private.json')).status, 'optimal');
    assert.deepEqual(
      [lstatSync(join(cwd, 'link.json')).isSymbolicLink(), statSync(join(cwd, 'private.json')).mode],
      [true, mode],
    );
  });

  it('spares the manual && and >, which Windows PowerShell refuses and re-encodes', () => {
    const pages = [
      'README.md',
      ...['docs', 'media', 'media/walkthrough'].flatMap((folder) =>
        readdirSync(join(ROOT, folder)).map((name) => join(folder, name)),
      ),
    ];
    const commands = pages
      .filter((page) => page.endsWith('.md'))
      .flatMap(
        (page) =>
          readFileSync(join(ROOT, page), 'utf8').match(/(?<=^ *|`)(?:slk|npm|npx|code|node) [^`\n]*/gm) ?? [],
      );
    assert.ok(commands.length > 10);
    assert.deepEqual(
      commands.filter((command) => /&&|[<>]/.test(command)),
      [],
    );
  });
});
