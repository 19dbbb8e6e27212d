// How finely floating point can tell costs apart near one schedule. docs/model.md says what "optimal" then means.

import { REMAINING_WORK, Validity } from '../../model/features';
import { TYPED_ROUNDING } from '../../model/jobPricer';
import { COST_KEYS } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import type { Shop } from './shop';
import { otherGivenTimes } from './shortcuts';

/** A bound this close to the cost, relatively, is a proof. */
const PROOF = 1e-10;
/** The tolerance stays below this share of what the lightest job would pay for the length of the schedule, for each job. */
const SHARE_OF_LIGHTEST = 1e-4;
/** A sum of costs is not exact to less than this share of itself. */
const SUM_ROUNDING = 8 * Number.EPSILON;
/** Rounding is harmless below these shares: of the cost, or of the least that the finest time can be worth. */
const HARMLESS_IN_COST = 1e-8;
const HARMLESS_IN_JOB = 1e-6;
/** A time is blurred where its rounding passes this share of the finest time. */
const BLURRED = 1e-3;

/** The gauge must know every time that a clock is a sum of, and every rate. */
export const PRECISION_GAUGE = new Validity(REMAINING_WORK);

export interface Precision {
  /** Costs this close to the schedule's count as equal to it. */
  tolerance: number;
  /** How far the rounding of the times can move the schedule's cost. */
  rounding: number;
  /** False where a cheaper schedule could hide in the rounding. Then nothing is called optimal. */
  canProve: boolean;
}

export const NO_PRECISION: Precision = { tolerance: 0, rounding: 0, canProve: false };

/** Every figure follows the jobs that cost something in the schedule at hand. A heavy job that is on time adds nothing. */
export class PrecisionGauge {
  private readonly isValid: boolean;
  private readonly finestTime: number;
  private readonly lightestWeight: number;
  private readonly lowestRate: number;
  private readonly highestRate: number;
  /** How far rounding can move what the open jobs together pay for a unit of time. */
  private readonly openRounding: number;

  constructor(private readonly shop: Shop) {
    const { weights, rates, openWeight, isWorst } = shop;
    const ratesInUse = openWeight > 0 ? COST_KEYS.map((key) => rates[key]) : [rates.tardiness];
    this.isValid = PRECISION_GAUGE.holdsFor(shop.problem);
    this.finestTime = finestTimeOf(shop);
    this.lightestWeight = leastPositive(weights);
    this.lowestRate = leastPositive(ratesInUse);
    this.highestRate = Math.max(...ratesInUse);
    // For the total, the window follows the marks. Under `worst` it is computed from all the rates.
    const openSlope = openWeight * (isWorst ? this.highestRate : Math.min(rates.windowSize, rates.tardiness));
    // The weight of the tardy jobs is a difference of two sums, in which a light job is lost beside a heavy one.
    const lostWeight = SUM_ROUNDING * openWeight;
    const lostShare = Math.min(1, lostWeight / this.lightestWeight) || 0;
    this.openRounding =
      TYPED_ROUNDING * openSlope + Math.min(lostWeight * rates.tardiness, lostShare * openSlope);
  }

  of(schedule: Schedule): Precision {
    const { cost, end } = schedule;
    const { jobCount, isWorst, costUnit, rates } = this.shop;
    const rounding = this.roundingOf(schedule);
    const leastWorth = leastPositive([
      this.lightestWeight * this.lowestRate * this.finestTime,
      this.lightestWeight * rates.lateJob,
      rates.setup * this.finestTime,
    ]);
    const lightestPays = Math.max(
      this.lightestWeight * Math.max(this.highestRate * end, rates.lateJob),
      rates.setup * end,
    );
    // Beside a job that costs 10¹⁵, a tolerance of one part in 10¹⁰ would hide the order of all the others.
    const lightest = isWorst ? Infinity : SHARE_OF_LIGHTEST * jobCount * lightestPays;
    const harmless = Math.max(HARMLESS_IN_COST * cost, HARMLESS_IN_JOB * leastWorth, costUnit / 4);
    return {
      tolerance:
        Math.max(SUM_ROUNDING * cost, Math.min(PROOF * cost, lightest)) +
        // A cost that should be 0 can be rounding alone.
        Math.min(rounding, 10 * PROOF * leastWorth),
      rounding,
      canProve: this.isValid && rounding <= harmless && SUM_ROUNDING * cost <= lightest,
    };
  }

  private roundingOf({ schedule, cost, end: lastEnd }: Schedule): number {
    const { dues, weights, rates } = this.shop;
    const { job, end, tardiness } = schedule;
    const blurredFrom = (BLURRED * this.finestTime) / TYPED_ROUNDING;
    let sum = cost > 0 || lastEnd > blurredFrom ? lastEnd * this.openRounding : 0;
    for (let row = 0; row < job.length; row++) {
      const due = dues[job[row]];
      // A job that ends just when it is due is on time, unless a finer time could be lost in the rounding of that time.
      const mayBeLate = end[row] > blurredFrom ? end[row] >= due * (1 - TYPED_ROUNDING) : tardiness[row] > 0;
      if (mayBeLate && due < Infinity) sum += TYPED_ROUNDING * end[row] * weights[job[row]] * rates.tardiness;
    }
    return sum;
  }
}

/** The shortest of the times that a schedule's clocks are sums of. */
function finestTimeOf({ problem, times, machines, rules }: Shop): number {
  const shortestJob = leastPositive(times);
  const leastWear = leastPositive([shortestJob, ...machines.map(({ wear }) => wear)]);
  return leastPositive([
    shortestJob,
    ...rules.flatMap((own) => [
      own.wearRate * leastWear,
      own.maintenanceTime,
      own.maintenanceWearRate * leastWear,
    ]),
    ...otherGivenTimes(problem).map(leastPositive),
  ]);
}

/** 0 where no value is positive. */
function leastPositive(values: ArrayLike<number>): number {
  let least = Infinity;
  for (let index = 0; index < values.length; index++)
    if (values[index] > 0) least = Math.min(least, values[index]);
  return least < Infinity ? least : 0;
}
