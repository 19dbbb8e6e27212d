import { InputError, overflowError } from '../model/errors';
import type { Decision, Problem } from '../model/problem';
import type { Schedule, Solution } from '../model/schedule';
import { isComputable, simulate } from '../model/simulate';
import { formatCount } from '../text/format';
import { Matcher } from './positional/matching';
import { optimise, type Optimum, type SearchOptions } from './positional/placeMaintenances';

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

export function solveProblem(problem: Problem, options: SolveOptions = {}): Solution {
  const matcher = new Matcher(problem);
  return toSolution(problem, matcher, choosePlacement(problem, options, matcher));
}

export function answerProblem(problem: Problem, options: SolveOptions = {}): Answer {
  const matcher = new Matcher(problem);
  const choice = choosePlacement(problem, options, matcher);
  const unmaintained = simulate(problem, matcher.decide([]));
  const unmaintainedCost = costOrNull(unmaintained);
  const solution = toSolution(problem, matcher, choice, unmaintained);
  return { solution, unmaintainedCost, forcedAfter: options.after };
}

type Choice = Omit<Optimum, 'cost'>;

function choosePlacement(problem: Problem, options: SolveOptions, matcher: Matcher): Choice {
  if (options.after === undefined) return optimise(problem, options, matcher);
  return { maintainAfter: forcedPlacement(problem, options.after), isProven: true, lowerBound: 0 };
}

function toSolution(problem: Problem, matcher: Matcher, choice: Choice, spare?: Schedule): Solution {
  const schedule = simulate(problem, matcher.decide(choice.maintainAfter), spare);
  if (!isComputable(schedule)) throw overflowError(problem, 'the schedule');
  const solution: Solution = choice.isProven
    ? { status: 'optimal', lowerBound: schedule.cost, ...schedule }
    : { status: 'feasible', lowerBound: Math.min(choice.lowerBound, schedule.cost), ...schedule };
  if (problem.plan) solution.plan = pricePlan(problem, problem.plan);
  return solution;
}

export function costOrNull(schedule: Schedule): number | null {
  return isComputable(schedule) ? schedule.cost : null;
}

export function pricePlan(problem: Problem, plan: Decision): Schedule {
  const schedule = simulate(problem, plan);
  if (!isComputable(schedule)) throw overflowError(problem, 'your plan');
  return schedule;
}

/** One maintenance after a position, where the last position means none. */
export function oneMaintenanceAfter(problem: Problem, position: number): number[] {
  return position < problem.times.length ? [position] : [];
}

function forcedPlacement(problem: Problem, after: number): number[] {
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
  return oneMaintenanceAfter(problem, after);
}
