import { moveCurve, withoutSchedules, type MoveCost } from './analysis/byMoves';
import { countCosts, type CountCost } from './analysis/counts';
import { explainLateness } from './analysis/lateness/explain';
import { withNames, type NamedExplanation as Explanation } from './analysis/lateness/named';
import { machineCosts, type MachineCost } from './analysis/machineCounts';
import { positionCosts, type PositionCost } from './analysis/positions';
import { quoteFromScratch, withoutDecisions } from './analysis/quote/quote';
import { findRemedies } from './analysis/remedies/remedies';
import { analyseSensitivity, type Sensitivity, type SensitivityOptions } from './analysis/sensitivity';
import { editsForRemedy, problemWith } from './editing/week/shopChanges';
import { isRecord } from './instance/checkObject';
import type { AnyInstance, WeekPlan } from './instance/instance';
import { toOrder, type QuotedJob } from './instance/toOrder';
import { toProblem } from './instance/toProblem';
import { readDocument } from './language/reading/document';
import { applyEdits } from './language/syntax/edits';
import { boundedDecisionOf, type Solution } from './model/answer';
import { itemsOfLane } from './model/decision';
import { InputError } from './model/errors';
import type { Quote } from './model/newOrder';
import { asPlan } from './model/progress/keepPast';
import { decisionBehind, type Schedule } from './model/schedule';
import { wordsOfLanes } from './model/sequence';
import { pricePlan } from './model/simulate';
import { withStamps } from './model/stamps';
import { namedRemedy, type NamedRemedy } from './report/promises';
import type { SearchOptions, SolveOptions as EngineSolveOptions } from './solver/engine';
import { NO_PLAN } from './solver/replan/replanEngine';
import { solveProblem } from './solver/solve';

export { InputError };
export { parse, type ParseResult } from './language/reading/instanceOfText';
export type { Diagnostic } from './language/diagnostics';
export {
  isShop,
  type AnyInstance,
  type Instance,
  type Job,
  type Machine,
  type Plan,
  type Setups,
  type ShopCalendar,
  type ShopInstance,
  type ShopJob,
  type Stoppage,
  type WeekInstance,
  type WeekPlan,
} from './instance/instance';
export type { CostRates, DueWindow, Maintenance, Objective, TimeWindow } from './model/problem';
export type { JobColumns, MachineLoad, MachineTime, Schedule, ScheduledMaintenance } from './model/schedule';
export type { Solution };
export type { BreakEven } from './analysis/breakEven';
export type { Cause } from './analysis/lateness/cause';
export type { NamedConflict as Conflict, NamedTradeOff as TradeOff } from './analysis/lateness/named';
export type { QuotedDate } from './model/newOrder';
export type { Explanation, Quote, QuotedJob };
export type { Progress } from './solver/engine';
export type { ParameterSensitivity } from './analysis/sensitivity';
export type {
  CountCost,
  MachineCost,
  MoveCost,
  PositionCost,
  SearchOptions,
  Sensitivity,
  SensitivityOptions,
};

export interface SolveOptions extends EngineSolveOptions {
  /** In place of the instance's own `now`. An instance of an earlier format is then read as one of format 3. */
  now?: number | string;
}

export type AdviceOptions = Pick<SolveOptions, 'timeLimit' | 'seed' | 'effort' | 'now' | 'shouldStop'>;

export interface QuoteOptions extends Pick<SolveOptions, 'timeLimit' | 'now' | 'shouldStop'> {
  /** Hears a first answer soon, and better ones. With no plan the first is held against a rough schedule, so it may be too early. */
  onProgress?: (quote: Quote) => void;
}

export interface Remedy extends NamedRemedy {
  /** With the change made. If it had a plan, it has the one that reaches these figures. */
  instance: AnyInstance;
}

/**
 * Finds the cheapest job order, maintenances and due window.
 * @throws InputError for a bad value, naming the field, and where the cost overflows.
 */
export function solve(instance: AnyInstance, options: SolveOptions = {}): Solution {
  const problem = toProblem(at(instance, options));
  const solution = solveProblem(problem, checked(options));
  if (solution.plan) solution.plan = withStamps(problem, solution.plan);
  return withStamps(problem, solution);
}

/** Prices a plan: the one given, or else the instance's own. Without a window it gets its best one. */
export function evaluate(instance: AnyInstance, plan: WeekPlan | undefined = instance?.plan): Schedule {
  const problem = toProblem(isRecord(instance) ? ({ ...instance, plan } as AnyInstance) : instance);
  if (!problem.plan)
    throw new InputError('missing-key', 'There is no plan. Pass one, such as { sequence: [2, 1] }.');
  return withStamps(problem, pricePlan(problem, problem.plan));
}

/**
 * A result as a plan for the same instance, with the waits that keep its past true. It plays out to the result's times.
 * @param options Give `now` again if `solve` got it.
 */
export function planOf(
  instance: AnyInstance,
  result: Schedule,
  options: Pick<SolveOptions, 'now'> = {},
): WeekPlan {
  const problem = toProblem(at(instance, options));
  return { sequence: wordsOfLanes(problem, asPlan(problem, decisionBehind(result)).lanes.map(itemsOfLane)) };
}

/** The best cost against the number of moves from the instance's plan: from the fewest possible up to those of the best schedule. */
export function byMoves(
  instance: AnyInstance,
  options: Pick<SolveOptions, 'timeLimit' | 'seed' | 'effort' | 'now'> = {},
): MoveCost[] {
  const problem = toProblem(at(instance, options));
  if (!problem.plan) throw new InputError('bad-option', `${NO_PLAN} Add one.`);
  return withoutSchedules(
    moveCurve(problem, boundedDecisionOf(solveProblem(problem, checked(options))), options),
  );
}

/** Why promised jobs are late in the best schedule. The explaining takes at most one more time limit. */
export function explain(instance: AnyInstance, options: AdviceOptions = {}): Explanation {
  const problem = toProblem(at(instance, options));
  return withNames(problem, explainLateness(problem, solveProblem(problem, checked(options)), options));
}

/** What would put late jobs on time, best first. The pricing takes at most one more time limit. */
export function remedies(instance: AnyInstance, options: AdviceOptions = {}): Remedy[] {
  const given = at(instance, options);
  const problem = toProblem(given);
  const document = readDocument(JSON.stringify(given));
  const best = solveProblem(problem, checked(options));
  return findRemedies(problem, best, (change) => problemWith(document, change), options).map((remedy) => ({
    ...namedRemedy(problem, remedy),
    instance: JSON.parse(applyEdits(document.text, editsForRemedy(document, remedy))) as AnyInstance,
  }));
}

/**
 * When one more job can be done: without harm to any other, and at the soonest.
 * @throws InputError for a bad value, and where no machine can run the job.
 */
export function quote(instance: AnyInstance, job: QuotedJob, options: QuoteOptions = {}): Quote {
  const problem = toProblem(at(instance, options));
  const { onProgress, ...limits } = options;
  checked(limits);
  return withoutDecisions(
    quoteFromScratch(
      problem,
      toOrder(problem, job),
      limits,
      onProgress && ((found) => onProgress(withoutDecisions(found))),
    ),
  );
}

/** The best cost for each position of one maintenance. Above 5,000 jobs, an even sample that includes the best. */
export function positions(
  instance: AnyInstance,
  options: { published?: boolean } & Pick<SearchOptions, 'timeLimit'> = {},
): PositionCost[] {
  return positionCosts(toProblem(instance), options.published, checked({ timeLimit: options.timeLimit }));
}

/** The best cost against the number of maintenances allowed. */
export function counts(
  instance: AnyInstance,
  options: Pick<SearchOptions, 'timeLimit' | 'seed'> = {},
): CountCost[] {
  const problem = toProblem(instance);
  return countCosts(problem, boundedDecisionOf(solveProblem(problem, checked(options))), options);
}

/** The best cost with one machine fewer, where one can be spared, as it is, and with one more. */
export function whatIf(
  instance: AnyInstance,
  options: Pick<SearchOptions, 'timeLimit' | 'seed'> = {},
): MachineCost[] {
  const problem = toProblem(instance);
  return machineCosts(problem, boundedDecisionOf(solveProblem(problem, checked(options))), options);
}

/** How the cost moves with each parameter, where the decision changes, and the maintenance's break-even. */
export function sensitivity(instance: AnyInstance, options: SensitivityOptions = {}): Sensitivity {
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
export function jobId(instance: AnyInstance, job: number): string {
  const entry = instance.jobs[job];
  return String((typeof entry === 'object' ? entry.id : undefined) ?? job + 1);
}

function at(instance: AnyInstance, { now }: Pick<SolveOptions, 'now'>): AnyInstance {
  if (now === undefined || !isRecord(instance)) return instance;
  // A later format is refused by the reader, so it keeps its number.
  return 'slk' in instance && Number(instance.slk) > 3 ? instance : { ...instance, slk: 3, now };
}

function checked(options: SolveOptions): SolveOptions {
  const { timeLimit = 0, effort = 1, seed = 0, maxMoves = 0 } = options;
  if (!((Number.isInteger(maxMoves) || maxMoves === Infinity) && maxMoves >= 0))
    throw new InputError('bad-option', `"maxMoves" is ${String(maxMoves)}. Give a whole number, 0 or more.`);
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
