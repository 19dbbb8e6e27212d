// How good a schedule is, and how sure that is: what a result opens with.

import type { Solution } from '../model/answer';
import { hasOpenJobs, type Problem } from '../model/problem';
import type { Schedule } from '../model/schedule';
import { difference, formatAmount, formatCount, formatShare } from '../text/format';
import { shorten } from '../text/printable';
import { durationPhrase, endPhrase } from './times';
import { lateHeadline, latePhrase } from './week';

export function solutionName({ status }: Solution): string {
  return status === 'optimal' ? 'Optimum' : 'Best found';
}

/** Whether a schedule costs nothing just when no job is late. */
function costsOnlyLateness(problem: Problem): boolean {
  const { tardiness, lateJob = 0, setup = 0 } = problem.costs;
  return problem.objective !== 'makespan' && !hasOpenJobs(problem) && setup === 0 && tardiness + lateJob > 0;
}

/** What else is known of a result. */
export interface Circumstances {
  forcedAfter?: number;
  /** Whether a conflict has been proven. */
  hasConflict?: boolean;
}

/** How sure the cost is. */
export function proofSentence(
  problem: Problem,
  solution: Solution,
  { forcedAfter, hasConflict }: Circumstances = {},
): string {
  const { status, lowerBound } = solution;
  if (forcedAfter !== undefined) return 'This is the least for the maintenance position that you fixed.';
  if (problem.objective === 'makespan')
    return status === 'optimal'
      ? 'No schedule ends sooner.'
      : `A shorter schedule may exist, but none takes less than ${durationPhrase(problem, lowerBound)}.`;
  if (status === 'optimal') return 'No schedule costs less.';
  if (lowerBound === 0)
    return costsOnlyLateness(problem) && !hasConflict
      ? 'A schedule with no late order may exist.'
      : 'A cheaper schedule may exist.';
  const floor = `A cheaper schedule may exist, but none costs less than ${formatAmount(lowerBound)}.`;
  return costsOnlyLateness(problem) ? `Some order must be late. ${floor}` : floor;
}

/** What a cost counts, where it has a unit. It follows the figure. */
export function costUnitPhrase(problem: Problem, { cost }: Schedule): string {
  const { costs, weights, timeUnit } = problem;
  if (cost === 0 || !costsOnlyLateness(problem) || costs.tardiness !== 1 || costs.lateJob || !timeUnit)
    return '';
  return ` ${shorten(timeUnit, 20)} late${weights?.some((weight) => weight !== 1) ? ', weighted' : ''}`;
}

/** Follows the word "cost". */
function ofWorst({ worstJob }: Schedule): string {
  return worstJob === undefined ? '' : ' of the worst job';
}

export function costSentence(problem: Problem, solution: Solution, known: Circumstances = {}): string {
  if (problem.objective === 'makespan')
    return `${solution.status === 'optimal' ? 'Shortest makespan' : 'Shortest makespan found'}: ${durationPhrase(problem, solution.cost)}. ${proofSentence(problem, solution)}`;
  const label =
    known.forcedAfter !== undefined
      ? 'Cost'
      : solution.status === 'optimal'
        ? 'Optimal cost'
        : 'Best cost found';
  return `${label}${ofWorst(solution)}: ${formatAmount(solution.cost)}${costUnitPhrase(problem, solution)}. ${proofSentence(problem, solution, known)}`;
}

export function planSentence(solution: Solution, plan: Schedule, subject = 'Your plan'): string {
  const best = solution.status === 'optimal' ? 'the optimum' : 'the best schedule found';
  const extra = difference(plan.cost, solution.cost);
  const isShop = plan.schedule.due?.some((due) => due < Infinity);
  const moreLate = plan.lateJobs - solution.lateJobs;
  if (isShop && moreLate > 0)
    return `${subject} has ${formatCount(moreLate)} more late ${moreLate > 1 ? 'orders' : 'order'} than ${best}, and costs ${formatAmount(plan.cost)} against ${formatAmount(solution.cost)}.`;
  // A shop's best cost is often near 0, so that a share of it would say nothing.
  const share = solution.cost > 0 && !isShop ? ` (${formatShare(Math.abs(extra), solution.cost)})` : '';
  const verdict =
    extra === 0
      ? `the same as ${best}`
      : `${formatAmount(Math.abs(extra))}${share} ${extra > 0 ? 'more' : 'less'} than ${best}`;
  return `${subject} costs ${formatAmount(plan.cost)}: ${verdict}.`;
}

export function outcomeSentence(problem: Problem, priced: Schedule): string {
  const late =
    priced.lateJobs === 0
      ? 'no job'
      : `${formatCount(priced.lateJobs)} of ${formatCount(problem.times.length, 'job')}`;
  return `${endClause(problem, priced)}, and ${late} ${priced.lateJobs > 1 ? 'are' : 'is'} late.`;
}

/** What a result opens with. A planner asks first what is late, and by how much. */
export function leadSentences(problem: Problem, solution: Solution, known?: Circumstances): string[] {
  const cost = costSentence(problem, solution, known);
  if (!problem.dues) return [cost, outcomeSentence(problem, solution)];
  const late = latePhrase(problem, solution);
  return [
    `${lateHeadline(problem, solution)}${late && `: ${late}`}.`,
    cost,
    `${endClause(problem, solution)}.`,
  ];
}

function endClause(problem: Problem, { end }: Schedule): string {
  return `The last job ends ${problem.calendar ? 'on' : 'at'} ${endPhrase(problem, end)}`;
}
