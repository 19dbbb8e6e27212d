import type { BoundedDecision } from './decision';
import { overflowError } from './errors';
import type { Problem } from './problem';
import { decisionBehind, type Schedule } from './schedule';
import { isComputable, pricePlan, simulate } from './simulate';

/** A schedule, with what is proven about it. */
export interface Solution extends Schedule {
  /** `optimal` only when proven. */
  status: 'optimal' | 'feasible';
  /** No schedule costs less. */
  lowerBound: number;
  /** The instance's own plan, priced, when it has one. */
  plan?: Schedule;
}

/** A solution, and what it is to be compared with. */
export interface Answer {
  solution: Solution;
  /** The least cost without any maintenance, or null where that overflows. */
  unmaintainedCost: number | null;
  /** The position that the user forced, if any. */
  forcedAfter?: number;
}

/**
 * Plays an engine's decision out, and the problem's plan beside it.
 * @param spare A schedule of the same problem that is no longer needed, to write over.
 * @throws InputError where either overflows.
 */
export function solutionOf(problem: Problem, best: BoundedDecision, spare?: Schedule): Solution {
  const schedule = simulate(problem, best.decision, spare);
  if (!isComputable(schedule)) throw overflowError(problem, 'the schedule');
  const solution: Solution = best.isProven
    ? { status: 'optimal', lowerBound: schedule.cost, ...schedule }
    : { status: 'feasible', lowerBound: Math.min(best.lowerBound, schedule.cost), ...schedule };
  if (problem.plan) solution.plan = pricePlan(problem, problem.plan);
  return solution;
}

export function boundedDecisionOf(solution: Solution): BoundedDecision {
  const { cost, lowerBound, status } = solution;
  return { decision: decisionBehind(solution), cost, lowerBound, isProven: status === 'optimal' };
}
