import type { Solution } from '../model/answer';
import type { BoundedDecision, Decision } from '../model/decision';
import type { Problem } from '../model/problem';
import { costOrNull, simulate } from '../model/simulate';
import { sortWithOrigins, type Sorted } from '../model/sort';
import { windowPositions } from '../model/window';
import { DEFAULT_TIME_LIMIT } from '../solver/engine';
import { comparePreference } from '../solver/positional/incumbent';
import { Matcher } from '../solver/positional/matching';
import { placeMaintenances, type Placement } from '../solver/positional/placeMaintenances';
import { PROOF } from '../solver/positional/several/state';
import { breakEven, type BreakEven } from './breakEven';
import { parametersOf, type Parameter } from './parameters';

const NUDGE = 0.1;
/** Multiples of the value at which to look for a change, going outwards. */
const DOWNWARDS = [0.99, 0.9, 0.75, 0.5, 0.25, 0.1, 0];
const UPWARDS = [1.01, 1.1, 1.25, 1.5, 2, 4, 10, 100];
const UPWARDS_FROM_ZERO = [0.001, 0.01, 0.1, 1, 10, 100];
const PRECISION = 1e-5;
/** Each of the few hundred solves gets this share of the time limit. */
const SHARE_OF_TIME_LIMIT = 0.02;

/** The nearest values on either side at which something changes. Absent: nowhere from 0 to 100 times the value. */
export interface Limits<Change> {
  below?: Change;
  above?: Change;
}

export interface ParameterSensitivity {
  /** The parameter's path in the file, such as `costs.earliness`. */
  path: string;
  value: number;
  /** The best cost at 10% less and 10% more. A value of 0 has only a small step up. Null: it overflows. */
  lower?: { value: number; cost: number | null };
  higher: { value: number; cost: number | null };
  /** Where the maintenances move, and to which positions. */
  maintenanceChanges: Limits<{ value: number; afterPositions: readonly number[] }>;
  /** Where anything changes: the order, the maintenances, or the jobs at the window's edges. */
  scheduleChanges: Limits<{ value: number }>;
  /** `feasible` where a time limit stopped a proof, so that the figures are estimates. */
  status: Solution['status'];
}

export interface Sensitivity {
  /** Absent where no maintenance is allowed. */
  breakEven?: BreakEven;
  parameters: ParameterSensitivity[];
}

export interface SensitivityOptions {
  /** The time limit of a solve, in seconds. Each of the many solves here gets a fiftieth of it. */
  timeLimit?: number;
  /** Called with what is known after each parameter. */
  onProgress?: (partial: Sensitivity, shareDone: number) => void;
}

export function analyseSensitivity(
  problem: Problem,
  { decision, isProven }: BoundedDecision,
  options: SensitivityOptions = {},
): Sensitivity {
  const timeLimit = (options.timeLimit ?? DEFAULT_TIME_LIMIT) * SHARE_OF_TIME_LIMIT;
  const jobs = sortWithOrigins(problem.times);
  const parameters = parametersOf(problem);
  const result: Sensitivity = { breakEven: breakEven(problem, jobs, { timeLimit }), parameters: [] };
  for (const parameter of parameters) {
    options.onProgress?.(result, result.parameters.length / parameters.length);
    result.parameters.push(new Probe(parameter, decision, jobs, timeLimit, isProven).analyse());
  }
  return result;
}

/** Solves again at other values of one parameter. */
class Probe {
  constructor(
    private readonly parameter: Parameter,
    private readonly decision: Decision,
    private readonly jobs: Sorted,
    private readonly timeLimit: number,
    private isProven: boolean,
  ) {}

  analyse(): ParameterSensitivity {
    const { path, value, scale } = this.parameter;
    const row: ParameterSensitivity = {
      path,
      value,
      lower: value > 0 ? this.costAt(value * (1 - NUDGE)) : undefined,
      higher: this.costAt(value > 0 ? value * (1 + NUDGE) : scale * NUDGE),
      maintenanceChanges: {},
      scheduleChanges: {},
      status: 'optimal',
    };
    const trials = {
      below: value > 0 ? DOWNWARDS.map((factor) => factor * value) : [],
      above:
        value > 0
          ? UPWARDS.map((factor) => factor * value)
          : UPWARDS_FROM_ZERO.map((factor) => factor * scale),
    };
    for (const side of ['below', 'above'] as const) {
      const moved = this.firstChange(trials[side], (trial) => this.movesMaintenance(trial));
      if (moved !== undefined)
        row.maintenanceChanges[side] = { value: moved, afterPositions: this.solveAt(moved).maintainAfter };
      const isNearer = (trial: number): boolean =>
        moved === undefined || Math.abs(trial - value) < Math.abs(moved - value);
      const nearer = [...trials[side].filter(isNearer), ...(moved === undefined ? [] : [moved])];
      const changed = this.firstChange(nearer, (trial) => this.changesOrderOrWindow(trial)) ?? moved;
      if (changed !== undefined) row.scheduleChanges[side] = { value: changed };
    }
    return { ...row, status: this.isProven ? 'optimal' : 'feasible' };
  }

  /** The best maintenances at a value. Where a search ran out of time, the present maintenances stand unless it beat them. */
  private solveAt(value: number): Pick<Placement, 'maintainAfter'> & { matcher: Matcher; problem: Problem } {
    const problem = this.parameter.with(value);
    const matcher = new Matcher(problem, this.jobs);
    const { maintainAfter, cost, isProven } = placeMaintenances(
      problem,
      { timeLimit: this.timeLimit },
      matcher,
    );
    this.isProven &&= isProven;
    const isBeaten = cost < matcher.cost(this.decision.lanes[0].maintainAfter) * (1 - PROOF);
    return {
      maintainAfter: isBeaten ? maintainAfter : this.decision.lanes[0].maintainAfter,
      matcher,
      problem,
    };
  }

  private costAt(value: number): { value: number; cost: number | null } {
    const { problem, matcher, maintainAfter } = this.solveAt(value);
    return { value, cost: costOrNull(simulate(problem, matcher.decide(maintainAfter))) };
  }

  private movesMaintenance(value: number): boolean {
    return comparePreference(this.solveAt(value).maintainAfter, this.decision.lanes[0].maintainAfter) !== 0;
  }

  private changesOrderOrWindow(value: number): boolean {
    const problem = this.parameter.with(value);
    const jobCount = problem.times.length;
    const now = windowPositions(this.parameter.with(this.parameter.value).costs, jobCount);
    const then = windowPositions(problem.costs, jobCount);
    if (now.opens !== then.opens || now.closes !== then.closes) return true;
    const best = new Matcher(problem, this.jobs).cost(this.decision.lanes[0].maintainAfter);
    return best < simulate(problem, this.decision).cost * (1 - PROOF);
  }

  /** Goes outwards to the first trial with a change, then bisects. The value returned is just past the change. */
  private firstChange(trials: number[], changes: (value: number) => boolean): number | undefined {
    let same = this.parameter.value;
    for (let changed of trials) {
      if (!changes(changed)) {
        same = changed;
        continue;
      }
      const tolerance = PRECISION * Math.max(same, changed);
      while (Math.abs(changed - same) > tolerance) {
        const middle = (same + changed) / 2;
        if (changes(middle)) changed = middle;
        else same = middle;
      }
      return changed;
    }
    return undefined;
  }
}
