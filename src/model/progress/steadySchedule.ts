// Keeps a schedule on show while little changes.

import { jobCountOf, type BoundedDecision, type Decision } from '../decision';
import type { Problem } from '../problem';
import { isShowable, simulate } from '../simulate';
import { matchedByIds, nearestAllowed, type Names } from './completePlan';
import { isAsCheap, isGain } from './gain';

/** A schedule that was on show for an earlier version of a problem. */
export interface LastShown {
  names: Names;
  decision: Decision;
}

/** The old order in a new problem, as far as the solver may still choose it. Nothing where most of the jobs are new. */
export function carriedOver(problem: Problem, { names, decision }: LastShown): Decision | undefined {
  const matched = matchedByIds(problem, names, decision);
  return 2 * jobCountOf(matched) >= problem.times.length ? nearestAllowed(problem, matched) : undefined;
}

/**
 * What to show once a search has found something. The schedule on show stays, with the new bound, unless the found one is a
 * gain, or is proven and cheaper.
 */
export function steadier(problem: Problem, shown: Decision, found: BoundedDecision): BoundedDecision {
  const [old, other] = [shown, found.decision].map((decision) => simulate(problem, decision));
  if (!isShowable(problem, old)) return found;
  const stays = found.isProven ? isAsCheap(old, other) : !isGain(old, other);
  return stays
    ? { ...found, decision: shown, cost: old.cost, lowerBound: Math.min(found.lowerBound, old.cost) }
    : found;
}
