import type { JSX } from 'preact';
import type { Analyses } from '../../report/report';
import { host } from '../host';
import type { AnalysisKind, AnalysisState } from '../protocol';

/** The analyses of the result on show, and how far each has got. */
export interface AnalysisProps {
  data: Analyses;
  states: Partial<Record<AnalysisKind, AnalysisState>>;
}

/** Progress and a way to cancel while an analysis runs, and a way to start it while it does not. */
export function AnalysisStatus({
  kind,
  state,
  label,
  onStart,
}: {
  kind: AnalysisKind;
  state?: AnalysisState;
  label?: string;
  onStart?: () => void;
}): JSX.Element | null {
  if (state?.phase === 'done' || (!state && !label)) return null;
  const isRunning = state?.phase === 'running';
  return (
    <div class="buttons analysis-status">
      <button
        type="button"
        disabled={!isRunning && !onStart}
        onClick={isRunning ? () => host.postMessage({ type: 'cancelAnalysis', kind }) : onStart}
      >
        {isRunning ? 'Cancel' : (label ?? 'Compute')}
      </button>
      {isRunning && (
        <progress aria-label="Computing" max={1} {...(state.shareDone ? { value: state.shareDone } : {})} />
      )}
      {state && !isRunning && <span class="muted">{state.message ?? 'Cancelled.'}</span>}
    </div>
  );
}
