import { dueRoundingOf } from '../../../model/jobPricer';
import type { TimeWindow } from '../../../model/problem';
import type { Shop } from '../shop';

const [LATE_FROM, LATE_RATE, EARLY_UNTIL, EARLY_RATE, BY_START, DURATION_RATE, FIXED] = [0, 1, 2, 3, 4, 5, 6];
const STRIDE = 7;
/** A due date that no job misses. It is finite, so that differences from it are too. */
const NEVER = 1e300;
/** Under `worst`, what the part of a cost below the target still counts, so that the total falls too. */
const SHARE_BELOW_TARGET = 1e-3;

/** Under `makespan`, what a lane's time before the target still counts. Time that is saved there makes room for other jobs. */
export const SHARE_OF_EARLIER_ENDS = 0.3;

/**
 * Each job's cost as a convex function of its own times, for a fixed window. Under `worst` that is mostly its excess
 * over a target. So the moves need to know nothing of due dates, windows or objectives.
 *
 * The moves' inner loop keeps this copy of `JobPricer`'s rule as a table. A property test holds the two equal.
 */
export class JobPrices {
  /** What the cost that was asked for last gains by a unit of delay, and by a unit more of duration. */
  perDelay = 0;
  perDuration = 0;
  /** What it pays for being late at all. */
  charge = 0;
  /** What a unit of setup time costs. A search may raise it a little, to break ties. */
  setupRate = 0;
  private readonly table: Float64Array;
  /** By job, for a shop floor: the end after which it is late beyond rounding, and what it then pays. */
  readonly lateness: { dues: Float64Array; rates: Float64Array; charges: Float64Array };
  /** Whether each job pays for its lateness and its setup, and no more. */
  readonly isPlain: boolean;
  private target = Infinity;
  private share = 1;

  constructor(private readonly shop: Shop) {
    this.table = new Float64Array(STRIDE * shop.jobCount);
    this.setupRate = shop.rates.setup;
    this.isPlain = shop.isMakespan || (shop.openWeight === 0 && !shop.isWorst);
    const rounding = dueRoundingOf(shop.problem);
    // Under `makespan` a lane pays for its end, and its jobs for nothing.
    this.lateness = {
      dues: shop.dues.map((due) => (shop.isMakespan ? NEVER : due + rounding * Math.abs(due))),
      rates: shop.weights.map((weight) => (shop.isMakespan ? 0 : weight * shop.rates.tardiness)),
      charges: shop.weights.map((weight) => weight * shop.rates.lateJob),
    };
    for (let job = 0; job < shop.jobCount; job++) {
      const [at, weight] = [STRIDE * job, shop.weights[job]];
      this.table[at + LATE_FROM] = shop.dues[job];
      this.table[at + LATE_RATE] = weight * shop.rates.tardiness;
      if (!shop.isOpen(job)) continue;
      this.table[at + EARLY_RATE] = weight * shop.rates.earliness;
      this.table[at + BY_START] = shop.isSlack ? 1 : 0;
      this.table[at + DURATION_RATE] = shop.isSlack ? weight * shop.rates.windowStart : 0;
    }
  }

  setWindow({ start, end }: TimeWindow): void {
    const { shop, table } = this;
    const fixed = shop.rates.windowStart * start + shop.rates.windowSize * (end - start);
    for (let job = 0; shop.openWeight > 0 && job < shop.jobCount; job++) {
      if (!shop.isOpen(job)) continue;
      table[STRIDE * job + EARLY_UNTIL] = start;
      table[STRIDE * job + LATE_FROM] = end;
      table[STRIDE * job + FIXED] = shop.weights[job] * fixed;
    }
  }

  setTarget(target: number, share = SHARE_BELOW_TARGET): void {
    this.target = target;
    this.share = share;
  }

  /** For a shop of format 2. */
  cost(job: number, end: number, duration: number): number {
    return this.aimed(this.costOfTimes(job, end, duration));
  }

  /** The same, with its slopes left in `perDelay` and `perDuration`. */
  costWithSlopes(job: number, end: number, duration: number): number {
    const cost = this.cost(job, end, duration);
    this.findSlopes(job, end, duration, cost);
    return cost;
  }

  /** With the job's setup, and its charge for being late. */
  floorCost(job: number, end: number, duration: number, setup: number): number {
    const { dues, rates, charges } = this.lateness;
    const forSetup = this.setupRate * setup;
    if (!this.isPlain)
      return this.aimed(
        this.costOfTimes(job, end, duration) + forSetup + (end > dues[job] ? charges[job] : 0),
      );
    return end > dues[job] ? forSetup + charges[job] + rates[job] * (end - this.shop.dues[job]) : forSetup;
  }

  /** Leaves the slopes of `floorCost` in `perDelay` and `perDuration`, and its jump in `charge`. */
  findFloorSlopes(job: number, end: number, duration: number, setup: number): void {
    const isLate = end > this.lateness.dues[job];
    this.charge = isLate ? this.lateness.charges[job] : 0;
    if (this.isPlain) this.perDelay = this.perDuration = isLate ? this.lateness.rates[job] : 0;
    else this.charge *= this.findSlopes(job, end, duration, this.floorCost(job, end, duration, setup));
  }

  /** Under `makespan`: what a lane pays for its end. */
  costOfEnd(end: number): number {
    return this.aimed(end);
  }

  private aimed(cost: number): number {
    return cost > this.target ? this.share * cost + (cost - this.target) : this.share * cost;
  }

  private costOfTimes(job: number, end: number, duration: number): number {
    const { table } = this;
    const at = STRIDE * job;
    const mark = end - table[at + BY_START] * duration;
    return (
      table[at + FIXED] +
      table[at + DURATION_RATE] * duration +
      (mark > table[at + LATE_FROM]
        ? table[at + LATE_RATE] * (mark - table[at + LATE_FROM])
        : mark < table[at + EARLY_UNTIL]
          ? table[at + EARLY_RATE] * (table[at + EARLY_UNTIL] - mark)
          : 0)
    );
  }

  /** @returns The factor by which the target scales a change in this cost. */
  private findSlopes(job: number, end: number, duration: number, cost: number): number {
    const { table, share } = this;
    const at = STRIDE * job;
    const mark = end - table[at + BY_START] * duration;
    const factor = cost > share * this.target ? share + 1 : share;
    const slope =
      mark > table[at + LATE_FROM]
        ? table[at + LATE_RATE]
        : mark < table[at + EARLY_UNTIL]
          ? -table[at + EARLY_RATE]
          : 0;
    this.perDelay = factor * slope;
    this.perDuration = factor * (slope * (1 - table[at + BY_START]) + table[at + DURATION_RATE]);
    return factor;
  }
}
