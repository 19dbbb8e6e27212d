import { InputError } from '../../model/errors';
import { formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { filledCount, isBlank, isNumeric, mostCommon, NO_VALUE } from '../cells';
import type { Choices } from '../choices';
import type { Cell, Grid } from '../grid';
import { isUnit, roleOf } from '../headings';
import type { Note } from '../imported';

export const SEARCHED_ROWS = 40;

/** A job's cells, and its row in the source, from 1. */
export interface Entry {
  cells: Cell[];
  number: number;
}

/** A grid with its titles cut off and one job in each entry. */
export interface JobTable {
  /** Empty where there is no header. */
  headings: string[];
  entries: Entry[];
  /** Where the jobs run across the page, "column" and "row" change places in every message. */
  words: { column: string; row: string };
  /** The source's number of each column, from 1. */
  numberOf(column: number): number;
  notes: Note[];
}

export function findTable({ rows }: Grid, choices: Choices): JobTable {
  const filled: Entry[] = [];
  rows.forEach((cells, index) => filledCount(cells) > 0 && filled.push({ cells, number: index + 1 }));
  if (filled.length === 0)
    throw new InputError('no-jobs', 'The file is empty. It needs a column of processing times.');

  const top = filled.slice(0, SEARCHED_ROWS);
  const width = mostCommon(
    top.filter(({ cells }) => cells.some(isNumeric)).map(({ cells }) => filledCount(cells)),
  );
  const isWanted = (cell: Cell): boolean =>
    typeof cell === 'string' &&
    (roleOf(cell) === 'time' || cell.toLowerCase() === choices.column?.toLowerCase());
  const isHeading = ({ cells }: Entry): boolean =>
    !cells.some(isNumeric) && filledCount(cells) >= Math.min(2, width);
  const firstData = top.findIndex(({ cells }) =>
    cells.some((cell) => isNumeric(cell) || NO_VALUE.test(String(cell))),
  );
  // A title such as "Week;12" has a number too, so a header with a known name may come after one.
  let header = top.findLastIndex(
    (entry, index) => index < firstData && isHeading(entry) && entry.cells.some(isWanted),
  );
  if (header < 0)
    header = top.findIndex(
      (entry, index) => isHeading(entry) && entry.cells.some(isWanted) && !hasJobsAbove(top, index),
    );
  if (header < 0 && runsAcross(filled, isWanted)) return transposed(filled);
  if (header < 0 && firstData > 0 && isHeading(top[firstData - 1])) header = firstData - 1;

  let start = header >= 0 ? header + 1 : Math.max(0, firstData);
  const hasUnitsRow = header >= 0 && isUnitsRow(filled.at(start));
  const isJobCount =
    header < 0 &&
    width > 1 &&
    filledCount(filled[start].cells) === 1 &&
    Number(filled[start].cells[0]) === filled.length - start - 1;
  if (hasUnitsRow || isJobCount) start++;
  return {
    headings: header < 0 ? [] : top[header].cells.map(String),
    entries: filled.slice(start),
    words: { column: 'column', row: 'row' },
    numberOf: (column) => column + 1,
    notes: titleNotes(
      filled.slice(0, start).filter((_, index) => index !== header),
      header >= 0,
    ),
  };
}

/** Under a header: only units, dashes and blanks. */
export function isUnitsRow(entry: Entry | undefined): boolean {
  return (
    entry?.cells.every(
      (cell) => isBlank(cell) || /^[([]?-?[)\]]?$/.test(String(cell)) || isUnit(String(cell)),
    ) ?? false
  );
}

/** Whether rows above a would-be header have numbers under its time heading, and so are jobs and not titles. */
function hasJobsAbove(top: Entry[], header: number): boolean {
  const width = filledCount(top[header].cells);
  return (
    top.slice(0, header).filter(({ cells }) => filledCount(cells) >= width && cells.some(isNumeric)).length >
    1
  );
}

/** Without a header between them, a title cannot be told for sure from a job that lacks its time. */
function titleNotes(titles: Entry[], isSure: boolean): Note[] {
  if (titles.length === 0) return [];
  const named = titles.map(
    ({ cells, number }) => `row ${number} (${quote(cells.filter((cell) => !isBlank(cell)).join(' '))})`,
  );
  return [
    {
      severity: isSure ? 'note' : 'warning',
      message: `Left out ${formatList(named)} as not part of the table.`,
    },
  ];
}

const labelColumnOf = (filled: Entry[]): number =>
  filled.reduce(
    (first, { cells }) =>
      Math.min(
        first,
        cells.findIndex((cell) => !isBlank(cell)),
      ),
    Infinity,
  );

/** Jobs run across where a row is labelled as the times, or where there is only one row of numbers. */
function runsAcross(filled: Entry[], isWanted: (cell: Cell) => boolean): boolean {
  if (filled.length === 1 && filled[0].cells.every((cell) => isBlank(cell) || isNumeric(cell)))
    return filledCount(filled[0].cells) > 1;
  if (filled.length > SEARCHED_ROWS) return false;
  const column = labelColumnOf(filled);
  const rows = filled.filter(({ cells }) => filledCount(cells) > 1);
  const labels = rows.map(({ cells }) => cells[column] ?? '');
  const times = rows.findIndex(({ cells }, index) => isWanted(labels[index]) && cells.some(isNumeric));
  if (times < 0) return false;
  // A job may be called "P", but then its neighbours are not called "due" and "weight".
  const isShort = String(labels[times]).length <= 2;
  const known = labels.filter(
    (label) => isBlank(label) || isWanted(label) || roleOf(String(label)) !== 'unknown',
  );
  return isShort
    ? known.length === labels.length && filledCount(rows[times].cells) > 2
    : 2 * known.length >= labels.length;
}

function transposed(filled: Entry[]): JobTable {
  const firstRow = Math.max(
    0,
    filled.findIndex(({ cells }) => filledCount(cells) > 1),
  );
  const rows = filled.slice(firstRow);
  const labelColumn = labelColumnOf(rows);
  const hasLabels = !rows.every(({ cells }) => isNumeric(cells[labelColumn]));
  const first = hasLabels ? labelColumn + 1 : labelColumn;
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const entries = Array.from({ length: width - first }, (_, index) => ({
    cells: rows.map(({ cells }) => cells[first + index] ?? ''),
    number: first + index + 1,
  }));
  return {
    headings: hasLabels ? rows.map(({ cells }) => String(cells[labelColumn] ?? '')) : [],
    entries: entries.filter(({ cells }) => filledCount(cells) > 0),
    words: { column: 'row', row: 'column' },
    numberOf: (column) => rows[column].number,
    notes: titleNotes(filled.slice(0, firstRow), true),
  };
}

/** Where a cell is in the source. */
export function placeOf(table: JobTable, entry: Entry, column: number): { line: number; column: number } {
  const across = table.numberOf(column);
  return table.words.row === 'row'
    ? { line: entry.number, column: across }
    : { line: across, column: entry.number };
}
