/** A number where a spreadsheet holds one, and trimmed text otherwise. A workbook's dates and durations are text. */
export type Cell = string | number;

export interface Row {
  /** As the file numbers it, from 1. */
  number: number;
  cells: Cell[];
  /** What a workbook displays, where a number format makes that differ from the cell. It has holes. */
  shown?: (string | undefined)[];
  /** The columns in which a formula sums, counts or averages other rows. */
  aggregates?: number[];
  /** The columns in which it shares a merged cell with a row above it. */
  merged?: number[];
  /** How far its text is indented, in any unit. */
  indent?: number;
  /** How the file itself sets the row apart. */
  mark?: 'hidden' | 'struck' | 'comment' | 'rule';
}

/** The cells of a sheet or a text file, without its empty rows. */
export interface Grid {
  rows: Row[];
  /** One character, `tab` or `space`, where the cells come from text. */
  separator?: string;
  hiddenColumns?: ReadonlySet<number>;
  /** Where the format says so: the first row, or the first cell of each row, holds the headings. */
  layout?: 'down' | 'across';
  /** The format has no place for totals or notes. */
  isRegular?: boolean;
}

/** A sheet of a workbook, or a list in a JSON file. */
export interface Sheet {
  name: string;
  isHidden?: boolean;
  grid(): Grid;
}

export function shownIn({ cells, shown }: Row, column: number): string {
  return shown?.[column] ?? String(cells[column] ?? '');
}

/** Whether any row, blank or left out, stands between a row and the one before it in a list. */
export function followsGap(rows: readonly Row[], index: number): boolean {
  return index > 0 && rows[index].number > rows[index - 1].number + 1;
}
