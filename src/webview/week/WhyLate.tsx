import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { lateJobsIn } from '../../analysis/lateness/tradeOff';
import { namesOf, reasonsOf, WHY_LATE } from '../../report/lateReasons';
import { agreedSchedule } from '../../report/week';
import { host } from '../host';
import { AnalysisStatus, type AnalysisProps } from '../sections/AnalysisStatus';
import type { ShownSchedule } from '../state/shownSchedule';
import { Remedies } from './Remedies';

const MOST_LISTED = 12;

interface Props extends AnalysisProps {
  onShow: ShownSchedule;
  /** The jobs of the reason that is selected. */
  marked: readonly number[] | undefined;
  onMark(jobs: number[] | undefined): void;
}

/** Why the orders of the plan, or else of the best schedule, are late, and what would help. */
export function WhyLate({ onShow, marked, onMark, data, states }: Props): JSX.Element | null {
  const { priced, isSettled, isCurrent, schedule } = onShow;
  const { problem, answer, serial } = priced;
  const agreed = agreedSchedule(problem, answer.solution);
  const hasLate = useMemo(() => lateJobsIn(agreed).length > 0, [priced]);
  const request = (again = false): void =>
    host.postMessage({ type: 'analyse', kind: 'explanation', serial, again });
  useEffect(() => void (hasLate && isSettled && request()), [priced, isSettled]);
  const { explanation } = data;
  const state = states.explanation;
  // While the search goes on, a job with no reason may yet get one.
  const reasons = useMemo(
    () =>
      explanation
        ? reasonsOf(problem, state?.phase === 'running' ? { ...explanation, late: [] } : explanation)
        : [],
    [explanation, state?.phase],
  );
  if (!hasLate) return null;

  const ofOther =
    schedule === agreed ? '' : agreed === answer.solution ? ' in the best schedule' : ' in your plan';
  return (
    <section id="why-late">
      <h2>
        {WHY_LATE}
        {ofOther}
      </h2>
      <ul class="advice">
        {reasons.slice(0, MOST_LISTED).map(({ text, jobs }) => {
          const isMarked = marked?.join() === jobs.join();
          return (
            <li>
              <button
                class="small"
                aria-pressed={isMarked}
                aria-label={`Mark ${namesOf(problem, jobs)}`}
                disabled={!isCurrent}
                onClick={() => onMark(isMarked ? undefined : jobs)}
              >
                Mark
              </button>
              <span>
                {text} {jobs.length > 1 && <span class="muted">{namesOf(problem, jobs)}</span>}
              </span>
            </li>
          );
        })}
      </ul>
      {reasons.length > MOST_LISTED && <p class="muted">Hover over a late job in the file for its reason.</p>}
      {!state && <p class="muted">The reasons follow when the search has ended.</p>}
      <AnalysisStatus kind="explanation" state={state} onStart={() => request(true)} />
      <Remedies onShow={onShow} data={data} states={states} />
    </section>
  );
}
