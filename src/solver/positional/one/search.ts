import type { Incumbent } from '../incumbent';
import type { Matcher } from '../matching';
import { ExactPricing, type PivotRange } from './pivot';
import { PositionBounds } from './positionBounds';
import { prefixSums, SampledPricing } from './sampledPricing';
import { raiseBySliding } from './slidingBound';

/** Where the wear over a range multiplies weights by more than e to this power, chords are too loose. */
const STEEP = 8;
/** Sampling finds weights by subtraction, which leaves too few digits past this power of e. */
const STEEPEST_SAMPLED = 16;
const SAMPLES_PER_RANGE = 24;
const FEWEST_SAMPLES = 2048;
const SHORTEST_STRIDE = 3;
/** A search that needs more exact passes than this may have met a plateau, and tries the second bound. */
const PASSES_BEFORE_SLIDING = 10;
/** Where that gains little, it waits this many passes. */
const PASSES_AFTER_IDLE_SLIDING = 5;

interface Range {
  first: number;
  last: number;
  /** The least bound in the range. */
  bound: number;
}

/** Offers the incumbent the best schedule with one maintenance, after few evaluations. */
export function searchOneMaintenance(matcher: Matcher, best: Incumbent): void {
  const examiner = new Examiner(matcher, best);
  const { least } = examiner.bounds;
  const open: Range[] = [{ first: 1, last: matcher.weights.jobCount - 1, bound: 0 }];
  for (let next = open.pop(); next; next = open.pop()) {
    const alive = survivors(least, next.first, next.last, best);
    if (!alive) continue;
    const { first, last } = alive;
    const pivot = (first + last) >>> 1;
    if (!examiner.examine({ first, last, pivot })) continue;
    for (const side of [survivors(least, pivot + 1, last, best), survivors(least, first, pivot - 1, best)]) {
      if (side) open.push(side);
    }
    open.sort((one, other) => other.bound - one.bound);
  }
}

/** Settles the pivot of a range and bounds the rest of it, by the cheapest means that will do. */
class Examiner {
  readonly bounds: PositionBounds;
  private readonly exact: ExactPricing;
  private readonly timeSums: Float64Array;
  private readonly logGrowth: number;
  private passesUntilSliding = PASSES_BEFORE_SLIDING;

  constructor(
    private readonly matcher: Matcher,
    private readonly best: Incumbent,
  ) {
    this.bounds = new PositionBounds(matcher);
    this.exact = new ExactPricing(matcher);
    this.timeSums = prefixSums(matcher.jobs.values);
    this.logGrowth = Math.log1p(matcher.weights.wearRate);
  }

  /** @returns Whether any other position of the range may still be better. */
  examine(range: PivotRange): boolean {
    const { matcher, best, bounds } = this;
    const { first, last, pivot } = range;
    const stride = this.strideFor(range);
    const isSampled = stride >= SHORTEST_STRIDE;
    if (isSampled) {
      bounds.raise(range, new SampledPricing(matcher, this.timeSums, range, stride));
      if (!survivors(bounds.least, pivot, pivot, best)) return true;
    }
    const { cutoff } = best;
    const cost = matcher.cost([pivot]);
    best.offer([pivot], cost);
    if (first === last) return false;
    // A pivot that survived its sampled bound and still gained nothing shows that sampling is too coarse.
    if (!isSampled || cost >= cutoff) this.boundExactly(range, cost);
    if (cost < Infinity && this.logGrowth * (last - first) <= STEEP) return true;
    const floor = matcher.floor(first, last);
    return floor < Infinity && floor <= best.ceiling;
  }

  private strideFor({ first, last }: PivotRange): number {
    const { jobCount } = this.matcher.weights;
    if (this.logGrowth * jobCount > STEEPEST_SAMPLED) return 0;
    return Math.floor(Math.min(jobCount / FEWEST_SAMPLES, (last - first) / SAMPLES_PER_RANGE));
  }

  private boundExactly(range: PivotRange, cost: number): void {
    const { matcher, best, bounds, exact } = this;
    bounds.raise(range, exact.fit(range, cost));
    if (--this.passesUntilSliding >= 0) return;
    const before = countBelow(bounds.least, range, best.cutoff);
    raiseBySliding(matcher, exact, range, bounds.least);
    const isUseful = 2 * countBelow(bounds.least, range, best.cutoff) < before;
    if (!isUseful) this.passesUntilSliding = PASSES_AFTER_IDLE_SLIDING;
  }
}

function countBelow(bounds: Float64Array, { first, last }: PivotRange, cost: number): number {
  return bounds.subarray(first, last + 1).reduce((count, bound) => (bound < cost ? count + 1 : count), 0);
}

/** Narrows a range to the positions that may still beat the incumbent, or tie with it and come earlier. */
function survivors(bounds: Float64Array, from: number, to: number, best: Incumbent): Range | undefined {
  const incumbent = best.maintainAfter[0] ?? 0;
  const { cutoff } = best;
  // Short of the full tolerance, or the allowance for rounding would keep a band of near ties alive.
  const toTie = best.cost * (1 + best.tolerance / 2);
  let first = 0;
  let last = 0;
  let bound = Infinity;
  for (let position = from; position <= to; position++) {
    const least = bounds[position];
    if (position < incumbent ? least > toTie : least >= cutoff) continue;
    first ||= position;
    last = position;
    if (least < bound) bound = least;
  }
  return first > 0 ? { first, last, bound } : undefined;
}
