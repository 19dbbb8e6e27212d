import { TIE, type Incumbent } from './incumbent';
import type { Matcher } from './matching';
import { ExactPricing } from './pivot';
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
/** A search that needs more exact passes than this has met a plateau, and takes the second bound too. */
const PASSES_BEFORE_SLIDING = 10;

interface Range {
  first: number;
  last: number;
  /** The least bound in the range. */
  bound: number;
}

/** Offers the incumbent the best schedule with one maintenance, after few evaluations. */
export function searchOneMaintenance(matcher: Matcher, best: Incumbent): void {
  const { jobCount, wearRate } = matcher.weights;
  const logGrowth = Math.log1p(wearRate);
  const bounds = new PositionBounds(matcher);
  const exact = new ExactPricing(matcher);
  const timeSums = prefixSums(matcher.jobs.values);
  const longestStride = logGrowth * jobCount > STEEPEST_SAMPLED ? 0 : jobCount / FEWEST_SAMPLES;
  let exactPasses = 0;
  const open: Range[] = [{ first: 1, last: jobCount - 1, bound: 0 }];

  for (let next = open.pop(); next; next = open.pop()) {
    const alive = survivors(bounds.least, next.first, next.last, best);
    if (!alive) continue;
    const { first, last } = alive;
    const pivot = (first + last) >>> 1;
    const range = { first, last, pivot };
    const stride = Math.floor(Math.min(longestStride, (last - first) / SAMPLES_PER_RANGE));
    const sampled = stride >= SHORTEST_STRIDE;
    if (sampled) bounds.raise(range, new SampledPricing(matcher, timeSums, range, stride));

    if (survivors(bounds.least, pivot, pivot, best) || !sampled) {
      const before = best.cost;
      const cost = matcher.cost([pivot]);
      best.offer([pivot], cost);
      if (first === last) continue;
      // A pivot that survived its sampled bound and still gained nothing shows that sampling is too coarse.
      if (!sampled || cost >= before * (1 - TIE)) {
        bounds.raise(range, exact.fit(range, cost));
        if (++exactPasses > PASSES_BEFORE_SLIDING) raiseBySliding(matcher, exact, range, bounds.least);
      }
      if (cost === Infinity || logGrowth * (last - first) > STEEP) {
        const floor = matcher.floor(first, last);
        if (floor === Infinity || floor > best.ceiling) continue;
      }
    }
    for (const side of [
      survivors(bounds.least, pivot + 1, last, best),
      survivors(bounds.least, first, pivot - 1, best),
    ]) {
      if (side) open.push(side);
    }
    open.sort((one, other) => other.bound - one.bound);
  }
}

/** Narrows a range to the positions that may still beat the incumbent, or tie with it and come earlier. */
function survivors(bounds: Float64Array, from: number, to: number, best: Incumbent): Range | undefined {
  const incumbent = best.stops[0] ?? 0;
  const toBeat = best.cost * (1 - TIE);
  // Short of the full tolerance, or the allowance for rounding would keep a band of near ties alive.
  const toTie = best.cost * (1 + TIE / 2);
  let first = 0;
  let last = 0;
  let bound = Infinity;
  for (let position = from; position <= to; position++) {
    const least = bounds[position];
    if (position < incumbent ? least > toTie : least >= toBeat) continue;
    first ||= position;
    last = position;
    if (least < bound) bound = least;
  }
  return first > 0 ? { first, last, bound } : undefined;
}
