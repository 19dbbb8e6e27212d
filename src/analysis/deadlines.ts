// Questions about who can be on time, put as problems that the engines solve.

import type { BoundedDecision } from '../model/decision';
import type { Problem } from '../model/problem';
import { SAME_TIME } from '../model/stoppages';
import type { EngineOptions } from '../solver/engine';
import { engineFor } from '../solver/solve';

/**
 * The same shop, where only lateness counts: every job is promised, and setups cost nothing.
 * @param lateJob The charge for being late at all.
 */
export function withDeadlines(
  problem: Problem,
  dues: Float64Array,
  weights?: Float64Array,
  lateJob = 0,
): Problem {
  return {
    ...problem,
    dues,
    weights,
    objective: 'total',
    costs: { earliness: 0, tardiness: 1, windowStart: 0, windowSize: 0, lateJob },
    fixedMarks: undefined,
    plan: undefined,
  };
}

/** Whether a result proves that some job is late. A bound that is only rounding does not. */
export function provesLateness(
  { times }: Problem,
  { lowerBound, isProven }: Pick<BoundedDecision, 'lowerBound' | 'isProven'>,
): boolean {
  return lowerBound > (isProven ? 0 : SAME_TIME * times.length * times.reduce((sum, time) => sum + time, 0));
}

/** Searches until it has a schedule with no late job, or a bound which says that there is none. */
export function searchOnTime(problem: Problem, { shouldStop, ...options }: EngineOptions): BoundedDecision {
  let isAnswered = false;
  return engineFor(problem).search({
    ...options,
    onProgress: ({ lowerBound }) =>
      (isAnswered ||= lowerBound > 0 && provesLateness(problem, { lowerBound, isProven: false })),
    shouldStop: () => isAnswered || (shouldStop?.() ?? false),
  });
}
