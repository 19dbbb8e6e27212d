import { MAINTENANCE_STEP } from '../../../model/decision';
import type { MachineCondition } from '../../../model/step';
import type { TimedJobs } from '../../../model/timedJobs';
import type { Shop } from '../shop';
import type { JobPrices } from './jobPrices';
import type { Move, Rewrite } from './moves/move';

/** The place that holds a maintenance which is in no lane, for moves that add one. */
export const SPARE_MAINTENANCE = 0;
/** A tail's cost is convex, so a delay costs it more than its slope says. This is the guess at how much more. */
const TAIL_CAUTION = 2;

/** The steps that follow a stretch of a lane. */
export interface Tail {
  /** The first of them. */
  job: number;
  /** What they pay when the stretch ends a unit later, or more worn. */
  perClock: number;
  perWear: number;
  /** If the first started before this, one of them would wait for its release, and so they would gain no more. */
  earliestStart: number;
  /** About how long they take. */
  length: number;
}

/** A machine's steps, or a stretch of them, with its condition before the first. */
export interface LaneSpec extends Omit<MachineCondition, 'maintenances'> {
  steps: ArrayLike<number>;
  /** How many maintenances it may hold. */
  allowance: number;
  tail?: Tail;
}

/**
 * Lanes under change, side by side in one row of places. For each place it keeps the machine's state before it. A subclass
 * says what a rewrite costs: first by a quick lower bound, so that only the few rewrites that pass it are played out.
 */
export abstract class WorkingLanes {
  readonly steps: Int32Array;
  readonly laneAt: Int32Array;
  /** By lane: its first place, the one after its last, and its cost. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  readonly cost: Float64Array;
  readonly clock: Float64Array;
  readonly wear: Float64Array;
  readonly family: Int32Array;
  /** How many steps have been played out or estimated. */
  work = 0;
  readonly costBefore: Float64Array;
  protected readonly maintenancesBefore: Int32Array;
  protected readonly hasTails: boolean;
  protected readonly mayMaintain: boolean;
  protected readonly longest: number;
  private readonly tailState: { clock: number; wear: number }[] = [];
  private readonly scratch: Int32Array;

  /**
   * A subclass calls `fill` once it is set up.
   * @param placeOf By job: its place. It is kept current.
   * @param room How many steps each lane may gain.
   */
  constructor(
    readonly shop: Shop,
    readonly prices: JobPrices,
    readonly specs: readonly LaneSpec[],
    readonly placeOf: Int32Array,
    room: number,
  ) {
    this.first = new Int32Array(specs.length + 1).fill(SPARE_MAINTENANCE + 2);
    specs.forEach(({ steps }, lane) => (this.first[lane + 1] = this.first[lane] + steps.length + room + 1));
    const size = this.first[specs.length];
    this.steps = new Int32Array(size).fill(MAINTENANCE_STEP);
    this.laneAt = new Int32Array(size).fill(-1);
    this.maintenancesBefore = new Int32Array(size);
    this.maintenancesBefore[SPARE_MAINTENANCE + 1] = 1;
    this.clock = new Float64Array(size);
    this.wear = new Float64Array(size);
    this.family = new Int32Array(size);
    this.costBefore = new Float64Array(size);
    this.end = new Int32Array(specs.length);
    this.cost = new Float64Array(specs.length);
    this.longest = Math.max(...specs.map(({ steps }) => steps.length)) + room;
    this.scratch = new Int32Array(2 * this.longest);
    this.hasTails = specs.some(({ tail }) => tail);
    this.mayMaintain = shop.maxCount > 0;
    specs.forEach(({ clock, wear, family }, lane) => {
      this.laneAt.fill(lane, this.first[lane], this.first[lane + 1]);
      this.clock[this.first[lane]] = clock;
      this.wear[this.first[lane]] = wear;
      this.family[this.first[lane]] = family;
    });
  }

  /**
   * Plays a lane out, and notes its state at each place.
   * @param from The steps before this place are as they were, and so are the prices.
   */
  abstract refresh(lane: number, from?: number): void;

  /** A lower bound on `price`. */
  abstract estimate(rewrite: Rewrite): number;

  /**
   * What a lane would cost, or Infinity for a maintenance that follows no running.
   * @param slack It may give up with Infinity once the cost is known to lie this far above the rewrite's last estimate.
   */
  abstract price(rewrite: Rewrite, slack?: number): number;

  /** Adds the job at a place, with its times. */
  abstract addTo(timed: TimedJobs, place: number): void;

  get count(): number {
    return this.specs.length;
  }

  get totalCost(): number {
    return this.cost.reduce((sum, cost) => sum + cost);
  }

  /** The end of the lane that holds a place. */
  endAfter(place: number): number {
    return this.end[this.laneAt[place]];
  }

  /** The first place of a lane that the machine comes to at or after a time, or the lane's end. */
  placeAt(lane: number, time: number): number {
    let place = this.first[lane];
    for (let above = this.end[lane]; place < above;) {
      const middle = (place + above) >> 1;
      if (this.clock[middle] >= time) above = middle;
      else place = middle + 1;
    }
    return place;
  }

  holds(lane: number, steps: Int32Array): boolean {
    const first = this.first[lane];
    if (this.end[lane] - first !== steps.length) return false;
    for (let index = 0; index < steps.length; index++)
      if (this.steps[first + index] !== steps[index]) return false;
    return true;
  }

  stepsOf(lane: number): Int32Array {
    return this.steps.slice(this.first[lane], this.end[lane]);
  }

  maintenancesIn(lane: number): number {
    return this.maintenancesBefore[this.end[lane]];
  }

  write(lane: number, steps: ArrayLike<number>): void {
    this.steps.set(steps, this.first[lane]);
    this.endAt(lane, this.first[lane] + steps.length, this.first[lane]);
  }

  /** Makes a move that is allowed. */
  apply({ first, second, changesTwoLanes }: Move): void {
    const { steps, scratch } = this;
    const middle = this.gather(first, 0);
    const last = changesTwoLanes ? this.gather(second, middle) : middle;
    for (let index = 0; index < middle; index++) steps[first.cut + index] = scratch[index];
    for (let index = middle; index < last; index++) steps[second.cut + index - middle] = scratch[index];
    this.endAt(first.lane, first.cut + middle, first.cut);
    if (changesTwoLanes) this.endAt(second.lane, second.cut + last - middle, second.cut);
  }

  /** Whether a rewrite keeps to the jobs' machines, the number of maintenances and the lane's room. */
  allows({ lane, cut, segmentCount, froms, tos }: Rewrite): boolean {
    const { machine, allowance } = this.specs[lane];
    let end = cut;
    let maintenances = this.maintenancesBefore[cut];
    for (let segment = 0; segment < segmentCount; segment++) {
      const [from, to] = [froms[segment], tos[segment]];
      end += to - from;
      maintenances += this.maintenancesBefore[to] - this.maintenancesBefore[from];
      if (!this.shop.problem.allowedOn || this.laneAt[from] === lane) continue;
      for (let place = from; place < to; place++)
        if (this.steps[place] >= 0 && !this.shop.mayRun(this.steps[place], machine)) return false;
    }
    return end < this.first[lane + 1] && maintenances <= allowance;
  }

  protected fill(): void {
    this.specs.forEach(({ steps }, lane) => this.write(lane, steps));
  }

  /** By a number of jobs: the factor by which they raise a difference in wear. */
  protected growthAt(wearRate: number): Float64Array {
    const growth = new Float64Array(this.longest + 1).fill(1);
    return wearRate > 0 ? growth.map((_, jobs) => Math.min(1e100, (1 + wearRate) ** jobs)) : growth;
  }

  protected maintainsFreshMachine({ lane, cut, segmentCount, froms, tos }: Rewrite): boolean {
    const { steps } = this;
    let isFresh = cut === this.first[lane] ? this.wear[cut] === 0 : steps[cut - 1] === MAINTENANCE_STEP;
    for (let segment = 0; segment < segmentCount; segment++) {
      if (isFresh && steps[froms[segment]] === MAINTENANCE_STEP) return true;
      isFresh = steps[tos[segment] - 1] === MAINTENANCE_STEP;
    }
    return false;
  }

  /** What a stretch's tail pays more than at first. The first call for a lane says what that was. */
  protected tailCost(lane: number, clock: number, wear: number): number {
    const { tail } = this.specs[lane];
    if (!tail) return 0;
    const before = (this.tailState[lane] ??= { clock, wear });
    const change = tail.perClock * (clock - before.clock) + tail.perWear * (wear - before.wear);
    // Jobs that are just on time have no slope yet.
    const unseen = this.shop.rates.tardiness * Math.max(0, clock - before.clock);
    return (change > 0 ? TAIL_CAUTION * change : change) + TAIL_CAUTION * unseen;
  }

  /** Copies a rewrite's segments into the scratch list. @returns Where they end there. */
  private gather({ segmentCount, froms, tos }: Rewrite, offset: number): number {
    let index = offset;
    for (let segment = 0; segment < segmentCount; segment++)
      for (let place = froms[segment]; place < tos[segment]; place++)
        this.scratch[index++] = this.steps[place];
    return index;
  }

  private endAt(lane: number, end: number, changedFrom: number): void {
    // A maintenance before nothing would only use up the allowance.
    const isIdle =
      end > this.first[lane] && this.steps[end - 1] === MAINTENANCE_STEP && !this.specs[lane].tail;
    this.end[lane] = isIdle ? end - 1 : end;
    this.refresh(lane, Math.min(changedFrom, this.end[lane]));
  }
}
