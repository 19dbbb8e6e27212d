import { sortWithOrigins } from '../../../model/sort';
import type { Budget } from '../budget';
import { Ascent } from './ascent';
import { Fluid } from './fluid';

const KNOTS = 40;
const MOST_SAMPLED = 4000;
const MOST_ROUNDS = 400;
const WORK_PER_KNOT = 2;
const ROUNDING = 1e-12;

/** Jobs that pay `rates` for each unit of time by which they end after `dues`. */
export interface DueWork {
  times: Float64Array;
  dues: Float64Array;
  rates: Float64Array;
}

export interface PricedTime {
  bound: number;
  /** By job: the price of running it late, divided by the price of running it on time. Below 1, it should be late. */
  latePriceRatios: Float64Array;
  /** By job: what it pays for its time and its lateness. */
  jobPrices: Float64Array;
}

/**
 * A bound for many jobs: the Lagrangian relaxation of the machines' capacity (Fisher, 1973). Machine time has a price,
 * which runs in straight lines between knots and is 0 after the last. Each job buys all its time at the moment where
 * price and lateness together are least.
 *
 * Why it holds: in a real schedule each job would pay at least that much, and the jobs together buy no more time than the
 * machines have. So what the jobs pay, less the price of all machine time, is no more than the cost at any prices ≥ 0.
 */
export class TimePrices {
  private readonly first: number;
  private readonly spacing: number;
  /** By knot: the machine time whose price it sets. */
  private readonly capacity = new Float64Array(KNOTS);

  /** @param freeTimes When each machine is free, ascending. */
  constructor(
    private readonly work: DueWork,
    freeTimes: readonly number[],
  ) {
    const fluid = new Fluid(freeTimes);
    fluid.pour(work.times.reduce((sum, time) => sum + time));
    this.first = freeTimes[0];
    this.spacing = (fluid.level - this.first) / KNOTS;
    for (const freeAt of freeTimes) {
      for (let knot = 0; knot < KNOTS; knot++) {
        const share = Math.max(0, Math.min(1, knot + 1 - (freeAt - this.first) / this.spacing));
        this.capacity[knot] += (this.spacing * share * share) / 2;
        if (knot + 1 < KNOTS) this.capacity[knot + 1] += this.spacing * share * (1 - share / 2);
      }
    }
  }

  /** The prices are fitted to a sample, and then held against all jobs. */
  fit(ceiling: number, budget?: Budget): PricedTime {
    const latePriceRatios = new Float64Array(this.work.times.length).fill(Infinity);
    const byJob = { latePriceRatios, jobPrices: new Float64Array(latePriceRatios.length) };
    if (!(this.spacing > 0 && this.spacing < Infinity)) return { bound: 0, ...byJob };
    const sample = this.sample();
    const ascent = new Ascent(
      new Float64Array(KNOTS),
      new Float64Array(KNOTS),
      new Float64Array(KNOTS).fill(1),
    );
    for (let round = 0; round < MOST_ROUNDS && !ascent.hasStalled; round++) {
      budget?.spend(WORK_PER_KNOT * KNOTS * sample.times.length);
      ascent.iterate(
        (credits, unsold) => this.valueAt(sample, credits, unsold),
        Math.max(ceiling, 2 * ascent.value),
      );
    }
    return {
      bound: Math.max(0, this.valueAt(this.work, ascent.prices, new Float64Array(KNOTS), byJob)) || 0,
      ...byJob,
    };
  }

  /** Each sampled job stands for several with neighbouring due dates, so that the load up to any date stays the same. */
  private sample(): DueWork & { counts: Float64Array } {
    const { times, dues, rates } = this.work;
    const byDue = sortWithOrigins(dues).origins;
    const stride = Math.ceil(times.length / MOST_SAMPLED);
    const taken: number[] = [];
    const counts: number[] = [];
    for (let from = 0; from < byDue.length; from += stride) {
      const run = byDue.subarray(from, from + stride);
      const length = run.reduce((sum, job) => sum + times[job], 0);
      // The job at the middle of the run's time, so that long jobs are taken as often as their time counts.
      let left = length / 2;
      const job = run.find((own) => (left -= times[own]) < 0);
      if (job === undefined) continue;
      taken.push(job);
      counts.push(length / times[job]);
    }
    const pick = (column: Float64Array): Float64Array => Float64Array.from(taken, (job) => column[job]);
    return { times: pick(times), dues: pick(dues), rates: pick(rates), counts: Float64Array.from(counts) };
  }

  /**
   * A unit of a job's time at t counts as late by t − due + time ÷ 2, or not at all up to its due date. Over the job that
   * never sums to more than its true lateness.
   * @param credits By knot: minus the price of all its time.
   */
  private valueAt(
    { times, dues, rates, counts }: DueWork & { counts?: Float64Array },
    credits: Float64Array,
    unsold: Float64Array,
    byJob?: Omit<PricedTime, 'bound'>,
  ): number {
    const { first, spacing, capacity } = this;
    const prices = Float64Array.from({ length: KNOTS + 1 }, (_, knot) =>
      knot < KNOTS ? -credits[knot] / capacity[knot] : 0,
    );
    const sold = new Float64Array(KNOTS + 2);
    let paid = 0;
    for (let job = 0; job < times.length; job++) {
      if (times[job] === 0) continue;
      const [due, ratio] = [(dues[job] - first) / spacing, rates[job] / times[job]];
      if (due >= KNOTS) continue;
      const before = Math.floor(due);
      let [place, least] =
        due >= 0
          ? [due, prices[before] + (due - before) * (prices[before + 1] - prices[before])]
          : [0, Infinity];
      let [onTime, late] = [least, Infinity];
      for (let knot = 0; knot <= KNOTS; knot++) {
        const price =
          knot > due ? prices[knot] + ratio * ((knot - due) * spacing + times[job] / 2) : prices[knot];
        if (knot > due) late = Math.min(late, price);
        else onTime = Math.min(onTime, price);
        if (price >= least) continue;
        place = knot;
        least = price;
      }
      if (byJob) {
        byJob.latePriceRatios[job] = late / onTime;
        byJob.jobPrices[job] = times[job] * least;
      }
      const [amount, knot] = [times[job] * (counts?.[job] ?? 1), Math.floor(place)];
      paid += amount * least;
      sold[knot] += amount * (knot + 1 - place);
      sold[knot + 1] += amount * (place - knot);
    }
    capacity.forEach((time, knot) => (unsold[knot] = 1 - sold[knot] / time));
    return (
      paid * (1 - ROUNDING * Math.sqrt(times.length)) +
      credits.reduce((sum, credit) => sum + credit) * (1 + ROUNDING)
    );
  }
}
