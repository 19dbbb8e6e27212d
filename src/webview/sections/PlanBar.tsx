import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { jobCountOf } from '../../model/decision';
import { maxCountOf } from '../../model/problem';
import { outcomeSentence, planSentence, solutionName } from '../../report/verdict';
import { isPlannersShop } from '../../report/week';
import { formatAmount, formatCount } from '../../text/format';
import { host } from '../host';
import type { ShownSchedule } from '../state/shownSchedule';
import type { WeekNotice } from '../week/WeekBar';

function summary({ priced, shown, schedule, trial, saved }: ShownSchedule): string {
  const { solution } = priced.answer;
  if (typeof trial === 'string' && (shown === 'optimum' || saved.shown === 'trial')) return trial;
  if (shown !== 'optimum') {
    const comparison = planSentence(
      solution,
      schedule,
      { trial: 'This trial', offer: 'This offer', plan: 'Your plan' }[shown],
    );
    // In a shop the headline says this already, but it scrolls out of view during a drag.
    return shown === 'trial' || !isPlannersShop(priced.problem)
      ? `${comparison} ${outcomeSentence(priced.problem, schedule)}`
      : comparison;
  }
  if (solution.plan) return planSentence(solution, solution.plan);
  return 'To price a plan of your own, drag a job, or select it and press Alt with an arrow key.';
}

/** Says which schedule is on show and what it costs. It stays in view while the user rearranges. */
export function PlanBar({
  onShow,
  notice,
}: {
  onShow: ShownSchedule;
  notice: WeekNotice | undefined;
}): JSX.Element {
  const { priced, shown, schedule, trial, isCurrent, update, history } = onShow;
  const [isAsking, setAsking] = useState(false);
  useEffect(() => setAsking(false), [priced.serial, shown, isCurrent]);
  const { solution } = priced.answer;
  const isShop = isPlannersShop(priced.problem);
  const followsPlan = isShop && solution.plan !== undefined;
  const choices: [ShownSchedule['shown'], string][] = [['optimum', solutionName(solution)]];
  if (solution.plan) choices[isShop ? 'unshift' : 'push'](['plan', 'Your plan']);
  if (onShow.offer) choices.splice(1, 0, ['offer', 'Offer']);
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

  const { plan, times } = priced.problem;
  const isPlanAlready = shown === 'plan' && plan !== undefined && jobCountOf(plan) === times.length;
  const mayWrite = isCurrent && !overLimit && !isPlanAlready;
  // An offer and the new jobs build on the plan. Anything else replaces it.
  const accept = (): void =>
    solution.plan && shown !== 'plan' && shown !== 'offer' ? setAsking(true) : write();
  useEffect(() => {
    if (notice?.type === 'startAction' && notice.kind === 'accept' && mayWrite) accept();
  }, [notice]);

  return (
    <div class="plan-bar">
      <div class="buttons">
        <div class="segments" role="group" aria-label="Schedule on show">
          {choices.map(([choice, label]) => (
            <button
              aria-pressed={shown === choice}
              onClick={() => update({ shown: choice === 'optimum' && followsPlan ? 'best' : choice })}
            >
              {label}
            </button>
          ))}
        </div>
        <button
          class={shown === 'trial' ? 'primary' : undefined}
          title="Store the schedule on show as the file’s plan"
          disabled={!mayWrite}
          onClick={accept}
        >
          {isShop ? 'Accept as plan' : 'Write to file'}
        </button>
        <button
          title="Take back the last move, or the last change that this panel made to the file (Ctrl+Z)"
          disabled={!history.canUndo}
          onClick={history.undo}
        >
          Undo
        </button>
        <button
          title={`Drop the trial and return to the ${followsPlan ? 'plan' : 'optimum'}`}
          disabled={shown === (followsPlan ? 'plan' : 'optimum') && !trial}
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
