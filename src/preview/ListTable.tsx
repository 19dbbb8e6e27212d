import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PreviewRole, PreviewRow, PreviewTable } from '../import/preview';
import { ROLE_OPTIONS } from '../import/roleOptions';
import { RowSet } from '../import/rowSet';
import { formatCount, formatInput } from '../text/format';
import { chosenRole, LIST_OPTIONS, type ColumnName, type Selection } from './selection';
import { ROLE_LABELS } from './words';

interface Props {
  table: PreviewTable;
  selection: Selection;
  onRole: (columns: ColumnName[], role: PreviewRole) => void;
  onRow: (number: number, isTaken: boolean) => void;
}

const STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** The ticks are one stop for Tab, and the arrow keys move among them. */
function moveAmongTicks(event: KeyboardEvent): void {
  const ticks = [...document.querySelectorAll<HTMLElement>('tbody input')];
  const step = STEPS[event.key];
  if (step === undefined) return;
  event.preventDefault();
  ticks[Math.max(0, Math.min(ticks.length - 1, ticks.indexOf(event.target as HTMLElement) + step))].focus();
}

export function ListTable({ table, selection, onRole, onRow }: Props): JSX.Element {
  const { columns, rows, titles, prefix, rowWord, unit } = table;
  const [focused, setFocused] = useState<number>();
  const stop = rows.find(({ number }) => number === focused) ?? rows.find(({ reason }) => reason) ?? rows[0];
  const roles = columns.map((column) => chosenRole(selection, column) ?? column.role);
  // A grid that the import has found by itself gains the column, and does not give way to it.
  const pick = (index: number, role: PreviewRole): void =>
    onRole(
      columns.filter((_, other) => other === index || (role === 'tick' && roles[other] === role)),
      role,
    );
  const [kept, skipped] = [new RowSet(selection.options.keep), new RowSet(selection.options.skip)];
  const isTaken = ({ number, state }: PreviewRow): boolean =>
    kept.has(number, prefix) || (!skipped.has(number, prefix) && (state === 'job' || state === 'fault'));
  const width = columns.length + 3;
  return (
    <table class="list">
      <thead>
        <tr>
          <th colSpan={2} class="text">
            Take
          </th>
          <th class="number outcome">Job’s time{unit && ` (${unit})`}</th>
          {columns.map(({ number, heading, isHidden }, index) => (
            <th key={number} class={`text ${roles[index]}`}>
              <select
                aria-label={`Role of ${heading || `column ${number}`}`}
                value={roles[index]}
                onChange={({ currentTarget }) => pick(index, currentTarget.value as PreviewRole)}
              >
                {Object.entries(ROLE_LABELS)
                  .filter(
                    ([role]) => role in ROLE_OPTIONS || role in LIST_OPTIONS || role === columns[index].role,
                  )
                  .map(([role, label]) => (
                    <option key={role} value={role}>
                      {label}
                    </option>
                  ))}
              </select>
              <div>
                {heading || `(${number})`}
                {isHidden && ' (hidden)'}
              </div>
            </th>
          ))}
        </tr>
      </thead>
      <tbody onKeyDown={moveAmongTicks}>
        {titles.map(({ number, text }) => (
          <tr key={`title ${number}`} class="out">
            <td />
            <td class="number muted">{prefix ? '' : number}</td>
            <td class="outcome reason">not in the table</td>
            <td colSpan={width - 3} class="cell">
              {text}
            </td>
          </tr>
        ))}
        {rows.map((row) => (
          <Fragment key={row.number}>
            {row.gap > 0 && (
              <tr>
                <td colSpan={width} class="muted">
                  … {formatCount(row.gap, `more ${rowWord}`)}
                </td>
              </tr>
            )}
            <tr class={`${row.state}${row.reason ? ' remarked' : ''}`}>
              <td>
                <input
                  type="checkbox"
                  aria-label={`Take ${rowWord} ${row.number}${row.reason ? `: ${row.reason}` : ''}`}
                  checked={isTaken(row)}
                  tabIndex={row === stop ? 0 : -1}
                  onFocus={() => setFocused(row.number)}
                  onChange={({ currentTarget }) => onRow(row.number, currentTarget.checked)}
                />
              </td>
              <td class="number muted">{row.number}</td>
              <td class="number outcome">
                {row.time !== undefined && formatInput(row.time, 8)}
                {row.reason && <div class="reason">{row.reason}</div>}
              </td>
              {row.cells.map((cell, index) => (
                <td key={index} class={`cell ${roles[index]}`} title={cell.length > 25 ? cell : undefined}>
                  {cell}
                </td>
              ))}
            </tr>
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}
