import type { BoundedDecision, Decision } from '../../model/decision';
import { OutOfTime, type Budget } from '../general/budget';
import { ChronologicalSearch } from '../general/exact/chronological';
import { Incumbent } from '../general/incumbent';
import { Random } from '../general/random';
import type { SearchContext } from '../general/searchContext';
import { Shop } from '../general/shop';
import { LimitedSearch } from './limitedSearch';
import type { PlanDistance } from './planDistance';
import type { Remaining } from './remaining';

/** A rung gets this much work times the cube of the number of jobs, within limits. */
const WORK_PER_TRIPLE = 4e3;
const LEAST_WORK = 5e5;
const MOST_WORK = 5e7;
/** A planner accepts a few moves sooner than many, so the rungs above this get ever less work. */
const FULL_RUNGS = 10;
/** Up to this many jobs a proof is likely, and worth this much work for each rung. */
const MOST_LIKELY_PROVEN = 10;
const WORK_FOR_PROOF = 2e9;
/** Up to this many jobs a proof is tried for as long as the rung below had one. */
const MOST_TRIED_FOR_PROOF = 100;
const SHARE_FOR_PROOF = 0.25;

/** The best schedule of the remaining jobs that was found with at most so many moves. */
export interface Rung extends BoundedDecision {
  maxMoves: number;
}

export interface Climb {
  /** A schedule with the fewest moves that `next` allows. */
  start: Decision;
  /** No schedule costs less, with any number of moves. */
  lowerBound: number;
  budget: Budget;
  effort: number;
  seed: number;
}

/**
 * Searches with the fewest moves possible, then with one more, and so on, each time from the best so far. A rung's course
 * does not depend on how far the caller climbs. So allowing more moves never gives a dearer schedule, unless the time is up.
 */
export function* climb(
  remaining: Remaining,
  distance: PlanDistance,
  { start, lowerBound, budget, effort, seed }: Climb,
): Generator<Rung> {
  const shop = new Shop(remaining.problem);
  const random = new Random(seed + 1);
  const usual = effort * Math.min(MOST_WORK, Math.max(LEAST_WORK, WORK_PER_TRIPLE * shop.jobCount ** 3));
  const fewest = distance.movesTo(start);
  let below: Rung | undefined;
  for (let maxMoves = fewest, hasTime = true; hasTime && maxMoves <= distance.mostMoves; maxMoves++) {
    const incumbent = new Incumbent(shop, below?.decision ?? start);
    incumbent.raiseBound(lowerBound);
    const context = { shop, incumbent, budget };
    const work = usual * Math.min(1, FULL_RUNGS / (maxMoves - fewest)) ** 2;
    try {
      budget.spend(0);
      if (!incumbent.isSettled && incumbent.cost < Infinity)
        new LimitedSearch(context, random, distance, maxMoves).advance(work);
      const proofWork =
        shop.jobCount <= MOST_LIKELY_PROVEN ? effort * WORK_FOR_PROOF : SHARE_FOR_PROOF * work;
      if ((below?.isProven ?? true) && shop.jobCount <= MOST_TRIED_FOR_PROOF)
        prove(context, distance, maxMoves, proofWork);
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      hasTime = false;
    }
    const { best } = incumbent;
    // A further move must pay.
    const stays = below && !(best.cost < below.cost - incumbent.tolerance);
    below = { ...best, ...(below && stays && { decision: below.decision, cost: below.cost }), maxMoves };
    yield below;
  }
}

function prove(context: SearchContext, distance: PlanDistance, maxMoves: number, work: number): void {
  const { incumbent } = context;
  if (
    !incumbent.isSettled &&
    new ChronologicalSearch(context, undefined, distance.within(maxMoves, context.budget)).run(work)
  )
    incumbent.finishExactSearch();
}
