// A table as text cells, for any medium.

import { formatAmount, formatCount } from '../../text/format';

/** Rows are made on demand, so a table of a million jobs costs nothing until it is shown. */
export interface Table {
  head: string[];
  /** The columns that hold words. The others hold numbers. */
  textColumns: number[];
  rowCount: number;
  cells(row: number): string[];
  total?: string[];
  /** Whether a row is to stand out as late. */
  isLate?(row: number): boolean;
  /** What to sort a column by, where the table can be sorted. */
  sortKey?(row: number, column: number): number | string;
}

export function columnsNamed(head: string[], ...headings: string[]): number[] {
  return [...head.keys()].filter((column) => headings.includes(head[column]));
}

export function tableOf(head: string[], textColumns: number[], rows: string[][]): Table {
  return { head, textColumns, rowCount: rows.length, cells: (row) => rows[row] };
}

/** The rows to print: all of them, or the first and the last of too many. `gap` stands where the rest were. */
export function rowsToPrint({ rowCount }: Table, most: number): (number | { gap: string })[] {
  if (rowCount <= most) return Array.from({ length: rowCount }, (_, row) => row);
  const kept = Array.from({ length: 50 }, (_, row) => row);
  const gap = `… ${formatCount(rowCount - 2 * kept.length, 'more row')}; the CSV and JSON exports have every job …`;
  return [...kept, { gap }, ...kept.map((row) => rowCount - kept.length + row)];
}

export function allRows(table: Table): string[][] {
  return Array.from({ length: table.rowCount }, (_, row) => table.cells(row));
}

export function amountOrOverflow(cost: number | null | undefined): string {
  return typeof cost === 'number' ? formatAmount(cost) : 'too large';
}
