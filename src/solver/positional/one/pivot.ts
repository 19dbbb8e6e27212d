import type { Matcher } from '../matching';
import { Prices } from '../prices';

const COST_ROUNDING = 1e-13;

/** A range of positions for the maintenance, and the one among them that sets the prices. */
export interface PivotRange {
  first: number;
  last: number;
  pivot: number;
}

/** Prices fitted to a pivot, and what they charge outside the pivot's range. */
export interface PivotPricing {
  readonly prices: Prices;
  /** A lower bound on the pivot's cost, given the sum of its charges inside the range. */
  bound(chargesInRange: number): number;
  /** A lower bound on what the charges before the range gain when the maintenance moves to `end`. */
  changeBeforeRange(end: number): number;
}

/** Prices every position. It takes a few passes over the jobs, and its bound is the pivot's own cost. */
export class ExactPricing implements PivotPricing {
  readonly prices: Prices;
  private readonly pivotCharges: Float64Array;
  private first = 0;
  private cost = 0;

  constructor(private readonly matcher: Matcher) {
    this.prices = new Prices(matcher.jobs.values);
    this.pivotCharges = new Float64Array(matcher.weights.jobCount + 1);
  }

  /** The pivot must be the matcher's latest match. */
  fit({ first }: PivotRange, cost: number): this {
    this.first = first;
    this.cost = cost;
    this.prices.fit(this.matcher.byRank);
    this.pivotCharges.set(this.matcher.scratch.subarray(0, first));
    this.prices.charge(this.pivotCharges, 0, first - 1);
    return this;
  }

  bound(): number {
    return this.cost * (1 - COST_ROUNDING);
  }

  changeBeforeRange(end: number): number {
    return this.changeThrough(end, this.first - 1);
  }

  /** What the charges of the first `count` positions gain when the maintenance moves to `end`. */
  changeThrough(end: number, count: number): number {
    const { pivotCharges } = this;
    const { weights, scratch: charges } = this.matcher;
    weights.fill(charges, 0, end);
    this.prices.charge(charges, 0, count);
    // Term by term, so that the rounding error follows the change and not the total.
    let change = 0;
    for (let position = 1; position <= count; position++)
      change += charges[position] - pivotCharges[position];
    return change;
  }
}
