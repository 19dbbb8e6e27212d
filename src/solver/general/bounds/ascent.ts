const FIRST_STEP = 0.3;
const LONGER = 1.3;
const SHORTER = 0.95;
/** Each turn shrinks the space to this share, across the ridge that it met. */
const SHRINK = 1 / 3;
/** After this many turns for each job the space is too thin to compute with, and the search starts afresh. */
const TURNS_PER_JOB = 8;
const MOST_TURNS = 500;
/** The search has stalled when a step could close no more than this share of the gap. */
const LEAST_GAIN = 1e-5;

/** Gives a lower bound at some prices for the jobs, and writes its subgradient there. */
export type Oracle = (prices: Float64Array, shortfall: Float64Array) => number;

function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += one[index] * other[index];
  return sum;
}

function addTo(sum: Float64Array, factor: number, part: Float64Array): void {
  for (let index = 0; index < sum.length; index++) sum[index] += factor * part[index];
}

/**
 * Raises a Lagrangian bound by Shor's r-algorithm: it walks in a line until the bound falls, then shrinks the space
 * across that ridge and turns. Any prices give a valid bound, so nothing here can make one wrong.
 */
export class Ascent {
  value = -Infinity;
  iterations = 0;
  hasStalled = false;
  private readonly trial: Float64Array;
  /** The metric is `scales` on the diagonal, less each of these times its own transpose. */
  private ridges: Float64Array[] = [];
  /** The slope where the present line began, and that slope through the metric. */
  private line: { slope: Float64Array; direction: Float64Array; steps: number } | undefined;
  private step = 0;

  /**
   * @param caps By job: the highest price at which the oracle's bound holds.
   * @param scales By job: the square of how far its price is likely to move, relative to the others.
   */
  constructor(
    readonly prices: Float64Array,
    private readonly caps: Float64Array,
    private readonly scales: Float64Array,
  ) {
    this.trial = prices.slice();
  }

  /** About what an iteration takes, beside the oracle. */
  get work(): number {
    return 500 + this.prices.length * (30 + this.ridges.length);
  }

  /** @param target A value that the bound might just reach. */
  iterate(oracle: Oracle, target: number): void {
    const slope = this.evaluate(oracle);
    const { line } = this;
    if (line && dot(line.direction, slope) > 0) {
      if (line.steps++ > 0) this.step *= LONGER;
    } else {
      if (line?.steps === 0) this.step *= SHORTER;
      this.line = { slope, direction: this.turn(slope), steps: 0 };
    }
    this.walk(target, !line);
  }

  private evaluate(oracle: Oracle): Float64Array {
    const { trial, caps } = this;
    const capped = trial.map((price, job) => Math.min(price, caps[job]));
    const slope = new Float64Array(trial.length);
    const value = oracle(capped, slope);
    this.iterations++;
    // A price above its cap earns nothing more.
    for (let job = 0; job < trial.length; job++) if (trial[job] > caps[job]) slope[job]--;
    if (value > this.value) {
      this.value = value;
      this.prices.set(capped);
    }
    return slope;
  }

  private turn(slope: Float64Array): Float64Array {
    const direction = slope.map((part, job) => part * this.scales[job]);
    for (const ridge of this.ridges) addTo(direction, -dot(ridge, slope), ridge);
    if (!this.line) return direction;
    const ridge = direction.slice();
    addTo(ridge, -1, this.line.direction);
    const square = dot(ridge, slope) - dot(ridge, this.line.slope);
    if (!(square > 0)) return direction;
    const factor = Math.sqrt((1 - SHRINK ** 2) / square);
    ridge.forEach((part, job) => (ridge[job] = part * factor));
    this.ridges.push(ridge);
    addTo(direction, -dot(ridge, slope), ridge);
    return direction;
  }

  private walk(target: number, isFirst: boolean): void {
    if (!this.line) return;
    const { slope, direction } = this.line;
    const [steepness, gap] = [Math.sqrt(dot(slope, direction)), target - this.value];
    if (isFirst) this.step = (FIRST_STEP * gap) / steepness;
    this.hasStalled = !(this.step * steepness > LEAST_GAIN * gap && this.step < Infinity);
    if (!this.hasStalled && this.ridges.length < Math.min(MOST_TURNS, TURNS_PER_JOB * slope.length))
      return addTo(this.trial, this.step / steepness, direction);
    this.ridges = [];
    this.line = undefined;
    this.trial.set(this.prices);
  }
}
