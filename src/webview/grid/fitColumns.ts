import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Table } from '../../report/tables/table';

/** In pixels, a little generous. */
const CHARACTER = 7.8;
const CELL_PADDING = 12;
const SAMPLED_SHARES = [0, 0.25, 0.5, 0.75, 1];

export interface FittedColumn {
  column: number;
  /** In pixels. It keeps the column from jumping while the table scrolls. */
  minWidth: number;
  /** For a column of text: what the others leave. */
  maxWidth?: number;
}

/** The columns that fit a frame. Fonts differ, so the estimate is tightened by any overflow that it leaves. */
export function useColumns(
  table: Table,
  frame: RefObject<HTMLElement | null>,
  width: number,
  expendable: string[][],
): FittedColumn[] {
  const [tightened, setTightened] = useState({ width, by: 0 });
  const by = tightened.width === width ? tightened.by : 0;
  useLayoutEffect(() => {
    const overflow = frame.current ? frame.current.scrollWidth - frame.current.clientWidth : 0;
    if (overflow > 0 && expendable.length > 0 && by < width / 3)
      setTightened({ width, by: by + overflow + CHARACTER });
  });
  return useMemo(() => fitColumns(table, width - by, expendable), [table, width, by]);
}

/** Judged by a few rows from across the table. */
function fitColumns(table: Table, width: number, expendable: string[][]): FittedColumn[] {
  const { head, rowCount, textColumns } = table;
  const samples = SAMPLED_SHARES.map((share) => table.cells(Math.floor(share * (rowCount - 1))));
  let columns = head.map((heading, column) => {
    const longest = Math.max(heading.length, ...samples.map((cells) => cells[column].length));
    const characters = textColumns.includes(column)
      ? Math.min(Math.max(longest, 11), 16, width / 30)
      : longest - 0.5;
    return { column, minWidth: Math.round(characters * CHARACTER) };
  });
  const spare = (): number => columns.reduce((left, { minWidth }) => left - minWidth - CELL_PADDING, width);
  for (const group of expendable) {
    if (spare() < 0) columns = columns.filter(({ column }) => !group.includes(head[column]));
  }
  return columns.map((fitted) =>
    textColumns.includes(fitted.column)
      ? { ...fitted, maxWidth: fitted.minWidth + Math.max(0, spare() - 2 * CHARACTER) }
      : fitted,
  );
}
