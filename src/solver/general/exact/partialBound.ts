import { MAINTENANCE_STEP } from '../../../model/decision';
import { REMAINING_WORK, Validity } from '../../../model/features';
import { MachineCursor, type MachineCondition } from '../../../model/step';
import type { TimedJobs } from '../../../model/timedJobs';
import { delayCost } from '../../../model/window';
import { Fluid } from '../bounds/fluid';
import type { Shop } from '../shop';
import { orderBy } from '../start/dispatch';
import type { PartialLane } from './chronological';
import { WindowPolygon } from './windowPolygon';

export const PARTIAL_BOUND = new Validity(REMAINING_WORK);

/**
 * Bounds a schedule that is complete up to the moment when its next machine is free. Why it holds: each job that is left
 * is given the earliest start, the least duration, the shortest setup and the earliest end that any machine offers it,
 * and a window is only ruled out by what no later choice can mend. A setup may be shorter after some other job that is left
 * than it is now, so both are tried.
 */
export class PartialBound {
  /** By job: its earliest start, its least duration, its earliest end, and the least that its setup costs. */
  private readonly starts: Float64Array;
  private readonly durations: Float64Array;
  private readonly ends: Float64Array;
  private readonly setupCosts: Float64Array;
  private readonly byRatio: Uint32Array;
  private readonly isLeft: Uint8Array;
  private readonly windows: WindowPolygon;
  private readonly trial: MachineCursor;
  private readonly isValid: boolean;
  private clocks: number[] = [];

  constructor(
    private readonly shop: Shop,
    private readonly machines: readonly PartialLane[],
    private readonly placed: TimedJobs,
  ) {
    this.starts = new Float64Array(shop.jobCount);
    this.durations = new Float64Array(shop.jobCount);
    this.ends = new Float64Array(shop.jobCount);
    this.setupCosts = new Float64Array(shop.jobCount);
    this.isValid = PARTIAL_BOUND.holdsFor(shop.problem);
    this.byRatio = orderBy(shop.times.map((time, job) => time / shop.weights[job]));
    this.isLeft = new Uint8Array(shop.jobCount);
    this.trial = new MachineCursor(shop.problem);
    this.windows = new WindowPolygon(shop.rates);
  }

  /** @param left The jobs still to place, shortest first. */
  mayBeat(left: readonly number[], cost: number): boolean {
    if (!this.isValid) return true;
    if (!this.findEarliest(left)) return false;
    return this.shop.isWorst ? this.mayStayBelow(left, cost) : this.leastTotal(left) < cost;
  }

  /** @returns Whether each job has a machine left. */
  private findEarliest(left: readonly number[]): boolean {
    const { shop, starts, durations, ends, isLeft } = this;
    isLeft.fill(0);
    for (const job of left) {
      starts[job] = durations[job] = ends[job] = Infinity;
      this.setupCosts[job] = shop.hasSetups ? Infinity : 0;
      isLeft[job] = 1;
    }
    this.clocks = [];
    this.machines.forEach(({ cursor, isFinished }, machine) => {
      if (isFinished) return;
      const mayMaintain = cursor.maintenances < shop.maxCountOn(machine);
      this.clocks.push(cursor.clock);
      for (const job of left) {
        if (!shop.mayRun(job, machine)) continue;
        this.tryFrom(cursor, job, mayMaintain);
        if (shop.hasSetups) this.tryAfterAnother(cursor, job, left, mayMaintain);
      }
    });
    this.clocks.sort((one, other) => one - other);
    return left.every((job) => starts[job] < Infinity);
  }

  private tryFrom(condition: MachineCondition, job: number, mayMaintain: boolean): void {
    const { trial } = this;
    this.lowerTo(job, trial.resume(condition).take(job));
    if (mayMaintain) this.lowerTo(job, trial.resume(condition).take(MAINTENANCE_STEP).take(job));
  }

  /** Takes the shortest of the other jobs to pass first, and the one with the shortest setup to come just before. */
  private tryAfterAnother(
    cursor: MachineCursor,
    job: number,
    left: readonly number[],
    mayMaintain: boolean,
  ): void {
    const { shop } = this;
    const { machine } = cursor;
    let family = cursor.family;
    let leastSetup = shop.setupFor(job, machine, family);
    let leastTime = Infinity;
    for (const other of leastSetup > 0 ? left : []) {
      if (other === job) continue;
      leastTime = Math.min(leastTime, shop.rules[machine].baseTimeOf(other));
      const setup = shop.setupFor(job, machine, shop.familyOf(other));
      if (setup >= leastSetup) continue;
      leastSetup = setup;
      family = shop.familyOf(other);
    }
    if (family === cursor.family) return;
    const later = cursor.condition;
    later.clock += leastTime;
    later.family = family;
    this.tryFrom(later, job, mayMaintain);
  }

  private lowerTo(job: number, { start, duration, clock, setup }: MachineCursor): void {
    this.starts[job] = Math.min(this.starts[job], start);
    this.setupCosts[job] = Math.min(this.setupCosts[job], this.shop.rates.setup * setup);
    this.durations[job] = Math.min(this.durations[job], duration);
    this.ends[job] = Math.min(this.ends[job], clock);
  }

  /**
   * What a unit of time costs the open jobs depends on the weight that has passed its mark. Until the next machine is free
   * that weight is known. Later the price is concave in it, so it lies above its chord, which charges a fixed rate for each
   * unit of weight that is still to come.
   */
  private leastTotal(left: readonly number[]): number {
    const { shop, placed, starts, durations, ends } = this;
    const { rates, openWeight, weights, isSlack } = shop;
    const now = this.clocks[0];
    let total = placed.promisedTotal;
    for (let time = 0, next = 0; next < now; time = next) {
      next = now;
      let passed = 0;
      for (let job = 0; job < placed.count; job++) {
        if (placed.marks[job] <= time) passed += placed.weights[job];
        else next = Math.min(next, placed.marks[job]);
      }
      total += (next - time) * Math.max(0, delayCost(rates, openWeight, passed));
    }
    let passed = 0;
    for (let job = 0; job < placed.count; job++) if (placed.marks[job] <= now) passed += placed.weights[job];
    const rate =
      Math.max(0, Math.min(rates.tardiness, delayCost(rates, openWeight, passed) / (openWeight - passed))) ||
      0;
    for (let job = 0; job < placed.count; job++)
      total += placed.weights[job] * (placed.ownCosts[job] + rate * Math.max(0, placed.marks[job] - now));

    let [alone, queued] = [0, 0];
    const fluid = new Fluid(this.clocks);
    for (const job of this.byRatio) {
      if (!this.isLeft[job]) continue;
      total += this.setupCosts[job];
      if (!shop.isOpen(job)) {
        total += shop.leastCost(job, ends[job], 0);
        continue;
      }
      const [before, length] = [fluid.moment, shop.times[job]];
      fluid.pour(length);
      const middle = length > 0 ? (fluid.moment - before) / length : now;
      alone += weights[job] * ((isSlack ? starts[job] : ends[job]) - now);
      queued += weights[job] * (middle + (isSlack ? -length : length) / 2 - now);
      if (isSlack) total += weights[job] * rates.windowStart * durations[job];
    }
    return total + rate * Math.max(alone, left.length > 1 ? queued * (1 - 1e-9) : 0);
  }

  /** Whether some window keeps every job below a cost: those placed, and the others even at their earliest. */
  private mayStayBelow(left: readonly number[], cost: number): boolean {
    const { shop, placed, starts, durations, ends, setupCosts, windows } = this;
    if (placed.promisedWorst >= cost) return false;
    const ownCost = (job: number): number =>
      (shop.isSlack ? shop.rates.windowStart * durations[job] : 0) + setupCosts[job] / shop.weights[job];
    let latest = 0;
    for (let job = 0; job < placed.count; job++) latest = Math.max(latest, placed.marks[job]);
    // A window that ends after the marks that are looked at is no better than one that ends with them.
    const lastEnd = this.leastLastEnd(left);
    windows.reset(2 * Math.max(latest, lastEnd, ...left.map((job) => ends[job])) + 1);
    for (let job = 0; job < placed.count; job++) {
      if (!windows.keepBelow(cost / placed.weights[job] - placed.ownCosts[job], placed.marks[job], true))
        return false;
    }
    for (const job of left) {
      if (
        !shop.isOpen(job)
          ? shop.leastCost(job, ends[job], 0) + setupCosts[job] >= cost
          : !windows.keepBelow(
              cost / shop.weights[job] - ownCost(job),
              shop.isSlack ? starts[job] : ends[job],
              false,
            )
      )
        return false;
    }
    // One of them is the last to end.
    return (
      left.length < 2 ||
      left.some((job) => {
        if (!shop.isOpen(job)) return shop.leastCost(job, lastEnd, 0) < cost;
        const start = shop.isSlack ? this.leastLastStart(left, job) : lastEnd;
        return windows.allowsLate(cost / shop.weights[job] - ownCost(job), start);
      })
    );
  }

  private leastLastEnd(left: readonly number[]): number {
    const fluid = new Fluid(this.clocks);
    for (const job of left) fluid.pour(this.durations[job]);
    return left.length > 0 ? fluid.level : 0;
  }

  /** A job that ends last starts no sooner than that end less its own duration, here with each job at its least. */
  private leastLastStart(left: readonly number[], job: number): number {
    return this.leastLastEnd(left) - this.durations[job];
  }
}
