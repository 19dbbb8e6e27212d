// Setup times from a second table: a square with labels, or rows of from, to and time.

import { MAX_FAMILIES } from '../../instance/limits';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { isEmpty, isNumeric, lacksTime } from '../cells';
import { shownIn, type Row } from '../grid';
import { meaningOf } from '../headings';
import { note, warning, type SetupTimes } from '../imported';
import { SAMPLED_ENTRIES, type Column } from '../table/columns';
import { textOfRow } from '../table/jobTable';
import { unitInTitles } from '../values/jobTimes';
import { TimeReader } from '../values/timeCells';
import { FROM, SETUP, simplify, TO } from '../vocabulary';
import { keyIn, keyOf, type SecondTable } from './secondTable';

const TOO_MANY_FAMILIES = `there are more than ${formatCount(MAX_FAMILIES)} families, which is the limit. Group them.`;

/** One time of the table, as a row with a single cell, so that all share one unit and one decimal mark. */
interface Entry {
  from: string;
  to: string;
  cell: Row;
  column: Pick<Column, 'number' | 'heading'>;
}

export function readSetupTable(second: SecondTable): SetupTimes {
  const { entries, caption } = squareEntries(second) ?? listedEntries(second);
  const filled = entries.filter(({ cell }) => !lacksTime(cell.cells[0]));
  const times: Column = {
    ...meaningOf(`Time ${caption}`),
    index: 0,
    number: 1,
    heading: caption,
    name: `the times of ${second.name}`,
    sample: filled.slice(0, SAMPLED_ENTRIES).map(({ cell }) => cell.cells[0]),
    isNumeric: true,
    isDates: false,
    isCounter: false,
    isHidden: false,
  };
  const { titles } = second.table;
  const elsewhere =
    unitInTitles(second.table) ?? titles.map((row) => meaningOf(textOfRow(row)).unit).find(Boolean);
  const reader = new TimeReader(
    times,
    { ...second.context, rows: filled.map(({ cell }) => cell) },
    { elsewhere },
  );

  const [places, spellings] = [new Map<string, number>(), new Map<string, number>()];
  const families: string[] = [];
  const placeOf = (name: string): number => {
    // A square names each family thousands of times, so its spelling is remembered beside its key.
    const known = spellings.get(name);
    if (known !== undefined) return known;
    const place = places.get(keyOf(name)) ?? families.push(name) - 1;
    if (place >= MAX_FAMILIES) throw second.refusal(TOO_MANY_FAMILIES);
    places.set(keyOf(name), place);
    spellings.set(name, place);
    return place;
  };
  for (const { from, to } of entries) [from, to].forEach(placeOf);
  const rows = families.map(() => Array<number | null>(families.length).fill(null));
  const firstRows = new Int32Array(families.length ** 2);
  for (const { from, to, cell, column } of filled) {
    const [row, place] = [placeOf(from), placeOf(to)];
    const earlier = firstRows[row * families.length + place];
    if (earlier > 0)
      throw second.refusal(
        `the setup from ${quote(from)} to ${quote(to)} is given in row ${earlier}, and again in row ${cell.number}. Keep one.`,
      );
    firstRows[row * families.length + place] = cell.number;
    rows[row][place] = second.read(cell, column, (own) => reader.read(own));
  }
  return { families, rows, unit: reader.unit };
}

function cellOf(row: Row, column: number): Row {
  return { number: row.number, cells: [row.cells[column] ?? ''], shown: row.shown && [row.shown[column]] };
}

/** "From, white, black" above rows that begin with white and black is a square. "From, To, Time" is not. */
function squareEntries(second: SecondTable): { entries: Entry[]; caption: string } | undefined {
  const { rows, table, context } = second;
  const header = table.header.at(-1);
  const labels = table.headings;
  const first = labelColumnOf(rows, labels);
  const rowKeys = new Set(rows.map((row) => keyIn(row, first)));
  // The corner above the rows' labels may be left out.
  const shift = labels.length === rows[0].cells.length - 1 && rowKeys.has(keyOf(labels[0])) ? 1 : 0;
  const targets = labels
    .map((heading, index) => ({
      heading: (header && shownIn(header, index)) || heading,
      index: index + shift,
      number: index + shift + 1,
    }))
    .filter(({ heading, index }) => {
      const isRemark = !rowKeys.has(keyOf(heading)) && !rows.some(({ cells }) => isNumeric(cells[index]));
      return index !== first && heading !== '' && !isRemark;
    });
  const known = targets.filter(({ heading }) => rowKeys.has(keyOf(heading))).length;
  if (known === 0 || 2 * known < Math.min(targets.length, rowKeys.size)) return undefined;
  if (Math.max(targets.length, rows.length) > MAX_FAMILIES) throw second.refusal(TOO_MANY_FAMILIES);
  const caption = shift ? '' : (labels[first] ?? '');
  const words = simplify(caption).split(' ');
  const isTurned = TO.test(words[0]) && words.slice(1).some((word) => FROM.test(word));
  context.notes.push(
    note(
      `Read each ${isTurned ? 'column' : 'row'} of ${second.name} as the family that a setup starts from.`,
    ),
  );
  const unmatched = targets.find(({ heading }) => !rowKeys.has(keyOf(heading)));
  if (unmatched)
    context.notes.push(
      warning(`In ${second.name}, ${quote(unmatched.heading)} has a column, but no row. Check its spelling.`),
    );
  const entries = rows.flatMap((row) => {
    const label = labelIn(second, row, first);
    return targets.map((column) => ({
      from: isTurned ? column.heading : label,
      to: isTurned ? label : column.heading,
      cell: cellOf(row, column.index),
      column,
    }));
  });
  return { entries, caption };
}

/** The one whose cells are the headings of the others, or else the first. */
function labelColumnOf([{ cells }, ...others]: readonly Row[], headings: readonly string[]): number {
  const keys = new Set(headings.map(keyOf));
  const named = cells.findIndex(
    (cell, column) =>
      !isNumeric(cell) &&
      keys.has(keyOf(String(cell))) &&
      !isEmpty(cell) &&
      others.every((row) => !isEmpty(row.cells[column])),
  );
  return named >= 0 ? named : cells.findIndex((cell) => !isEmpty(cell));
}

function listedEntries(second: SecondTable): { entries: Entry[]; caption: string } {
  const columns = second.columns().filter(({ sample }) => sample.length > 0);
  const named = (pattern: RegExp, among: readonly Column[]): Column | undefined =>
    among.find(({ heading }) => pattern.test(simplify(heading)));
  const from = named(FROM, columns);
  const to = named(
    TO,
    columns.filter((column) => column !== from),
  );
  const labels = from && to ? [from, to] : columns.slice(0, 2);
  const amounts = columns.filter((column) => !labels.includes(column) && column.isNumeric);
  const timeLike = amounts.filter(
    ({ role, unit, heading }) =>
      role === 'time' || unit !== undefined || (SETUP.test(simplify(heading)) && !/cost|kost/i.test(heading)),
  );
  const [time, ...rivals] = timeLike.length > 0 ? timeLike : amounts;
  const isHeaded = !columns.some(({ heading }) => /^[\d.,]+$/.test(heading));
  if (!time || rivals.length > 0 || !isHeaded)
    throw second.refusal(
      'no setup times can be made out. Give it the three headings From, To and Time, or make it a square with the same families above and beside it.',
    );
  const entries = second.rows.map((row) => ({
    from: labelIn(second, row, labels[0].index),
    to: labelIn(second, row, labels[1].index),
    cell: cellOf(row, time.index),
    column: time,
  }));
  return { entries, caption: second.table.captions[time.index] };
}

function labelIn(second: SecondTable, row: Row, column: number): string {
  const label = shownIn(row, column);
  if (label === '')
    throw second.refusal(
      `row ${row.number} has no family in column ${column + 1}. Fill it in, or delete the row.`,
    );
  return label;
}
