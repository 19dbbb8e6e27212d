import { MAINTENANCE_STEP } from '../../model/decision';
import type { Budget } from '../general/budget';
import { Descent } from '../general/local/descent';
import { remove } from '../general/local/moves/remove';
import { swap } from '../general/local/moves/swap';
import type { WorkingLanes } from '../general/local/workingLanes';

/** Each place that is tried may play a whole lane out. So one look at a job covers at most this many steps. */
const MOST_STEPS_IN_A_LOOK = 2e6;
const LEAST_REACH = 3;

/**
 * A descent that adds no move to those from the plan. It changes only the maintenances and the free jobs, which are those
 * that are new or have moved already. A kept job is only picked up on request, and that costs one move at most.
 */
export class LimitedDescent extends Descent {
  /** Once the budget has spent this much, it tries no more. In a large shop one descent could use up the time of all rungs. */
  until = Infinity;
  private readonly longestReach = Math.max(
    LEAST_REACH,
    Math.floor(MOST_STEPS_IN_A_LOOK / this.lanes.shop.jobCount),
  );

  /** @param isKept By job. Its owner keeps it current. */
  constructor(
    lanes: WorkingLanes,
    budget: Budget,
    private readonly isKept: Uint8Array,
  ) {
    super(lanes, budget, new Uint8Array(lanes.shop.jobCount));
  }

  /** Makes the best change that picks up one of these jobs. @returns Whether any of them gains. */
  moveBestOf(jobs: readonly number[]): boolean {
    this.resetLeastGain();
    this.gain = this.leastGain;
    this.reach = Infinity;
    for (const job of jobs) {
      if (this.budget.spent > this.until) break;
      this.tryPlaces(this.lanes.placeOf[job]);
      this.spendWork();
    }
    const gains = this.gain > this.leastGain;
    if (gains) this.applyBest();
    return gains;
  }

  protected override tryJob(place: number): void {
    if (!this.isKept[this.lanes.steps[place]] && this.budget.spent <= this.until) this.tryPlaces(place);
  }

  protected override tryMaintenances(lane: number): void {
    const length = this.lanes.end[lane] - this.lanes.first[lane];
    if (length ** 2 <= MOST_STEPS_IN_A_LOOK && this.budget.spent <= this.until) super.tryMaintenances(lane);
  }

  /** A swap would pick up the other job too. */
  protected override trySwap(place: number, other: number): void {
    const step = this.lanes.steps[other];
    if (step === MAINTENANCE_STEP || !this.isKept[step]) super.trySwap(place, other);
  }

  private tryPlaces(place: number): void {
    const { lanes, move } = this;
    const [lane, job] = [lanes.laneAt[place], lanes.steps[place]];
    this.reach = Math.min(this.reach, this.longestReach);
    this.tryWithinLane(place);
    const costWithout = lanes.count > 1 ? lanes.price(remove(move, place).first) : Infinity;
    for (let target = 0; target < lanes.count; target++) {
      if (target === lane || !lanes.shop.mayRun(job, target)) continue;
      const level = lanes.placeAt(target, lanes.clock[place]);
      const last = Math.min(lanes.end[target], level + this.reach);
      for (let to = Math.max(lanes.first[target], level - this.reach); to <= last; to++) {
        this.tryRelocation(place, to, costWithout);
        const other = to < lanes.end[target] ? lanes.steps[to] : MAINTENANCE_STEP;
        if (other !== MAINTENANCE_STEP && !this.isKept[other]) this.considerInTwoLanes(swap(move, place, to));
      }
    }
  }
}
