import { InputError, overflowError } from '../model/errors';
import { formatCount } from '../model/format';
import type { Decision, Problem } from '../model/problem';
import type { Schedule, Solution } from '../model/schedule';
import { isComputable, simulate } from '../model/simulate';
import { Matcher } from './matching';
import { optimise, type SearchOptions } from './optimise';

export interface SolveOptions extends SearchOptions {
  /** Forces one maintenance after this position; the number of jobs forces none. */
  after?: number;
}

/** A solution, and what it is to be compared with. */
export interface Answer {
  solution: Solution;
  /** The least cost without any maintenance, or null where that overflows. */
  unmaintainedCost: number | null;
  /** The position that the user forced, if any. */
  forcedAfter?: number;
}

export function solveProblem(
  problem: Problem,
  options: SolveOptions = {},
  matcher = new Matcher(problem),
): Solution {
  const optimum = options.after === undefined ? optimise(problem, options, matcher) : undefined;
  const stops = optimum?.stops ?? forcedStops(problem, options.after ?? 0);
  const schedule = price(problem, matcher.decide(stops));
  const solution: Solution =
    !optimum || optimum.isProven
      ? { status: 'optimal', lowerBound: schedule.cost, ...schedule }
      : { status: 'feasible', lowerBound: Math.min(optimum.lowerBound, schedule.cost), ...schedule };
  if (problem.plan) solution.plan = pricePlan(problem, problem.plan);
  return solution;
}

export function answerProblem(
  problem: Problem,
  options: SolveOptions = {},
  matcher = new Matcher(problem),
): Answer {
  const solution = solveProblem(problem, options, matcher);
  const unmaintained = solution.maintenance.length > 0 ? simulate(problem, matcher.decide([])) : solution;
  return { solution, unmaintainedCost: costOrNull(unmaintained), forcedAfter: options.after };
}

export function costOrNull(schedule: Schedule): number | null {
  return isComputable(schedule) ? schedule.cost : null;
}

export function pricePlan(problem: Problem, plan: Decision): Schedule {
  return price(problem, plan, 'your plan');
}

function price(problem: Problem, decision: Decision, subject?: string): Schedule {
  const schedule = simulate(problem, decision);
  if (!isComputable(schedule)) throw overflowError(problem, subject);
  return schedule;
}

/** One maintenance after a position, where the last position means none. */
export function stopsAfter(problem: Problem, position: number): number[] {
  return position < problem.times.length ? [position] : [];
}

function forcedStops(problem: Problem, after: number): number[] {
  const jobCount = problem.times.length;
  if (!Number.isInteger(after) || after < 1 || after > jobCount) {
    throw new InputError(
      'bad-option',
      `"after" is ${after}, but there ${jobCount === 1 ? 'is' : 'are'} ${formatCount(jobCount, 'job')}. ` +
        `Give a whole number from 1 to ${jobCount}, where ${jobCount} means no maintenance.`,
    );
  }
  if (after < jobCount && !problem.maintenance?.maxCount) {
    throw new InputError(
      'bad-option',
      `"after" is ${after}, but the instance allows no maintenance. Describe one under "maintenance" first.`,
    );
  }
  return stopsAfter(problem, after);
}
