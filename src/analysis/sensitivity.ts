import type { Solution } from '../model/answer';
import type { BoundedDecision } from '../model/decision';
import type { Problem } from '../model/problem';
import { sortWithOrigins } from '../model/sort';
import { DEFAULT_TIME_LIMIT, type SearchOptions } from '../solver/engine';
import { isPositional } from '../solver/positional/positionalEngine';
import { breakEven, type BreakEven } from './breakEven';
import { parametersOf, type Parameter } from './parameters';
import { PositionalProbe } from './probes/positionalProbe';
import type { Probe } from './probes/probe';
import { SearchProbe } from './probes/searchProbe';

const NUDGE = 0.1;
/** Multiples of the value at which to look for a change, going outwards. */
const DOWNWARDS = [0.99, 0.9, 0.75, 0.5, 0.25, 0.1, 0];
const UPWARDS = [1.01, 1.1, 1.25, 1.5, 2, 4, 10, 100];
const UPWARDS_FROM_ZERO = [0.001, 0.01, 0.1, 1, 10, 100];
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
  /** Where the maintenances move, and to which positions, machine by machine. */
  maintenanceChanges: Limits<{ value: number; afterPositions: readonly number[] }>;
  /** Where anything changes: the order, the maintenances, or the jobs at the window's edges. */
  scheduleChanges: Limits<{ value: number }>;
  /** `feasible` where a time limit stopped a proof, so that the figures are estimates. */
  status: Solution['status'];
}

export interface Sensitivity {
  /** Absent where no maintenance is allowed, and for a problem that needs the general search. */
  breakEven?: BreakEven;
  parameters: ParameterSensitivity[];
}

export interface SensitivityOptions extends Pick<SearchOptions, 'seed'> {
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
  const jobs = isPositional(problem) ? sortWithOrigins(problem.times) : undefined;
  const parameters = parametersOf(problem);
  const result: Sensitivity = { breakEven: jobs && breakEven(problem, jobs, { timeLimit }), parameters: [] };
  for (const parameter of parameters) {
    options.onProgress?.(result, result.parameters.length / parameters.length);
    const probe = jobs
      ? new PositionalProbe(parameter, decision, jobs, timeLimit)
      : new SearchProbe(parameter, decision, timeLimit, options.seed);
    const row = analyse(parameter, probe);
    result.parameters.push({ ...row, status: isProven && probe.isProven ? 'optimal' : 'feasible' });
  }
  return result;
}

function analyse({ path, value, scale }: Parameter, probe: Probe): Omit<ParameterSensitivity, 'status'> {
  const costAt = (trial: number): ParameterSensitivity['higher'] => ({
    value: trial,
    cost: probe.costAt(trial),
  });
  const row: Omit<ParameterSensitivity, 'status'> = {
    path,
    value,
    lower: value > 0 ? costAt(value * (1 - NUDGE)) : undefined,
    higher: costAt(value > 0 ? value * (1 + NUDGE) : scale * NUDGE),
    maintenanceChanges: {},
    scheduleChanges: {},
  };
  const trials = {
    below: value > 0 ? DOWNWARDS.map((factor) => factor * value) : [],
    above:
      value > 0 ? UPWARDS.map((factor) => factor * value) : UPWARDS_FROM_ZERO.map((factor) => factor * scale),
  };
  for (const side of ['below', 'above'] as const) {
    const moved = probe.firstMaintenanceChange(trials[side]);
    if (moved) row.maintenanceChanges[side] = moved;
    const isNearer = (trial: number): boolean =>
      !moved || Math.abs(trial - value) < Math.abs(moved.value - value);
    const nearer = [...trials[side].filter(isNearer), ...(moved ? [moved.value] : [])];
    const changed = probe.firstScheduleChange(nearer) ?? moved?.value;
    if (changed !== undefined) row.scheduleChanges[side] = { value: changed };
  }
  return row;
}
