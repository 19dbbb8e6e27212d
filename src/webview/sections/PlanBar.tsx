import type { JSX } from 'preact';
import { planSentence, solutionName } from '../../report/sentences';
import { formatCount } from '../../text/format';
import { host } from '../host';
import type { SavedState } from '../state/savedState';
import type { ShownSchedule } from '../state/shownSchedule';

function summary({ priced, shown, schedule, trial }: ShownSchedule): string {
  const { solution } = priced.answer;
  if (shown !== 'optimum')
    return planSentence(solution, schedule, shown === 'trial' ? 'This trial' : 'Your plan');
  if (typeof trial === 'string') return trial;
  if (solution.plan) return planSentence(solution, solution.plan);
  return 'To price a plan of your own, drag a job, or select it and press Alt+↑ or Alt+↓.';
}

/** Says which schedule is on show and what it costs. It stays in view while the user rearranges. */
export function PlanBar({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const { priced, shown, schedule, trial, isCurrent, update } = onShow;
  const { solution } = priced.answer;
  const choices: [SavedState['shown'], string][] = [['optimum', solutionName(solution)]];
  if (solution.plan) choices.push(['plan', 'Your plan']);
  if (typeof trial === 'object') choices.push(['trial', 'Trial']);
  const allowed = priced.problem.maintenance?.maxCount ?? 0;
  const isOverLimit = schedule.maintenance.length > allowed;

  return (
    <div class="plan-bar">
      <div class="buttons">
        <div class="segments" role="group" aria-label="Schedule on show">
          {choices.map(([choice, label]) => (
            <button aria-pressed={shown === choice} onClick={() => update({ shown: choice })}>
              {label}
            </button>
          ))}
        </div>
        <button
          class={shown === 'trial' ? 'primary' : undefined}
          title="Store the schedule on show as the file’s plan"
          disabled={!isCurrent || isOverLimit || shown === 'plan'}
          onClick={() =>
            host.postMessage({ type: 'writePlan', serial: priced.serial, plan: onShow.asPlan() })
          }
        >
          Write to file
        </button>
        <button
          title="Drop the trial and return to the optimum"
          disabled={shown === 'optimum' && !trial}
          onClick={() => update({ shown: 'optimum', trial: undefined })}
        >
          Reset
        </button>
      </div>
      <p id="comparison" class={shown === 'optimum' ? 'muted' : undefined} aria-live="polite">
        {summary(onShow)}
        {isOverLimit &&
          ` It has ${formatCount(schedule.maintenance.length, 'maintenance')}: raise "maxCount" to use it.`}
      </p>
    </div>
  );
}
