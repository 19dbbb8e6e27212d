import { REMAINING_WORK, Validity } from '../../../model/features';
import type { MachineRules } from '../../../model/machineRules';
import { NO_FAMILY } from '../../../model/problem';
import type { TimedJobs } from '../../../model/timedJobs';
import type { Rewrite } from './moves/move';
import { WorkingLanes } from './workingLanes';

/** It keeps a copy of the step function in the machine's own time. The property test of the moves holds it against `simulate`. */
export const FLOOR_LANES = new Validity(REMAINING_WORK);

/**
 * Lanes with setups, releases, unlike machines and stoppages. A segment that stays in its lane keeps all its setups but the
 * first, so its first job is played out, and the rest is bounded by slopes.
 *
 * Why that bound holds: in the machine's own time each end is convex in the clock and the wear, also with releases, and
 * lateness is convex in the end. So the tangent lies below the cost. A stoppage, and a charge for being late, add jumps to
 * that. They only grow with a delay, and a segment that moves forward is taken to lose all of its own.
 */
export class FloorLanes extends WorkingLanes {
  /** By place: the machine's own time before it, and its step's setup, duration and wait. */
  readonly ownClock = new Float64Array(this.steps.length);
  readonly setup = new Float64Array(this.steps.length);
  readonly duration = new Float64Array(this.steps.length);
  readonly wait = new Float64Array(this.steps.length);
  /** By place: how its job's cost slopes with a delay and with a longer duration, and how the rest of the lane's does. */
  private readonly perDelay = new Float64Array(this.steps.length);
  private readonly perDuration = new Float64Array(this.steps.length);
  readonly perClock = new Float64Array(this.steps.length);
  readonly perWear = new Float64Array(this.steps.length);
  private readonly jumpsBefore = new Float64Array(this.steps.length);
  private readonly nextMaintenance = new Int32Array(this.steps.length);
  /** By place: the last one before it whose job waits for its release, or −1. */
  private readonly lastWait = new Int32Array(this.steps.length).fill(-1);
  /** By lane: from this place on, no job would gain by ending sooner. */
  private readonly onTimeFrom = new Int32Array(this.specs.length);
  private readonly rulesOf = this.specs.map(({ machine }) => this.shop.rules[machine]);
  private readonly earliestTails = this.specs.map(({ tail }, lane) =>
    tail ? (this.rulesOf[lane].stoppages?.ownTimeAt(tail.earliestStart) ?? tail.earliestStart) : 0,
  );
  private readonly growthOf: Float64Array[];
  private readonly families = this.shop.problem.families?.ofJob;
  private readonly releases = this.shop.problem.releases;
  /** An open job can gain by a delay. Then only a step that is linear gives a bound. */
  private readonly hasBounds = this.shop.openWeight === 0 || !this.shop.hasGaps;
  private readonly paysForEnd = this.shop.isMakespan || this.hasTails;

  /** The machine as it is being played out, and its last step. */
  private rules: MachineRules = this.rulesOf[0];
  private atOwn = NaN;
  private atWear = NaN;
  private atFamily = NO_FAMILY;
  private atCost = NaN;
  private lastSetup = NaN;
  private lastDuration = NaN;
  private lastEnd = NaN;

  constructor(...given: ConstructorParameters<typeof WorkingLanes>) {
    super(...given);
    const growths = new Map(
      [...new Set(this.rulesOf.map(({ wearRate }) => wearRate))].map((rate) => [rate, this.growthAt(rate)]),
    );
    this.growthOf = this.rulesOf.map(({ wearRate }) => growths.get(wearRate) ?? new Float64Array(0));
    this.specs.forEach(
      ({ clock }, lane) =>
        (this.ownClock[this.first[lane]] = this.rulesOf[lane].stoppages?.ownTimeAt(clock) ?? clock),
    );
    this.fill();
  }

  refresh(lane: number, from = this.first[lane]): void {
    const { steps, prices, ownClock, jumpsBefore, maintenancesBefore, lastWait } = this;
    const end = this.end[lane];
    this.resumeAt(lane, from);
    for (let place = from; place < end; place++) {
      const step = steps[place];
      const next = place + 1;
      this.take(step);
      const isJob = step >= 0;
      if (isJob) prices.findFloorSlopes(step, this.lastEnd, this.lastDuration, this.lastSetup);
      if (isJob) this.placeOf[step] = place;
      this.perDelay[place] = isJob ? prices.perDelay : 0;
      this.perDuration[place] = isJob ? prices.perDuration : 0;
      this.setup[place] = this.lastSetup;
      this.duration[place] = this.lastDuration;
      const paused = this.lastEnd - this.atOwn;
      jumpsBefore[next] =
        jumpsBefore[place] + (isJob ? prices.charge + (paused > 0 ? prices.perDelay * paused : 0) : 0);
      this.wait[place] = this.atOwn - (ownClock[place] + this.lastSetup + this.lastDuration);
      lastWait[next] = this.wait[place] > 0 ? place : lastWait[place];
      maintenancesBefore[next] = maintenancesBefore[place] + (isJob ? 0 : 1);
      ownClock[next] = this.atOwn;
      this.clock[next] = this.lastEnd;
      this.wear[next] = this.atWear;
      this.family[next] = this.atFamily;
      this.costBefore[next] = this.atCost;
    }
    this.takeSlopes(lane);
    this.cost[lane] = this.atCost + (this.paysForEnd ? this.costOfEnd(lane, end === this.first[lane]) : 0);
    this.work += 2 * (end - from) + ((end - this.first[lane]) >> 1) + 2;
  }

  estimate(rewrite: Rewrite): number {
    if (this.mayMaintain && this.maintainsFreshMachine(rewrite)) return Infinity;
    const { lane, cut, segmentCount, froms, tos, costsAfter } = rewrite;
    this.resumeAt(lane, cut);
    for (let segment = 0; segment < segmentCount; segment++) {
      let place = froms[segment];
      const to = tos[segment];
      const mayBeBounded = this.hasBounds && this.laneAt[place] === lane;
      while (place < to) {
        const step = this.steps[place++];
        this.take(step);
        this.work++;
        if (mayBeBounded && step >= 0) break;
      }
      if (place < to) this.passOver(lane, place, to);
      costsAfter[segment] = this.atCost;
    }
    this.work += 2;
    return this.paysForEnd
      ? this.atCost + this.costOfEnd(lane, segmentCount === 0 && cut === this.first[lane])
      : this.atCost;
  }

  price(rewrite: Rewrite, slack = Infinity): number {
    if (slack === Infinity && this.mayMaintain && this.maintainsFreshMachine(rewrite)) return Infinity;
    const { lane, cut, segmentCount, froms, tos, costsAfter } = rewrite;
    this.resumeAt(lane, cut);
    for (let segment = 0; segment < segmentCount; segment++) {
      const to = tos[segment];
      // What follows a segment costs no less than it was estimated to, since the machine gets there no sooner.
      const ceiling = slack < Infinity ? costsAfter[segment] + slack : Infinity;
      if (
        segment === segmentCount - 1 &&
        to === this.end[lane] &&
        this.hasBounds &&
        this.laneAt[froms[segment]] === lane
      )
        return this.finishLane(lane, froms[segment], ceiling);
      for (let place = froms[segment]; place < to; place++) {
        this.take(this.steps[place]);
        this.work++;
        if (this.atCost > ceiling) return Infinity;
      }
    }
    return this.paysForEnd
      ? this.atCost + this.costOfEnd(lane, segmentCount === 0 && cut === this.first[lane])
      : this.atCost;
  }

  addTo(timed: TimedJobs, place: number): void {
    const [end, duration] = [this.clock[place + 1], this.duration[place]];
    timed.add(this.steps[place], Math.max(0, end - duration), duration, end, this.setup[place]);
  }

  private resumeAt(lane: number, place: number): void {
    this.rules = this.rulesOf[lane];
    this.atOwn = this.ownClock[place];
    this.atWear = this.wear[place];
    this.atFamily = this.family[place];
    this.atCost = this.costBefore[place];
    this.lastEnd = this.clock[place];
  }

  private take(step: number): void {
    const { rules } = this;
    const { setups, stoppages } = rules;
    let own = this.atOwn;
    let setup = 0;
    let duration: number;
    if (step >= 0) {
      if (setups) {
        const family = this.families ? this.families[step] : NO_FAMILY;
        setup = setups.between(this.atFamily, family, step);
        own += setup;
        this.atFamily = family;
      }
      // A machine's own time is never ahead of the shop's, so most releases need no converting.
      const release = this.releases ? this.releases[step] : 0;
      if (release > own) own = stoppages ? Math.max(own, stoppages.ownTimeAt(release)) : release;
      duration = rules.baseTimeOf(step) + rules.wearRate * this.atWear;
      this.atWear += duration;
    } else {
      duration = rules.maintenanceTime + rules.maintenanceWearRate * this.atWear;
      this.atWear = 0;
    }
    own += duration;
    const end = !stoppages ? own : duration > 0 ? stoppages.endAt(own) : stoppages.startAt(own);
    if (step >= 0) this.atCost += this.prices.floorCost(step, end, duration, setup);
    this.atOwn = own;
    this.lastSetup = setup;
    this.lastDuration = duration;
    this.lastEnd = end;
  }

  /** Moves the machine over places of its own lane by the tangent, so that its state and its cost are lower bounds. */
  private passOver(lane: number, from: number, to: number): void {
    const { perClock, perWear, costBefore } = this;
    let later = this.atOwn - this.ownClock[from];
    let moreWorn = this.atWear - this.wear[from];
    let cost = costBefore[to] - costBefore[from] + perClock[from] * later + perWear[from] * moreWorn;
    if (later < 0 || (moreWorn < 0 && this.shop.hasWear))
      cost -= this.jumpsBefore[to] - this.jumpsBefore[from];
    const wait = this.lastWait[to];
    // A job that waits starts when it did, so only the wear still delays those after it.
    if (wait >= from) later = -this.delayByWear(lane, from, wait, moreWorn);
    if (this.shop.hasWear || this.mayMaintain || this.nextMaintenance[from] < to) {
      later += this.delayByWear(lane, from, to, moreWorn);
      moreWorn = this.nextMaintenance[from] < to ? 0 : moreWorn * this.growthOf[lane][to - from];
    }
    cost -= perClock[to] * later + perWear[to] * moreWorn;
    if (cost > 0) this.atCost += cost;
    this.atOwn = this.ownClock[to] + later;
    this.atWear = this.wear[to] + moreWorn;
    this.atFamily = this.family[to];
    if (this.paysForEnd)
      this.lastEnd = this.rules.stoppages ? this.rules.stoppages.endAt(this.atOwn) : this.atOwn;
    this.work++;
  }

  /** How much longer the steps between two places take on a machine that comes to them more worn. */
  private delayByWear(lane: number, from: number, to: number, moreWorn: number): number {
    const maintenance = this.nextMaintenance[from];
    const grown = moreWorn * this.growthOf[lane][(maintenance < to ? maintenance : to) - from];
    return grown - moreWorn + (maintenance < to ? this.rules.maintenanceWearRate * grown : 0);
  }

  /** Plays the lane's own last steps out, until it is known what the rest of them cost, or that it is too much. */
  private finishLane(lane: number, from: number, ceiling: number): number {
    const { steps, costBefore, jumpsBefore } = this;
    const end = this.end[lane];
    const feelsWear = this.rules.wearRate > 0 || this.nextMaintenance[from] < end;
    for (let place = from; place < end;) {
      const step = steps[place++];
      this.take(step);
      this.work++;
      if (step < 0) continue;
      const later = this.atOwn - this.ownClock[place];
      const moreWorn = feelsWear ? this.atWear - this.wear[place] : 0;
      if (later === 0 && moreWorn === 0) return this.atCost + (this.cost[lane] - costBefore[place]);
      const unchanged = this.atCost + (costBefore[end] - costBefore[place]);
      const isSooner = later < 0 || moreWorn < 0;
      if (later <= 0 && moreWorn <= 0 && place >= this.onTimeFrom[lane] && !this.paysForEnd) return unchanged;
      const jumps = isSooner ? jumpsBefore[end] - jumpsBefore[place] : 0;
      if (unchanged + this.perClock[place] * later + this.perWear[place] * moreWorn - jumps > ceiling)
        return Infinity;
    }
    return this.paysForEnd ? this.atCost + this.costOfEnd(lane, false) : this.atCost;
  }

  /** What a lane pays for ending as the machine now stands: for its tail, or under `makespan` for its own end. */
  private costOfEnd(lane: number, isEmpty: boolean): number {
    const { machine, tail } = this.specs[lane];
    const { shop, prices, atOwn } = this;
    const setup = tail ? shop.setupFor(tail.job, machine, this.atFamily) : 0;
    if (!shop.isMakespan)
      return (
        this.tailCost(lane, Math.max(atOwn + setup, this.earliestTails[lane]), this.atWear) +
        prices.setupRate * setup
      );
    if (!tail) return isEmpty ? 0 : prices.costOfEnd(this.lastEnd);
    const own = atOwn + setup + tail.length;
    return prices.costOfEnd(this.rules.stoppages ? this.rules.stoppages.endAt(own) : own);
  }

  private takeSlopes(lane: number): void {
    const { steps, perClock, perWear, nextMaintenance, lastWait, jumpsBefore } = this;
    const { wearRate, maintenanceWearRate } = this.rulesOf[lane];
    const first = this.first[lane];
    const end = this.end[lane];
    let later = 0;
    let laterPerWear = 0;
    let maintenance = end;
    let onTimeFrom = this.shop.openWeight > 0 ? end : first;
    perClock[end] = perWear[end] = 0;
    nextMaintenance[end] = end;
    for (let place = end - 1; place >= first; place--) {
      if (steps[place] < 0) {
        laterPerWear = maintenanceWearRate * later;
        maintenance = place;
      } else {
        const own = this.perDelay[place];
        if (onTimeFrom === first && (own > 0 || jumpsBefore[place + 1] > jumpsBefore[place]))
          onTimeFrom = place + 1;
        laterPerWear += wearRate * (this.perDuration[place] + later + laterPerWear);
        later = lastWait[place + 1] === place ? 0 : later + own;
      }
      perClock[place] = later;
      perWear[place] = laterPerWear;
      nextMaintenance[place] = maintenance;
    }
    this.onTimeFrom[lane] = onTimeFrom;
  }
}
