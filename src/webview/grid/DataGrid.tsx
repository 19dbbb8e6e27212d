import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { cellClass } from '../../report/tables/PlainTable';
import type { Table } from '../../report/tables/table';
import { clamp, dragRow, handleRowKey, type RowActions } from '../gestures';
import { useChange, useLatest, useWidth } from '../hooks';
import type { GridState } from '../state/savedState';
import { useColumns, type FittedColumn } from './fitColumns';

/** As in media/panel.css. */
const ROW_HEIGHT = 24;
const SCROLLBAR = 16;
const MOST_VISIBLE = 14;
/** Browsers cannot lay out much taller elements, so a longer table scrolls several rows to a pixel. */
const TALLEST_SCROLL = 4_000_000;

interface Props {
  id: string;
  label: string;
  table: Table;
  saved: GridState | undefined;
  onSave(saved: GridState): void;
  /** Groups of headings to leave out, in turn, until the table fits. */
  expendable?: string[][];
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

/** A table that draws only the rows in view. It stays put while a spacer scrolls behind it. */
export function DataGrid({
  id,
  label,
  table,
  saved = {},
  onSave,
  actions,
  expendable = [],
}: Props): JSX.Element {
  const { head, rowCount, total } = table;
  const [scroller, width] = useWidth();
  const order = useMemo(() => sortedRows(table, saved.sort), [table, saved.sort]);
  const visible = Math.min(rowCount, MOST_VISIBLE);
  const hidden = rowCount - visible;
  const scrollHeight = Math.min(hidden * ROW_HEIGHT, TALLEST_SCROLL);
  const first = clamp(saved.firstRow ?? 0, 0, hidden);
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

  const firstAtScroll = (): number =>
    hidden > 0 ? Math.round(Math.min(1, (scroller.current?.scrollTop ?? 0) / scrollHeight) * hidden) : 0;
  useLayoutEffect(() => {
    if (scroller.current && firstAtScroll() !== first)
      scroller.current.scrollTop = (first / hidden) * scrollHeight;
  }, [first, hidden]);
  useChange(selected, () => {
    if (selected !== undefined)
      onSave({ ...saved, firstRow: clamp(first, selected - visible + 1, selected) });
  });

  const columns = useColumns(table, scroller, width, expendable);

  const heading = ({ column, minWidth }: FittedColumn): JSX.Element => {
    const text = head[column];
    const sort = saved.sort?.column === column ? saved.sort : undefined;
    const descending = sort
      ? !sort.descending
      : column > 1 || (column === 1 && cellClass(table, column) === 'number');
    return (
      <th
        scope="col"
        class={cellClass(table, column)}
        style={{ minWidth: `${minWidth}px` }}
        aria-sort={sort && (sort.descending ? 'descending' : 'ascending')}
      >
        {table.sortKey ? (
          <button onClick={() => onSave({ sort: { column, descending } })}>{text}</button>
        ) : (
          text
        )}
      </th>
    );
  };
  const drawCells = (cells: string[]): JSX.Element[] =>
    columns.map(({ column, maxWidth }) => (
      <td
        class={cellClass(table, column)}
        style={maxWidth ? { maxWidth: `${maxWidth}px` } : undefined}
        title={maxWidth ? cells[column] : undefined}
      >
        {cells[column]}
      </td>
    ));
  const drawRow = (place: number): JSX.Element => (
    <tr
      id={`${id}-${place}`}
      data-place={place}
      aria-rowindex={place + 2}
      aria-selected={actions && place === selected}
    >
      {drawCells(table.cells(rowAt(place)))}
    </tr>
  );
  const onPointerDown = (press: PointerEvent): void => {
    const place = (press.target as HTMLElement).closest<HTMLElement>('tbody tr')?.dataset.place;
    if (place !== undefined && actions) dragRow(press, Number(place), ROW_HEIGHT, placed);
  };
  const isInView = selected !== undefined && selected >= first && selected < first + visible;

  return (
    <div
      id={id}
      ref={scroller}
      class="grid"
      style={hidden > 0 ? { height: `${(visible + (total ? 2 : 1)) * ROW_HEIGHT + SCROLLBAR}px` } : undefined}
      onScroll={() => firstAtScroll() !== first && onSave({ ...saved, firstRow: firstAtScroll() })}
    >
      <table
        class={actions?.move && 'movable'}
        role={actions && 'grid'}
        tabIndex={actions && 0}
        aria-label={label}
        aria-rowcount={rowCount + (total ? 2 : 1)}
        aria-activedescendant={isInView ? `${id}-${selected}` : undefined}
        onKeyDown={(event) =>
          actions && event.target === event.currentTarget && handleRowKey(event, placed.current, visible)
        }
        onPointerDown={onPointerDown}
      >
        <thead>
          <tr aria-rowindex={1}>{columns.map(heading)}</tr>
        </thead>
        <tbody>{Array.from({ length: visible }, (_, index) => drawRow(first + index))}</tbody>
        {total && (
          <tfoot>
            <tr aria-rowindex={rowCount + 2}>{drawCells(total)}</tr>
          </tfoot>
        )}
      </table>
      <div class="spacer" style={{ height: `${scrollHeight && scrollHeight + SCROLLBAR}px` }} />
    </div>
  );
}
