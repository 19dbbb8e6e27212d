import type { JSX } from 'preact';
import type { Solution } from '../../model/answer';
import { host } from '../host';
import type { Status } from '../protocol';

interface Offer {
  text: string;
  label: string;
  action: 'stop' | 'solve' | 'searchLonger';
  title?: string;
}

function offerFor({ phase, isCurrent }: Status, solution: Solution | undefined): Offer | undefined {
  if (phase === 'closed') return { text: 'The file is closed.', label: 'Open it', action: 'solve' };
  if (phase === 'cancelled') return { text: 'Stopped.', label: 'Solve', action: 'solve' };
  if (phase === 'solving')
    return isCurrent
      ? {
          text: 'Searching…',
          label: 'Stop',
          action: 'stop',
          title: 'Stop, and keep the best schedule so far',
        }
      : { text: 'Solving…', label: 'Stop', action: 'stop' };
  if (phase !== 'solved' || solution?.status !== 'feasible') return undefined;
  return {
    text: 'Not proven.',
    label: 'Search longer',
    action: 'searchLonger',
    title: 'Go on from this schedule, for twice the time',
  };
}

/** The title, and what the solver is doing. It stays at the top, where no notification can cover it. */
export function Header({
  status,
  solution,
}: {
  status: Status;
  solution: Solution | undefined;
}): JSX.Element {
  const offer = offerFor(status, solution);
  return (
    <header>
      <h1 title={status.title}>{status.title}</h1>
      <div id="activity" role="status">
        {offer && (
          <div class={status.phase} key={status.phase}>
            {status.phase === 'solving' && <progress aria-label="Solving" />}
            <span class="muted">{offer.text}</span>
            <button title={offer.title} onClick={() => host.postMessage({ type: offer.action })}>
              {offer.label}
            </button>
          </div>
        )}
      </div>
    </header>
  );
}
