import type { Decision } from '../../model/decision';
import type { Problem } from '../../model/problem';
import { sortWithOrigins, type Sorted } from '../../model/sort';
import { Weights } from './weights';

/** Finds the best order for given maintenances: the shortest job goes to the heaviest position, and so on. */
export class Matcher {
  readonly weights: Weights;
  readonly jobs: Sorted;
  /** By position: the weights after the last maintenance, which do not depend on where that is. */
  readonly finalWeights: Float64Array;
  /** The weights of the latest match, descending, so that each stands at the rank of its job. */
  readonly byRank: Float64Array;
  readonly positionByRank: Uint32Array;
  /** How many matches were made: the measure of a search's work. */
  evaluations = 0;
  /** Room for a column of weights. Each match writes over it. */
  readonly scratch: Float64Array;

  constructor(problem: Problem, jobs = sortWithOrigins(problem.times)) {
    const jobCount = problem.times.length;
    this.weights = new Weights(problem);
    this.jobs = jobs;
    this.scratch = new Float64Array(jobCount + 2);
    this.finalWeights = new Float64Array(jobCount + 2);
    this.weights.fill(this.finalWeights, 0, jobCount);
    this.byRank = new Float64Array(jobCount);
    this.positionByRank = new Uint32Array(jobCount);
  }

  /** The matches made, in steps of one job. */
  get work(): number {
    return this.evaluations * this.byRank.length;
  }

  /** The least cost with these maintenances, or Infinity where it overflows. */
  cost(maintainAfter: readonly number[]): number {
    const { weights, scratch, finalWeights } = this;
    let fixed = weights.startCost(maintainAfter[0] ?? weights.jobCount);
    let start = 0;
    for (const end of maintainAfter) {
      weights.fill(scratch, start, end);
      fixed += weights.maintenanceCost(end);
      start = end;
    }
    if (maintainAfter.length > 1) {
      scratch.set(finalWeights.subarray(start + 1), start + 1);
      return this.matchScratch(fixed);
    }
    mergeSegments(scratch, start, finalWeights, this.byRank, this.positionByRank);
    return this.total(fixed);
  }

  /** A cost that no schedule with one maintenance in [first, last] goes below. */
  floor(first: number, last: number): number {
    return this.matchScratch(this.weights.fillFloor(this.scratch, first, last));
  }

  /** A cost that no schedule at all goes below. */
  unwornCost(): number {
    this.weights.fillUnworn(this.scratch, 0, this.weights.jobCount);
    return this.matchScratch(this.weights.leastStartCost());
  }

  decide(maintainAfter: readonly number[]): Decision {
    this.cost(maintainAfter);
    return { lanes: [{ order: assignJobs(this.jobs, this.positionByRank), maintainAfter }] };
  }

  private matchScratch(fixed: number): number {
    rankWeights(this.scratch, this.byRank, this.positionByRank);
    return this.total(fixed);
  }

  private total(fixed: number): number {
    this.evaluations++;
    const cost = fixed + weightedSum(this.byRank, this.jobs.values);
    return Number.isNaN(cost) ? Infinity : cost;
  }
}

function weightedSum(weights: Float64Array, times: Float64Array): number {
  let sum = 0;
  // A job of no length costs nothing, even at a weight that has overflowed.
  for (let rank = times.length - 1; rank >= 0 && times[rank] > 0; rank--) sum += weights[rank] * times[rank];
  return sum;
}

/**
 * Ranks the weights before and after one maintenance without sorting. A segment's weights rise and then fall, so the
 * lightest position left is always at one end of what remains of a segment. Of equals the later goes first.
 */
export function mergeSegments(
  before: Float64Array,
  split: number,
  after: Float64Array,
  byRank: Float64Array,
  positionByRank: Uint32Array,
): void {
  let beforeLeft = 1;
  let beforeRight = split;
  let afterLeft = split + 1;
  let afterRight = byRank.length;
  let rank = byRank.length;
  while (rank > 0) {
    const next = before[beforeLeft] < before[beforeRight] ? beforeLeft : beforeRight;
    const limit = beforeLeft <= beforeRight ? before[next] : Infinity;
    while (afterLeft <= afterRight) {
      const isLeft = after[afterLeft] < after[afterRight];
      const position = isLeft ? afterLeft : afterRight;
      if (after[position] > limit) break;
      byRank[--rank] = after[position];
      positionByRank[rank] = position;
      if (isLeft) afterLeft++;
      else afterRight--;
    }
    if (rank === 0) return;
    byRank[--rank] = limit;
    positionByRank[rank] = next;
    if (next === beforeRight) beforeRight--;
    else beforeLeft++;
  }
}

/** Ranks any weights by sorting. Of equals the earlier position ranks first. */
export function rankWeights(weights: Float64Array, byRank: Float64Array, positionByRank: Uint32Array): void {
  const jobCount = byRank.length;
  const { values, origins } = sortWithOrigins(weights.slice(1, jobCount + 1).reverse());
  for (let rank = 0; rank < jobCount; rank++) {
    byRank[rank] = values[jobCount - 1 - rank];
    positionByRank[rank] = jobCount - origins[jobCount - 1 - rank];
  }
}

/** Puts each job at the position of its rank. Equal jobs share their positions out in file order. */
export function assignJobs({ values, origins }: Sorted, positionByRank: Uint32Array): Uint32Array {
  const order = new Uint32Array(values.length);
  for (let from = 0, to = 1; from < values.length; from = to++) {
    while (to < values.length && values[to] === values[from]) to++;
    if (to - from > 1) positionByRank.subarray(from, to).sort();
    for (let rank = from; rank < to; rank++) order[positionByRank[rank] - 1] = origins[rank];
  }
  return order;
}
