import type { Matcher } from '../matching';
import type { ExactPricing, PivotRange } from './pivot';
import { CHANGE_ROUNDING } from './positionBounds';

/**
 * A second lower bound on the positions of a range, for the plateaus on which the first is loose.
 *
 * The first bound compares each position with itself as the maintenance moves. But where the delay cost is
 * flat or the wear is steep, the weights past their peak slide along with the maintenance, barely changing.
 * So this compares those by their distance from the maintenance. At a given distance the charge is concave
 * in the maintenance's position, and so lies above the chord from the pivot to either end of the range.
 */
export function raiseBySliding(
  matcher: Matcher,
  pricing: ExactPricing,
  range: PivotRange,
  least: Float64Array,
): void {
  const { weights, finalWeights } = matcher;
  const { first, last, pivot } = range;
  const fixedCount = Math.min(first - 1, peakOf(matcher, pivot) - 1);
  const fixedChange = fixedChanges(matcher, pricing, range, fixedCount);
  const byDistance = (end: number, count: number): Float64Array => {
    const charges = new Float64Array(count + 1);
    weights.fillByDistance(charges, end, count);
    pricing.prices.charge(charges, 0, count);
    return charges;
  };
  const atPivot = byDistance(pivot, last - fixedCount);
  const finalCharges = finalWeights.slice(first, last + 1);
  pricing.prices.charge(finalCharges, 0, last - first);
  const base = pricing.bound() - weights.fixedCost(pivot);

  for (const edge of [first, last]) {
    const step = Math.sign(edge - pivot);
    if (step === 0) continue;
    const atEdge = byDistance(edge, Math.max(edge, pivot) - fixedCount);
    // By the number of sliding positions: the change in their charges at the edge.
    for (let count = 1; count < atEdge.length; count++)
      atEdge[count] = atEdge[count - 1] + (atEdge[count] - atPivot[count]);
    let crossing = 0;
    for (let position = pivot + step; position !== edge + step; position += step) {
      const crosser = step > 0 ? position : position + 1;
      crossing += step * (atPivot[crosser - fixedCount] - finalCharges[crosser - first]);
      const sliding = (atEdge[position - fixedCount] * (position - pivot)) / (edge - pivot);
      const fixed = fixedChange(position);
      const rounding = CHANGE_ROUNDING * (Math.abs(fixed) + Math.abs(sliding) + Math.abs(crossing));
      const bound = base + weights.fixedCost(position) + fixed + sliding + crossing - rounding;
      if (bound > least[position] && bound < Infinity) least[position] = bound;
    }
  }
}

/** The earliest position whose weight is the heaviest before a maintenance after `end`. */
function peakOf({ weights, scratch }: Matcher, end: number): number {
  weights.fill(scratch, 0, end);
  let peak = 1;
  while (peak < end && scratch[peak + 1] > scratch[peak]) peak++;
  return peak;
}

/** The first bound's chords, for the positions before the peak alone. */
function fixedChanges(
  { weights }: Matcher,
  pricing: ExactPricing,
  { first, last, pivot }: PivotRange,
  count: number,
): (position: number) => number {
  if (count === 0) return () => 0;
  const offsets = new Float64Array(last + 1);
  const { lowest, highest } = weights.fillOffsets(offsets, first, last);
  const [down, up] = [lowest, highest].map(
    (end) => pricing.changeThrough(end, count) / (offsets[end] - offsets[pivot]),
  );
  return (position) => {
    const distance = offsets[position] - offsets[pivot];
    return distance === 0 ? 0 : distance * (distance < 0 ? down : up);
  };
}
