import type { Table } from '../../report/tables/table';
import { fitLabels } from '../../text/fitLabels';

/** In pixels, as in media/panel.css. */
const CELL_PADDING = 12;
const SORT_ARROW = 14;
/** A column of names is worth this much room before a column of figures is. */
const ROOM_FOR_NAMES = 96;

/** A way to show a table: its columns from left to right, as headings that are stacked in one. */
export type Layout = string[][];

export interface Fitted {
  /** For each column on show, the table's columns in it. */
  stacks: number[][];
  /** In pixels, for each of those. */
  widths: number[];
  /** The rows' cells, with names shortened to fit. */
  rows: string[][];
}

/** Shows rows with all their columns, or else in the first of the narrower layouts that cuts no figure. */
export function fitColumns(
  table: Table,
  rows: string[][],
  narrower: Layout[],
  room: number,
  widthOf: (text: string, isBold?: boolean) => number,
): Fitted {
  const { head, total, textColumns } = table;
  const needs = head.map((heading, column) =>
    Math.max(
      widthOf(heading, true) + (table.sortKey ? SORT_ARROW : 0),
      widthOf(total?.[column] ?? '', true),
      ...rows.map((cells) => widthOf(cells[column])),
    ),
  );
  const leastOf = (column: number): number =>
    textColumns.includes(column)
      ? Math.min(needs[column], Math.max(ROOM_FOR_NAMES, room / 6))
      : needs[column];
  const widthsOf = (stacks: number[][]): number[] =>
    stacks.map((stack) => Math.ceil(Math.max(...stack.map(leastOf))) + CELL_PADDING);
  const spareWith = (stacks: number[][]): number =>
    widthsOf(stacks).reduce((left, width) => left - width, room);

  const layouts = [head.map((heading) => [heading]), ...narrower].map((layout) =>
    layout
      .map((stack) => stack.map((heading) => head.indexOf(heading)).filter((column) => column >= 0))
      .filter((stack) => stack.length > 0),
  );
  const stacks = layouts.find((layout) => spareWith(layout) >= 0) ?? layouts[layouts.length - 1];
  const widths = widthsOf(stacks);
  const fitted = rows.map((cells) => [...cells]);
  let spare = Math.max(0, spareWith(stacks));
  stacks.forEach((stack, place) => {
    for (const column of stack.filter((candidate) => textColumns.includes(candidate))) {
      const more = Math.min(spare, Math.max(0, Math.ceil(needs[column]) + CELL_PADDING - widths[place]));
      widths[place] += more;
      spare -= more;
      fitLabels(
        rows.map((cells) => cells[column]),
        widths[place] - CELL_PADDING,
        widthOf,
      ).forEach((label, row) => (fitted[row][column] = label));
    }
  });
  return { stacks, widths, rows: fitted };
}
