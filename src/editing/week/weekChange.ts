// What an action does to a week, and the steps that all actions share.

import type { Edit } from '../../language/diagnostics';
import { idLiteral } from '../../language/syntax/edits';
import { itemsOfLane, MAINTENANCE_STEP, type PlanItem } from '../../model/decision';
import type { Problem } from '../../model/problem';
import { begunCountOn } from '../../model/progress/begun';
import { placeAfterSteps } from '../../model/progress/completePlan';
import { keepingPast } from '../../model/progress/keepPast';
import { nameOfStep } from '../../model/sequence';
import type { ValidDocument, Values } from './fieldEdits';
import type { MomentContext } from './typedTimes';

export interface Week extends MomentContext {
  document: ValidDocument;
  problem: Problem;
}

export interface WeekChange {
  /** Of all but the plan. */
  edits: Edit[];
  /** The plan's new items by machine, where they change. */
  lanes?: PlanItem[][];
  /**
   * By machine: when the steps began that stay begun. Waits are added so that they, and all later steps, keep their side of
   * `now`. Absent for an action that says how the past really went.
   */
  begunStarts?: ArrayLike<number>[];
  /** What was done, for the planner. */
  summary: string;
}

export function plannedLanes({ plan }: Problem): PlanItem[][] | undefined {
  return plan?.lanes.map(itemsOfLane);
}

/** The plan with the waits that keep its past. Nothing where it needs no more of them. */
export function lanesKeepingPast(
  problem: Problem,
  begunStarts: readonly ArrayLike<number>[],
): PlanItem[][] | undefined {
  const lanes = plannedLanes(problem);
  if (!lanes) return undefined;
  const kept = keepingPast(
    problem,
    lanes,
    lanes.map((_, machine) => begunStarts[machine] ?? []),
  );
  return kept.some((items, machine) => items.length > lanes[machine].length) ? kept : undefined;
}

/** Also without a maintenance that would then stand before no job, unless that has begun. */
export function withoutJobs(
  problem: Problem,
  lanes: readonly PlanItem[][],
  goes: (job: number) => boolean,
): PlanItem[][] {
  const isGone = (item: PlanItem | undefined): boolean =>
    typeof item === 'number' && item !== MAINTENANCE_STEP && goes(item);
  return lanes.map((items, machine) => {
    const firstFree = placeAfterSteps(items, begunCountOn(problem, machine));
    return items.filter((item, place) => {
      if (item !== MAINTENANCE_STEP || place < firstFree) return !isGone(item);
      let next = place + 1;
      while (isGone(items[next])) next++;
      return next === place + 1 || (items[next] ?? MAINTENANCE_STEP) !== MAINTENANCE_STEP;
    });
  });
}

/** Nothing where the machine has this `next` already. */
export function nextValues(problem: Problem, machine: number, steps: readonly number[]): Values {
  if (steps.join() === (problem.machines[machine].next ?? []).join()) return {};
  return {
    next:
      steps.length > 0 ? `[${steps.map((step) => idLiteral(nameOfStep(problem, step))).join(', ')}]` : null,
  };
}
