import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { maxCountOf } from '../../model/problem';

import { outcomeSentence, planSentence, solutionName } from '../../report/sentences';
import { formatAmount, formatCount } from '../../text/format';
import { host } from '../host';
import type { SavedState } from '../state/savedState';
import type { ShownSchedule } from '../state/shownSchedule';

function summary({ priced, shown, schedule, trial }: ShownSchedule): string {
  const { solution } = priced.answer;
  if (shown !== 'optimum')
    return `${planSentence(solution, schedule, shown === 'trial' ? 'This trial' : 'Your plan')} ${outcomeSentence(priced.problem, schedule)}`;
  if (typeof trial === 'string') return trial;
  if (solution.plan) return planSentence(solution, solution.plan);
  return 'To price a plan of your own, drag a job, or select it and press Alt with an arrow key.';
}

/** Says which schedule is on show and what it costs. It stays in view while the user rearranges. */
export function PlanBar({ onShow }: { onShow: ShownSchedule }): JSX.Element {
  const { priced, shown, schedule, trial, isCurrent, update, history } = onShow;
  const [isAsking, setAsking] = useState(false);
  useEffect(() => setAsking(false), [priced.serial, shown, isCurrent]);
  const { solution } = priced.answer;
  const choices: [SavedState['shown'], string][] = [['optimum', solutionName(solution)]];
  if (solution.plan) choices.push(['plan', 'Your plan']);
  if (typeof trial === 'object') choices.push(['trial', 'Trial']);
  const overLimit = schedule.machines.find(
    ({ maintenances }, machine) => maintenances > maxCountOf(priced.problem, machine),
  );
  const write = (): void => {
    setAsking(false);
    host.postMessage({
      type: 'writePlan',
      serial: priced.serial,
      plan: onShow.asPlan(),
      isTrial: shown === 'trial',
    });
  };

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
          disabled={!isCurrent || overLimit !== undefined || shown === 'plan'}
          onClick={solution.plan ? () => setAsking(true) : write}
        >
          Write to file
        </button>
        <button
          title="Take back the last move, or the writing of a plan (Ctrl+Z)"
          disabled={!history.canUndo}
          onClick={history.undo}
        >
          Undo
        </button>
        <button
          title="Drop the trial and return to the optimum"
          disabled={shown === 'optimum' && !trial}
          onClick={() => history.change({ shown: 'optimum', trial: undefined })}
        >
          Reset
        </button>
      </div>
      {isAsking && solution.plan && (
        <ReplaceQuestion
          cost={solution.plan.cost}
          onAnswer={(replaces) => (replaces ? write() : setAsking(false))}
        />
      )}
      <p id="comparison" class={shown === 'optimum' ? 'muted' : undefined} aria-live="polite">
        {onShow.refusal ? <strong>{onShow.refusal}</strong> : summary(onShow)}
        {overLimit &&
          ` It has ${formatCount(overLimit.maintenances, 'maintenance')}${schedule.machines.length > 1 ? ' on one machine' : ''}: raise "maxCount" to use it.`}
      </p>
    </div>
  );
}

function ReplaceQuestion({
  cost,
  onAnswer,
}: {
  cost: number;
  onAnswer(replaces: boolean): void;
}): JSX.Element {
  const keep = useRef<HTMLButtonElement>(null);
  useEffect(() => keep.current?.focus(), []);
  return (
    <div
      class="question buttons"
      role="alertdialog"
      aria-labelledby="question"
      onKeyDown={({ key }) => key === 'Escape' && onAnswer(false)}
    >
      <span id="question">The file has a plan already, which costs {formatAmount(cost)}.</span>
      <button class="primary" onClick={() => onAnswer(true)}>
        Replace it
      </button>
      <button ref={keep} onClick={() => onAnswer(false)}>
        Keep it
      </button>
    </div>
  );
}
