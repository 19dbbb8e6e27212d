import { MAINTENANCE_STEP } from '../../../model/decision';
import type { Budget } from '../budget';
import type { Random } from '../random';
import { crossExchange } from './moves/crossExchange';
import { insertMaintenance } from './moves/insertMaintenance';
import { Move } from './moves/move';
import { relocate } from './moves/relocate';
import { remove } from './moves/remove';
import { swap } from './moves/swap';
import { swapTails } from './moves/swapTails';
import type { WorkingLanes } from './workingLanes';

const ROUNDING = 1e-12;
const WORK_PER_STEP = 9;
const WORK_PER_FLOOR_STEP = 13;
/** Most looks at a job try only the places this near to it in time, since few good moves go further. */
const NEAR = 3;
const SHARE_OF_FULL_LOOKS = 0.2;

/**
 * Makes improving moves until there is none. It looks only at the jobs that are awake: those next to a change, and those
 * that it is told to wake. The literature calls this device "don't-look bits".
 */
export class Descent<Lanes extends WorkingLanes = WorkingLanes> {
  private readonly waiting: number[] = [];
  private readonly changedLanes = new Set<number>();
  protected readonly move: Move;
  private readonly best: Move;
  /** What the best move so far saves, or what a move must save to count. */
  protected gain = 0;
  protected leastGain = 0;
  /** How many places to either side the present look takes in. */
  protected reach = Infinity;
  protected isThorough = false;
  private readonly workPerStep: number;

  /** @param isWaiting By job, all 0. It may be shared with descents that have ended. */
  constructor(
    readonly lanes: Lanes,
    protected readonly budget: Budget,
    private readonly isWaiting: Uint8Array,
  ) {
    this.workPerStep = lanes.shop.isFloor ? WORK_PER_FLOOR_STEP : WORK_PER_STEP;
    this.move = new Move(lanes);
    this.best = new Move(lanes);
  }

  wake(job: number): void {
    if (job < 0 || this.isWaiting[job]) return;
    this.isWaiting[job] = 1;
    this.waiting.push(job);
  }

  wakeAll(random: Random): void {
    const { lanes } = this;
    for (const lane of lanes.specs.keys()) this.changedLanes.add(lane);
    const steps = lanes.specs.flatMap((_, lane) => [...lanes.stepsOf(lane)]);
    for (const job of random.shuffle(steps)) this.wake(job);
    this.isThorough = true;
  }

  /**
   * @param knownCost That of a local optimum. Where the lanes come back to just this cost, nothing new is likely to follow.
   * @returns Whether it made any move.
   */
  run(random: Random, knownCost = NaN): boolean {
    const { lanes, waiting } = this;
    this.resetLeastGain();
    let hasMoved = false;
    while (waiting.length > 0 || this.changedLanes.size > 0) {
      this.gain = this.leastGain;
      if (waiting.length > 0) {
        const index = random.below(waiting.length);
        const job = waiting[index];
        waiting[index] = waiting[waiting.length - 1];
        waiting.pop();
        this.isWaiting[job] = 0;
        this.reach = this.isThorough || random.next() < SHARE_OF_FULL_LOOKS ? Infinity : NEAR;
        this.tryJob(lanes.placeOf[job]);
      } else {
        const [lane] = this.changedLanes;
        this.changedLanes.delete(lane);
        this.reach = Infinity;
        this.tryMaintenances(lane);
      }
      if (this.gain > this.leastGain) {
        this.applyBest();
        hasMoved = true;
        if (lanes.totalCost === knownCost) this.sleep();
      }
      this.spendWork();
    }
    this.isThorough = false;
    return hasMoved;
  }

  /** Makes a move, whatever it costs, if it is allowed. */
  force(move: Move): boolean {
    const { lanes } = this;
    const isAllowed = move.rewrites.every(
      (rewrite) => lanes.allows(rewrite) && lanes.estimate(rewrite) < Infinity,
    );
    if (isAllowed) this.apply(move);
    return isAllowed;
  }

  /** Writes a whole lane anew, whatever it costs. */
  forceLane(lane: number, steps: readonly number[]): void {
    this.lanes.write(lane, steps);
    this.changedLanes.add(lane);
  }

  protected resetLeastGain(): void {
    this.leastGain = ROUNDING * Math.abs(this.lanes.totalCost) + Number.MIN_VALUE;
  }

  protected spendWork(): void {
    const { lanes } = this;
    this.budget.spend(this.workPerStep * lanes.work);
    lanes.work = 0;
  }

  private sleep(): void {
    for (const job of this.waiting.splice(0)) this.isWaiting[job] = 0;
    this.changedLanes.clear();
  }

  protected applyBest(): void {
    const { lanes, gain } = this;
    const before = lanes.totalCost;
    this.apply(this.best);
    // A gain that was only rounding must not be found again and again.
    if (!(before - lanes.totalCost > gain / 2)) this.leastGain = 2 * gain;
  }

  private apply(move: Move): void {
    const { lanes } = this;
    for (const { lane, cut, segmentCount, froms, tos } of move.rewrites) {
      if (cut > lanes.first[lane]) this.wake(lanes.steps[cut - 1]);
      for (let segment = 0; segment < segmentCount; segment++) {
        this.wake(lanes.steps[froms[segment]]);
        this.wake(lanes.steps[tos[segment] - 1]);
      }
      this.changedLanes.add(lane);
    }
    lanes.apply(move);
  }

  protected tryJob(place: number): void {
    const { lanes, move } = this;
    const lane = lanes.laneAt[place];
    this.tryWithinLane(place);
    if (lanes.count === 1) return;
    const costWithout = lanes.price(remove(move, place).first);
    const job = lanes.steps[place];
    for (let target = 0; target < lanes.count; target++) {
      if (target === lane || !lanes.shop.mayRun(job, lanes.specs[target].machine)) continue;
      const targetEnd = lanes.end[target];
      const level = lanes.placeAt(target, lanes.clock[place]);
      const last = Math.min(targetEnd, level + this.reach);
      for (let to = Math.max(lanes.first[target], level - this.reach); to <= last; to++) {
        this.tryRelocation(place, to, costWithout);
        if (to < targetEnd) this.considerInTwoLanes(swap(move, place, to));
        // Larger exchanges only pay between places at about the same time.
        const isNear =
          (to === targetEnd || lanes.clock[to + 1] >= lanes.clock[place]) &&
          (to === lanes.first[target] || lanes.clock[to - 1] <= lanes.clock[place + 1]);
        if (!isNear) continue;
        this.considerInTwoLanes(swapTails(move, place, to));
        if (to + 2 <= targetEnd) this.considerInTwoLanes(crossExchange(move, place, 1, to, 2));
        if (place + 2 <= lanes.end[lane] && to < targetEnd)
          this.considerInTwoLanes(crossExchange(move, place, 2, to, 1));
      }
    }
  }

  /** To another lane. The lane that the job leaves is priced already, which rules most relocations out at half the work. */
  protected tryRelocation(place: number, to: number, costWithout: number): void {
    const { lanes, move } = this;
    const least = costWithout + lanes.estimate(relocate(move, place, to).second);
    if (least < lanes.cost[move.first.lane] + lanes.cost[move.second.lane] - this.gain)
      this.considerInTwoLanes(move);
  }

  /** A swap with a neighbour is left out, since it is a relocation too. */
  protected tryWithinLane(place: number): void {
    const { lanes, move } = this;
    const lane = lanes.laneAt[place];
    const last = Math.min(lanes.end[lane] - 1, place + this.reach);
    for (let to = Math.max(lanes.first[lane], place - this.reach); to < place; to++) {
      this.considerInOneLane(relocate(move, place, to));
      if (to + 1 < place) this.trySwap(place, to);
    }
    for (let to = place + 1; to <= last; to++) {
      this.considerInOneLane(relocate(move, place, to + 1));
      if (to > place + 1) this.trySwap(place, to);
    }
  }

  protected trySwap(place: number, other: number): void {
    this.considerInOneLane(swap(this.move, place, other));
  }

  protected tryMaintenances(lane: number): void {
    const { lanes, move } = this;
    if (lanes.shop.maxCount === 0) return;
    const hasRoom = lanes.maintenancesIn(lane) < lanes.specs[lane].allowance;
    for (let place = lanes.first[lane]; place < lanes.end[lane]; place++) {
      if (lanes.steps[place] === MAINTENANCE_STEP) {
        this.considerInOneLane(remove(move, place));
        this.tryWithinLane(place);
      } else if (hasRoom) this.considerInOneLane(insertMaintenance(move, place));
    }
  }

  protected considerInOneLane(move: Move): void {
    const { lanes } = this;
    const { first } = move;
    const slack = lanes.cost[first.lane] - this.gain - lanes.estimate(first);
    if (!(slack > 0)) return;
    const gain = lanes.cost[first.lane] - lanes.price(first, slack);
    if (gain > this.gain && lanes.allows(first)) this.keepAsBest(move, gain);
  }

  protected considerInTwoLanes(move: Move): void {
    const { lanes } = this;
    const { first, second } = move;
    const before = lanes.cost[first.lane] + lanes.cost[second.lane];
    const leastOfSecond = lanes.estimate(second);
    const slack = before - this.gain - leastOfSecond - lanes.estimate(first);
    if (!(slack > 0)) return;
    const leftForSecond = before - lanes.price(first, slack);
    if (!(leftForSecond - leastOfSecond > this.gain)) return;
    const gain = leftForSecond - lanes.price(second, leftForSecond - leastOfSecond - this.gain);
    if (gain > this.gain && lanes.allows(first) && lanes.allows(second)) this.keepAsBest(move, gain);
  }

  private keepAsBest(move: Move, gain: number): void {
    this.best.copy(move);
    this.gain = gain;
  }
}
