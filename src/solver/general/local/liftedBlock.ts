import { MAINTENANCE_STEP } from '../../../model/decision';
import type { FloorLanes } from './floorLanes';

export const LONGEST_BLOCK = 13;

/** A block of jobs that is taken out of its lane in thought. Its figures are guesses, which leave stoppages as they were. */
export class LiftedBlock {
  from = 0;
  to = 0;
  /** The lane behind the block is followed up to this place, and priced by its slopes from there. */
  until = 0;
  /** What taking the block out changes the cost by, and how far the lane's end moves. */
  change = NaN;
  shift = NaN;
  /** By place from `to` on: the clock before it without the block, and how long its job then waits. */
  readonly clock: Float64Array;
  readonly wait: Float64Array;

  /** The block on the machine that it was fitted to last: its length from its first job's start, and the wear that it adds. */
  length = NaN;
  addedWear = NaN;
  /** The setups within it, and the earliest start at which none of its jobs has to wait. */
  setupTime = NaN;
  release = NaN;
  /** The tangent to what its jobs pay, at its old start: `lateRate` times a start, less `lateOffset`. */
  lateRate = NaN;
  lateOffset = NaN;
  /** By job of the block: the latest start of the block at which that job is on time. */
  private readonly latestStarts = new Float64Array(LONGEST_BLOCK);

  constructor(private readonly lanes: FloorLanes) {
    this.clock = new Float64Array(lanes.steps.length);
    this.wait = new Float64Array(lanes.steps.length);
  }

  /** How much longer the next job's setup gets when the steps between two places leave. */
  closingSetup(from: number, to: number): number {
    const { steps, laneAt, end, specs, shop, family, setup } = this.lanes;
    const lane = laneAt[from];
    const next = to < end[lane] && steps[to] === MAINTENANCE_STEP ? to + 1 : to;
    return next < end[lane] ? shop.setupFor(steps[next], specs[lane].machine, family[from]) - setup[next] : 0;
  }

  /** @param reach How many steps behind the block are followed. */
  lift(from: number, to: number, reach: number): void {
    const { lanes } = this;
    const { steps, clock, duration, wait, shop, prices } = lanes;
    const { dues, rates, charges } = prices.lateness;
    const lane = lanes.laneAt[from];
    const end = lanes.end[lane];
    const until = Math.min(end, to + reach);
    const { machine, tail } = lanes.specs[lane];
    const { wearRate } = shop.rules[machine];
    const { releases } = shop.problem;
    const setupChange = this.closingSetup(from, to);
    let change = prices.setupRate * setupChange - (lanes.costBefore[to] - lanes.costBefore[from]);
    let shift = lanes.ownClock[from] - lanes.ownClock[to] + setupChange;
    let moreWorn = lanes.wear[from] - lanes.wear[to];
    this.clock[to] = clock[from];
    for (let place = to; place < until; place++) {
      const job = steps[place];
      const ended = clock[place + 1];
      let waited = 0;
      if (job < 0) moreWorn = 0;
      else {
        if (releases) {
          const soonest = releases[job] + duration[place] - ended;
          shift -= wait[place];
          waited = positive(soonest - shift);
          shift += waited;
        }
        shift += wearRate * moreWorn;
        moreWorn += wearRate * moreWorn;
        const late = ended - dues[job];
        change +=
          rates[job] * (positive(late + shift) - positive(late)) +
          charges[job] * (+(late + shift > 0) - +(late > 0));
      }
      this.wait[place] = waited;
      this.clock[place + 1] = ended + shift;
    }
    if (shop.isMakespan) {
      const laneEnd = clock[end] + (tail?.length ?? 0);
      const isEmpty = to === end && from === lanes.first[lane] && !tail;
      change += (isEmpty ? 0 : prices.costOfEnd(laneEnd + shift)) - prices.costOfEnd(laneEnd);
    } else
      change += (lanes.perClock[until] + (tail?.perClock ?? 0)) * shift + lanes.perWear[until] * moreWorn;
    this.from = from;
    this.to = to;
    this.until = until;
    this.change = change;
    this.shift = shift;
    lanes.work += ((until - to) >> 1) + 3;
  }

  /** Works out how the block would run on a machine, at the wear that it has now. @returns Whether it may run there. */
  fitTo(machine: number): boolean {
    const { lanes, from, to } = this;
    const { steps, family, shop } = lanes;
    const { dues, rates } = lanes.prices.lateness;
    const rules = shop.rules[machine];
    const { releases, allowedOn } = shop.problem;
    const startedAt = lanes.clock[from + 1] - lanes.duration[from];
    let length = 0;
    let setupTime = 0;
    let release = 0;
    let wear = lanes.wear[from];
    let lateRate = 0;
    let lateOffset = 0;
    lanes.work += to - from;
    for (let place = from; place < to; place++) {
      const job = steps[place];
      if (allowedOn && !shop.mayRun(job, machine)) return false;
      if (place > from && rules.setups) {
        const setup = rules.setups.between(family[place], family[place + 1], job);
        setupTime += setup;
        length += setup;
      }
      if (releases) release += positive(releases[job] - length - release);
      const duration = rules.baseTimeOf(job) + rules.wearRate * wear;
      wear += duration;
      length += duration;
      const latest = dues[job] - length;
      const rate = rates[job] * +(startedAt > latest);
      this.latestStarts[place - from] = latest;
      lateRate += rate;
      lateOffset += rate * latest;
    }
    this.length = length;
    this.addedWear = wear - lanes.wear[from];
    this.setupTime = setupTime;
    this.release = release;
    this.lateRate = lateRate;
    this.lateOffset = lateOffset;
    return true;
  }

  /** What its jobs pay for being late, if it starts at a time. */
  costAt(start: number): number {
    const { steps, prices } = this.lanes;
    const { rates, charges } = prices.lateness;
    let cost = 0;
    for (let place = this.from; place < this.to; place++) {
      const late = start - this.latestStarts[place - this.from];
      if (late > 0) cost += rates[steps[place]] * late + charges[steps[place]];
    }
    return cost;
  }
}

/** The larger of a value and 0, without a branch. Whether a job is late is hard for a processor to foresee. */
export function positive(value: number): number {
  return (value + Math.abs(value)) * 0.5;
}
