const FIRST_STEP = 0.3;
const LEAST_STEP = 2e-3;
const MEMORY = 0.15;
const MOST_FAILURES = 8;

/** Gives a lower bound at some prices for the jobs, and writes how much each job is run too little there. */
export type Oracle = (prices: Float64Array, shortfall: Float64Array) => number;

/**
 * Raises a Lagrangian bound by the volume algorithm (Barahona and Anbil, 2000): it steps from the best prices along
 * an average of the shortfalls seen. Any prices give a valid bound, so nothing here can make one wrong.
 */
export class Ascent {
  value = -Infinity;
  iterations = 0;
  private readonly direction: Float64Array;
  private readonly trial: Float64Array;
  private readonly shortfall: Float64Array;
  private failures = 0;

  /** @param caps By job: the highest price at which the oracle's bound holds. */
  constructor(
    readonly prices: Float64Array,
    private readonly caps: Float64Array,
    private step = FIRST_STEP,
  ) {
    [this.direction, this.trial, this.shortfall] = [0, 1, 2].map(() => new Float64Array(prices.length));
  }

  get hasStalled(): boolean {
    return this.step < LEAST_STEP;
  }

  /** @param target A value that the bound might just reach. */
  iterate(oracle: Oracle, target: number): void {
    const { prices, caps, direction, trial, shortfall } = this;
    let squares = 0;
    direction.forEach((part, job) => (squares += part > 0 && prices[job] >= caps[job] ? 0 : part * part));
    const length =
      squares > 0 && target > this.value ? (this.step * (target - this.value)) / Math.max(squares, 0.01) : 0;
    for (let job = 0; job < prices.length; job++)
      trial[job] = Math.min(caps[job], prices[job] + (length < Infinity ? length : 0) * direction[job]);
    const value = oracle(trial, shortfall);

    let [along, own, across] = [0, 0, 0];
    shortfall.forEach((part, job) => {
      if (part > 0 && trial[job] >= caps[job]) shortfall[job] = Math.min(part, Math.max(0, direction[job]));
      const change = shortfall[job] - direction[job];
      along += shortfall[job] * direction[job];
      own += change * change;
      across -= change * direction[job];
    });
    // The mix that makes the average shortest, within limits.
    const share =
      this.iterations++ === 0 ? 1 : Math.max(MEMORY / 10, Math.min(MEMORY, own > 0 ? across / own : 0));
    direction.forEach((part, job) => (direction[job] = part + share * (shortfall[job] - part)));

    if (value > this.value) {
      this.value = value;
      prices.set(trial);
      this.failures = 0;
      if (along > 0) this.step = Math.min(2, 1.15 * this.step);
    } else if (++this.failures >= MOST_FAILURES) {
      this.step *= 0.6;
      this.failures = 0;
    }
  }
}
