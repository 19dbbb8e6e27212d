import { useMemo } from 'preact/hooks';
import { MAINTENANCE_STEP, stepsOf } from '../../model/decision';
import { idOf } from '../../model/problem';
import { decisionBehind, type Schedule } from '../../model/schedule';
import { Steps } from '../../report/steps';
import { comparePreference } from '../../solver/positional/incumbent';
import { host } from '../host';
import type { Status, TrialPlan } from '../protocol';
import type { History } from './history';
import type { PricedAnswer } from './pricedAnswer';
import type { SavedState, Selection, Update } from './savedState';

export interface PageState {
  saved: SavedState;
  update: Update;
  history: History;
}

/** The schedule on show, and what the user can do to it. The chart and the tables all go through here. */
export interface ShownSchedule extends PageState {
  priced: PricedAnswer;
  /** Whether the result is that of the text in the editor. */
  isCurrent: boolean;
  /** Whether it is also the last word of the search, so that it is worth analysing. */
  isSettled: boolean;
  shown: SavedState['shown'];
  schedule: Schedule;
  steps: Steps;
  /** The trial priced, or why it cannot be. */
  trial: Schedule | string | undefined;
  selectedStep: number | undefined;
  select(step: number, focusEditor?: boolean): void;
  move(from: number, to: number, continues?: boolean): void;
  addMaintenanceAfter(step: number): void;
  removeMaintenance(step: number): void;
  /** Shows the best order for these maintenances. */
  showPlacement(maintainAfter: readonly number[]): void;
  asPlan(): TrialPlan;
}

export function useShownSchedule(
  priced: PricedAnswer,
  page: PageState,
  { isCurrent, phase }: Status,
): ShownSchedule {
  const { saved, update, history } = page;
  const { problem, answer } = priced;
  const trial = useMemo(() => saved.trial && priced.price(saved.trial), [priced, saved.trial]);
  const choices = {
    optimum: answer.solution,
    plan: answer.solution.plan,
    trial: typeof trial === 'object' ? trial : undefined,
  };
  const shown = choices[saved.shown] ? saved.shown : 'optimum';
  const schedule = choices[shown] ?? answer.solution;
  const steps = useMemo(() => new Steps(schedule), [schedule]);
  const selectedStep = useMemo(
    () => stepOf(saved.selection, priced, schedule),
    [saved.selection, priced, schedule],
  );

  const asPlan = (): TrialPlan => ({
    steps: stepsOf(decisionBehind(schedule)),
    keepsWindow:
      shown === 'plan' ||
      (shown === 'trial' && saved.trial !== undefined && 'steps' in saved.trial && saved.trial.keepsWindow),
  });
  /** @param change Edits the steps, and returns the one to select. */
  const rearrange = (change: (list: number[]) => number, continues = false): void => {
    const plan = asPlan();
    const step = change(plan.steps);
    const selection =
      plan.steps[step] === MAINTENANCE_STEP
        ? { maintenance: plan.steps.slice(0, step).filter((entry) => entry === MAINTENANCE_STEP).length }
        : { id: idOf(problem, plan.steps[step]) };
    history.change(
      { shown: 'trial', trial: { ...plan, fingerprint: priced.fingerprint }, selection },
      continues,
    );
  };

  return {
    ...page,
    priced,
    isCurrent,
    isSettled: phase === 'solved',
    shown,
    schedule,
    steps,
    trial,
    selectedStep,
    asPlan,
    select: (step, focus = false) => {
      const at = steps.at(step);
      const selection =
        typeof at === 'number'
          ? { id: idOf(problem, schedule.schedule.job[at]) }
          : { maintenance: steps.maintenancesBefore(step) };
      update({ selection });
      if (selection.id !== undefined) host.postMessage({ type: 'select', id: selection.id, focus });
    },
    move: (from, to, continues) => {
      if (to === from || to < 0 || to >= steps.count) return;
      rearrange((list) => (list.splice(to, 0, ...list.splice(from, 1)), to), continues);
    },
    addMaintenanceAfter: (step) =>
      rearrange((list) => (list.splice(step + 1, 0, MAINTENANCE_STEP), step + 1)),
    removeMaintenance: (step) => rearrange((list) => (list.splice(step, 1), Math.max(0, step - 1))),
    showPlacement: (maintainAfter) => {
      const isOptimum =
        comparePreference(maintainAfter, decisionBehind(answer.solution).lanes[0].maintainAfter) === 0;
      const isChoosing = saved.trial !== undefined && 'maintainAfter' in saved.trial;
      if (isOptimum) update({ shown: 'optimum' });
      else history.change({ shown: 'trial', trial: { maintainAfter } }, isChoosing);
    },
  };
}

function stepOf(
  selection: Selection | undefined,
  priced: PricedAnswer,
  schedule: Schedule,
): number | undefined {
  if (!selection) return undefined;
  if ('maintenance' in selection)
    return selection.maintenance < schedule.maintenance.length
      ? schedule.maintenance[selection.maintenance].afterPosition + selection.maintenance
      : undefined;
  const job = priced.findJob(selection.id);
  return job === undefined ? undefined : new Steps(schedule).ofRow(schedule.schedule.job.indexOf(job));
}
