import type { BoundedDecision } from './decision';
import type { Problem } from './problem';
import { movesFromPlan } from './progress/moves';
import { decisionBehind, type Schedule } from './schedule';
import { pricePlan, requireShowable, simulate } from './simulate';

/** A schedule, with what is proven about it. */
export interface Solution extends Schedule {
  /** `optimal` only when proven. */
  status: 'optimal' | 'feasible';
  /** No schedule costs less. */
  lowerBound: number;
  /** With a plan, in format 3 or under a limit on moves: the fewest planned jobs that must be put elsewhere to get here. */
  moves?: number;
  /** The instance's own plan, priced, when it has one. Any new jobs are put in at their best places. */
  plan?: Schedule;
}

export interface Comparison {
  /** The least cost without any maintenance, or null where that overflows. */
  unmaintainedCost: number | null;
  /** Whether that is only the least found. */
  isUnmaintainedEstimate: boolean;
}

/** A solution, and what it is to be compared with. */
export interface Answer extends Comparison {
  solution: Solution;
  /** The position that the user forced, if any. */
  forcedAfter?: number;
  /** The limit on moves from the plan, if any. */
  maxMoves?: number;
}

export function answerOf(
  problem: Problem,
  best: BoundedDecision,
  comparison: Comparison,
  spare?: Schedule,
): Answer {
  const solution = solutionOf(problem, best, spare);
  // The longer search may itself have found the best schedule without maintenance.
  if (solution.maintenance.length > 0 || !comparison.isUnmaintainedEstimate)
    return { solution, ...comparison };
  return { solution, unmaintainedCost: solution.cost, isUnmaintainedEstimate: !best.isProven };
}

/**
 * Plays an engine's decision out, and the problem's plan beside it.
 * @param spare A schedule of the same problem that is no longer needed, to write over.
 * @throws InputError where either overflows, or runs past the calendar's end.
 */
export function solutionOf(problem: Problem, best: BoundedDecision, spare?: Schedule): Solution {
  const schedule = simulate(problem, best.decision, spare);
  requireShowable(problem, schedule, 'the schedule');
  // The engine has checked its bound against its own figure for the cost, which differs from this one by rounding.
  const solution: Solution = best.isProven
    ? { status: 'optimal', lowerBound: schedule.cost, ...schedule }
    : { status: 'feasible', lowerBound: Math.min(best.lowerBound, schedule.cost), ...schedule };
  if (problem.plan && problem.format > 2) solution.moves = movesFromPlan(problem, best.decision);
  if (problem.plan) solution.plan = pricePlan(problem, problem.plan);
  return solution;
}

export function boundedDecisionOf(solution: Solution): BoundedDecision {
  const { cost, lowerBound, status } = solution;
  return { decision: decisionBehind(solution), cost, lowerBound, isProven: status === 'optimal' };
}
