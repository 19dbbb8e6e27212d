import type { CostRates, Problem, TimeWindow } from './problem';

/** A typed time such as 79.5 can miss the sum that it names by a few last digits. So much is not late. */
export const TYPED_ROUNDING = 1e-14;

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
  private readonly dues: Float64Array | undefined;
  private readonly weights: Float64Array | undefined;
  private readonly rates: CostRates;
  private readonly isSlack: boolean;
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
    this.rates = problem.costs;
    this.isSlack = problem.dueWindow === 'slack';
    this.opens = window.start;
    this.closes = window.end;
    const rounding = isRounded ? TYPED_ROUNDING : 0;
    this.earlyBefore = window.start * (1 - rounding);
    this.tardyAfter = window.end * (1 + rounding);
  }

  /** The cost function: the one rule for what a job costs when it runs at these times. */
  cost(job: number, start: number, duration: number, end: number): number {
    const due = this.dues ? this.dues[job] : Infinity;
    const weight = this.weights ? this.weights[job] : 1;
    if (due < Infinity) return this.promisedCost(weight, due, end);
    return this.openCost(weight, this.isSlack ? start : end, this.isSlack ? duration : 0);
  }

  private promisedCost(weight: number, due: number, end: number): number {
    this.windowStart = this.earliness = this.forEarliness = this.forStart = this.forSize = 0;
    this.windowEnd = due;
    this.tardiness = end > due * (1 + TYPED_ROUNDING) ? end - due : 0;
    return (this.forTardiness = weight * (this.rates.tardiness * this.tardiness));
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
