import type { JSX } from 'preact';
import { breakEvenSentence } from '../../report/sentences';
import { HEADINGS, SENSITIVITY_NOTE, sensitivityTable } from '../../report/tables/analysisTables';
import { PlainTable } from '../../report/tables/PlainTable';
import { host } from '../host';
import type { ShownSchedule } from '../state/shownSchedule';
import { AnalysisStatus, type AnalysisProps } from './AnalysisStatus';

export function SensitivitySection({
  onShow,
  data: { sensitivity },
  states,
}: AnalysisProps & { onShow: ShownSchedule }): JSX.Element {
  const { problem, serial, answer } = onShow.priced;
  const start = (): void => host.postMessage({ type: 'analyse', kind: 'sensitivity', serial, again: true });
  return (
    <section id="sensitivity">
      <h2>{HEADINGS.sensitivity}</h2>
      {!sensitivity && (
        <p class="muted">
          How the cost moves with each value, where the decision changes, and the maintenance’s break-even.
        </p>
      )}
      {sensitivity?.breakEven && <p>{breakEvenSentence(problem, sensitivity.breakEven)}</p>}
      {sensitivity && sensitivity.parameters.length > 0 && (
        <>
          <div class="wide" tabIndex={0} role="group" aria-label="Sensitivity table">
            <PlainTable table={sensitivityTable(sensitivity.parameters, answer.solution.cost)} />
          </div>
          <p class="muted">{SENSITIVITY_NOTE}</p>
        </>
      )}
      <AnalysisStatus
        kind="sensitivity"
        state={states.sensitivity}
        label="Compute sensitivity"
        onStart={onShow.isCurrent ? start : undefined}
      />
    </section>
  );
}
