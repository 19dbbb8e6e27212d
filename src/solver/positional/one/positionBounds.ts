import type { Matcher } from '../matching';
import type { PivotPricing, PivotRange } from './pivot';

/** The allowance for rounding, on the size of the changes that are added to the pivot's bound. */
export const CHANGE_ROUNDING = 1e-9;

/**
 * Lower bounds on the cost of one maintenance after each position. docs/development/algorithms.md derives them.
 *
 * At the pivot's prices, another position costs at least the pivot's bound plus the change in the charges.
 * Before the maintenance each charge is concave in the position's offset, so it lies above the chord from
 * the pivot to the position with the lowest or the highest offset.
 */
export class PositionBounds {
  /** By position: the best bound known. */
  readonly least: Float64Array;
  private readonly offsets: Float64Array;
  private readonly pivotCharges: Float64Array;
  /** By position: the change in the charges of the positions that pass to the other side of the maintenance. */
  private readonly crossing: Float64Array;

  constructor(private readonly matcher: Matcher) {
    const column = (): Float64Array => new Float64Array(matcher.weights.jobCount + 1);
    this.least = column();
    this.offsets = column();
    this.pivotCharges = column();
    this.crossing = column();
  }

  raise(range: PivotRange, pricing: PivotPricing): void {
    const { first, last, pivot } = range;
    const { weights } = this.matcher;
    const { lowest, highest } = weights.fillOffsets(this.offsets, first, last);
    if (!Number.isFinite(this.offsets[last])) return;
    this.chargeRange(this.pivotCharges, pivot, range, pricing);
    const base = pricing.bound(this.sumCrossings(range, pricing)) - weights.fixedCost(pivot);
    if (!Number.isFinite(base)) return;
    this.raiseTowards(lowest, range, pricing, base);
    this.raiseTowards(highest, range, pricing, base);
  }

  /** Writes the charges of the range's positions as if each ran before a maintenance after `end`. */
  private chargeRange(
    out: Float64Array,
    end: number,
    { first, last }: PivotRange,
    pricing: PivotPricing,
  ): void {
    this.matcher.weights.fill(out, first - 1, end);
    this.matcher.weights.extend(out, end, last);
    pricing.prices.charge(out, first - 1, last);
  }

  /** @returns The pivot's own charges inside the range. */
  private sumCrossings({ first, last, pivot }: PivotRange, { prices }: PivotPricing): number {
    const { crossing, pivotCharges } = this;
    const { finalWeights, scratch: finalCharges } = this.matcher;
    finalCharges.set(finalWeights.subarray(first, last + 1), first);
    prices.charge(finalCharges, first, last);
    let inRange = pivotCharges[first];
    crossing[pivot] = 0;
    for (let position = pivot; position > first; position--) {
      crossing[position - 1] = crossing[position] + (finalCharges[position] - pivotCharges[position]);
      inRange += pivotCharges[position];
    }
    for (let position = pivot + 1; position <= last; position++) {
      crossing[position] = crossing[position - 1] + (pivotCharges[position] - finalCharges[position]);
      inRange += finalCharges[position];
    }
    return inRange;
  }

  /** Bounds the positions whose offset lies between the pivot's and the extreme's. */
  private raiseTowards(extreme: number, range: PivotRange, pricing: PivotPricing, base: number): void {
    const { first, last, pivot } = range;
    const { weights, scratch: charges } = this.matcher;
    const { least, offsets, pivotCharges, crossing } = this;
    let chord = extreme === pivot ? 0 : pricing.changeBeforeRange(extreme);
    this.chargeRange(charges, extreme, range, pricing);
    const reach = offsets[extreme] - offsets[pivot];
    for (let position = first; position <= last; position++) {
      chord += charges[position] - pivotCharges[position];
      const distance = offsets[position] - offsets[pivot];
      const share = distance === 0 ? 0 : distance / reach;
      if (share < 0 || share > 1) continue;
      const along = share * chord;
      const rounding = CHANGE_ROUNDING * (Math.abs(along) + Math.abs(crossing[position]));
      const bound = base + weights.fixedCost(position) + along + crossing[position] - rounding;
      // After an overflow the bound is NaN, and changes nothing.
      if (bound > least[position]) least[position] = bound;
    }
  }
}
