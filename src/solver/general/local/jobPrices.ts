import type { TimeWindow } from '../../../model/problem';
import type { Shop } from '../shop';

const [LATE_FROM, LATE_RATE, EARLY_UNTIL, EARLY_RATE, BY_START, DURATION_RATE, FIXED] = [0, 1, 2, 3, 4, 5, 6];
const STRIDE = 7;
/** Under `worst`, what the part of a cost below the target still counts, so that the total falls too. */
const SHARE_BELOW_TARGET = 1e-3;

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
  private readonly table: Float64Array;
  private target = Infinity;
  private share = 1;

  constructor(private readonly shop: Shop) {
    this.table = new Float64Array(STRIDE * shop.jobCount);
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

  cost(job: number, end: number, duration: number): number {
    const { table } = this;
    const at = STRIDE * job;
    const mark = end - table[at + BY_START] * duration;
    const cost =
      table[at + FIXED] +
      table[at + DURATION_RATE] * duration +
      (mark > table[at + LATE_FROM]
        ? table[at + LATE_RATE] * (mark - table[at + LATE_FROM])
        : mark < table[at + EARLY_UNTIL]
          ? table[at + EARLY_RATE] * (table[at + EARLY_UNTIL] - mark)
          : 0);
    return cost > this.target ? this.share * cost + (cost - this.target) : this.share * cost;
  }

  /** The cost, with its slopes left in `perDelay` and `perDuration`. */
  costWithSlopes(job: number, end: number, duration: number): number {
    const { table, share } = this;
    const at = STRIDE * job;
    const cost = this.cost(job, end, duration);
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
    return cost;
  }
}
