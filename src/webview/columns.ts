import type { Table } from '../report/tables';

/** In pixels, a little generous. */
const CHARACTER = 7.8;
const CELL_PADDING = 10;
const SAMPLED_SHARES = [0, 0.25, 0.5, 0.75, 1];

export interface FittedColumn {
  column: number;
  /** The least width, so that the column does not jump while the table scrolls. */
  characters: number;
}

/** The columns that fit a width, judged by a few rows from across the table. */
export function fitColumns(table: Table, width: number, expendable: string[][]): FittedColumn[] {
  const { head, rowCount, textColumns } = table;
  const samples = SAMPLED_SHARES.map((share) => table.cells(Math.floor(share * (rowCount - 1))));
  const longestText = Math.min(16, Math.floor(width / 4 / CHARACTER));
  let columns = head.map((_, column) => {
    const longest = Math.max(...samples.map((cells) => cells[column].length));
    const isText = textColumns.includes(column);
    return {
      column,
      characters: isText ? Math.min(longestText, Math.max(longest, 11)) : Math.floor(0.9 * longest),
    };
  });
  const needed = (): number =>
    columns.reduce(
      (sum, { column, characters }) =>
        sum + Math.max(characters, head[column].length) * CHARACTER + CELL_PADDING,
      0,
    );
  for (const group of expendable) {
    if (needed() > width) columns = columns.filter(({ column }) => !group.includes(head[column]));
  }
  return columns;
}
