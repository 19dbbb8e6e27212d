import { FORMAT_2, Validity } from '../../../model/features';
import { MachineCursor } from '../../../model/step';
import type { TimedJobs } from '../../../model/timedJobs';
import type { Rewrite } from './moves/move';
import { WorkingLanes } from './workingLanes';

/** It needs like machines, convex costs, and a step that is linear in the clock and the wear. */
export const LINEAR_LANES = new Validity([...FORMAT_2, 'fixedMarks']);

/**
 * For each place it keeps how the cost of the rest of the lane slopes with the machine's state. Costs are convex, so the
 * slopes give a lower bound on a rewrite at once, however long its segments are.
 */
export class LinearLanes extends WorkingLanes {
  private readonly perClock = new Float64Array(this.steps.length);
  private readonly perWear = new Float64Array(this.steps.length);
  private readonly nextMaintenance = new Int32Array(this.steps.length);
  private readonly growth = this.growthAt(this.shop.wearRate);
  private readonly cursor = new MachineCursor(this.shop.problem);

  constructor(...given: ConstructorParameters<typeof WorkingLanes>) {
    super(...given);
    this.fill();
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
    this.cost[lane] = costBefore[end] + this.tailCost(lane, clock[end], wear[end]);
    this.work += 2 * (end - first) + 2;
  }

  /**
   * A lower bound on `price`, in constant time. Most of a search is spent here, so it keeps the clock and the wear in
   * variables, and with them a copy of the step function. The property test of the moves holds it against `simulate`.
   */
  estimate(rewrite: Rewrite): number {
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
        const duration =
          step >= 0 ? this.shop.times[step] + this.shop.wearRate * wear : this.cursor.durationAt(step, wear);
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

  price(rewrite: Rewrite, slack = Infinity): number {
    if (this.mayMaintain && this.maintainsFreshMachine(rewrite)) return Infinity;
    const { lane, cut, segmentCount, froms, tos } = rewrite;
    const { steps, clock, wear, costBefore, perClock, perWear, prices } = this;
    const cursor = this.cursorAt(cut);
    let cost = costBefore[cut];
    let slackLeft = slack;
    for (let segment = 0; segment < segmentCount; segment++) {
      const from = froms[segment];
      const to = tos[segment];
      const later = cursor.clock - clock[from];
      const moreWorn = cursor.wear - wear[from];
      // By the slopes this stays the same along a segment. In truth it rises.
      const level = cost - costBefore[from] + perClock[from] * later + perWear[from] * moreWorn;
      const isUnshifted = !this.mayMaintain && later === 0 && this.shop.wearRate * moreWorn === 0;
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

  addTo(timed: TimedJobs, place: number): void {
    const { clock } = this;
    timed.add(this.steps[place], clock[place], clock[place + 1] - clock[place], clock[place + 1]);
  }

  /** The one cursor, set to the machine's condition before a place. */
  private cursorAt(place: number): MachineCursor {
    const { cursor } = this;
    cursor.clock = this.clock[place];
    cursor.wear = this.wear[place];
    cursor.maintenances = this.maintenancesBefore[place];
    return cursor;
  }
}
