import { NO_FAMILY } from '../../../model/problem';
import type { FloorLanes } from './floorLanes';
import { positive, type LiftedBlock } from './liftedBlock';

/**
 * Finds a promising place for a block of jobs, in one pass over a lane. It only guesses what each place would cost, at a
 * fraction of the work of an estimate, and its choice is then priced like any other move. It serves shops where each job
 * pays for its lateness and its setup, or each lane for its end.
 *
 * The pass runs backwards, and sums what the jobs behind a place pay when they are pushed back by the block's own length.
 * The setups at each place change that push a little, which is priced by the slope there.
 */
export class InsertionScan {
  /** The most promising place so far, or −1, and the guess at what the move changes the cost by. */
  place = -1;
  change = NaN;
  /** What the jobs behind the place in hand pay for `push`, and how that slopes with a further delay and with wear. */
  private push = NaN;
  private pushed = NaN;
  private perClock = NaN;
  private perWear = NaN;
  /** The first job behind that place, or −1, and its setup. */
  private nextJob = -1;
  private nextSetup = NaN;
  /** Under `makespan`: when the lane ends without the block, and what it pays for that. */
  private laneEnd = NaN;
  private costOfEnd = NaN;

  constructor(
    private readonly lanes: FloorLanes,
    private readonly block: LiftedBlock,
  ) {}

  /** @param leastGain A place must promise more than this. */
  reset(leastGain: number): void {
    this.place = -1;
    this.change = -leastGain;
  }

  /**
   * Tries the lifted block at the places of a lane that are within a reach of its time.
   * @param isHasty Whether to leave a lane out where the block could only gain by shortening the setups there.
   */
  scan(lane: number, reach: number, isHasty: boolean): void {
    const { lanes, block } = this;
    const { shop, prices, steps } = lanes;
    const { machine, tail } = lanes.specs[lane];
    if (!block.fitTo(machine)) return;
    const isOwn = lanes.laneAt[block.from] === lane;
    const first = lanes.first[lane];
    const end = lanes.end[lane];
    if (shop.isMakespan) {
      this.laneEnd = lanes.clock[end] + (tail?.length ?? 0) + (isOwn ? block.shift : 0);
      this.costOfEnd = end > first || tail ? prices.costOfEnd(this.laneEnd) : 0;
      if (
        isHasty &&
        block.change + prices.costOfEnd(this.laneEnd + block.length) - this.costOfEnd >= this.change
      )
        return;
    }
    const level = isOwn
      ? block.from
      : reach < end - first
        ? lanes.placeAt(lane, lanes.clock[block.from])
        : first;
    const until = isOwn ? block.until : Math.min(end, level + reach);
    const next = until < end && steps[until] < 0 ? until + 1 : until;
    this.push = block.length + (isOwn ? lanes.setup[block.from] : 0);
    this.perClock = lanes.perClock[until] + (tail?.perClock ?? 0);
    this.perWear = lanes.perWear[until];
    this.pushed = this.perClock * this.push;
    this.nextJob = next < end ? steps[next] : -1;
    this.nextSetup = next < end ? lanes.setup[next] : 0;
    const from = Math.max(first, level - reach);
    if (!isOwn) return this.pass(machine, until, from, until, lanes.clock, lanes.wait);
    this.pass(machine, until, block.to, until, block.clock, block.wait);
    this.nextSetup += block.closingSetup(block.from, block.to);
    this.pass(machine, block.from - 1, from, until, lanes.clock, lanes.wait);
  }

  /** Goes back over some places. The step at `until` and those after it are in the sums already. */
  private pass(
    machine: number,
    last: number,
    first: number,
    until: number,
    clock: Float64Array,
    wait: Float64Array,
  ): void {
    const { lanes, block, push, laneEnd, costOfEnd } = this;
    const { steps, setup, family, wear, shop, prices } = lanes;
    const { dues, rates, charges } = prices.lateness;
    const { setups, wearRate } = shop.rules[machine];
    const { setupRate } = prices;
    const { isMakespan } = shop;
    const { length, release, addedWear, lateRate, lateOffset, to } = block;
    const familyOf = shop.problem.families?.ofJob;
    const firstJob = steps[block.from];
    const firstFamily = familyOf ? familyOf[firstJob] : NO_FAMILY;
    const lastFamily = familyOf ? familyOf[steps[to - 1]] : NO_FAMILY;
    const fixed = block.change + setupRate * block.setupTime;
    const wornAt = wear[block.from];
    const perWorn = wearRate * (to - block.from);
    let { pushed, perClock, perWear, nextJob, nextSetup, change } = this;
    for (let place = last; place >= first; place--) {
      const job = steps[place];
      if (place < until && job >= 0) {
        const late = clock[place + 1] - dues[job];
        const turnsLate = +(late + push > 0);
        perClock += rates[job] * turnsLate;
        pushed +=
          rates[job] * (positive(late + push) - positive(late)) + charges[job] * (turnsLate - +(late > 0));
        perWear += wearRate * perClock;
        if (wait[place] > 0) {
          pushed *= positive(1 - wait[place] / push);
          if (wait[place] >= push) perClock = 0;
        }
        nextJob = job;
        nextSetup = setup[place];
      } else if (place < until) perWear = 0;
      let into = 0;
      let setupChange = 0;
      if (setups) {
        into = setups.between(family[place], firstFamily, firstJob);
        if (nextJob >= 0)
          setupChange =
            setups.between(lastFamily, familyOf ? familyOf[nextJob] : NO_FAMILY, nextJob) - nextSetup;
      }
      const ready = clock[place] + into;
      const start = ready + positive(release - ready) + perWorn * (wear[place] - wornAt);
      const delay = start - clock[place] + length + setupChange;
      const behind = isMakespan
        ? prices.costOfEnd(laneEnd + delay) - costOfEnd
        : pushed + perClock * (delay - push) + perWear * addedWear;
      const others = fixed + setupRate * (into + setupChange) + behind;
      // The place behind the block is where it stands now.
      if (others + positive(lateRate * start - lateOffset) >= change || place === to) continue;
      const guess = others + block.costAt(start);
      if (guess >= change) continue;
      change = guess;
      this.place = place;
    }
    this.pushed = pushed;
    this.perClock = perClock;
    this.perWear = perWear;
    this.nextJob = nextJob;
    this.nextSetup = nextSetup;
    this.change = change;
    lanes.work += last - first + 3;
  }
}
