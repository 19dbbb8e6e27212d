import { isWrongBound } from '../../boundCheck';
import type { Incumbent } from '../incumbent';
import type { Matcher } from '../matching';
import { Prices } from '../prices';
import { SegmentCharges } from './segments';

/** A bound this close to the cost, relatively, is a proof: it is a difference of two large sums. */
export const PROOF = 1e-10;

export interface SearchControl {
  /** Polled often. */
  isOver(): boolean;
  /** Called when the best cost or the bound has improved. */
  report(): void;
}

/** Thrown to leave a search whose time is up. The best schedule and the bound are kept outside it. */
export class SearchStopped extends Error {}

/** What the stages of a search for several maintenances share. */
export class Search {
  readonly jobCount: number;
  readonly prices: Prices;
  readonly segments: SegmentCharges;
  lowerBound = 0;
  /** Once a bound has been wrong, none is believed. */
  private trustsBounds = true;
  private reported = { cost: Infinity, lowerBound: 0 };

  constructor(
    readonly matcher: Matcher,
    readonly best: Incumbent,
    readonly maxCount: number,
    private readonly control: SearchControl,
  ) {
    this.jobCount = matcher.weights.jobCount;
    this.prices = new Prices(matcher.jobs.values);
    this.segments = new SegmentCharges(matcher.weights, this.prices);
  }

  get isProven(): boolean {
    return this.lowerBound >= this.best.cost * (1 - PROOF);
  }

  /** The mean length of the best schedule's segments, which sets the scale for blocks. */
  get segmentLength(): number {
    return this.jobCount / (this.best.maintainAfter.length + 1);
  }

  /** How far rounding can move a path's charges. */
  get rounding(): number {
    return 4 * Number.EPSILON * Math.sqrt(this.jobCount) * (this.prices.totalRebate + this.best.cost);
  }

  /** Turns the charges of a path into a lower bound on its cost. An overflow bounds nothing. */
  boundOf(charges: number): number {
    const bound = charges - this.prices.totalRebate - this.rounding;
    return Number.isNaN(bound) ? 0 : bound;
  }

  /** Prices maintenances, and offers them to the incumbent if there are not too many. */
  tryPlacement(maintainAfter: readonly number[]): number {
    this.checkTime();
    const cost = this.matcher.cost(maintainAfter);
    if (maintainAfter.length <= this.maxCount) this.best.offer(maintainAfter, cost);
    this.setBound(this.lowerBound);
    return cost;
  }

  /** Moves the prices a share of the way to those that suit these maintenances, unless they are hopeless. */
  learnFrom(maintainAfter: readonly number[], share: number): void {
    if (this.tryPlacement(maintainAfter) <= 2 * this.best.cost) this.prices.fit(this.matcher.byRank, share);
  }

  /** @param bound No schedule costs less. One that has overflowed says nothing. */
  raiseBound(bound: number): void {
    this.setBound(bound < Infinity ? Math.max(this.lowerBound, bound) : this.lowerBound);
  }

  /** The branch and bound has seen every schedule that could be better. */
  finishExactSearch(): void {
    this.setBound(this.best.cost);
  }

  checkTime(): void {
    if (this.control.isOver()) throw new SearchStopped();
  }

  /** Holds a bound against the incumbent, and reports what has improved. */
  private setBound(bound: number): void {
    const { cost } = this.best;
    if (isWrongBound(bound, cost, this.rounding)) this.trustsBounds = false;
    // What is left above the cost is rounding.
    this.lowerBound = this.trustsBounds ? Math.min(bound, cost) : 0;
    if (cost < this.reported.cost || (cost < Infinity && this.lowerBound !== this.reported.lowerBound)) {
      this.reported = { cost, lowerBound: this.lowerBound };
      this.control.report();
    }
  }
}
