import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { cellClass } from '../../report/tables/PlainTable';
import type { Table } from '../../report/tables/table';
import { clamp, dragRow, handleRowKey, type RowActions } from '../gestures';
import { useChange, useLatest, useWidth } from '../hooks';
import type { GridState } from '../state/savedState';
import { fitColumns, type Layout } from './fitColumns';
import { tableTextMeasurer } from './measureText';
import { Pager } from './Pager';

const PAGE = 20;

interface Props {
  id: string;
  label: string;
  table: Table;
  saved: GridState | undefined;
  onSave(saved: GridState): void;
  /** A table of up to this many rows is shown whole, and a longer one a page at a time. */
  mostUnpaged?: number;
  /** The layouts to try, in turn, where the columns do not fit side by side. */
  narrower?: Layout[];
  /** In the table's own rows, whatever the sort. */
  actions?: Omit<RowActions, 'count'>;
}

function sortedRows(table: Table, sort: GridState['sort']): number[] | undefined {
  const { sortKey, rowCount, head } = table;
  if (!sort || !sortKey || sort.column >= head.length) return undefined;
  const keys = Array.from({ length: rowCount }, (_, row) => sortKey(row, sort.column));
  const collator = new Intl.Collator(undefined, { numeric: true });
  const sign = sort.descending ? -1 : 1;
  return [...keys.keys()].sort((one, other) => {
    const [left, right] = [keys[one], keys[other]];
    return (
      sign *
      (typeof left === 'number' && typeof right === 'number'
        ? left - right
        : collator.compare(String(left), String(right)))
    );
  });
}

/** A table that fits its columns to its width, and draws only one page of its rows. */
export function DataGrid({
  id,
  label,
  table,
  saved = {},
  onSave,
  actions,
  narrower = [],
  mostUnpaged = PAGE,
}: Props): JSX.Element {
  const { head, rowCount, total } = table;
  const [frame, width] = useWidth();
  const order = useMemo(() => sortedRows(table, saved.sort), [table, saved.sort]);
  const visible = rowCount <= mostUnpaged ? rowCount : PAGE;
  const first = clamp(saved.firstRow ?? 0, 0, rowCount - visible);
  const rowAt = (place: number): number => order?.[place] ?? place;
  const selected = useMemo(
    () => (order && actions?.selected !== undefined ? order.indexOf(actions.selected) : actions?.selected),
    [order, actions?.selected],
  );
  const placed = useLatest<RowActions>({
    selected,
    count: rowCount,
    select: (place, focus) => actions?.select(rowAt(place), focus),
    move: actions?.move,
  });
  useChange(selected, () => {
    if (selected !== undefined)
      onSave({ ...saved, firstRow: clamp(first, selected - visible + 1, selected) });
  });

  const { whole, stacks, widths, rows } = useMemo(() => {
    const page = Array.from({ length: visible }, (_, index) => table.cells(rowAt(first + index)));
    // The last row has the longest times, and keeps the layout the same from page to page.
    const fitted = fitColumns(
      table,
      [...page, table.cells(rowCount - 1)],
      narrower,
      width,
      tableTextMeasurer(),
    );
    return { ...fitted, whole: page };
  }, [table, order, first, width]);

  const heading = (column: number): JSX.Element => {
    const sort = saved.sort?.column === column ? saved.sort : undefined;
    const descending = sort ? !sort.descending : column > 0 && cellClass(table, column) === 'number';
    return table.sortKey ? (
      <button onClick={() => onSave({ sort: { column, descending } })}>
        {head[column]}
        {sort && <span aria-hidden="true">{sort.descending ? ' ↓' : ' ↑'}</span>}
      </button>
    ) : (
      <div>{head[column]}</div>
    );
  };
  const drawHeadings = (stack: number[], place: number): JSX.Element => {
    const sort = saved.sort && stack.includes(saved.sort.column) ? saved.sort : undefined;
    return (
      <th
        scope="col"
        class={cellClass(table, stack[0])}
        style={{ width: `${widths[place]}px` }}
        aria-sort={sort && (sort.descending ? 'descending' : 'ascending')}
      >
        {stack.map(heading)}
      </th>
    );
  };
  const drawCells = (cells: string[], uncut = cells): JSX.Element[] =>
    stacks.map((stack) => (
      <td
        class={cellClass(table, stack[0])}
        title={cells[stack[0]] === uncut[stack[0]] ? undefined : uncut[stack[0]]}
      >
        {stack.map((column) => (
          <div>{cells[column]}</div>
        ))}
      </td>
    ));
  const drawRow = (uncut: string[], index: number): JSX.Element => (
    <tr
      id={`${id}-${first + index}`}
      class={table.isLate?.(rowAt(first + index)) ? 'late' : undefined}
      data-place={first + index}
      aria-rowindex={first + index + 2}
      aria-selected={actions && first + index === selected}
    >
      {drawCells(rows[index], uncut)}
    </tr>
  );
  const onPointerDown = (press: PointerEvent): void => {
    const row = (press.target as HTMLElement).closest<HTMLElement>('tbody tr');
    const rowHeight = row?.offsetHeight ?? 0;
    if (row && actions)
      dragRow(press, Number(row.dataset.place), ({ y }) => Math.round(y / rowHeight), placed);
  };
  const isInView = selected !== undefined && selected >= first && selected < first + visible;

  return (
    <div id={id} ref={frame} class="grid">
      <table
        class={actions?.move && 'movable'}
        role={actions && 'grid'}
        tabIndex={actions && 0}
        aria-label={label}
        aria-rowcount={rowCount + (total ? 2 : 1)}
        aria-activedescendant={isInView ? `${id}-${selected}` : undefined}
        onKeyDown={(event) =>
          actions && event.target === event.currentTarget && handleRowKey(event, placed.current, PAGE)
        }
        onPointerDown={onPointerDown}
      >
        <thead>
          <tr aria-rowindex={1}>{stacks.map(drawHeadings)}</tr>
        </thead>
        <tbody>{whole.map(drawRow)}</tbody>
        {total && (
          <tfoot>
            <tr aria-rowindex={rowCount + 2}>{drawCells(total)}</tr>
          </tfoot>
        )}
      </table>
      {visible < rowCount && (
        <Pager
          label={label}
          first={first}
          shown={visible}
          count={rowCount}
          onGo={(firstRow) => onSave({ ...saved, firstRow })}
        />
      )}
    </div>
  );
}
