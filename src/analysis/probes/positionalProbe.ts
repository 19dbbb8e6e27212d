import type { Decision } from '../../model/decision';
import type { Problem } from '../../model/problem';
import { costOrNull, simulate } from '../../model/simulate';
import type { Sorted } from '../../model/sort';
import { windowPositions } from '../../model/window';
import { comparePreference } from '../../solver/positional/incumbent';
import { Matcher } from '../../solver/positional/matching';
import { placeMaintenances, type Placement } from '../../solver/positional/placeMaintenances';
import { PROOF } from '../../solver/positional/several/state';
import type { AnalysisClock } from '../analysisClock';
import type { Parameter } from '../parameters';
import { bisect, MOST_SHARE, type Probe } from './probe';

/** A positional solve is quick, so every step of a bisection is one. */
export class PositionalProbe implements Probe {
  isProven = true;
  readonly usualSolves = 40;
  private readonly maintainAfter: readonly number[];

  constructor(
    private readonly parameter: Parameter,
    private readonly decision: Decision,
    private readonly jobs: Sorted,
    private readonly clock: AnalysisClock,
  ) {
    this.maintainAfter = decision.lanes[0].maintainAfter;
  }

  costAt(value: number): number | null {
    const { problem, matcher, maintainAfter } = this.solveAt(value);
    return costOrNull(simulate(problem, matcher.decide(maintainAfter)));
  }

  firstMaintenanceChange(trials: number[]): ReturnType<Probe['firstMaintenanceChange']> {
    const value = this.firstChange(
      trials,
      (trial) => comparePreference(this.solveAt(trial).maintainAfter, this.maintainAfter) !== 0,
    );
    return value === undefined ? undefined : { value, afterPositions: this.solveAt(value).maintainAfter };
  }

  firstScheduleChange(trials: number[]): number | undefined {
    return this.firstChange(trials, (trial) => this.changesOrderOrWindow(trial));
  }

  /** The best maintenances at a value. Where a search ran out of time, the present maintenances stand unless it beat them. */
  private solveAt(value: number): Pick<Placement, 'maintainAfter'> & { matcher: Matcher; problem: Problem } {
    this.clock.check();
    const problem = this.parameter.with(value);
    const matcher = new Matcher(problem, this.jobs);
    const { maintainAfter, cost, isProven } = placeMaintenances(
      problem,
      this.clock.nextSearch(MOST_SHARE),
      matcher,
    );
    this.isProven &&= isProven;
    const isBeaten = cost < matcher.cost(this.maintainAfter) * (1 - PROOF);
    return { maintainAfter: isBeaten ? maintainAfter : this.maintainAfter, matcher, problem };
  }

  private changesOrderOrWindow(value: number): boolean {
    this.clock.check();
    const problem = this.parameter.with(value);
    const jobCount = problem.times.length;
    const now = windowPositions(this.parameter.with(this.parameter.value).costs, jobCount);
    const then = windowPositions(problem.costs, jobCount);
    if (problem.objective === 'total' && (now.opens !== then.opens || now.closes !== then.closes))
      return true;
    const best = new Matcher(problem, this.jobs).cost(this.maintainAfter);
    return best < simulate(problem, this.decision).cost * (1 - PROOF);
  }

  private firstChange(trials: number[], changes: (value: number) => boolean): number | undefined {
    const first = trials.findIndex(changes);
    return first < 0 ? undefined : bisect(trials[first - 1] ?? this.parameter.value, trials[first], changes);
  }
}
