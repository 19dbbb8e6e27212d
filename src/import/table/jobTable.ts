import { formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { shownIn, type Grid, type Row } from '../grid';

/** A grid with its titles cut off and one job in each entry. */
export interface JobTable extends Omit<Grid, 'rows' | 'layout'> {
  layout: 'down' | 'across' | 'cells';
  /** Empty where there is no header. */
  headings: string[];
  /** The headings with the units that a second row gives. */
  captions: string[];
  /** The header's rows. */
  header: Row[];
  /** The rows above the header, or beside jobs that run across. */
  titles: Row[];
  entries: Row[];
  /** The file's number of each column, from 1. */
  numberOf(column: number): number;
}

/** Where the jobs run across the page, "column" and "row" change places in every message. */
export function wordsOf({ layout }: JobTable): { column: string; row: string } {
  if (layout === 'cells') return { column: 'column', row: 'cell' };
  return layout === 'down' ? { column: 'column', row: 'row' } : { column: 'row', row: 'column' };
}

/** What stands before an entry's number in a `RowSet`. */
export function prefixOf({ layout }: JobTable): string {
  return layout === 'down' ? '' : 'c';
}

/** Where a cell is in the file. */
export function placeOf(table: JobTable, entry: Row, column: number): { line: number; column: number } {
  const across = table.numberOf(column);
  return table.layout === 'down'
    ? { line: Math.max(1, entry.number), column: across }
    : { line: across, column: entry.number };
}

export function textOfRow(row: Row): string {
  return row.cells
    .slice(0, 30)
    .map((_, column) => shownIn(row, column))
    .filter((text) => text !== '')
    .join(' ');
}

/** `row 4 ("Total 49") and row 7 (…)`. */
export function nameRows(rows: readonly Row[], word = 'row', most = 8): string {
  return formatList(
    rows.map((row, index) => (index < most ? `${word} ${row.number} (${quote(textOfRow(row))})` : '')),
    'and',
    most,
  );
}
