import { MAINTENANCE_STEP } from '../../../model/decision';
import { firstWhere } from '../../../model/firstWhere';
import type { Budget } from '../budget';
import type { Random } from '../random';
import { Rewrite, SPARE_MAINTENANCE, type WorkingLanes } from './workingLanes';

const ROUNDING = 1e-12;
const WORK_PER_STEP = 9;
/** Most looks at a job try only the places this near to it in time, since few good moves go further. */
const NEAR = 3;
const SHARE_OF_FULL_LOOKS = 0.2;

/** Makes improving moves until there is none. It looks only at jobs near a change, or that it is told to. */
export class Descent {
  private readonly waiting: number[] = [];
  private readonly changedLanes = new Set<number>();
  private readonly one = new Rewrite();
  private readonly other = new Rewrite();
  private readonly best = [new Rewrite(), new Rewrite()];
  private bestCount = 0;
  /** What the best move so far saves, or what a move must save to count. */
  private gain = 0;
  private leastGain = 0;
  /** How many places to either side the present look takes in. */
  private reach = Infinity;
  private isThorough = false;

  /** @param isWaiting By job, all 0. It may be shared with descents that have ended. */
  constructor(
    readonly lanes: WorkingLanes,
    private readonly budget: Budget,
    private readonly isWaiting: Uint8Array,
  ) {}

  wake(job: number): void {
    if (job < 0 || this.isWaiting[job]) return;
    this.isWaiting[job] = 1;
    this.waiting.push(job);
  }

  wakeAll(random: Random): void {
    const { lanes } = this;
    const steps = lanes.specs.flatMap((_, lane) => (this.changedLanes.add(lane), [...lanes.stepsOf(lane)]));
    for (const job of random.shuffle(steps)) this.wake(job);
    this.isThorough = true;
  }

  /** @returns Whether it made any move. */
  run(random: Random): boolean {
    const { lanes, waiting } = this;
    this.leastGain = ROUNDING * Math.abs(lanes.totalCost) + Number.MIN_VALUE;
    let hasMoved = false;
    while (waiting.length > 0 || this.changedLanes.size > 0) {
      [this.gain, this.bestCount] = [this.leastGain, 0];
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
      if (this.bestCount > 0) hasMoved = this.applyBest() || hasMoved;
      this.budget.spend(WORK_PER_STEP * lanes.work);
      lanes.work = 0;
    }
    this.isThorough = false;
    return hasMoved;
  }

  /** Makes a move, whatever it costs, if it is allowed. */
  force(...rewrites: Rewrite[]): boolean {
    if (!rewrites.every((rewrite) => this.lanes.allows(rewrite) && this.lanes.price(rewrite) < Infinity))
      return false;
    this.apply(rewrites);
    return true;
  }

  private applyBest(): boolean {
    const { lanes, gain } = this;
    const before = lanes.totalCost;
    this.apply(this.best.slice(0, this.bestCount));
    // A gain that was only rounding must not be found again and again.
    if (!(before - lanes.totalCost > gain / 2)) this.leastGain = 2 * gain;
    return true;
  }

  private apply(rewrites: Rewrite[]): void {
    const { lanes } = this;
    for (const { lane, cut, runs } of rewrites) {
      if (cut > lanes.first[lane]) this.wake(lanes.steps[cut - 1]);
      for (let run = 0; run < 8; run += 2) {
        if (runs[run] === runs[run + 1]) continue;
        this.wake(lanes.steps[runs[run]]);
        this.wake(lanes.steps[runs[run + 1] - 1]);
      }
      this.changedLanes.add(lane);
    }
    const steps = rewrites.map((rewrite) => lanes.stepsAfter(rewrite));
    rewrites.forEach(({ lane }, index) => lanes.write(lane, steps[index]));
  }

  private tryJob(place: number): void {
    const { lanes, one, other } = this;
    const lane = lanes.laneAt[place];
    const end = lanes.end[lane];
    this.tryWithin(place);
    if (lanes.count === 1) return;
    const without = lanes.price(one.set(lane, place, place + 1, end), Infinity);
    const job = lanes.steps[place];
    for (let target = 0; target < lanes.count; target++) {
      if (target === lane || !lanes.shop.mayRun(job, lanes.specs[target].machine)) continue;
      const targetEnd = lanes.end[target];
      const level = firstWhere(lanes.first[target], targetEnd, (at) => lanes.clock[at] >= lanes.clock[place]);
      const last = Math.min(targetEnd, level + this.reach);
      for (let to = Math.max(lanes.first[target], level - this.reach); to <= last; to++) {
        other.set(target, to, place, place + 1, to, targetEnd);
        if (without + lanes.price(other) < lanes.cost[lane] + lanes.cost[target] - this.gain) {
          one.set(lane, place, place + 1, end);
          this.considerPair();
        }
        if (to < targetEnd) this.tryExchange(place, place + 1, target, to, to + 1);
        // Larger exchanges only pay between places at about the same time.
        const isNear =
          (to === targetEnd || lanes.clock[to + 1] >= lanes.clock[place]) &&
          (to === lanes.first[target] || lanes.clock[to - 1] <= lanes.clock[place + 1]);
        if (!isNear) continue;
        this.tryExchange(place, end, target, to, targetEnd);
        if (to + 2 <= targetEnd) this.tryExchange(place, place + 1, target, to, to + 2);
        if (place + 2 <= end && to < targetEnd) this.tryExchange(place, place + 2, target, to, to + 1);
      }
    }
  }

  /** Moves a step elsewhere in its lane, or swaps it with another. */
  private tryWithin(place: number): void {
    const { lanes, one } = this;
    const lane = lanes.laneAt[place];
    const end = lanes.end[lane];
    const last = Math.min(end - 1, place + this.reach);
    for (let to = Math.max(lanes.first[lane], place - this.reach); to < place; to++) {
      this.consider(one.set(lane, to, place, place + 1, to, place, place + 1, end));
      if (to + 1 < place)
        this.consider(one.set(lane, to, place, place + 1, to + 1, place, to, to + 1, place + 1, end));
    }
    for (let to = place + 1; to <= last; to++) {
      this.consider(one.set(lane, place, place + 1, to + 1, place, place + 1, to + 1, end));
      if (to > place + 1)
        this.consider(one.set(lane, place, to, to + 1, place + 1, to, place, place + 1, to + 1, end));
    }
  }

  private tryExchange(from: number, to: number, target: number, otherFrom: number, otherTo: number): void {
    const { lanes } = this;
    const lane = lanes.laneAt[from];
    this.one.set(lane, from, otherFrom, otherTo, to, lanes.end[lane]);
    this.other.set(target, otherFrom, from, to, otherTo, lanes.end[target]);
    this.considerPair();
  }

  private tryMaintenances(lane: number): void {
    const { lanes, one } = this;
    if (lanes.shop.maxCount === 0) return;
    const end = lanes.end[lane];
    const hasRoom = lanes.maintenancesIn(lane) < lanes.specs[lane].allowance;
    for (let place = lanes.first[lane]; place < end; place++) {
      if (lanes.steps[place] === MAINTENANCE_STEP) {
        this.consider(one.set(lane, place, place + 1, end));
        this.tryWithin(place);
      } else if (hasRoom)
        this.consider(one.set(lane, place, SPARE_MAINTENANCE, SPARE_MAINTENANCE + 1, place, end));
    }
  }

  private consider(rewrite: Rewrite): void {
    const { lanes } = this;
    const slack = lanes.cost[rewrite.lane] - this.gain - lanes.price(rewrite);
    if (!(slack > 0)) return;
    const gain = lanes.cost[rewrite.lane] - lanes.price(rewrite, slack);
    if (!(gain > this.gain) || !lanes.allows(rewrite)) return;
    this.best[0].copy(rewrite);
    [this.gain, this.bestCount] = [gain, 1];
  }

  private considerPair(): void {
    const { lanes, one, other } = this;
    const before = lanes.cost[one.lane] + lanes.cost[other.lane];
    const leastOfOther = lanes.price(other);
    const slack = before - this.gain - leastOfOther - lanes.price(one);
    if (!(slack > 0)) return;
    const rest = before - lanes.price(one, slack);
    if (!(rest - leastOfOther > this.gain)) return;
    const gain = rest - lanes.price(other, rest - leastOfOther - this.gain);
    if (!(gain > this.gain) || !lanes.allows(one) || !lanes.allows(other)) return;
    this.best[0].copy(one);
    this.best[1].copy(other);
    [this.gain, this.bestCount] = [gain, 2];
  }
}
