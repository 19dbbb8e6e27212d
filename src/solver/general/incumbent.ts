import { asSolverWould, type BoundedDecision, type Decision } from '../../model/decision';
import type { Schedule } from '../../model/schedule';
import { costOrNull, simulate } from '../../model/simulate';
import { isWrongBound } from '../boundCheck';
import type { Budget } from './budget';
import { NO_PRECISION, PrecisionGauge } from './precision';
import type { Shop } from './shop';

/** Figures this close, relatively, do not break a tie. */
const SAME_TOTAL = 1e-10;
const WORK_PER_JOB = 120;

/** The best schedule that a search has seen, and the lower bound that no schedule can beat. */
export class Incumbent {
  decision: Decision;
  schedule: Schedule;
  /** Infinity where the schedule overflows. */
  cost = Infinity;
  lowerBound = 0;
  /** Counts the improvements of the schedule. */
  version = 0;
  onChange?: () => void;
  private precision = NO_PRECISION;
  /** Once a bound has been wrong, none is believed: the same part may have given others, or pruned an exact search. */
  private trustsBounds = true;
  private spare: Schedule | undefined;
  private readonly gauge: PrecisionGauge;

  constructor(
    private readonly shop: Shop,
    first: Decision,
  ) {
    this.gauge = new PrecisionGauge(shop);
    this.decision = asSolverWould(shop.problem, first);
    this.schedule = simulate(shop.problem, this.decision);
    this.cost = costOrNull(this.schedule) ?? Infinity;
    if (this.cost < Infinity) this.precision = this.gauge.of(this.schedule);
  }

  /** Costs this close to the incumbent's count as equal to it. */
  get tolerance(): number {
    return this.precision.tolerance;
  }

  /** A better schedule costs less than this. Where costs come in steps, it is a whole step better. */
  get cutoff(): number {
    return this.cost - Math.max(this.tolerance, 0.9999 * this.shop.costUnit - this.margin);
  }

  /** Whether the search has nothing left to gain. That is a proof only where floating point can tell. */
  get isSettled(): boolean {
    return this.lowerBound >= this.cutoff;
  }

  get best(): BoundedDecision {
    const { decision, cost, lowerBound, precision } = this;
    if (precision.canProve && this.isSettled) return { decision, cost, lowerBound: cost, isProven: true };
    const doubt = precision.canProve ? 0 : this.margin;
    return { decision, cost, lowerBound: Math.max(0, lowerBound - doubt), isProven: false };
  }

  /** Keeps a decision if it is better, and returns what it costs. */
  offer(offered: Decision, budget?: Budget): number {
    const decision = asSolverWould(this.shop.problem, offered);
    const schedule = simulate(this.shop.problem, decision, this.spare);
    const cost = costOrNull(schedule) ?? Infinity;
    const sameWithin = this.tolerance / 100;
    this.spare = schedule;
    if (cost < this.cost - sameWithin || (cost <= this.cost + sameWithin && this.winsTie(schedule)))
      this.replaceWith(decision, schedule, cost);
    budget?.spend(WORK_PER_JOB * (this.shop.jobCount + this.shop.machines.length) + 5000);
    return cost;
  }

  /** @param bound No schedule costs less. One that has overflowed says nothing. */
  raiseBound(bound: number): void {
    if (!(bound < Infinity)) return;
    const { costUnit } = this.shop;
    const isInSteps = this.margin < costUnit / 2;
    const raised = isInSteps ? costUnit * Math.ceil((bound - this.margin) / costUnit - 1e-6) : bound;
    if (!this.trustsBounds || raised <= this.lowerBound) return;
    this.setBound(raised, this.margin);
    this.onChange?.();
  }

  /** An exact search has seen every schedule that could be better. */
  finishExactSearch(): void {
    if (!this.trustsBounds) return;
    this.lowerBound = this.cost;
    this.onChange?.();
  }

  /** How far a figure for the incumbent's cost can be off, with nothing amiss. */
  private get margin(): number {
    return this.precision.tolerance + this.precision.rounding;
  }

  private replaceWith(decision: Decision, schedule: Schedule, cost: number): void {
    const marginBefore = this.margin;
    this.spare = this.schedule;
    this.decision = decision;
    this.schedule = schedule;
    this.cost = cost;
    this.precision = cost < Infinity ? this.gauge.of(schedule) : NO_PRECISION;
    this.setBound(this.lowerBound, marginBefore + this.margin);
    this.version++;
    this.onChange?.();
  }

  private setBound(bound: number, margin: number): void {
    if (isWrongBound(bound, this.cost, margin)) this.trustsBounds = false;
    // What is left above the cost is rounding.
    this.lowerBound = this.trustsBounds ? Math.min(bound, this.cost) : 0;
  }

  /** Of equally good schedules, the first of `tieBreakers` that differs decides. */
  private winsTie(schedule: Schedule): boolean {
    const [offered, own] = [schedule, this.schedule].map((priced) => tieBreakers(this.shop, priced));
    const differing = offered.findIndex(
      (value, rank) =>
        Math.abs(value - own[rank]) > SAME_TOTAL * own[rank] + (rank === 0 ? this.tolerance : 0),
    );
    return differing >= 0 && offered[differing] < own[differing];
  }
}

/** The total, the setup time, the maintenances and the end. Formats 1 and 2 know no setups, and leave the end alone. */
function tieBreakers({ stated, isMakespan }: Shop, priced: Schedule): number[] {
  const { cost, totalCost = cost, maintenance, machines, end } = priced;
  if (stated.format < 3) return [totalCost, maintenance.length];
  const setupTime = machines.reduce((sum, { time }) => sum + (time?.setup ?? 0), 0);
  // Under `makespan` no job has a cost of its own.
  return [isMakespan ? 0 : totalCost, setupTime, maintenance.length, end];
}
