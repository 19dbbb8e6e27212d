import { MAINTENANCE_STEP } from '../../../model/decision';
import type { Budget } from '../budget';
import type { Random } from '../random';
import { Descent } from './descent';
import { FLOOR_LANES, type FloorLanes } from './floorLanes';
import { InsertionScan } from './insertionScan';
import { LiftedBlock, LONGEST_BLOCK } from './liftedBlock';
import { exchangeBlocks } from './moves/exchangeBlocks';
import type { Move } from './moves/move';
import { relocate } from './moves/relocate';
import { swapTails } from './moves/swapTails';
import { guessReplacement } from './replacementGuess';
import type { SetupFilter } from './setupFilter';
import type { Shop } from '../shop';

/** Most looks are hasty: they keep to the places nearby, to a few lanes, and to moves that add little setup time. */
const SHARE_OF_CAREFUL_LOOKS = 0.02;
const HASTY_REACH = 8;
/** With no other lane to look at, a look can afford to go further. */
const REACH_ON_ONE_MACHINE = 30;
const CAREFUL_REACH = 200;
const HASTY_LANES = 3;
const HASTY_LANES_FOR_A_JOB = 20;
const SWAP_REACH = 3;
/** Up to this length any block is tried. A longer one must hold whole batches, so that it frees a setup at either end. */
const LONGEST_WITHIN_BATCH = 2;
const SHARE_WITH_EXCHANGES = 0.2;
const SHARE_OF_FULL_MAINTENANCE_LOOKS = 0.1;
/** An ejected job overlooks a lane with this chance, so that it does not always go to the same one. */
const SHARE_OVERLOOKED = 0.3;
/** With more jobs than this, even the first look at each is hasty. */
const MOST_LOOKED_AT_THOROUGHLY = 300;

/** A descent that moves whole blocks of jobs, so that they keep their cheap setups. It makes the first move that gains. */
export class BlockDescent extends Descent<FloorLanes> {
  private readonly block = new LiftedBlock(this.lanes);
  private readonly scan = new InsertionScan(this.lanes, this.block);
  private isHasty = false;

  /** Its guesses know lateness, setups and the last end, but no windows and no worst job. */
  static suits({ problem, isFloor, isMakespan, isWorst, openWeight }: Shop): boolean {
    return isFloor && FLOOR_LANES.holdsFor(problem) && (isMakespan || (openWeight === 0 && !isWorst));
  }

  constructor(
    lanes: FloorLanes,
    budget: Budget,
    isWaiting: Uint8Array,
    private readonly random: Random,
    private readonly filter: SetupFilter,
  ) {
    super(lanes, budget, isWaiting);
  }

  /** Moves a job to its best place in another lane, whatever that costs. @returns That lane, or −1. */
  eject(place: number): number {
    const { lanes, scan } = this;
    this.block.lift(place, place + 1, HASTY_REACH);
    scan.reset(-Infinity);
    for (let lane = 0; lane < lanes.count; lane++)
      if (lane !== lanes.laneAt[place] && this.random.next() >= SHARE_OVERLOOKED)
        scan.scan(lane, HASTY_REACH, true);
    const target = scan.place < 0 ? -1 : lanes.laneAt[scan.place];
    return target >= 0 && this.force(relocate(this.move, place, scan.place)) ? target : -1;
  }

  protected override tryJob(place: number): void {
    const { lanes } = this;
    const { steps } = lanes;
    const first = lanes.first[lanes.laneAt[place]];
    const end = lanes.endAfter(place);
    const longest = lanes.shop.hasSetups ? LONGEST_BLOCK : LONGEST_WITHIN_BATCH;
    this.isHasty =
      !(this.isThorough && lanes.shop.jobCount <= MOST_LOOKED_AT_THOROUGHLY) &&
      this.random.next() >= SHARE_OF_CAREFUL_LOOKS;
    this.block.change = -Infinity;
    this.tryBlock(place, place + 1);
    if (!this.hasGain) this.trySwaps(place);
    const startsBatch = this.isBetweenBatches(place);
    for (let to = place + 2; to <= end && to <= place + longest && steps[to - 1] >= 0 && !this.hasGain; to++)
      if (to - place <= LONGEST_WITHIN_BATCH || (startsBatch && this.isBetweenBatches(to)))
        this.tryBlock(place, to);
    const endsBatch = this.isBetweenBatches(place + 1);
    for (
      let from = place - 1;
      from >= first && from > place - longest && steps[from] >= 0 && !this.hasGain;
      from--
    )
      if (place + 1 - from <= LONGEST_WITHIN_BATCH || (endsBatch && this.isBetweenBatches(from)))
        this.tryBlock(from, place + 1);
  }

  protected override tryMaintenances(lane: number): void {
    const { lanes, move } = this;
    if (lanes.shop.maxCount === 0) return;
    if (this.isThorough || this.random.next() < SHARE_OF_FULL_MAINTENANCE_LOOKS)
      return super.tryMaintenances(lane);
    const first = lanes.first[lane];
    const end = lanes.end[lane];
    for (let place = first; place < end; place++) {
      if (lanes.steps[place] !== MAINTENANCE_STEP) continue;
      if (place > first) this.considerInOneLane(relocate(move, place, place - 1));
      if (place + 2 <= end) this.considerInOneLane(relocate(move, place, place + 2));
    }
  }

  private get hasGain(): boolean {
    return this.gain > this.leastGain;
  }

  private isBetweenBatches(place: number): boolean {
    const { family, first, end, laneAt } = this.lanes;
    return (
      place === first[laneAt[place]] ||
      place === end[laneAt[place]] ||
      family[place] !== family[place + 1] ||
      family[place] < 0
    );
  }

  private tryBlock(from: number, to: number): void {
    const { lanes, block, scan, isHasty, gain } = this;
    const addedSetup = block.closingSetup(from, to) - lanes.setup[from];
    lanes.work++;
    if (isHasty && addedSetup > this.filter.limit) return;
    const reach = !isHasty ? CAREFUL_REACH : lanes.count > 1 ? HASTY_REACH : REACH_ON_ONE_MACHINE;
    block.lift(from, to, reach);
    if (isHasty && block.change >= -gain) return;
    const lane = lanes.laneAt[from];
    scan.reset(gain);
    scan.scan(lane, reach, isHasty);
    const others = lanes.count - 1;
    const count = isHasty ? Math.min(others, to - from === 1 ? HASTY_LANES_FOR_A_JOB : HASTY_LANES) : others;
    const offset = count < others ? this.random.below(others) : 0;
    for (let tried = 0; tried < count; tried++)
      scan.scan((lane + 1 + ((offset + tried) % others)) % lanes.count, reach, isHasty);
    if (scan.place < 0) return;
    this.consider(exchangeBlocks(this.move, from, to - from, scan.place, 0));
    if (!isHasty && this.gain > gain) this.filter.noteGain(addedSetup);
  }

  private trySwaps(place: number): void {
    const { lanes } = this;
    const lane = lanes.laneAt[place];
    const others = lanes.count - 1;
    const count = this.isHasty ? Math.min(others, HASTY_LANES) : others;
    const offset = count < others ? this.random.below(others) : 0;
    this.trySwapsWith(place, lane);
    for (let tried = 0; tried < count && !this.hasGain; tried++)
      this.trySwapsWith(place, (lane + 1 + ((offset + tried) % others)) % lanes.count);
  }

  private trySwapsWith(place: number, lane: number): void {
    const { lanes, move } = this;
    const { steps, shop, specs } = lanes;
    const job = steps[place];
    if (!shop.mayRun(job, specs[lane].machine)) return;
    const isOwn = lanes.laneAt[place] === lane;
    const { machine } = specs[lanes.laneAt[place]];
    const first = lanes.first[lane];
    const end = lanes.end[lane];
    const level = isOwn ? place : lanes.placeAt(lane, lanes.clock[place]);
    const reach = this.reach === Infinity ? HASTY_REACH : SWAP_REACH;
    // The job that comes in its place adds to the cost, so the other half of the swap must be paid for by its leaving.
    const mostForOther = this.isHasty ? -this.block.change : Infinity;
    for (
      let other = Math.max(first, level - reach);
      other < end && other <= level + reach && !this.hasGain;
      other++
    ) {
      if (steps[other] < 0 || (isOwn && Math.abs(other - place) < 2)) continue;
      const there = guessReplacement(lanes, other, job);
      if (
        there < mostForOther &&
        there + guessReplacement(lanes, place, steps[other]) < -this.gain &&
        shop.mayRun(steps[other], machine)
      )
        this.consider(exchangeBlocks(move, place, 1, other, 1));
    }
    if (isOwn || this.random.next() >= SHARE_WITH_EXCHANGES) return;
    const other = Math.max(first, Math.min(end, level - 1 + this.random.below(3)));
    this.considerInTwoLanes(swapTails(move, place, other));
    const length = Math.min(1 + this.random.below(3), lanes.endAfter(place) - place);
    this.considerInTwoLanes(
      exchangeBlocks(move, place, length, other, Math.min(1 + this.random.below(3), end - other)),
    );
  }

  private consider(move: Move): void {
    if (move.changesTwoLanes) this.considerInTwoLanes(move);
    else this.considerInOneLane(move);
  }
}
