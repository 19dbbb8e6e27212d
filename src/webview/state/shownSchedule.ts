import { useMemo, useState } from 'preact/hooks';
import type { MovePoint } from '../../analysis/byMoves';
import { MAINTENANCE_STEP, NEXT_MACHINE, stepsOf } from '../../model/decision';
import { idOf } from '../../model/problem';
import { decisionBehind, type Schedule } from '../../model/schedule';
import { simulate } from '../../model/simulate';
import { Steps } from '../../report/steps';
import { isPlannersShop } from '../../report/week';
import { comparePreference } from '../../solver/positional/incumbent';
import { host } from '../host';
import type { Status, TrialPlan } from '../protocol';
import type { History } from './history';
import { offersAmong, pickOffer, type Offer } from './offers';
import { fixedCountOn, placeForNumber, stepAfterMove, whyNotOn, type LanePlace } from './places';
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
  shown: Exclude<SavedState['shown'], 'best'>;
  schedule: Schedule;
  steps: Steps;
  /** The trial priced, or why it cannot be. */
  trial: Schedule | string | undefined;
  /** Better schedules than the plan, by rising number of moves, and the one that is picked. */
  offers: Offer[];
  offer: { maxMoves: number; schedule: Schedule } | undefined;
  selectedStep: number | undefined;
  select(step: number, focusEditor?: boolean): void;
  /** Why the last move was not made, while nothing else has happened. */
  refusal: string | undefined;
  /** Both return whether the step has moved. */
  move(from: number, to: number, continues?: boolean): boolean;
  moveTo(step: number, place: LanePlace, continues?: boolean): boolean;
  addMaintenanceAfter(step: number): void;
  removeMaintenance(step: number): void;
  /** Shows the best order for these maintenances. */
  showPlacement(maintainAfter: readonly number[]): void;
  /** Shows the schedule of a point in the chart of the counts. */
  showSequence(sequence: readonly string[]): void;
  asPlan(): TrialPlan;
}

export function useShownSchedule(
  priced: PricedAnswer,
  page: PageState,
  { isCurrent, phase }: Status,
  byMoves: readonly MovePoint[] | undefined,
): ShownSchedule {
  const { saved, update, history } = page;
  const { problem, answer } = priced;
  const trial = useMemo(() => saved.trial && priced.price(saved.trial), [priced, saved.trial]);
  const { plan } = answer.solution;
  const offers = useMemo(
    () => (plan && byMoves ? offersAmong(problem, plan, byMoves) : []),
    [priced, byMoves],
  );
  const picked = plan && pickOffer(plan, offers, saved.offerMoves);
  const offer = useMemo(
    () => picked && { maxMoves: picked.maxMoves, schedule: simulate(problem, picked.decision) },
    [priced, picked?.maxMoves, picked?.cost],
  );
  const choices = {
    offer: offer?.schedule,
    optimum: answer.solution,
    plan,
    trial: typeof trial === 'object' ? trial : undefined,
  };
  const usual = plan && isPlannersShop(problem) ? 'plan' : 'optimum';
  const wanted = saved.shown === 'best' ? 'optimum' : saved.shown === 'optimum' ? usual : saved.shown;
  const shown = choices[wanted] ? wanted : usual;
  const schedule = choices[shown] ?? answer.solution;
  const steps = useMemo(() => new Steps(schedule), [schedule]);
  const selectedStep = useMemo(
    () => stepOf(saved.selection, priced, schedule, steps),
    [saved.selection, priced, schedule],
  );

  const [refused, setRefused] = useState<{ reason: string; schedule: Schedule; step: number }>();

  const asPlan = (): TrialPlan => ({
    steps: stepsOf(decisionBehind(schedule)),
    keepsWindow:
      shown === 'plan' ||
      (shown === 'trial' && saved.trial !== undefined && 'steps' in saved.trial && saved.trial.keepsWindow),
  });
  /** The list of steps also holds the changes of machine. */
  const inList = (step: number): number => step + steps.machineAt(step);
  /** @param change Edits the list, and returns the entry to select. */
  const rearrange = (change: (list: number[]) => number, continues = false): void => {
    const changed = asPlan();
    const step = change(changed.steps);
    setRefused(undefined);
    const selection =
      changed.steps[step] === MAINTENANCE_STEP
        ? { maintenance: changed.steps.slice(0, step).filter((entry) => entry === MAINTENANCE_STEP).length }
        : { id: idOf(problem, changed.steps[step]) };
    history.change({ shown: 'trial', trial: priced.trialOf(changed), selection }, continues);
  };

  const select = (step: number, focus = false): void => {
    const at = steps.at(step);
    const selection =
      typeof at === 'number'
        ? { id: idOf(problem, schedule.schedule.job[at]) }
        : { maintenance: steps.maintenancesBefore(step) };
    update({ selection });
    if (selection.id !== undefined) host.postMessage({ type: 'select', id: selection.id, focus });
  };
  const moveTo = (step: number, place: LanePlace, continues?: boolean): boolean => {
    const isInPast = place.position < fixedCountOn(problem, schedule, steps, place.machine);
    const reason =
      whyNotOn(problem, schedule, steps, step, place.machine) ??
      (isInPast ? 'Nothing can go before a step that has begun, or is pinned.' : undefined);
    setRefused(reason ? { reason, schedule, step } : undefined);
    const [from, to] = [inList(step), stepAfterMove(steps, step, place) + place.machine];
    if (reason && step !== selectedStep) select(step);
    if (reason || to === from) return false;
    rearrange((list) => (list.splice(to, 0, ...list.splice(from, 1)), to), continues);
    return true;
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
    offers,
    offer,
    selectedStep,
    asPlan,
    select,
    refusal: refused?.schedule === schedule && refused.step === selectedStep ? refused.reason : undefined,
    moveTo,
    move: (from, to, continues) =>
      to >= 0 && to < steps.count && moveTo(from, placeForNumber(steps, from, to), continues),
    addMaintenanceAfter: (step) =>
      rearrange((list) => (list.splice(inList(step) + 1, 0, MAINTENANCE_STEP), inList(step) + 1)),
    removeMaintenance: (step) =>
      rearrange((list) => {
        list.splice(inList(step), 1);
        const before = list.findLastIndex((entry, index) => index < inList(step) && entry !== NEXT_MACHINE);
        return before >= 0 ? before : list.findIndex((entry) => entry !== NEXT_MACHINE);
      }),
    showSequence: (sequence) => {
      const list = priced.stepsOfSequence(sequence);
      if (list.join() === stepsOf(decisionBehind(answer.solution)).join())
        update({ shown: usual === 'plan' ? 'best' : 'optimum' });
      else if (list.join() !== asPlan().steps.join())
        history.change({
          shown: 'trial',
          trial: priced.trialOf({ steps: list, keepsWindow: false }),
        });
    },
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
  steps: Steps,
): number | undefined {
  if (!selection) return undefined;
  if ('maintenance' in selection)
    return selection.maintenance < schedule.maintenance.length
      ? steps.ofMaintenance(selection.maintenance)
      : undefined;
  const job = priced.findJob(selection.id);
  return job === undefined ? undefined : steps.ofRow(schedule.schedule.job.indexOf(job));
}
