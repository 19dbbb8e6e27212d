import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeXlsx } from 'hucre';
import { randomStream } from '../support/instances';
import { CLI } from '../support/paths';
import { node, peakMemory, printTable, range, round, time } from './measure';

function rowsOf(count) {
  const random = randomStream(1);
  return range(count).map((job) => [`W-${job}`, 1 + Math.floor(99 * random()), `2027-01-${11 + (job % 20)}`]);
}

const HEAD = ['Job', 'Minutes', 'Due'];
const joined = (rows, separator) => [HEAD, ...rows].map((cells) => cells.join(separator)).join('\n');
const withSubtotals = (rows) =>
  rows.flatMap((row, index) =>
    index % 10 < 9
      ? [row]
      : [
          row,
          ['Subtotal', rows.slice(index - 9, index + 1).reduce((sum, [, minutes]) => sum + minutes, 0), ''],
        ],
  );

/** Each is a title, the larger number of jobs, how rows become a file, and any options. */
const LISTS = [
  ['CSV', 900_000, (rows) => joined(rows, ',')],
  ['CSV, with its due dates', 500_000, (rows) => joined(rows, ','), ['--all', '--start', '2027-01-11']],
  ['CSV with subtotals', 900_000, (rows) => joined(withSubtotals(rows), ',')],
  [
    'Durations in words',
    900_000,
    (rows) =>
      joined(
        rows.map(([id, minutes]) => [id, `1 h ${minutes} min`]),
        ';',
      ),
  ],
  ['Lined up with spaces', 900_000, (rows) => joined(rows, '   ')],
  [
    'CSV, with a formula and a condition',
    500_000,
    (rows) => joined(rows, ','),
    ['--time', 'ceil(Minutes / 7) * 5', '--where', 'Due > 2027-01-12'],
  ],
  [
    'CSV, joined with as many rows',
    500_000,
    (rows) => joined(rows, ','),
    ['--join', 'TABLE', '--time', 'Minutes * Rate'],
  ],
  [
    'An update that takes out every tenth job',
    20_000,
    (rows) =>
      joined(
        rows.filter((_, job) => job % 10 > 0),
        ',',
      ),
    ['--like', 'BASE', '--keep-plan'],
  ],
  ['JSON', 900_000, (rows) => JSON.stringify(rows.map(([id, minutes]) => ({ id, minutes })))],
  ['`.xlsx`', 500_000, (rows) => writeXlsx({ sheets: [{ name: 'Jobs', rows: [HEAD, ...rows] }] })],
];

export async function benchImport() {
  const folder = mkdtempSync(join(tmpdir(), 'slk-bench-'));
  const file = join(folder, 'list');
  const [second, base] = ['second', 'base.slk'].map((name) => join(folder, name));
  const table = [];
  for (const [title, count, write, options = []] of LISTS) {
    const command = [
      'import',
      file,
      ...options.map((option) => ({ TABLE: second, BASE: base })[option] ?? option),
    ];
    const seconds = [];
    for (const size of [count / 10, count]) {
      const rows = rowsOf(size);
      if (options.includes('TABLE'))
        writeFileSync(second, ['Job,Rate', ...rows.map(([id]) => `${id},2`).reverse()].join('\n'));
      if (options.includes('BASE')) {
        writeFileSync(file, joined(rows, ','));
        node(CLI, 'import', file, '--all', '--start', '2027-01-11', '--remember', '-o', base, '--force');
        const plan = `"now": 500, "plan": { "sequence": ${JSON.stringify(rows.map(([id]) => id))} },`;
        writeFileSync(base, readFileSync(base, 'utf8').replace('"slk": 3,', `$& ${plan}`));
      }
      writeFileSync(file, await write(rows));
      seconds.push(time(() => node(CLI, ...command)) / 1000);
    }
    table.push([
      title,
      round(count),
      round(seconds[1] / seconds[0]),
      round(seconds[1]),
      round(peakMemory(file, command)),
    ]);
  }
  rmSync(folder, { recursive: true });
  printTable('Importing', ['List', 'Jobs', 'Time ÷ that of a tenth', 'Seconds', 'Peak MB'], table);
}
