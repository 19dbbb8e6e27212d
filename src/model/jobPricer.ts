import { allRates, type CostRates, type Problem, type TimeWindow } from './problem';
import { slackMark } from './step';
import { SAME_TIME } from './stoppages';

/** A typed time such as 79.5 can miss the sum that it names by a few last digits. So much is not late. */
export const TYPED_ROUNDING = 1e-14;

/** A job is late once it ends more than this share of its due date's size after it. */
export function dueRoundingOf({ format }: Problem): number {
  return format < 3 ? TYPED_ROUNDING : SAME_TIME;
}

const FREE: CostRates = { earliness: 0, tardiness: 0, windowStart: 0, windowSize: 0 };

/** Gives a job's cost at a window. The figures of the job that was priced last stay in its fields. */
export class JobPricer {
  windowStart = 0;
  windowEnd = 0;
  earliness = 0;
  tardiness = 0;
  /** The cost by component. */
  forEarliness = 0;
  forTardiness = 0;
  forStart = 0;
  forSize = 0;
  forSetup = 0;
  forLateJob = 0;
  private readonly dues: Float64Array | undefined;
  private readonly weights: Float64Array | undefined;
  private readonly rates: Required<CostRates>;
  private readonly isSlack: boolean;
  private readonly hasWindow: boolean;
  private readonly dueRounding: number = 0;
  private readonly opens: number = 0;
  private readonly closes: number = 0;
  private readonly earlyBefore: number = 0;
  private readonly tardyAfter: number = 0;

  /**
   * @param window Only open jobs need one.
   * @param isRounded Whether the window's edges were typed or computed, and so may just miss the marks that they name.
   */
  constructor(problem: Problem, window: TimeWindow = { start: 0, end: 0 }, isRounded = false) {
    this.dues = problem.dues;
    this.weights = problem.weights;
    // Under `makespan` no job has a cost of its own, though it can still be late.
    this.hasWindow = problem.objective !== 'makespan';
    this.rates = allRates(this.hasWindow ? problem.costs : FREE);
    this.dueRounding = dueRoundingOf(problem);
    this.isSlack = problem.dueWindow === 'slack';
    this.opens = window.start;
    this.closes = window.end;
    const rounding = isRounded ? TYPED_ROUNDING : 0;
    this.earlyBefore = window.start * (1 - rounding);
    this.tardyAfter = window.end * (1 + rounding);
  }

  /** The cost function: the one rule for what a job costs when it runs at these times. */
  cost(job: number, start: number, duration: number, end: number, setup = 0): number {
    const due = this.dues ? this.dues[job] : Infinity;
    const weight = this.weights ? this.weights[job] : 1;
    this.forSetup = this.rates.setup * setup;
    if (due < Infinity) return this.promisedCost(weight, due, end) + this.forSetup;
    this.forLateJob = 0;
    if (!this.hasWindow) return this.openCost(0, 0, 0);
    const mark = this.isSlack ? slackMark(start, duration, end) : end;
    return this.openCost(weight, mark, this.isSlack ? duration : 0) + this.forSetup;
  }

  private promisedCost(weight: number, due: number, end: number): number {
    const isLate = end > due * (due < 0 ? 1 - this.dueRounding : 1 + this.dueRounding);
    this.earliness = this.forEarliness = this.forStart = this.forSize = 0;
    this.windowStart = due < 0 ? due : 0;
    this.windowEnd = due;
    this.tardiness = isLate ? end - due : 0;
    this.forTardiness = weight * (this.rates.tardiness * this.tardiness);
    this.forLateJob = isLate ? weight * this.rates.lateJob : 0;
    return this.forTardiness + this.forLateJob;
  }

  /** @param ownShare How much later than the shared window the job's own one lies. */
  private openCost(weight: number, mark: number, ownShare: number): number {
    const { rates, opens, closes } = this;
    this.windowStart = opens + ownShare;
    this.windowEnd = closes + ownShare;
    this.earliness = mark < this.earlyBefore ? opens - mark : 0;
    this.tardiness = mark > this.tardyAfter ? mark - closes : 0;
    this.forEarliness = weight * (rates.earliness * this.earliness);
    this.forTardiness = weight * (rates.tardiness * this.tardiness);
    this.forStart = weight * (rates.windowStart * this.windowStart);
    this.forSize = weight * (rates.windowSize * (closes - opens));
    return this.forEarliness + this.forTardiness + this.forStart + this.forSize;
  }
}
