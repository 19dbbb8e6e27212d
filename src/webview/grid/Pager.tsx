import type { JSX } from 'preact';
import { formatCount } from '../../text/format';
import { clamp } from '../gestures';

interface Props {
  label: string;
  first: number;
  shown: number;
  count: number;
  onGo(first: number): void;
}

/** Leafs through a long table, so that it need not scroll inside the page. */
export function Pager({ label, first, shown, count, onGo }: Props): JSX.Element {
  const step = (name: string, mark: string, wanted: number): JSX.Element => {
    const to = clamp(wanted, 0, count - shown);
    return (
      <button
        class="small"
        aria-label={name}
        title={name}
        aria-disabled={to === first}
        onClick={() => onGo(to)}
      >
        {mark}
      </button>
    );
  };
  return (
    <div class="pager buttons" role="group" aria-label={`Pages of: ${label}`}>
      <input
        type="range"
        aria-label="First row on show"
        min={1}
        max={count - shown + 1}
        value={first + 1}
        onInput={({ currentTarget }) => onGo(currentTarget.valueAsNumber - 1)}
      />
      <span class="muted">
        Rows {formatCount(first + 1)}–{formatCount(first + shown)} of {formatCount(count)}
      </span>
      {step('First page', '«', 0)}
      {step('Previous page', '‹', first - shown)}
      {step('Next page', '›', first + shown)}
      {step('Last page', '»', count)}
    </div>
  );
}
