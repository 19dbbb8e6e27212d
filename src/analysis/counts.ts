import type { Solution } from '../model/answer';
import type { BoundedDecision } from '../model/decision';
import { InputError } from '../model/errors';
import { usableMaintenances, withMaxCount, type Problem } from '../model/problem';
import { costOrNull, simulate } from '../model/simulate';
import { DEFAULT_TIME_LIMIT, type SearchOptions } from '../solver/engine';
import { Matcher } from '../solver/positional/matching';
import { placeMaintenances } from '../solver/positional/placeMaintenances';
import { evenSample } from './positions';

const MOST_POINTS = 24;
/** How far past the number in use to look, to show what more would be worth. */
const LOOK_AHEAD = 2;

export interface CountCost {
  /** The number of maintenances allowed. */
  maxCount: number;
  /** The least cost found, or null where it overflows. */
  cost: number | null;
  status: Solution['status'];
  /** The positions that the maintenances follow. */
  afterPositions: readonly number[];
}

/** The best cost against the number of maintenances allowed. The points share one time limit. */
export function countCosts(
  problem: Problem,
  best: BoundedDecision,
  options: SearchOptions = {},
): CountCost[] {
  if (!problem.maintenance) {
    throw new InputError('bad-option', 'The instance describes no maintenance, so there is none to count.');
  }
  const matcher = new Matcher(problem);
  const known: Omit<CountCost, 'maxCount'> = {
    cost: best.cost,
    status: best.isProven ? 'optimal' : 'feasible',
    afterPositions: best.decision.lanes[0].maintainAfter,
  };
  const used = known.afterPositions.length;
  const counts = evenSample(0, Math.min(problem.times.length - 1, used + LOOK_AHEAD), MOST_POINTS, used);
  const deadline = performance.now() + 1000 * (options.timeLimit ?? DEFAULT_TIME_LIMIT);

  const solveFor = (maxCount: number, timeLimit: number): CountCost => {
    if (maxCount >= used && maxCount <= usableMaintenances(problem)) return { maxCount, ...known };
    const { maintainAfter, isProven } = placeMaintenances(
      withMaxCount(problem, maxCount),
      { ...options, timeLimit },
      matcher,
    );
    const cost = costOrNull(simulate(problem, matcher.decide(maintainAfter)));
    return { maxCount, cost, status: isProven ? 'optimal' : 'feasible', afterPositions: maintainAfter };
  };

  const points: CountCost[] = [];
  counts.forEach((maxCount, index) => {
    const point = solveFor(
      maxCount,
      Math.max(0, deadline - performance.now()) / 1000 / (counts.length - index),
    );
    // What fewer maintenances achieve, more can: a search that ran out of time may not have seen it.
    const fewer = points.at(-1);
    const isWorse =
      fewer && (fewer.cost ?? Infinity) < (point.cost ?? Infinity) && point.status === 'feasible';
    points.push(isWorse ? { ...fewer, maxCount, status: 'feasible' } : point);
  });
  return points;
}
