import { countCosts, type CountCost } from './analysis/counts';
import { machineCosts, type MachineCost } from './analysis/machineCounts';
import { positionCosts, type PositionCost } from './analysis/positions';
import { analyseSensitivity, type Sensitivity, type SensitivityOptions } from './analysis/sensitivity';
import type { Instance, Plan, ShopInstance } from './instance/instance';
import { toDecision, toProblem } from './instance/toProblem';
import { boundedDecisionOf, type Solution } from './model/answer';
import { InputError } from './model/errors';
import type { Schedule } from './model/schedule';
import { pricePlan } from './model/simulate';
import { withStamps } from './model/stamps';
import type { SearchOptions, SolveOptions } from './solver/engine';
import { solveProblem } from './solver/solve';

export { InputError };
export { parse, type ParseResult } from './language/reading/instanceOfText';
export type { Diagnostic } from './language/diagnostics';
export {
  isShop,
  type Instance,
  type Job,
  type Machine,
  type Plan,
  type Setups,
  type ShopCalendar,
  type ShopInstance,
  type ShopJob,
  type Stoppage,
} from './instance/instance';
export type { CostRates, DueWindow, Maintenance, Objective, TimeWindow } from './model/problem';
export type { JobColumns, MachineLoad, MachineTime, Schedule, ScheduledMaintenance } from './model/schedule';
export type { Solution };
export type { BreakEven } from './analysis/breakEven';
export type { Progress } from './solver/engine';
export type { ParameterSensitivity } from './analysis/sensitivity';
export type {
  CountCost,
  MachineCost,
  PositionCost,
  SearchOptions,
  Sensitivity,
  SensitivityOptions,
  SolveOptions,
};

/**
 * Finds the cheapest job order, maintenances and due window.
 * @throws InputError for a bad value, naming the field, and where the cost overflows.
 */
export function solve(instance: Instance | ShopInstance, options: SolveOptions = {}): Solution {
  const problem = toProblem(instance);
  const solution = solveProblem(problem, checked(options));
  if (solution.plan) solution.plan = withStamps(problem, solution.plan);
  return withStamps(problem, solution);
}

/** Prices a plan: the one given, or else the instance's own. Without a window it gets its best one. */
export function evaluate(
  instance: Instance | ShopInstance,
  plan: Plan | undefined = instance?.plan,
): Schedule {
  const problem = toProblem(instance?.plan ? { ...instance, plan: undefined } : instance);
  return withStamps(problem, pricePlan(problem, toDecision(problem, plan)));
}

/** The best cost for each position of one maintenance. Above 5,000 jobs, an even sample that includes the best. */
export function positions(
  instance: Instance | ShopInstance,
  options: { published?: boolean } & Pick<SearchOptions, 'timeLimit'> = {},
): PositionCost[] {
  return positionCosts(toProblem(instance), options.published, checked({ timeLimit: options.timeLimit }));
}

/** The best cost against the number of maintenances allowed. */
export function counts(
  instance: Instance | ShopInstance,
  options: Pick<SearchOptions, 'timeLimit' | 'seed'> = {},
): CountCost[] {
  const problem = toProblem(instance);
  return countCosts(problem, boundedDecisionOf(solveProblem(problem, checked(options))), options);
}

/** The best cost with one machine fewer, where one can be spared, as it is, and with one more. */
export function whatIf(
  instance: Instance | ShopInstance,
  options: Pick<SearchOptions, 'timeLimit' | 'seed'> = {},
): MachineCost[] {
  const problem = toProblem(instance);
  return machineCosts(problem, boundedDecisionOf(solveProblem(problem, checked(options))), options);
}

/** How the cost moves with each parameter, where the decision changes, and the maintenance's break-even. */
export function sensitivity(
  instance: Instance | ShopInstance,
  options: SensitivityOptions = {},
): Sensitivity {
  const problem = toProblem(instance);
  return analyseSensitivity(
    problem,
    boundedDecisionOf(
      solveProblem(
        problem,
        checked({ timeLimit: options.timeLimit, seed: options.seed, shouldStop: options.shouldStop }),
      ),
    ),
    options,
  );
}

/** The id of a job in a schedule's `job` column. */
export function jobId(instance: Instance | ShopInstance, job: number): string {
  const entry = instance.jobs[job];
  return String((typeof entry === 'object' ? entry.id : undefined) ?? job + 1);
}

function checked(options: SolveOptions): SolveOptions {
  const { timeLimit = 0, effort = 1, seed = 0 } = options;
  if (!(Number.isSafeInteger(seed) && seed >= 0))
    throw new InputError('bad-option', `"seed" is ${String(seed)}. Give a whole number, 0 or more.`);
  if (!(typeof effort === 'number' && effort > 0 && effort < Infinity))
    throw new InputError(
      'bad-option',
      `"effort" is ${String(effort)}. Give a number above 0, where 1 is the usual work.`,
    );
  if (typeof timeLimit === 'number' && timeLimit >= 0) return options;
  throw new InputError(
    'bad-option',
    `"timeLimit" is ${String(timeLimit)}. Give a number of seconds, 0 or more.`,
  );
}
