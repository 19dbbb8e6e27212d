// Machines from a second table, with a row for each.

import { MAX_MACHINES } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { formatCount, formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { tidy } from '../../text/timeUnits';
import { isEmpty } from '../cells';
import { shownIn, type Row } from '../grid';
import { note, warning, type ListedMachine } from '../imported';
import type { Column } from '../table/columns';
import { BadCell, type CellReader } from '../values/badCell';
import type { ValueContext } from '../values/decimalMark';
import { numberReader } from '../values/numberCells';
import { lengthReader, momentReader, textReader } from '../values/orderFields';
import { MACHINE_FACTS, simplify } from '../vocabulary';
import { shiftLiterals } from '../writing/shifts';
import { keyIn, type SecondTable } from './secondTable';

/** Beyond this, a speed is more likely pieces per hour than a factor. */
const HIGHEST_USUAL_SPEED = 10;

type Fact = keyof typeof MACHINE_FACTS;

/** @param unit Of the jobs' times. */
export function readMachineTable(second: SecondTable, unit: string | undefined): ListedMachine[] {
  const { rows, context } = second;
  if (rows.length > MAX_MACHINES)
    throw second.refusal(
      `there are more than ${formatCount(MAX_MACHINES)} machines, which is the limit. List fewer.`,
    );
  const columns = second.columns().filter(({ sample }) => sample.length > 0);
  const factOf = ({ heading }: Column): Fact | undefined =>
    (Object.keys(MACHINE_FACTS) as Fact[]).find((fact) => MACHINE_FACTS[fact].test(simplify(heading)));
  const others = columns.filter((column) => !factOf(column));
  const id = namesAmong(others, rows);
  if (!id) throw second.refusal('no column names the machines. Add one under the heading Machine.');
  const facts = new Map(columns.toReversed().map((column) => [factOf(column), column]));
  facts.delete(undefined);
  const readers = [...facts]
    .reverse()
    .map(([fact, column]) => ({ fact, column, read: readerOf(fact, column, unit, context) }))
    .filter(({ fact, column, read }) => {
      const fault = fact === 'speed' ? undefined : faultOfAll(rows, column, read);
      if (fault)
        context.notes.push(warning(`Ignored ${column.name}, of which no cell can be read. ${fault}`));
      return !fault;
    });

  const firstRows = new Map<string, number>();
  const machines = rows.map((row): ListedMachine => {
    const [name, earlier] = [
      shownIn(row, id.index).replace(/\s+/g, ' '),
      firstRows.get(keyIn(row, id.index)),
    ];
    if (name === '')
      throw second.refusal(`row ${row.number} names no machine. Fill it in, or delete the row.`);
    if (earlier)
      throw second.refusal(`${quote(name)} has row ${earlier}, and row ${row.number} too. Keep one.`);
    firstRows.set(keyIn(row, id.index), row.number);
    const given = readers.filter(({ column }) => !isEmpty(row.cells[column.index]));
    const values = given.map(({ fact, column, read }) => [fact, second.read(row, column, read)]);
    return { id: name, ...(Object.fromEntries(values) as Partial<ListedMachine>) };
  });

  const unused = columns.filter((column) => column !== id && ![...facts.values()].includes(column));
  const known = formatList(Object.keys(MACHINE_FACTS).map(quote));
  context.notes.push(note(`Took ${formatCount(machines.length, 'machine')} from ${second.name}.`));
  if (unused.length > 0)
    context.notes.push(
      (unused.some(({ isNumeric }) => isNumeric) ? warning : note)(
        `Ignored ${formatList(unused.map(({ heading }) => quote(heading)))} in ${second.name}. The headings that count there are ${known}.`,
      ),
    );
  const fast = machines.find(({ speed = 1 }) => speed > HIGHEST_USUAL_SPEED);
  if (fast)
    context.notes.push(
      warning(
        `${quote(fast.id)} has the speed ${fast.speed}, so each job’s time is divided by that. For a factor write 1.25 or 125%.`,
      ),
    );
  return machines;
}

/**
 * What is wrong with a column's first cell, where all are wrong. Its heading then means something else, as "Shifts" does above
 * their number, and an export cannot be corrected each day.
 */
function faultOfAll(rows: readonly Row[], { index }: Column, read: CellReader<unknown>): string | undefined {
  const given = rows.filter(({ cells }) => !isEmpty(cells[index]));
  const faults = given.map((row) => read(row)).filter((value) => value instanceof BadCell);
  return given.length > 0 && faults.length === given.length
    ? `Row ${given[0].number} ${faults[0].message}`
    : undefined;
}

/** A column such as "Machine group" may stand before the one that tells the machines apart. */
function namesAmong(columns: readonly Column[], rows: readonly Row[]): Column | undefined {
  const named = [
    ...columns.filter(({ role }) => role === 'machine'),
    ...columns.filter(({ heading }) => simplify(heading) === 'id'),
  ];
  return (
    named.find(({ index }) => new Set(rows.map((row) => keyIn(row, index))).size === rows.length) ??
    named.at(0) ??
    columns.find(({ role }) => role === 'id') ??
    columns.at(0)
  );
}

function readerOf(
  fact: Fact | undefined,
  column: Column,
  unit: string | undefined,
  context: ValueContext,
): CellReader<unknown> {
  if (fact === 'wear') return lengthReader(column, unit, context);
  if (fact === 'freeAt') return momentReader(column, unit, context);
  if (fact === 'family') return textReader(column);
  if (fact === 'shifts') return (row) => shiftsIn(shownIn(row, column.index));
  const bare = (row: Row): Row => ({
    ...row,
    cells: row.cells.map((cell) => (typeof cell === 'string' ? cell.replace(/ ?%$/, '') : cell)),
  });
  const read = numberReader(column, 'a number', { ...context, rows: context.rows.map(bare) });
  return (row) => {
    const cell = row.cells[column.index];
    const value = read(bare(row));
    if (value === 0 && fact === 'speed')
      return new BadCell('has the speed 0. Write one above 0, or delete the row.');
    // A workbook holds 125% as 1.25 already.
    const isPercent =
      String(cell).endsWith('%') ||
      (column.heading.includes('%') && !row.shown?.[column.index]?.endsWith('%'));
    return typeof value === 'number' && isPercent ? tidy(value / 100) : value;
  };
}

function shiftsIn(text: string): string[] | BadCell {
  try {
    return shiftLiterals(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return new BadCell(`has ${quote(text)}. Write shifts such as "Mon-Fri 06:00-14:00".`);
  }
}
