import type { Solution } from '../model/answer';
import type { BoundedDecision, Decision } from '../model/decision';
import type { Problem } from '../model/problem';
import { costOrNull, simulate } from '../model/simulate';
import { sortWithOrigins } from '../model/sort';
import type { SearchOptions } from '../solver/engine';
import { isPositional } from '../solver/positional/positionalEngine';
import { AnalysisClock, AnalysisOver } from './analysisClock';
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

export interface SensitivityOptions extends Pick<SearchOptions, 'seed' | 'shouldStop'> {
  /** Seconds that the solve may take, and that the analysis may take after it. What it does not reach is an estimate. */
  timeLimit?: number;
  /** Called with what is known after each parameter. */
  onProgress?: (partial: Sensitivity, shareDone: number) => void;
}

export function analyseSensitivity(
  problem: Problem,
  { decision, isProven }: BoundedDecision,
  options: SensitivityOptions = {},
): Sensitivity {
  const clock = new AnalysisClock(options);
  const jobs = isPositional(problem) ? sortWithOrigins(problem.times) : undefined;
  const parameters = parametersOf(problem);
  const probes = parameters.map((parameter) =>
    jobs
      ? new PositionalProbe(parameter, decision, jobs, clock)
      : new SearchProbe(parameter, decision, clock, options.seed),
  );
  const [{ usualSolves }] = probes;
  clock.expect(parameters.length * usualSolves);
  const result: Sensitivity = { breakEven: jobs && breakEven(problem, jobs, clock), parameters: [] };
  // Every row has its costs before any time goes to the ranges, which take far more solves.
  const rows = parameters.map((parameter, index) => costsNearby(parameter, probes[index], decision));
  for (const [index, row] of rows.entries()) {
    options.onProgress?.(result, index / rows.length);
    clock.expect((rows.length - index) * usualSolves);
    withinTime(row, () => findChanges(row, parameters[index], probes[index]));
    if (!isProven || !probes[index].isProven) row.status = 'feasible';
    result.parameters.push(row);
  }
  return result;
}

/** Runs a step for a row, which becomes an estimate if the time is up first. */
function withinTime(row: Pick<ParameterSensitivity, 'status'>, step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!(error instanceof AnalysisOver)) throw error;
    row.status = 'feasible';
  }
}

function costsNearby(parameter: Parameter, probe: Probe, decision: Decision): ParameterSensitivity {
  const { path, value, scale } = parameter;
  const proof: Pick<ParameterSensitivity, 'status'> = { status: 'optimal' };
  const costAt = (trial: number): ParameterSensitivity['higher'] => {
    let cost: number | null | undefined;
    withinTime(proof, () => (cost = probe.costAt(trial)));
    // With no time for a solve, the present schedule is the best that is known at that value.
    return {
      value: trial,
      cost: cost === undefined ? costOrNull(simulate(parameter.with(trial), decision)) : cost,
    };
  };
  return {
    path,
    value,
    lower: value > 0 ? costAt(value * (1 - NUDGE)) : undefined,
    higher: costAt(value > 0 ? value * (1 + NUDGE) : scale * NUDGE),
    maintenanceChanges: {},
    scheduleChanges: {},
    ...proof,
  };
}

/** Writes into the row as it goes, so that what was found stands when the time is up. */
function findChanges(row: ParameterSensitivity, { value, scale }: Parameter, probe: Probe): void {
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
}
