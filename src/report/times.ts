import { clockOf, type Calendar, type Edge } from '../model/calendar';
import type { Problem, TimeWindow } from '../model/problem';
import { DAY, formatClock, formatDay, formatDuration, MINUTE, yearOf } from '../text/dates';
import { formatAmount, withUnit } from '../text/format';

/** Words working times: as numbers, or with a calendar as days, clock times and hours. Cells leave the unit out. */
export interface Times {
  at(time: number, edge: Edge): string;
  /** The start and the end of a job or a maintenance. */
  edges(span: TimeWindow): [start: string, end: string];
  duration(length: number): string;
  /** When a job is due: the date as the file has it, or else the end of its window. */
  due(job: number, windowEnd: number): string;
  /** Makes a cell's text fit for a sentence. */
  withUnit(cell: string): string;
}

export function timesOf(problem: Problem): Times {
  return problem.calendar ? clockTimes(problem, problem.calendar) : plainTimes(problem);
}

/** What stands before the clock time in a worded moment. It is empty without a calendar. */
export function dayIn(moment: string): string {
  return /^.* (?=\d\d:\d\d)/.exec(moment)?.[0] ?? '';
}

/** `from 6.00 to 9.00 min`, without the `from`. */
export function spanPhrase(times: Times, span: TimeWindow): string {
  const [start, end] = times.edges(span);
  const sameDay = dayIn(start);
  return `${start} to ${times.withUnit(end.startsWith(sameDay) && !end.slice(sameDay.length).includes(' ') ? end.slice(sameDay.length) : end)}`;
}

export function durationPhrase(problem: Problem, length: number): string {
  const times = timesOf(problem);
  return times.withUnit(times.duration(length));
}

export function endPhrase(problem: Problem, time: number): string {
  const times = timesOf(problem);
  return times.withUnit(times.at(time, 'end'));
}

export function startPhrase(problem: Problem, time: number): string {
  const times = timesOf(problem);
  return times.withUnit(times.at(time, 'start'));
}

function plainTimes({ timeUnit }: Problem): Times {
  return {
    at: formatAmount,
    edges: ({ start, end }) => [formatAmount(start), formatAmount(end)],
    duration: formatAmount,
    due: (_, windowEnd) => formatAmount(windowEnd),
    withUnit: (cell) => withUnit(cell, timeUnit),
  };
}

function clockTimes({ dueDates }: Problem, calendar: Calendar): Times {
  const clock = clockOf(calendar);
  const withSeconds = calendar.secondsPerUnit === 1;
  const year = yearOf(calendar.start);
  const word = (exact: number, edge: Edge): string => {
    if (exact === Infinity) return 'after 9999';
    const moment = withSeconds ? exact : MINUTE * Math.round(exact / MINUTE);
    // What ends at midnight ends at 24:00 of the day that it ran on.
    const midnight = DAY * (edge === 'end' ? Math.ceil(moment / DAY) - 1 : Math.floor(moment / DAY));
    return `${formatDay(midnight, year)} ${formatClock(moment - midnight, withSeconds)}`;
  };
  // Rounding first keeps a job from starting in the last seconds of a shift, which would read as at its end.
  const perMinute = MINUTE / calendar.secondsPerUnit;
  const shown = (time: number): number => (withSeconds ? time : perMinute * Math.round(time / perMinute));
  const at = (time: number, edge: Edge): string =>
    word(clock.momentOf(shown(time), edge), shown(time) > 0 ? edge : 'start');
  return {
    at,
    edges: (span) => {
      const { start, end } = clock.spanOf({ start: shown(span.start), end: shown(span.end) });
      return [word(start, 'start'), word(end, end - start >= (withSeconds ? 1 : MINUTE) ? 'end' : 'start')];
    },
    duration: (length) => formatDuration(length * calendar.secondsPerUnit, withSeconds),
    due: (job, windowEnd) => {
      const date = dueDates?.[job] ?? Infinity;
      return date === Infinity
        ? at(windowEnd, 'end')
        : date % DAY === 0
          ? formatDay(date - DAY, year)
          : word(date, 'end');
    },
    withUnit: (cell) => cell,
  };
}
