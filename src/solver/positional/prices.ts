/**
 * The dual of matching jobs to positions. Each job has a rebate, and a position of some weight is charged
 * the least of (weight × time + rebate) over all jobs. Whatever the rebates, the charges of all positions,
 * less all rebates, never exceed the cost of the best matching. The charge is concave and increasing in the
 * weight, and needs no sorting, so it bounds many schedules at once.
 */
export class Prices {
  /** Descending. At `breakpoints[rank]` the jobs of that rank and the next charge the same. */
  readonly breakpoints: Float64Array;
  totalRebate = 0;
  readonly rebates: Float64Array;

  /** @param times The jobs' times, ascending. */
  constructor(private readonly times: Float64Array) {
    this.breakpoints = new Float64Array(times.length);
    this.rebates = new Float64Array(times.length);
  }

  /** Sets the prices at which the bound is exact for these descending weights, or moves a share of the way. */
  fit(weights: Float64Array, share = 1): void {
    const { breakpoints } = this;
    for (let rank = 0; rank < weights.length - 1; rank++) {
      const midway = 0.5 * weights[rank] + 0.5 * weights[rank + 1];
      breakpoints[rank] = share === 1 ? midway : (1 - share) * breakpoints[rank] + share * midway;
    }
    this.setBreakpoints(breakpoints);
  }

  /** Any descending breakpoints give a valid bound. */
  setBreakpoints(descending: Float64Array): void {
    const { breakpoints, times, rebates } = this;
    if (descending !== breakpoints) breakpoints.set(descending);
    breakpoints[times.length - 1] = -Infinity;
    let rebate = 0;
    let total = 0;
    for (let rank = times.length - 2; rank >= 0; rank--) {
      const step = times[rank + 1] - times[rank];
      if (step > 0) rebate += breakpoints[rank] * step;
      rebates[rank] = rebate;
      total += rebate;
    }
    this.totalRebate = total;
  }

  /** Replaces the weights of the positions (start, end] by their charges. */
  charge(weights: Float64Array, start: number, end: number): void {
    const { breakpoints, times, rebates } = this;
    let rank = 0;
    for (let position = end; position > start; position--) {
      const weight = weights[position];
      // Neighbouring positions have nearby ranks.
      if (weight < breakpoints[rank]) {
        if (rank + WALK < times.length && weight < breakpoints[rank + WALK])
          rank = gallopDown(breakpoints, weight, rank);
        else
          do rank++;
          while (weight < breakpoints[rank]);
      } else if (rank >= WALK && weight > breakpoints[rank - WALK])
        rank = gallopUp(breakpoints, weight, rank);
      else while (rank > 0 && weight > breakpoints[rank - 1]) rank--;
      weights[position] = times[rank] > 0 ? weight * times[rank] + rebates[rank] : rebates[rank];
    }
  }
}

/** Over more ranks than this, a search beats a walk. */
const WALK = 12;

function gallopDown(breakpoints: Float64Array, weight: number, from: number): number {
  let stride = 2 * WALK;
  while (from + stride < breakpoints.length && weight < breakpoints[from + stride]) stride *= 2;
  return bisect(breakpoints, weight, from, Math.min(from + stride, breakpoints.length - 1));
}

function gallopUp(breakpoints: Float64Array, weight: number, from: number): number {
  let stride = 2 * WALK;
  while (from - stride >= 0 && weight > breakpoints[from - stride]) stride *= 2;
  return bisect(breakpoints, weight, Math.max(from - stride, 0), from);
}

/** The first rank in [low, high] whose breakpoint the weight reaches. */
function bisect(breakpoints: Float64Array, weight: number, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (weight < breakpoints[middle]) low = middle + 1;
    else high = middle;
  }
  return low;
}
