import { MAX_JOBS, TOO_MANY_JOBS } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { formatCount, formatList, formatValue } from '../../text/format';
import { quote } from '../../text/printable';
import { isBlank, isNumeric } from '../cells';
import type { Choices } from '../choices';
import type { Grid } from '../grid';
import { totalWordIn } from '../headings';
import type { Imported, Note } from '../imported';
import { chooseIdColumn, chooseTimeColumn, columnNotes, columnsOf, type Column } from './columns';
import { findTable, placeOf, type Entry, type JobTable } from './findTable';
import { TimeReader } from '../values/timeCells';
import { uniqueIds, type Neighbours } from '../values/uniqueIds';

const MOST_NAMED_FAULTS = 5;
/** A total may have been rounded for display. */
const TOTAL_TOLERANCE = 1e-3;

export function jobsOfGrid(grid: Grid, choices: Choices, neighbours?: Neighbours): Imported {
  const table = findTable(grid, choices);
  if (table.entries.length === 0)
    throw new InputError('no-jobs', 'There is a header, but no job under it. Add a row for each job.');
  const columns = columnsOf(table);
  const timeColumn = chooseTimeColumn(table, columns, choices);
  const idColumn = chooseIdColumn(columns, timeColumn);
  checkWidths(table, timeColumn);
  const reader = new TimeReader(
    table.entries.map(({ cells }) => cells[timeColumn.index] ?? ''),
    choices,
    grid.hasSemicolons ?? false,
  );
  const { times, ids, notes } = readEntries(table, reader, timeColumn, idColumn);
  if (times.length === 0)
    throw new InputError('no-jobs', 'There is a total, but no job. Add a row for each job.');
  if (times.length > MAX_JOBS) throw new InputError('limit', TOO_MANY_JOBS);

  const unique = idColumn || neighbours ? uniqueIds(ids, neighbours) : { ids: [], notes: [] };
  const heading = table.headings[timeColumn.index];
  if (heading && timeColumn.role === 'unknown' && choices.column === undefined) {
    const message = `Took ${quote(heading)} for a heading. It is no usual name for a processing time, so check the result.`;
    notes.push({ severity: 'warning', message });
  }
  if (reader.mark === 'comma')
    notes.push({ severity: 'note', message: 'Read the times with a decimal comma.' });
  if (reader.unit)
    notes.push({ severity: 'note', message: `Took the unit ${quote(reader.unit)} off the times.` });
  return {
    jobs: { times: Float64Array.from(times), ids: unique.ids },
    notes: [...columnNotes(columns, timeColumn, idColumn), ...table.notes, ...notes, ...unique.notes],
  };
}

/** A row with more cells than the others has an unquoted separator in it, which shifts or splits its time. */
function checkWidths(table: JobTable, time: Column): void {
  const { headings, entries, words } = table;
  const widthOf = ({ cells }: Entry): number => cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  const width =
    headings.length > 0
      ? headings.length
      : entries.reduce(
          (least, { cells }) => Math.min(least, Math.max(cells.length, time.index + 1)),
          Infinity,
        );
  const wide = entries.find(
    (entry) => widthOf(entry) > width && entry.cells.slice(time.index + 1).some(isNumeric),
  );
  if (!wide || words.row !== 'row') return;
  const message =
    `Row ${wide.number} has ${formatCount(widthOf(wide), 'cell')} (${quote(wide.cells.join(' | '))}), but ` +
    `${headings.length > 0 ? 'the header' : 'another row'} has ${width}. Put quotes round values that hold the separator, or fill in what is missing.`;
  throw new InputError('ragged-row', message, placeOf(table, wide, width));
}

function readEntries(
  table: JobTable,
  reader: TimeReader,
  timeColumn: Column,
  idColumn: Column | undefined,
): { times: number[]; ids: (string | undefined)[]; notes: Note[] } {
  const { entries, words } = table;
  const times: number[] = [];
  const ids: (string | undefined)[] = [];
  const faults: { entry: Entry; message: string }[] = [];
  const totals: string[] = [];
  const notes: Note[] = [];
  let sum = 0;
  let subtotal = 0;

  for (const entry of entries) {
    const time = reader.read(entry.cells[timeColumn.index]);
    const idCell = idColumn && entry.cells[idColumn.index];
    const id = isBlank(idCell) ? undefined : String(idCell);
    const isLast = entry === entries.at(-1);
    const addsUp = typeof time === 'number' && time > 0 && (isNear(time, sum) || isNear(time, subtotal));
    const word = addsUp || isLast || typeof time === 'string' ? totalWordOf(entry) : undefined;
    const lostItsId = isLast && idColumn !== undefined && id === undefined && times.length > 1;
    if (word === 'only' || (addsUp && (word === 'first' || lostItsId))) {
      totals.push(`${words.row} ${entry.number}`);
      subtotal = 0;
    } else if (typeof time === 'string')
      faults.push({ entry, message: `${id === undefined ? '' : ` (job ${quote(id)})`} ${time}` });
    else {
      if (addsUp && isLast && id === undefined && times.length > 2) {
        notes.push({
          severity: 'warning',
          message: `The last time, ${formatValue(time)}, is the sum of the others. It was kept: remove it if it is a total.`,
        });
      }
      times.push(time);
      ids.push(id);
      sum += time;
      subtotal += time;
    }
  }
  if (faults.length > 0) throw badCells(table, timeColumn, faults);
  if (totals.length > 0)
    notes.push({ severity: 'warning', message: `Left out the total in ${formatList(totals)}.` });
  return { times, ids, notes };
}

function isNear(time: number, sum: number): boolean {
  return Math.abs(time - sum) <= TOTAL_TOLERANCE * sum;
}

function totalWordOf({ cells }: Entry): ReturnType<typeof totalWordIn> {
  return cells.map((cell) => (typeof cell === 'string' ? totalWordIn(cell) : undefined)).find((word) => word);
}

function badCells(table: JobTable, column: Column, faults: { entry: Entry; message: string }[]): InputError {
  const { row } = table.words;
  const [{ entry, message }, ...others] = faults;
  const rest =
    others.length > 0
      ? ` Also check ${row}${others.length > 1 ? 's' : ''} ${formatList(
          others.map((other) => String(other.entry.number)),
          'and',
          MOST_NAMED_FAULTS,
        )}.`
      : '';
  return new InputError(
    'bad-cell',
    `In ${column.name}, ${row} ${entry.number}${message}${rest}`,
    placeOf(table, entry, column.index),
  );
}
