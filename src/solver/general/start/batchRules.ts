import { releaseOf } from '../../../model/problem';
import type { SearchContext } from '../searchContext';
import { dispatchInBatches, type Batching } from './batches';
import { inOrder, orderBy, type Rule } from './dispatch';
import type { Ranking } from './readyJobs';

const WORK_PER_JOB = 700;
/** In mean jobs: the first look-ahead, and the setup that outweighs a job e times as urgent. */
const FIRST_LOOK_AHEAD = 4;
const FIRST_SETUP_SCALE = 0.2;
const MOST_CLIMBS = 6;

/** Tries dispatches on a shop floor, and tunes the best of them. */
export class BatchRules {
  private best: { batching: Batching; cost: number } | undefined;
  private patienceForOrders = 1;
  private readonly byRelease: Uint32Array;

  constructor(
    private readonly context: SearchContext,
    private readonly segment: number,
  ) {
    const { times, problem } = context.shop;
    this.byRelease = orderBy(times.map((_, job) => releaseOf(problem, job)));
  }

  /**
   * The apparent-tardiness-cost rule with setups (Lee, Bhaskaran and Pinedo, 1997), with both its look-aheads tuned.
   * @param urgency By job: the logarithm of its cost rate ÷ time.
   */
  tryApparentCost(urgency: Float64Array, latestStart: Float64Array, byLatestStart: Uint32Array): void {
    const costAt = ([lookAhead, setupScale]: number[]): number =>
      this.attempt({
        ranking: {
          base: urgency.map((value) => -lookAhead * this.context.shop.meanTime * value),
          pressing: { from: latestStart, order: byLatestStart },
        },
        patience: lookAhead / setupScale,
        isLoyal: false,
        segment: this.segment,
      });
    let scales = [FIRST_LOOK_AHEAD, FIRST_SETUP_SCALE];
    let least = costAt(scales);
    for (const index of [0, 1])
      for (const factor of [3, 1 / 3]) {
        let climbs = 0;
        for (
          let cost;
          climbs < MOST_CLIMBS && (cost = costAt(scales.with(index, factor * scales[index]))) < least;
          climbs++
        )
          [least, scales] = [cost, scales.with(index, factor * scales[index])];
        // The other way leads back to where it came from.
        if (climbs > 0) break;
      }
  }

  /** For the makespan: long runs of one family, begun with the one that has waited longest, or else the longest jobs first. */
  tryLongRuns(longestFirst: Uint32Array): void {
    const { segment } = this;
    for (const order of [this.byRelease, longestFirst]) {
      const ranking = this.rankingOf(order);
      for (let patience = 1; patience < 30 * order.length; patience *= 8)
        this.attempt({ ranking, patience, isLoyal: true, segment });
    }
  }

  /** Also finds the patience that suits a fixed order. */
  tryDueDates(byDue: Uint32Array): void {
    for (
      let patience = 1, least = Infinity, cost;
      (cost = this.tryOrder(inOrder(byDue), 1, patience)) < least;
      patience *= 5
    ) {
      this.patienceForOrders = patience;
      least = cost;
    }
  }

  /** The rule only gives the order of urgency, as if each job took `stretch` times its least time. */
  tryOrder(rule: Rule, stretch: number, patience = this.patienceForOrders): number {
    const { machines, times } = this.context.shop;
    let clock = Math.min(...machines.map(({ freeAt }) => freeAt));
    const order = new Uint32Array(times.length).map(() => {
      const job = rule(clock);
      clock += (stretch * times[job]) / machines.length;
      return job;
    });
    return this.attempt({ ranking: this.rankingOf(order), patience, isLoyal: false, segment: this.segment });
  }

  tune(key: 'patience' | 'segment', factors: number[]): void {
    for (const factor of factors)
      for (
        let climbs = 0, before = Infinity;
        this.best && this.best.cost < before && climbs < MOST_CLIMBS;
        climbs++
      ) {
        const { batching, cost } = this.best;
        before = cost;
        this.attempt({ ...batching, [key]: factor * batching[key] });
      }
  }

  /** A job's rank is about the time by which the shop gets to it. */
  private rankingOf(order: Uint32Array): Ranking {
    const base = new Float64Array(order.length);
    order.forEach(
      (job, place) => (base[job] = (place * this.context.shop.meanTime) / this.context.shop.machines.length),
    );
    return { base };
  }

  private attempt(batching: Batching): number {
    const { shop, incumbent, budget } = this.context;
    if (incumbent.isSettled) return Infinity;
    budget.spend(WORK_PER_JOB * shop.jobCount);
    const cost = incumbent.offer(dispatchInBatches(shop, batching, this.byRelease), budget);
    if (!this.best || cost < this.best.cost) this.best = { batching, cost };
    return cost;
  }
}
