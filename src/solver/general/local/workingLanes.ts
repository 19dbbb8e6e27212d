import { MAINTENANCE_STEP } from '../../../model/decision';
import { FORMAT_2, Validity } from '../../../model/features';
import { MachineCursor } from '../../../model/step';
import type { Shop } from '../shop';
import type { JobPrices } from './jobPrices';
import type { Rewrite } from './moves/move';

/** The place that holds a maintenance which is in no lane, for moves that add one. */
export const SPARE_MAINTENANCE = 0;
/** A tail's cost is convex, so a delay costs it more than its slope says. This is the guess at how much more. */
const TAIL_CAUTION = 2;

/** Estimates by slopes need convex costs, and a step that is linear in the clock and the wear. Without them each move is played out. */
export const MOVE_ESTIMATES = new Validity(FORMAT_2);

/** A machine's steps, or a stretch of them. */
export interface LaneSpec {
  machine: number;
  steps: ArrayLike<number>;
  clock: number;
  wear: number;
  /** How many maintenances it may hold. */
  allowance: number;
  /** Where more steps follow: what they pay when this stretch ends a unit later, or more worn. */
  tail?: { perClock: number; perWear: number };
}

/**
 * Lanes under change, side by side in one row of places. For each place it keeps the machine's state before it, and how
 * the cost of the rest of the lane slopes with that state. Costs are convex, so the slopes give a lower bound on a
 * rewrite at once, however long its segments are. Only the few rewrites that pass that are played out.
 */
export class WorkingLanes {
  readonly steps: Int32Array;
  readonly laneAt: Int32Array;
  /** By lane: its first place, the one after its last, and its cost. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  readonly cost: Float64Array;
  readonly clock: Float64Array;
  readonly wear: Float64Array;
  /** How many steps have been played out or estimated. */
  work = 0;
  private readonly costBefore: Float64Array;
  private readonly perClock: Float64Array;
  private readonly perWear: Float64Array;
  private readonly nextMaintenance: Int32Array;
  private readonly maintenancesBefore: Int32Array;
  /** By a number of jobs: the factor by which they raise a difference in wear. */
  private readonly growth: Float64Array;
  private readonly tailState: { clock: number; wear: number }[];
  private readonly cursor: MachineCursor;
  private readonly hasEstimates: boolean;
  private readonly hasTails: boolean;
  private readonly mayMaintain: boolean;
  /** Whether a segment that starts at its old time and wear is known to cost what it did. */
  private readonly skipsUnshifted: boolean;

  /**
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
    this.nextMaintenance = new Int32Array(size);
    this.maintenancesBefore = new Int32Array(size);
    this.maintenancesBefore[SPARE_MAINTENANCE + 1] = 1;
    this.clock = new Float64Array(size);
    this.wear = new Float64Array(size);
    this.costBefore = new Float64Array(size);
    this.perClock = new Float64Array(size);
    this.perWear = new Float64Array(size);
    this.end = new Int32Array(specs.length);
    this.cost = new Float64Array(specs.length);
    const longest = Math.max(...specs.map(({ steps }) => steps.length)) + room;
    this.growth = Float64Array.from({ length: longest + 1 }, (_, jobs) =>
      Math.min(1e100, (1 + shop.wearRate) ** jobs),
    );
    this.tailState = [];
    this.hasEstimates = MOVE_ESTIMATES.holdsFor(shop.problem);
    this.hasTails = specs.some(({ tail }) => tail);
    this.mayMaintain = shop.maxCount > 0;
    this.skipsUnshifted = this.hasEstimates && !this.mayMaintain;
    this.cursor = new MachineCursor(shop.problem);
    specs.forEach(({ steps, clock, wear }, lane) => {
      this.laneAt.fill(lane, this.first[lane], this.first[lane + 1]);
      this.clock[this.first[lane]] = clock;
      this.wear[this.first[lane]] = wear;
      this.write(lane, steps);
    });
  }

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

  stepsOf(lane: number): Int32Array {
    return this.steps.slice(this.first[lane], this.end[lane]);
  }

  maintenancesIn(lane: number): number {
    return this.maintenancesBefore[this.end[lane]];
  }

  write(lane: number, steps: ArrayLike<number>): void {
    this.steps.set(steps, this.first[lane]);
    this.end[lane] = this.first[lane] + steps.length;
    // A maintenance before nothing would only use up the allowance.
    if (!this.specs[lane].tail && steps[steps.length - 1] === MAINTENANCE_STEP) this.end[lane]--;
    this.refresh(lane);
  }

  /** Plays a lane out forwards, and takes its slopes backwards. */
  refresh(lane: number): void {
    const {
      steps,
      clock,
      wear,
      costBefore,
      perClock,
      perWear,
      maintenancesBefore,
      nextMaintenance,
      prices,
      shop,
    } = this;
    const [first, end] = [this.first[lane], this.end[lane]];
    const cursor = this.cursorAt(first);
    for (let place = first; place < end; place++) {
      const job = steps[place];
      const isJob = job >= 0;
      cursor.take(job);
      clock[place + 1] = cursor.clock;
      wear[place + 1] = cursor.wear;
      maintenancesBefore[place + 1] = cursor.maintenances;
      costBefore[place + 1] =
        costBefore[place] + (isJob ? prices.costWithSlopes(job, cursor.clock, cursor.duration) : 0);
      perClock[place] = prices.perDelay;
      perWear[place] = prices.perDuration;
      if (isJob) this.placeOf[job] = place;
    }
    perClock[end] = perWear[end] = 0;
    nextMaintenance[end] = end;
    for (let place = end - 1; place >= first; place--) {
      const isJob = steps[place] >= 0;
      const [later, laterPerWear] = [perClock[place + 1], perWear[place + 1]];
      perClock[place] = isJob ? perClock[place] + later : later;
      perWear[place] = isJob
        ? laterPerWear + shop.wearRate * (perWear[place] + later + laterPerWear)
        : shop.maintenanceWearRate * later;
      nextMaintenance[place] = isJob ? nextMaintenance[place + 1] : place;
    }
    this.tailState[lane] ??= { clock: clock[end], wear: wear[end] };
    this.cost[lane] = costBefore[end] + this.tailCost(lane, clock[end], wear[end]);
    this.work += 2 * (end - first) + 2;
  }

  /**
   * A lower bound on `price`, in constant time. Most of a search is spent here, so it keeps the clock and the wear in
   * variables, and with them a copy of the step function. The property test of the moves holds it against `simulate`.
   */
  estimate(rewrite: Rewrite): number {
    if (!this.hasEstimates) return this.price(rewrite);
    if (this.mayMaintain && this.maintainsFreshMachine(rewrite)) return Infinity;
    const { lane, cut, segmentCount, froms, tos } = rewrite;
    const { costBefore, perClock, perWear } = this;
    let clock = this.clock[cut];
    let wear = this.wear[cut];
    let cost = costBefore[cut];
    for (let segment = 0; segment < segmentCount; segment++) {
      const from = froms[segment];
      const to = tos[segment];
      if (to - from === 1) {
        const step = this.steps[from];
        const duration = this.cursor.durationAt(step, wear);
        clock += duration;
        wear = step >= 0 ? wear + duration : 0;
        if (step >= 0) cost += this.prices.cost(step, clock, duration);
        continue;
      }
      let later = clock - this.clock[from];
      let moreWorn = wear - this.wear[from];
      const level = cost - costBefore[from] + perClock[from] * later + perWear[from] * moreWorn;
      // The step function is linear in the clock and the wear, so this is its effect on a whole segment at once.
      const maintenance = this.nextMaintenance[from];
      const grown = moreWorn * this.growth[(maintenance < to ? maintenance : to) - from];
      later += grown - moreWorn + (maintenance < to ? this.shop.maintenanceWearRate * grown : 0);
      moreWorn = maintenance < to ? 0 : grown;
      cost = level + costBefore[to] - perClock[to] * later - perWear[to] * moreWorn;
      clock = this.clock[to] + later;
      wear = this.wear[to] + moreWorn;
    }
    this.work += 3;
    return this.hasTails ? cost + this.tailCost(lane, clock, wear) : cost;
  }

  /**
   * What a lane would cost, or Infinity for a maintenance that follows no running.
   * @param slack It gives up with Infinity once the cost is known to lie this far above the estimate.
   */
  price(rewrite: Rewrite, slack = Infinity): number {
    if (this.mayMaintain && this.maintainsFreshMachine(rewrite)) return Infinity;
    const { lane, cut, segmentCount, froms, tos } = rewrite;
    const { steps, clock, wear, costBefore, perClock, perWear, prices } = this;
    const cursor = this.cursorAt(cut);
    let cost = costBefore[cut];
    let slackLeft = this.hasEstimates ? slack : Infinity;
    for (let segment = 0; segment < segmentCount; segment++) {
      const from = froms[segment];
      const to = tos[segment];
      const later = cursor.clock - clock[from];
      const moreWorn = cursor.wear - wear[from];
      // By the slopes this stays the same along a segment. In truth it rises.
      const level = cost - costBefore[from] + perClock[from] * later + perWear[from] * moreWorn;
      const isUnshifted = this.skipsUnshifted && later === 0 && this.shop.wearRate * moreWorn === 0;
      // A user's plan can bring a maintenance that the search would not make, and that one feels any wear.
      if (isUnshifted && to - from > 1 && this.nextMaintenance[from] >= to) {
        cost = cost - costBefore[from] + costBefore[to];
        cursor.clock = clock[to];
        cursor.wear = wear[to] + moreWorn;
        continue;
      }
      let risen = 0;
      for (let place = from; place < to; place++) {
        const job = steps[place];
        cursor.take(job);
        if (job >= 0) cost += prices.cost(job, cursor.clock, cursor.duration);
        if (to - from === 1) break;
        this.work++;
        const next = place + 1;
        risen =
          cost -
          costBefore[next] +
          perClock[next] * (cursor.clock - clock[next]) +
          perWear[next] * (cursor.wear - wear[next]) -
          level;
        if (risen > slackLeft) return Infinity;
      }
      slackLeft -= risen;
    }
    this.work += 3;
    return this.hasTails ? cost + this.tailCost(lane, cursor.clock, cursor.wear) : cost;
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

  stepsAfter({ lane, cut, segmentCount, froms, tos }: Rewrite): number[] {
    const steps: number[] = [];
    for (let place = this.first[lane]; place < cut; place++) steps.push(this.steps[place]);
    for (let segment = 0; segment < segmentCount; segment++)
      for (let place = froms[segment]; place < tos[segment]; place++) steps.push(this.steps[place]);
    return steps;
  }

  /** The one cursor, set to the machine's condition before a place. */
  private cursorAt(place: number): MachineCursor {
    const { cursor } = this;
    cursor.clock = this.clock[place];
    cursor.wear = this.wear[place];
    cursor.maintenances = this.maintenancesBefore[place];
    return cursor;
  }

  private maintainsFreshMachine({ lane, cut, segmentCount, froms, tos }: Rewrite): boolean {
    const { steps } = this;
    let isFresh = cut === this.first[lane] ? this.wear[cut] === 0 : steps[cut - 1] === MAINTENANCE_STEP;
    for (let segment = 0; segment < segmentCount; segment++) {
      if (isFresh && steps[froms[segment]] === MAINTENANCE_STEP) return true;
      isFresh = steps[tos[segment] - 1] === MAINTENANCE_STEP;
    }
    return false;
  }

  private tailCost(lane: number, clock: number, wear: number): number {
    const { tail } = this.specs[lane];
    if (!tail) return 0;
    const before = this.tailState[lane];
    const change = tail.perClock * (clock - before.clock) + tail.perWear * (wear - before.wear);
    // Jobs that are just on time have no slope yet.
    const unseen = this.shop.rates.tardiness * Math.max(0, clock - before.clock);
    return (change > 0 ? TAIL_CAUTION * change : change) + TAIL_CAUTION * unseen;
  }
}
