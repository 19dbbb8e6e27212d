// The sentences that hovers, the panel, reports and the terminal share. All are plain text.

import type { BreakEven } from '../analysis/breakEven';
import type { Answer, Solution } from '../model/answer';
import { usableMaintenances, type Problem } from '../model/problem';
import type { Schedule } from '../model/schedule';
import type { Progress } from '../solver/engine';
import { difference, formatAmount, formatCount, formatList, formatShare } from '../text/format';
import { quote, shorten } from '../text/printable';

export type Timing = 'early' | 'on time' | 'late';

export function withUnit({ timeUnit }: Problem, time: number): string {
  return timeUnit ? `${formatAmount(time)} ${shorten(timeUnit, 20)}` : formatAmount(time);
}

export function timingOf({ schedule }: Schedule, row: number): Timing {
  return schedule.earliness[row] > 0 ? 'early' : schedule.tardiness[row] > 0 ? 'late' : 'on time';
}

export function timing(priced: Schedule, row: number): string {
  const by = priced.schedule.earliness[row] + priced.schedule.tardiness[row];
  return by > 0 ? `${formatAmount(by)} ${timingOf(priced, row)}` : 'on time';
}

export function gapPhrase({ cost, lowerBound }: Progress): string {
  return `at most ${formatShare(cost - lowerBound, cost)} can still be saved`;
}

export function solutionName({ status }: Solution): string {
  return status === 'optimal' ? 'Optimum' : 'Best found';
}

/** How sure the cost is. */
export function proofSentence(solution: Solution, forcedAfter?: number): string {
  if (forcedAfter !== undefined) return 'This is the least for the maintenance position that you fixed.';
  if (solution.status === 'optimal') return 'No schedule costs less.';
  return `This is not proven the best: no schedule costs less than ${formatAmount(solution.lowerBound)}, so ${gapPhrase(solution)}.`;
}

export function costSentence(solution: Solution, forcedAfter?: number): string {
  const label =
    forcedAfter !== undefined ? 'Cost' : solution.status === 'optimal' ? 'Optimal cost' : 'Best cost found';
  return `${label}: ${formatAmount(solution.cost)}. ${proofSentence(solution, forcedAfter)}`;
}

export function maintenanceSentence(
  problem: Problem,
  { solution, unmaintainedCost, forcedAfter }: Answer,
): string {
  const maintenances = solution.maintenance;
  if (maintenances.length === 0) {
    if (forcedAfter !== undefined) return 'There is no maintenance, as asked.';
    if (usableMaintenances(problem) === 0)
      return problem.maintenance?.maxCount
        ? 'With one job there is no place for a maintenance.'
        : 'The instance allows no maintenance.';
    return solution.status === 'optimal'
      ? 'Do not maintain: it does not pay.'
      : 'No maintenance that pays was found.';
  }
  const [first] = maintenances;
  const when =
    maintenances.length === 1
      ? `Maintain after job ${quote(first.afterJob ?? '')} (position ${formatCount(first.afterPosition)}), from ${formatAmount(first.start)} to ${withUnit(problem, first.end)}.`
      : `Maintain ${formatCount(maintenances.length)} times, after ${positionsPhrase(maintenances.map(({ afterPosition }) => afterPosition))}.`;
  if (unmaintainedCost === null) return `${when} Without that, the cost would be too large to compute.`;
  const saving = difference(unmaintainedCost, solution.cost);
  return saving < 0
    ? `${when} That costs ${formatAmount(-saving)} more than not maintaining.`
    : `${when} That saves ${formatAmount(saving)} (${formatShare(saving, unmaintainedCost)}) over not maintaining.`;
}

export function positionsPhrase(positions: readonly number[], most = 8): string {
  return `position${positions.length === 1 ? '' : 's'} ${formatList(
    positions.map((position) => formatCount(position)),
    'and',
    most,
  )}`;
}

export function windowSentence(problem: Problem, { window }: Schedule): string {
  const span =
    window.start === window.end
      ? `at exactly ${withUnit(problem, window.end)}`
      : `from ${formatAmount(window.start)} to ${withUnit(problem, window.end)}`;
  return problem.dueWindow === 'common'
    ? `All jobs are due ${span}.`
    : `Each job is due ${span}, plus its own duration.`;
}

export function planSentence(solution: Solution, plan: Schedule, subject = 'Your plan'): string {
  const best = solution.status === 'optimal' ? 'the optimum' : 'the best schedule found';
  const extra = difference(plan.cost, solution.cost);
  const share = solution.cost > 0 ? ` (${formatShare(Math.abs(extra), solution.cost)})` : '';
  const verdict =
    extra === 0
      ? `the same as ${best}`
      : `${formatAmount(Math.abs(extra))}${share} ${extra > 0 ? 'more' : 'less'} than ${best}`;
  return `${subject} costs ${formatAmount(plan.cost)}: ${verdict}.`;
}

export function breakEvenSentence(problem: Problem, breakEven: BreakEven): string {
  if (breakEven.kind === 'never')
    return breakEven.status === 'feasible'
      ? 'No maintenance that pays was found, even with a base time of 0.'
      : 'Maintaining does not pay, even with a base time of 0.';
  if (breakEven.kind === 'always') return 'Maintaining pays however long it takes.';
  const about = breakEven.status === 'optimal' ? '' : 'about ';
  return `Maintaining pays while its base time is below ${about}${withUnit(problem, breakEven.baseTime)}. It is ${withUnit(problem, problem.maintenance?.baseTime ?? 0)} now.`;
}

export function outcomeSentence(problem: Problem, priced: Schedule): string {
  const late =
    priced.lateJobs === 0
      ? 'no job'
      : `${formatCount(priced.lateJobs)} of ${formatCount(problem.times.length, 'job')}`;
  return `The last job ends at ${withUnit(problem, priced.end)}, and ${late} ${priced.lateJobs > 1 ? 'are' : 'is'} late.`;
}

/** The answer in a few sentences, after its cost. */
export function answerSentences(problem: Problem, answer: Answer): string[] {
  return [maintenanceSentence(problem, answer), windowSentence(problem, answer.solution)];
}
