import type { Budget } from '../budget';
import type { Shop } from '../shop';
import type { LanePool } from './lanePool';
import type { Assignment, LanePricing } from './lanePricing';

/** At first a job's price may move by this share of what its length would cost a late job of mean weight. */
const FIRST_RADIUS = 0.05;
/** A short job's price may move as if the job were longer by this share of the mean. */
const EXTRA_LENGTH = 0.2;
const WIDER = 1.5;
const NARROWER = 0.7;
/** Lanes are sought this far along the way from the centre to the programme's prices, and further after each miss. */
const FIRST_SHARE = 0.4;
const MOST_MISSES = 3;

/** One part of the schedules, and what is known about it. */
export interface Node {
  assignment: Assignment;
  bound: number;
  /** The best prices so far. */
  centre: Float64Array;
  /** The best that a thorough look has confirmed. */
  confirmed?: Float64Array;
}

/**
 * Moves a node's prices towards the best ones. The programme's prices swing wildly while it knows few lanes, so they are
 * kept in a box around the centre (Marsten, Hogan and Blankenship, 1975), and smoothed (Wentges, 1997).
 */
export class PriceSearch {
  private radius: number;
  /** How many looks in a row have found nothing for the programme. */
  private misses = 0;

  constructor(
    private readonly shop: Shop,
    private readonly pool: LanePool,
    private readonly pricing: LanePricing,
  ) {
    const { weights, jobCount, rates, meanTime } = shop;
    const meanWeight = weights.reduce((sum, weight) => sum + weight) / jobCount;
    this.radius = FIRST_RADIUS * meanWeight * (rates.tardiness + rates.lateJob / meanTime) || 1;
  }

  /** Whether even the programme's own prices have led to no new lane. */
  get isStuck(): boolean {
    return this.misses > MOST_MISSES;
  }

  solveProgram({ centre }: Node, budget: Budget): void {
    const { times, meanTime } = this.shop;
    this.pool.limitPrices(centre, (job) => this.radius * (times[job] + EXTRA_LENGTH * meanTime));
    this.pool.solve(budget);
  }

  /** @param promised How much more the programme's prices give than the centre, as far as it knows. */
  step(node: Node, promised: number, budget: Budget): void {
    const { pool, pricing } = this;
    const share = Math.min(1, FIRST_SHARE * 2 ** this.misses);
    const prices = node.centre.map((price, job) =>
      Math.max(0, Math.min(pool.caps[job], price + share * (pool.program.prices[job] - price))),
    );
    // A miss may be the fault of an old table.
    const needsTables = this.misses > 0 && pricing.doubtAt(prices) > promised;
    const { bound, hasGained } = pricing[needsTables ? 'lookAfresh' : 'lookQuickly'](
      prices,
      node.assignment,
      budget,
    );
    node.bound = Math.max(node.bound, bound);
    this.misses = hasGained ? 0 : this.misses + 1;
    const gained = pool.estimateAt(prices, budget) - pool.estimateAt(node.centre, budget);
    if (gained > 0) node.centre = prices;
    if (gained > (share * promised) / 2 && pool.isHeldBack) this.radius *= WIDER;
    if (gained < -share * promised) this.radius *= NARROWER;
  }

  /** @param factor On the size of the box. */
  goOn(factor = 1): void {
    this.misses = 0;
    this.radius *= factor;
  }
}
