import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { shellWord } from '../../src/cli/shellWords';
import { useScratchFolder } from '../support/cli';
import { slkInProcess } from '../support/cliInProcess';

describe('a recipe on the command line', () => {
  const folder = useScratchFolder();
  const run = (line, cwd = folder) => slkInProcess(line.split(' '), { cwd });
  const write = (name, text) => writeFileSync(join(folder, name), text);

  it('has paths that start at its instance, wherever the command runs', async () => {
    for (const name of ['exports', 'plans']) mkdirSync(join(folder, name));
    write('exports/list.csv', 'Order,Part\nA,lid');
    write('exports/times#1.csv', 'Part,Minutes\nlid,5\ncap,7');
    await run('import exports/list.csv --join exports/times#1.csv --remember -o plans/week.slk');
    const { list, join: table } = parseJsonc(readFileSync(join(folder, 'plans/week.slk'), 'utf8')).source;
    assert.deepEqual([list, table], ['../exports/list.csv', '../exports/times#1.csv']);

    write('exports/list.csv', 'Order,Part\nA,cap');
    const { stderr } = await run(
      'import --like ../plans/week.slk --keep-plan -o ../moved.slk',
      join(folder, 'exports'),
    );
    assert.match(stderr, /Changed: A \(time 5 → 7\)/);
    assert.equal(
      parseJsonc(readFileSync(join(folder, 'moved.slk'), 'utf8')).source.join,
      'exports/times#1.csv',
    );
  });

  it('is followed only by an import, which names a file that is lacking', async () => {
    write(
      'other.slk',
      '{ "slk": 3, "jobs": [{ "time": 5, "due": 9 }], "source": { "list": "gone.csv", "column": "Time" } }',
    );
    for (const command of ['check', 'solve']) {
      const { status, stderr } = await run(`${command} other.slk`);
      assert.deepEqual([status, stderr], [0, '']);
    }
    assert.match((await run('import --like other.slk')).stderr, /gone\.csv.*There is no such file/);
  });

  it('takes answers to several questions that name the same option', async () => {
    write('both.csv', 'Job,Time,Priority,Status\nA,5,1,Open\nB,6,2,Done');
    assert.equal((await run('import both.csv --all --ignore 3 --ignore 4')).status, 0);
  });

  it('keeps its message and its command short where very many rows cannot be read', async () => {
    const rows = Array.from({ length: 6000 }, (_, row) => `J${row},${row % 5 === 4 ? 'x' : 5}`);
    write('many.csv', ['Job,Time', ...rows].join('\n'));
    const [, , command] = (await run('import many.csv')).stderr.split('\n');
    assert.equal(command, '  slk import many.csv --skip unreadable');
    const { status, stdout } = await run('import many.csv --skip unreadable');
    assert.deepEqual([status, parseJsonc(stdout).jobs.length], [0, 4800]);

    const byHand = Array.from({ length: 1000 }, (_, place) => 2 + 5 * place).join();
    const [message, , whole] = (await run(`import many.csv --skip ${byHand}`)).stderr.split('\n');
    assert.match(message, /--skip 2,7,[\d,]{1000,2000}… \(Leave these rows out\)/);
    assert.equal(whole, `  slk import many.csv --skip ${byHand},unreadable`);
  });

  it('words a heading so that a shell passes it on as it is', function () {
    if (process.platform === 'win32') this.skip();
    const headings = [
      'Time (min)',
      'a != b',
      'Größe',
      '$(echo no) `echo no` $HOME',
      `it's "5" \\`,
      '#Sheet 2',
      '*',
      '~',
      '',
    ];
    const printed = execFileSync('sh', ['-c', `printf '%s\\n' ${headings.map(shellWord).join(' ')}`], {
      encoding: 'utf8',
    });
    assert.deepEqual(printed.split('\n').slice(0, -1), headings);
  });
});
