// A schedule's times on the wall clock, for programs: like `2027-01-11T06:00:00`, and null past the year 9999.

import { isoOf } from '../text/dates';
import type { WorkingClock } from './calendar';
import { clockOf } from './calendar';
import { familyNameOf, infoOf, type Problem, type TimeWindow } from './problem';
import { stateOf } from './progress/begun';
import { changesIn } from './progress/moves';
import type { JobColumns, Schedule } from './schedule';

export type Stamp = string | null;

function stampOf(moment: number): Stamp {
  return moment < Infinity ? isoOf(moment) : null;
}

export function endStamp(clock: WorkingClock, end: number): Stamp {
  return stampOf(clock.momentOf(end, 'end'));
}

export function spanStamps(clock: WorkingClock, span: TimeWindow): { startAt: Stamp; endAt: Stamp } {
  const { start, end } = clock.spanOf(span);
  return { startAt: stampOf(start), endAt: stampOf(end) };
}

/** A window of no length is a moment by which to end, so both its edges are ends. */
function windowMoments(clock: WorkingClock, { start, end }: TimeWindow): TimeWindow {
  const closes = clock.momentOf(end, 'end');
  return { start: Math.min(closes, clock.momentOf(start, 'start')), end: closes };
}

export const JOB_STAMPS = ['startAt', 'endAt', 'windowStartAt', 'windowEndAt'] as const;

export function jobStamps(
  clock: WorkingClock,
  { start, end, windowStart, windowEnd }: JobColumns,
  row: number,
): Record<(typeof JOB_STAMPS)[number], Stamp> {
  const { startAt, endAt } = spanStamps(clock, { start: start[row], end: end[row] });
  const window = windowMoments(clock, { start: windowStart[row], end: windowEnd[row] });
  return { startAt, endAt, windowStartAt: stampOf(window.start), windowEndAt: stampOf(window.end) };
}

/** Adds the stamps, the families, the states and the jobs' texts for the library. A column of strings is large, so it is made on first use. */
export function withStamps<Priced extends Schedule>(problem: Problem, priced: Priced): Priced {
  const { schedule } = priced;
  const addColumn = (name: string, valueAt: (row: number) => unknown): void => {
    let column: unknown[] | undefined;
    Object.defineProperty(schedule, name, {
      enumerable: true,
      get: () => (column ??= Array.from(schedule.job, (_, row) => valueAt(row))),
    });
  };
  if (problem.info) addColumn('info', (row) => Object.fromEntries(infoOf(problem, schedule.job[row])));
  if (problem.format > 2) addColumn('family', (row) => familyNameOf(problem, schedule.job[row]) ?? null);
  if (problem.format > 2) addColumn('state', (row) => stateOf(problem, schedule.job[row]));
  if (problem.format > 2 && problem.plan)
    addColumn('change', (row) => changesIn(problem, priced)?.[schedule.job[row]]);
  if (!problem.calendar) return priced;
  const clock = clockOf(problem.calendar);
  for (const name of JOB_STAMPS) addColumn(name, (row) => jobStamps(clock, schedule, row)[name]);
  return { ...priced, ...scheduleStamps(clock, priced) };
}

export function scheduleStamps(
  clock: WorkingClock,
  { end, maintenance }: Schedule,
): Pick<Schedule, 'endAt' | 'maintenance'> {
  return {
    endAt: endStamp(clock, end),
    maintenance: maintenance.map((own) => ({ ...own, ...spanStamps(clock, own) })),
  };
}
