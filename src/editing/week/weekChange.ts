// What an action does to a week, and the steps that all actions share.

import type { Edit } from '../../language/diagnostics';
import { idLiteral } from '../../language/syntax/edits';
import { itemsOfLane, type PlanItem } from '../../model/decision';
import type { Problem } from '../../model/problem';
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

/** Nothing where the machine has this `next` already. */
export function nextValues(problem: Problem, machine: number, steps: readonly number[]): Values {
  if (steps.join() === (problem.machines[machine].next ?? []).join()) return {};
  return {
    next:
      steps.length > 0 ? `[${steps.map((step) => idLiteral(nameOfStep(problem, step))).join(', ')}]` : null,
  };
}
