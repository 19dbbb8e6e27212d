import { LENIENCY } from './machineView';
import type { TableShape } from './tableShape';

/**
 * For each span of a machine's own time, the jobs that are worth starting in it at some prices. A job is not, if it earns
 * no more than it costs, or if a shorter one is sure to earn more and leaves the machine set up alike.
 */
export class Candidates {
  /** From this own time on, no job earns more than it costs. */
  readonly until: number = 0;
  private readonly lists: Int32Array[] = [];
  private readonly spanLength: number;

  /**
   * @param jobs Shortest first.
   * @param mayRepeat Whether a lane is free to run a job at any time, so that it can stand in for another.
   */
  constructor(
    { view, horizon, spanLength, bandWidth }: TableShape,
    jobs: readonly number[],
    prices: Float64Array,
    mayRepeat: (job: number) => boolean,
  ) {
    const { shop, times, releases, mayBridge, setupKinds, longestSetup, mostFirstWear } = view;
    const { wearRate } = shop.rules[view.machines[0]];
    const length = (this.spanLength = spanLength);
    const end = view.ownTimeAt(horizon);
    const surest = new Float64Array(shop.jobCount);
    const list = new Int32Array(jobs.length);
    for (let span = 0; span * length <= end; span++) {
      const [from, to] = [span * length, (span + 1) * length];
      const earliest = from + view.lostBy(from);
      const mostDelay = to + longestSetup + wearRate * (mostFirstWear + to + 2 * bandWidth);
      let count = 0;
      surest.fill(-Infinity);
      for (const job of jobs) {
        const most = prices[job] - shop.leastCost(job, earliest, times[job] * (1 - 4 * LENIENCY));
        if (most > 0) this.until = to;
        if ((most <= 0 && !mayBridge[job]) || most <= surest[setupKinds[job]]) continue;
        list[count++] = job;
        if (releases[job] > from * (1 - 2 * LENIENCY) || !mayRepeat(job)) continue;
        const least = prices[job] - shop.leastCost(job, view.latestEndAt(mostDelay + times[job]), 0);
        if (least > surest[setupKinds[job]]) surest[setupKinds[job]] = least;
      }
      this.lists.push(list.slice(0, count));
    }
  }

  get work(): number {
    return 60 * this.lists.reduce((sum, { length }) => sum + 10 + length, 0);
  }

  at(time: number): Int32Array {
    return this.lists[Math.min(this.lists.length - 1, (time / this.spanLength) | 0)];
  }
}
