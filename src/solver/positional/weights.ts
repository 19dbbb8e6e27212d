import { weightOf, type Problem } from '../../model/problem';
import { delayCost } from '../../model/window';

/**
 * The cost of a schedule is a fixed part for each maintenance plus, for each position, a weight times the
 * base time of the job that stands there. Maintenances cut the positions into segments (start, end], and a
 * weight depends only on its position and on its segment's end. docs/model.md has the derivation.
 *
 * Arrays of weights are indexed by position, from 1. The last position is an end that costs nothing.
 */
export class Weights {
  readonly jobCount: number;
  readonly wearRate: number;
  private readonly tardinessRate: number;
  private readonly delayAfter: (position: number) => number;
  /** By the first segment's end: what a start that is late or worn adds. */
  private readonly startCosts: Float64Array | undefined;
  private readonly maintenanceTime: number;
  private readonly maintenanceWearRate: number;
  /** By position: the cost of a unit of time inserted after it. */
  private readonly delay: Float64Array;
  /** A job's duration delays those after it and moves its own slack window, or delays its own completion. */
  private readonly ownCost: number;
  private readonly delaysFrom: number;

  constructor(problem: Problem) {
    const { times, maintenance, dueWindow } = problem;
    const weight = weightOf(problem, 0);
    this.jobCount = times.length;
    this.wearRate = problem.deterioration;
    this.tardinessRate = weight * problem.costs.tardiness;
    this.delayAfter = delayCosts(problem);
    this.maintenanceTime = maintenance?.baseTime ?? 0;
    this.maintenanceWearRate = maintenance?.deterioration ?? 0;
    this.ownCost = dueWindow === 'slack' ? weight * problem.costs.windowStart : 0;
    this.delaysFrom = dueWindow === 'slack' ? 0 : -1;
    this.delay = new Float64Array(times.length + 1);
    for (let position = 0; position <= times.length; position++) {
      this.delay[position] = this.delayAfter(position);
    }
    const [{ wear, freeAt }] = problem.machines;
    this.startCosts = wear > 0 || freeAt > 0 ? this.costsOfStart(wear, freeAt) : undefined;
  }

  /** What the machine's state at the start adds, where the first segment ends at `end`. */
  startCost(end: number): number {
    return this.startCosts ? this.startCosts[end] : 0;
  }

  leastStartCost(first = 1, last = this.jobCount): number {
    return this.startCosts?.subarray(first, last + 1).reduce((least, cost) => Math.min(least, cost)) ?? 0;
  }

  /** The fixed cost of a schedule whose one maintenance follows `end`. */
  fixedCost(end: number): number {
    return this.maintenanceCost(end) + this.startCost(end);
  }

  /** The fixed cost of ending a segment at `end`. */
  maintenanceCost(end: number): number {
    return this.maintenanceTime * this.delay[end];
  }

  /** The weight of a position that a maintenance follows at once. */
  lastWeight(end: number): number {
    return this.unwornWeight(end) + this.maintenanceWearRate * this.delay[end];
  }

  /** Whether a segment that ends at `end` is sure to weigh `position` at least as one that ends there does. */
  outweighs(end: number, position: number): boolean {
    const { delay, wearRate, maintenanceWearRate } = this;
    // No weight in between is less than the lighter of the two outer ones.
    const lightest = Math.min(
      this.lastWeight(end),
      this.unwornWeight(position + 1) + maintenanceWearRate * delay[end],
    );
    return wearRate * lightest * (end - position) >= maintenanceWearRate * (delay[position] - delay[end]);
  }

  /**
   * How far a segment's weights can sag below the line between two positions this far apart, in terms of the
   * later one's weight. A weight W is at most b·W + β below the one before it, and the second difference is
   * at most b times that fall.
   */
  sagOver(distance: number): { fixed: number; perWeight: number } {
    const { wearRate, tardinessRate } = this;
    const perFall = (wearRate * distance * distance) / 8;
    const perWeight = perFall * wearRate * (1 + wearRate) ** distance;
    return { fixed: (perFall + perWeight * distance) * tardinessRate, perWeight };
  }

  /** Writes the weights of the segment (start, end]. They rise and then fall. */
  fill(out: Float64Array, start: number, end: number): void {
    this.fillWithEndDelay(out, start, end, this.delay[end]);
  }

  /**
   * Writes weights that no schedule with one maintenance in [first, last] goes below:
   * those of a machine that does not wear in that range.
   * @returns The least fixed cost in the range.
   */
  fillFloor(out: Float64Array, first: number, last: number): number {
    // The delay cost is concave, so it is least at one end of the range.
    const leastDelay = Math.min(this.delay[first], this.delay[last]);
    this.fillWithEndDelay(out, 0, first, leastDelay);
    this.fillUnworn(out, first, last);
    this.fill(out, last, this.jobCount);
    return this.maintenanceTime * leastDelay + this.leastStartCost(first, last);
  }

  /** Writes the weights that (start, end] would have without any wear. */
  fillUnworn(out: Float64Array, start: number, end: number): void {
    for (let position = end; position > start; position--) out[position] = this.unwornWeight(position);
  }

  /**
   * Runs the recurrence of a segment's weights on past its end, to `through`. Continued so, the weights
   * for any two ends differ by one geometric sequence times a number: see `fillOffsets`.
   */
  extend(out: Float64Array, end: number, through: number): void {
    const { delay, delaysFrom } = this;
    const decay = 1 / (1 + this.wearRate);
    let weight = this.lastWeight(end);
    for (let position = end + 1; position <= through; position++) {
      weight = (weight + (delay[position + delaysFrom] - delay[position + delaysFrom - 1])) * decay;
      out[position] = weight;
    }
  }

  /**
   * Writes the weights of a segment by their distance from its end, from index 1, running on past position 1
   * if need be. The delay cost is concave, so the weight at a given distance is concave in the end.
   */
  fillByDistance(out: Float64Array, end: number, count: number): void {
    const shared = this.ownCost + this.maintenanceWearRate * this.delay[end];
    let laterWeights = 0;
    for (let distance = 0; distance < count; distance++) {
      const after = end - distance + this.delaysFrom;
      const delay = after >= 0 ? this.delay[after] : this.delayAfter(after);
      out[distance + 1] = shared + delay + this.wearRate * laterWeights;
      laterWeights += out[distance + 1];
    }
  }

  /**
   * Writes for each end in [first, last] how much it adds to the weight of position `first`. Every weight is
   * an increasing linear function of this offset, so the ends with the extreme offsets enclose the others.
   */
  fillOffsets(out: Float64Array, first: number, last: number): { lowest: number; highest: number } {
    const { delay, wearRate, maintenanceWearRate } = this;
    let lowest = first;
    let highest = first;
    let offset = 0;
    let growth = 1;
    out[first] = 0;
    for (let end = first + 1; end <= last; end++) {
      offset +=
        growth * (maintenanceWearRate * (delay[end] - delay[end - 1]) + wearRate * this.lastWeight(end));
      growth += wearRate * growth;
      out[end] = offset;
      if (offset < out[lowest]) lowest = end;
      if (offset > out[highest]) highest = end;
    }
    return { lowest, highest };
  }

  /** Wear at the start lengthens each job of the first segment, and the maintenance that ends it. */
  private costsOfStart(wear: number, freeAt: number): Float64Array {
    const { delay, wearRate, maintenanceWearRate } = this;
    let [perWear, lengthening, growth] = [0, 0, wearRate];
    return delay.map((endDelay, end) => {
      if (end > 0) {
        if (this.unwornWeight(end) > 0) perWear += growth * this.unwornWeight(end);
        lengthening += growth;
        growth += wearRate * growth;
      }
      const byMaintenance =
        maintenanceWearRate * endDelay > 0 ? maintenanceWearRate * endDelay * (1 + lengthening) : 0;
      return freeAt * delay[0] + (wear > 0 ? wear * (perWear + byMaintenance) : 0);
    });
  }

  private unwornWeight(position: number): number {
    return this.ownCost + this.delay[position + this.delaysFrom];
  }

  private fillWithEndDelay(out: Float64Array, start: number, end: number, endDelay: number): void {
    const { delay, delaysFrom, wearRate } = this;
    const shared = this.ownCost + this.maintenanceWearRate * endDelay;
    // A unit of time at one position lengthens every later job of the segment by the wear rate.
    let laterWeights = 0;
    for (let position = end; position > start; position--) {
      const weight = shared + delay[position + delaysFrom] + wearRate * laterWeights;
      out[position] = weight;
      laterWeights += weight;
    }
  }
}

/** The cost of a unit of time inserted after each position. It is concave, also where it runs on below 0. */
export function delayCosts(problem: Problem): (position: number) => number {
  const { costs, times, objective } = problem;
  const weight = weightOf(problem, 0);
  if (objective === 'total') return (position) => weight * delayCost(costs, times.length, position);
  // Under `worst`, with a common window, only the first and the last job matter.
  const { earliness, tardiness, windowStart, windowSize } = costs;
  const first = Math.min(windowStart, windowSize, tardiness);
  const between = Math.min(
    windowSize,
    tardiness,
    (tardiness * (earliness + windowStart)) / (earliness + tardiness) || 0,
  );
  return (position) =>
    position >= times.length ? 0 : weight * Math.min(between, first + position * (between - first));
}
