import type { JSX } from 'preact';
import { progressSentence } from '../../report/sentences';
import { host } from '../host';
import type { Status } from '../protocol';

const STALE = 'The result shown is stale: it is for an earlier version of the file.';

export function DiagnosticList({ diagnostics }: Pick<Status, 'diagnostics'>): JSX.Element {
  const reveal = (event: Event, { offset, end }: Status['diagnostics'][number]): void => {
    event.preventDefault();
    host.postMessage({ type: 'reveal', offset, end });
  };
  return (
    <ul class="diagnostics">
      {diagnostics.map((diagnostic) => (
        <li>
          <a href="#" onClick={(event) => reveal(event, diagnostic)}>
            Line {diagnostic.line}
          </a>{' '}
          {diagnostic.message}
        </li>
      ))}
    </ul>
  );
}

/** What the solver is doing, or why there is no current result. It stays in view, and is absent once solved. */
export function StatusArea({
  status,
  hasResult,
}: {
  status: Status;
  hasResult: boolean;
}): JSX.Element | null {
  const { phase, progress, diagnostics } = status;
  const stale = hasResult ? ` ${STALE}` : '';
  if (phase === 'solved') return null;
  if (phase === 'invalid') {
    const errors = diagnostics.filter(
      ({ severity, code }) => severity === 'error' || code === 'more-problems',
    );
    return (
      <div class="banner error" role="alert">
        <p>
          <strong>The file has {errors.length === 1 ? 'an error' : 'errors'}.</strong>
          {stale}
        </p>
        <DiagnosticList diagnostics={errors} />
      </div>
    );
  }
  const [text, action, label] = (
    {
      solving: [
        `Solving… ${progressSentence(progress)}`,
        'stop',
        progress ? 'Stop and keep the best' : 'Cancel',
      ],
      cancelled: [`Solving was cancelled.${stale}`, 'solve', 'Solve'],
      closed: ['The file is closed, so this page no longer follows it.', 'solve', 'Open it'],
    } as const
  )[phase];
  return (
    <div class={`banner buttons ${phase}`} role="status">
      {phase === 'solving' && <progress aria-label="Solving" />}
      <span>{text}</span>
      <button onClick={() => host.postMessage({ type: action })}>{label}</button>
    </div>
  );
}
