// The sentences that hovers, the panel, reports and the terminal share. All are plain text.

import type { BreakEven } from '../analysis/breakEven';
import type { Answer } from '../model/answer';
import { clockOf } from '../model/calendar';
import { costsOfJob } from '../model/jobCosts';
import { labelOf } from '../model/labels';
import {
  describesMaintenance,
  highestMaxCount,
  quotesWindows,
  usableMaintenances,
  type Problem,
} from '../model/problem';
import type { Schedule, ScheduledMaintenance } from '../model/schedule';
import { formatDay } from '../text/dates';
import { difference, formatAmount, formatCount, formatList, formatShare } from '../text/format';
import { quote, shorten } from '../text/printable';
import { durationPhrase, endPhrase, spanPhrase, timesOf } from './times';
import { plannedMaintenances } from './week';

const MOST_MAINTENANCES_NAMED = 3;

export type Timing = 'early' | 'on time' | 'late';

export function timingOf({ schedule }: Schedule, row: number): Timing {
  return schedule.earliness[row] > 0 ? 'early' : schedule.tardiness[row] > 0 ? 'late' : 'on time';
}

export function timing(problem: Problem, priced: Schedule, row: number): string {
  const by = priced.schedule.earliness[row] + priced.schedule.tardiness[row];
  return by > 0 ? `${timesOf(problem).duration(by)} ${timingOf(priced, row)}` : 'on time';
}

/** What being late costs a job. An open job pays for its window too. */
export function latenessCost(problem: Problem, priced: Schedule, row: number): number {
  const { tardiness, lateJob = 0 } = costsOfJob(problem, priced, row);
  return tardiness + lateJob;
}

/** How a job ends, and for a late one by how much and at what cost. */
export function timingPhrase(problem: Problem, priced: Schedule, row: number): string {
  if (timingOf(priced, row) !== 'late') return timing(problem, priced, row);
  const since = countsFromStart(problem, priced.schedule.job[row]) ? ', counted from the start' : '';
  const late = `${durationPhrase(problem, priced.schedule.tardiness[row])} late${since}`;
  return problem.objective === 'makespan'
    ? late
    : `${late}, which costs ${formatAmount(latenessCost(problem, priced, row))}`;
}

/** In format 2 a job that was due before the calendar's start counts as due at the start. */
function countsFromStart({ format, calendar, dueDates }: Problem, job: number): boolean {
  const date = dueDates?.[job] ?? Infinity;
  return (
    format === 2 &&
    calendar !== undefined &&
    date < calendar.start &&
    clockOf(calendar).signedTimeAt(date) < 0
  );
}

function overdueSentence(problem: Problem): string {
  const count = problem.dueDates?.filter((_, job) => countsFromStart(problem, job)).length ?? 0;
  if (count === 0) return '';
  const [was, its] = count === 1 ? ['was', 'its'] : ['were', 'their'];
  return `${formatCount(count, 'job')} ${was} due before the start, and ${its} lateness counts only from the start. With "slk": 3 it counts from the due date.`;
}

export function worstSentence({ worstJob, cost, totalCost = cost }: Schedule): string {
  if (worstJob === undefined || totalCost === 0) return '';
  return `Job ${quote(worstJob)} costs most, and all jobs together cost ${formatAmount(totalCost)}.`;
}

function limitSentence({ maxMoves }: Answer): string {
  return maxMoves === undefined
    ? ''
    : `Only schedules with at most ${formatCount(maxMoves, 'move')} from the plan are considered.`;
}

export function maintenanceSentence(
  problem: Problem,
  { solution, unmaintainedCost, isUnmaintainedEstimate, forcedAfter, maxMoves }: Answer,
): string {
  const maintenances = plannedMaintenances(problem, solution);
  if (maintenances.length === 0) {
    if (solution.maintenance.length > 0) return 'No further maintenance is planned.';
    if (forcedAfter !== undefined) return 'There is no maintenance, as asked.';
    if (usableMaintenances(problem) === 0)
      return highestMaxCount(problem) > 0
        ? 'With one job there is no place for a maintenance.'
        : 'The instance allows no maintenance.';
    return solution.status === 'optimal'
      ? 'Do not maintain: it does not pay.'
      : 'No maintenance that pays was found.';
  }
  const when = whenToMaintain(problem, maintenances);
  // The schedule without maintenance may take any number of moves, so it is no fair comparison.
  if (maxMoves !== undefined) return when;
  if (unmaintainedCost === null) return `${when} Without that, the cost would be too large to compute.`;
  const saving = difference(unmaintainedCost, solution.cost);
  const about = isUnmaintainedEstimate ? 'about ' : '';
  return saving < 0
    ? `${when} That costs ${formatAmount(-saving)} more than not maintaining.`
    : `${when} That saves ${about}${formatAmount(saving)} (${formatShare(saving, unmaintainedCost)}) over not maintaining.`;
}

function whenToMaintain(problem: Problem, maintenances: ScheduledMaintenance[]): string {
  const [first] = maintenances;
  const isShop = problem.machines.length > 1;
  const placeOf = ({ machine = '', afterJob }: ScheduledMaintenance): string =>
    (isShop ? `${quote(machine)} ` : '') +
    (afterJob === null ? 'before the first job' : `after job ${quote(afterJob)}`);
  if (maintenances.length === 1) {
    const position = first.afterJob === null ? '' : ` (position ${formatCount(first.afterPosition)})`;
    return `Maintain ${placeOf(first)}${position}, from ${spanPhrase(timesOf(problem), first)}.`;
  }
  const times = `Maintain ${formatCount(maintenances.length)} times`;
  if (!isShop)
    return `${times}, after ${positionsPhrase(maintenances.map(({ afterPosition }) => afterPosition))}.`;
  return maintenances.length <= MOST_MAINTENANCES_NAMED
    ? `Maintain ${formatList(maintenances.map(placeOf))}.`
    : `${times}, on ${formatCount(new Set(maintenances.map(({ machine }) => machine)).size, 'machine')}.`;
}

export function positionsPhrase(positions: readonly number[], most = 8): string {
  return `position${positions.length === 1 ? '' : 's'} ${formatList(
    positions.map((position) => formatCount(position)),
    'and',
    most,
  )}`;
}

export function windowSentence(problem: Problem, { window }: Schedule): string {
  if (!quotesWindows(problem)) return '';
  const which = problem.dues ? ' without a due date' : '';
  const times = timesOf(problem);
  // Slack windows are offsets, which a calendar cannot place.
  if (problem.calendar && problem.dueWindow === 'slack') {
    const [opens, closes] = [times.duration(window.start), times.duration(window.end)];
    return `Each job${which} is due after ${opens === closes ? 'exactly' : `${opens} to`} ${closes} of working time, plus its own duration.`;
  }
  const span =
    window.start === window.end
      ? `at exactly ${endPhrase(problem, window.end)}`
      : `from ${spanPhrase(times, window)}`;
  return problem.dueWindow === 'common'
    ? `All jobs${which} are due ${span}.`
    : `Each job${which} is due ${span}, plus its own duration.`;
}

export function breakEvenSentence(problem: Problem, breakEven: BreakEven): string {
  if (breakEven.kind === 'never')
    return breakEven.status === 'feasible'
      ? 'No maintenance that pays was found, even with a base time of 0.'
      : 'Maintaining does not pay, even with a base time of 0.';
  if (breakEven.kind === 'always') return 'Maintaining pays however long it takes.';
  const about = breakEven.status === 'optimal' ? '' : 'about ';
  return `Maintaining pays while its base time is below ${about}${durationPhrase(problem, breakEven.baseTime)}. It is ${durationPhrase(problem, problem.maintenance?.baseTime ?? 0)} now.`;
}

export function setupSentence(problem: Problem, { schedule: { setup } }: Schedule): string {
  const lengths = setup?.filter((length) => length > 0);
  if (!lengths?.length) return '';
  const total = durationPhrase(
    problem,
    lengths.reduce((sum, length) => sum + length),
  );
  return `${formatCount(lengths.length, 'changeover')} ${lengths.length === 1 ? 'takes' : 'take'} ${total}.`;
}

/** The answer in a few sentences, after its cost. */
export function answerSentences(problem: Problem, answer: Answer): string[] {
  const mayMaintain = problem.format === 1 || describesMaintenance(problem);
  return [
    limitSentence(answer),
    worstSentence(answer.solution),
    overdueSentence(problem),
    setupSentence(problem, answer.solution),
    mayMaintain ? maintenanceSentence(problem, answer) : '',
    windowSentence(problem, answer.solution),
  ].filter(Boolean);
}

export const RESTS_ON_STARTERS = 'This result rests on starter values, which are made up';

export function starterSentence({ starters = [] }: Problem): string {
  return starters.length > 0
    ? `${RESTS_ON_STARTERS}: ${formatList(starters.map((path) => labelOf(path).toLowerCase()))}.`
    : '';
}

/** What a printed page is about: how much, in which unit, and for which period. */
export function scopeSentence(problem: Problem, { machines, end }: Schedule): string {
  const { calendar, timeUnit } = problem;
  const start = Math.min(...machines.filter(({ jobs }) => jobs > 0).map((load) => load.start));
  const what = `${formatCount(problem.times.length, 'job')} on ${formatCount(machines.length, 'machine')}`;
  const unit = timeUnit ? `Times are in ${shorten(timeUnit, 20)}.` : 'The file names no unit of time.';
  if (!calendar) return `${what}, from ${spanPhrase(timesOf(problem), { start, end })}. ${unit}`;
  const period = clockOf(calendar).spanOf({ start, end });
  return `${what}, from ${formatDay(period.start)} to ${formatDay(Math.max(period.start, period.end - 1))}. Durations are working time.`;
}
