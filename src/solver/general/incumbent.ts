import { asSolverWould, type BoundedDecision, type Decision } from '../../model/decision';
import type { Schedule } from '../../model/schedule';
import { costOrNull, simulate } from '../../model/simulate';
import type { Budget } from './budget';
import type { Shop } from './shop';

/** A bound this close to the cost, relatively, is a proof. */
const PROOF = 1e-10;
/** Rounding in the times can move a cost by this share of what the whole length of the schedule is priced at. */
const TIME_ROUNDING = 1e-14;
const WORK_PER_JOB = 120;

/** How a search stands: the best schedule that it has seen, and what no schedule can beat. */
export class Incumbent {
  decision: Decision;
  schedule: Schedule;
  /** Infinity where the schedule overflows. */
  cost = Infinity;
  lowerBound = 0;
  /** Counts the improvements of the schedule. */
  version = 0;
  onChange?: () => void;
  private spare: Schedule | undefined;
  private readonly dearestTime: number;

  constructor(
    private readonly shop: Shop,
    first: Decision,
  ) {
    const { rates, weights, problem } = shop;
    this.dearestTime =
      Math.max(...Object.values<number>({ ...rates })) *
      weights.reduce((most, weight) => Math.max(most, weight));
    this.decision = asSolverWould(problem, first);
    this.schedule = simulate(problem, this.decision);
    this.cost = costOrNull(this.schedule) ?? Infinity;
  }

  /** What is no more than rounding, in a difference of costs. */
  get tolerance(): number {
    return this.cost < Infinity
      ? PROOF * this.cost + TIME_ROUNDING * this.dearestTime * this.schedule.end
      : 0;
  }

  /** A better schedule costs less than this. Where costs come in steps, it is a whole step better. */
  get cutoff(): number {
    return this.cost - Math.max(this.tolerance, 0.9999 * this.shop.costUnit - this.tolerance);
  }

  get isProven(): boolean {
    return this.lowerBound >= this.cutoff;
  }

  get best(): BoundedDecision {
    const { decision, cost, isProven } = this;
    return { decision, cost, lowerBound: isProven ? cost : this.lowerBound, isProven };
  }

  /** Keeps a decision if it is better, and returns what it costs. */
  offer(offered: Decision, budget?: Budget): number {
    const decision = asSolverWould(this.shop.problem, offered);
    const schedule = simulate(this.shop.problem, decision, this.spare);
    const cost = costOrNull(schedule) ?? Infinity;
    this.spare = schedule;
    if (
      cost < this.cost - this.tolerance / 100 ||
      (cost <= this.cost + this.tolerance / 100 && this.winsTie(schedule))
    ) {
      [this.spare, this.schedule, this.decision, this.cost] = [this.schedule, schedule, decision, cost];
      this.version++;
      this.onChange?.();
    }
    budget?.spend(WORK_PER_JOB * (this.shop.jobCount + this.shop.machines.length) + 5000);
    return cost;
  }

  raiseBound(bound: number): void {
    const { costUnit } = this.shop;
    const raised = Math.min(
      this.cost,
      costUnit > 0 ? costUnit * Math.ceil((bound - this.tolerance) / costUnit - 1e-6) : bound,
    );
    if (!(raised > this.lowerBound)) return;
    this.lowerBound = raised;
    this.onChange?.();
  }

  /** Of equally good schedules: the lower total, then the fewer maintenances. */
  private winsTie({ cost, totalCost = cost, maintenance }: Schedule): boolean {
    const ownTotal = this.schedule.totalCost ?? this.schedule.cost;
    if (Math.abs(totalCost - ownTotal) > PROOF * ownTotal + this.tolerance) return totalCost < ownTotal;
    return maintenance.length < this.schedule.maintenance.length;
  }
}
