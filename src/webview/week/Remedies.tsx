import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { lateJobsIn } from '../../analysis/lateness/tradeOff';
import { stepsOf } from '../../model/decision';
import { movesFromPlan } from '../../model/progress/moves';
import type { Remedy } from '../../model/remedy';
import { ESTIMATE, NO_REMEDY, remedySentence, WHAT_HELPS } from '../../report/promises';
import { formatCount } from '../../text/format';
import { host } from '../host';
import { AnalysisStatus, type AnalysisProps } from '../sections/AnalysisStatus';
import type { ShownSchedule } from '../state/shownSchedule';

export function Remedies({
  onShow: { priced, isCurrent },
  data: { remedies },
  states,
}: AnalysisProps & { onShow: ShownSchedule }): JSX.Element {
  const { problem, answer, serial } = priced;
  const { solution } = answer;
  const state = states.remedies;
  const lateInBest = useMemo(() => lateJobsIn(solution).length, [priced]);
  if (lateInBest === 0)
    return <p>In the best schedule no order is late, so moving jobs is all that it takes.</p>;

  const drawRemedy = (remedy: Remedy): JSX.Element => {
    const { change, decision, isEstimate } = remedy;
    const sentence = remedySentence(problem, remedy);
    const moves = movesFromPlan(problem, decision);
    return (
      <li>
        <button
          class="small"
          aria-label={`Apply: ${sentence}`}
          disabled={!isCurrent}
          onClick={() => host.postMessage({ type: 'applyRemedy', serial, change, steps: stepsOf(decision) })}
        >
          Apply
        </button>
        <span>
          {sentence}{' '}
          <span class="muted">
            {moves ? `It moves ${formatCount(moves, 'job')} of the plan. ` : ''}
            {isEstimate && <span title={ESTIMATE}>(estimate)</span>}
          </span>
        </span>
      </li>
    );
  };
  return (
    <div id="remedies">
      {state && <h2>{WHAT_HELPS}</h2>}
      {state && solution.plan && solution.plan.lateJobs !== solution.lateJobs && (
        <p class="muted">
          These count from the best schedule, in which {formatCount(lateInBest)}{' '}
          {lateInBest > 1 ? 'are' : 'is'} late.
        </p>
      )}
      <ul class="advice">{remedies?.map(drawRemedy)}</ul>
      {state?.phase === 'done' && remedies?.length === 0 && <p>{NO_REMEDY}</p>}
      <AnalysisStatus
        kind="remedies"
        state={state}
        label="What would help?"
        onStart={
          isCurrent
            ? () => host.postMessage({ type: 'analyse', kind: 'remedies', serial, again: true })
            : undefined
        }
      />
    </div>
  );
}
