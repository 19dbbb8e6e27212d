import type { JSX } from 'preact';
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

export function ErrorBanner({
  status,
  hasResult,
}: {
  status: Status;
  hasResult: boolean;
}): JSX.Element | null {
  if (status.phase !== 'invalid') return null;
  const errors = status.diagnostics.filter(
    ({ severity, code }) => severity === 'error' || code === 'more-problems',
  );
  return (
    <div class="banner" role="alert">
      <p>
        <strong>The file has {errors.length === 1 ? 'an error' : 'errors'}.</strong> {hasResult && STALE}
      </p>
      <DiagnosticList diagnostics={errors} />
    </div>
  );
}
