import type { JSX } from 'preact';

export type Control = [label: string, mark: string, keys: string[], act: () => void, isPossible: boolean];

/** @returns Whether the key was one of the controls'. */
export function pressControl(event: KeyboardEvent, controls: Control[]): boolean {
  const control = controls.find(([, , keys]) => keys.includes(event.key));
  if (!control || event.ctrlKey || event.metaKey || event.altKey) return false;
  event.preventDefault();
  control[3]();
  return true;
}

/** What is selected, in words, and the buttons to zoom and pan. */
export function UnderChart({ text, controls }: { text: string; controls: Control[] }): JSX.Element {
  return (
    <div class="under-chart">
      <p class="muted" id="selected" aria-live="polite">
        {text}
      </p>
      <div class="buttons" role="group" aria-label="Zoom and pan">
        {controls.map(([label, mark, , act, isPossible]) => (
          <button
            class="small"
            aria-label={label}
            title={label}
            aria-disabled={!isPossible}
            onClick={() => isPossible && act()}
          >
            {mark}
          </button>
        ))}
      </div>
    </div>
  );
}
