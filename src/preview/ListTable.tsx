import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Choices } from '../import/choices';
import type { PreviewRole, PreviewRow, PreviewTable } from '../import/preview';
import { ROLE_OPTIONS } from '../import/roleOptions';
import { RowSet } from '../import/rowSet';
import { formatCount, formatInput } from '../text/format';
import { chosenRole } from './selection';
import { ROLE_LABELS } from './words';

interface Props {
  table: PreviewTable;
  choices: Choices;
  unit?: string;
  onRole: (column: number, role: PreviewRole) => void;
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

export function ListTable({ table, choices, unit, onRole, onRow }: Props): JSX.Element {
  const { columns, rows, titles, prefix, rowWord } = table;
  const [focused, setFocused] = useState<number>();
  const stop = rows.find(({ number }) => number === focused) ?? rows.find(({ reason }) => reason) ?? rows[0];
  const roles = columns.map(({ number, role }) => chosenRole(choices, number) ?? role);
  const [kept, skipped] = [new RowSet(choices.keep), new RowSet(choices.skip)];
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
                onChange={({ currentTarget }) => onRole(number, currentTarget.value as PreviewRole)}
              >
                {Object.entries(ROLE_LABELS)
                  .filter(
                    ([role]) =>
                      role in ROLE_OPTIONS || ['ignore', 'info', columns[index].role].includes(role),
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
