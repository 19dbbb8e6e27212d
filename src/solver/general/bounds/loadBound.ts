import { REMAINING_WORK, Validity } from '../../../model/features';
import { releaseOf } from '../../../model/problem';
import { sortWithOrigins } from '../../../model/sort';
import { SAME_TIME } from '../../../model/stoppages';
import { TimedJobs } from '../../../model/timedJobs';
import type { Budget } from '../budget';
import type { Shop } from '../shop';
import { Fluid } from './fluid';
import { leastSetupTime } from './leastSetups';
import { TimePrices, type PricedTime } from './timePrices';

const MOST_LEVELS = 2000;
const FEWEST_LEVELS = 24;
const WORK = 4e6;
const BISECTIONS = 45;

export const LOAD_BOUND = new Validity(REMAINING_WORK);

/**
 * Bounds that take only the volume of work into account, and so are quick at any size.
 *
 * Why they hold: they solve an easier problem. Wear, maintenance, setups and stoppages are left out, and a job may be split
 * over any machines, at the pace of the quickest. An open job gets a window of its own, which makes it a job that is due at
 * once. None of that raises a job's cost. What the setups cost is bounded apart, and added.
 */
export class LoadBound {
  private readonly dues: Float64Array;
  private readonly rates: Float64Array;
  /** What a job pays however early it runs. */
  private readonly fixed: Float64Array;
  private readonly freeTimes: number[];
  private readonly setupCost: number;

  constructor(private readonly shop: Shop) {
    const { times, weights, rates, isSlack } = shop;
    const leniency = shop.problem.format > 2 ? 1 + SAME_TIME : 1;
    // A job that was due before the start is due at once, and pays for the time before that in any schedule.
    this.dues = shop.dues.map((due, job) =>
      due < Infinity ? Math.max(0, due) * leniency : isSlack ? times[job] : 0,
    );
    this.rates = weights.map(
      (weight, job) => weight * (shop.isOpen(job) ? shop.leastOpenRate : rates.tardiness),
    );
    this.fixed = weights.map((weight, job) =>
      isSlack && shop.isOpen(job)
        ? weight * rates.windowStart * times[job]
        : weight * rates.tardiness * Math.max(0, -shop.dues[job]),
    );
    this.setupCost = rates.setup > 0 ? rates.setup * leastSetupTime(shop) : 0;
    this.freeTimes = shop.machines.map(({ freeAt }) => freeAt).sort((one, other) => one - other);
  }

  /** @param ceiling The cost of some schedule. */
  bound(ceiling: number, budget?: Budget): number {
    const { shop } = this;
    if (!LOAD_BOUND.holdsFor(shop.problem)) return 0;
    const alone = shop.times.map((time, job) => {
      const allowed = shop.problem.allowedOn?.[job]?.map((machine) => shop.machines[machine].freeAt);
      const free = allowed ? Math.min(...allowed) : this.freeTimes[0];
      return shop.leastCost(job, Math.max(free, releaseOf(shop.problem, job)), time);
    });
    const bound = shop.isWorst
      ? this.worstBound(
          alone.reduce((most, cost) => Math.max(most, cost)),
          ceiling,
          budget,
        )
      : Math.max(sum(alone), sum(this.fixed) + this.byLevels(1).bound) + this.setupCost;
    // The jobs with fixed marks pay no less than at the window that is best for them alone.
    const settled = new TimedJobs(shop.problem, 0);
    const { total, worst } = settled.costsAt(settled.bestWindow());
    return (shop.isWorst ? Math.max(bound, worst * (1 - 1e-9)) : bound + total) * (1 - 1e-12) || 0;
  }

  /** Tighter than `bound` for the total of many promised jobs, and slower. */
  byTimePrices(ceiling: number, budget?: Budget): Pick<PricedTime, 'bound' | 'latePriceRatios'> {
    const work = { times: this.shop.times, dues: this.dues, rates: this.rates };
    const { bound, latePriceRatios } = new TimePrices(work, this.freeTimes).fit(ceiling, budget);
    if (!LOAD_BOUND.holdsFor(this.shop.problem)) return { bound: 0, latePriceRatios };
    return { bound: (sum(this.fixed) + this.setupCost) * (1 - 1e-12) + bound, latePriceRatios };
  }

  /** The ratios of `byTimePrices`, if all work took `stretch` times as long. They guide a first schedule. */
  latePriceRatios(stretch: number, ceiling: number, budget: Budget): Float64Array {
    const work = { times: this.shop.times.map((time) => stretch * time), dues: this.dues, rates: this.rates };
    return new TimePrices(work, this.freeTimes).fit(ceiling, budget).latePriceRatios;
  }

  /** By job: its price in `byTimePrices`, if it took one of these lengths. They are first prices for a finer bound. */
  jobPrices(lengths: Float64Array, ceiling: number, budget: Budget): Float64Array {
    const work = { times: lengths, dues: this.dues, rates: this.rates };
    return new TimePrices(work, this.freeTimes)
      .fit(ceiling, budget)
      .jobPrices.map((price, job) => price + this.fixed[job]);
  }

  /** By job: how long the bound makes it wait, if all work took `stretch` times as long. It guides a first schedule. */
  delays(stretch: number): Float64Array {
    return this.byLevels(stretch).delays;
  }

  /**
   * A bound on the weighted tardiness. Call a job's cost rate ÷ time its ratio.
   *
   * Why it holds: the cost is the integral, over all levels, of Σ time × tardiness of the jobs whose ratio is above the
   * level. For any set of those jobs that sum is at least Σ time × (end − due). Σ time × end is least when the set runs
   * first, in any order (Eastman, Even and Isaacs, 1964). The set that gives most is a prefix by due date.
   */
  private byLevels(stretch: number): { bound: number; delays: Float64Array } {
    const { times, jobCount } = this.shop;
    const ratios = this.rates.map((rate, job) => (times[job] > 0 ? rate / times[job] : 0));
    const byDue = sortWithOrigins(this.dues).origins;
    const [dues, lengths, heights] = [this.dues, times, ratios].map((column) =>
      Float64Array.from(byDue, (job) => column[job]),
    );
    const sorted = sortWithOrigins(ratios);
    const count = Math.min(
      jobCount,
      Math.max(FEWEST_LEVELS, Math.min(MOST_LEVELS, Math.floor(WORK / jobCount))),
    );
    const delays = new Float64Array(jobCount);
    let [bound, below, done] = [0, 0, 0];
    for (let step = 0; step < count; step++) {
      // The highest ratios lie furthest apart, so the levels crowd towards them.
      const rank =
        count === jobCount
          ? step
          : Math.min(jobCount - 1, Math.floor(jobCount * (1 - (1 - (step + 1) / count) ** 2)));
      const level = sorted.values[rank];
      const fluid = new Fluid(this.freeTimes);
      let [most, until, offset] = [0, 0, 0];
      for (let place = 0; place < jobCount; place++) {
        if (heights[place] < level) continue;
        const length = stretch * lengths[place];
        fluid.pour(length);
        offset += length * (length / 2 - dues[place]);
        if (fluid.moment + offset > most) {
          most = fluid.moment + offset;
          until = fluid.level;
        }
      }
      bound += (level - below) * Math.max(0, most - 1e-11 * fluid.moment);
      below = level;
      for (; done <= rank; done++) delays[sorted.origins[done]] = times[sorted.origins[done]] > 0 ? until : 0;
    }
    return { bound, delays };
  }

  /**
   * A bound on the worst cost, by bisection. Why it holds: a limit on the worst cost gives each job a deadline. If the work
   * that is due by some deadline does not fit before it, no schedule keeps to that limit.
   */
  private worstBound(floor: number, ceiling: number, budget?: Budget): number {
    const { times, jobCount } = this.shop;
    const fits = (worst: number): boolean => {
      const { values, origins } = sortWithOrigins(
        this.dues.map(
          (due, job) =>
            due + (this.rates[job] > 0 ? Math.max(0, worst - this.fixed[job]) / this.rates[job] : Infinity),
        ),
      );
      const fluid = new Fluid(this.freeTimes);
      return origins.every((job, place) => {
        fluid.pour(times[job]);
        return fluid.level <= values[place] * (1 + 1e-13);
      });
    };
    let [low, high] = [floor, Math.min(ceiling, Number.MAX_VALUE)];
    for (let round = 0; round < (jobCount > 20_000 ? 8 : BISECTIONS); round++) {
      budget?.spend(100 * jobCount);
      const middle = (low + high) / 2;
      if (fits(middle)) high = middle;
      else low = middle;
    }
    return low;
  }
}

function sum(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0);
}
