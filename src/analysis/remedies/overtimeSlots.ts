// Where a machine could work longer.

import { clockOf, WorkingClock, type Calendar } from '../../model/calendar';
import { dueOf, mayRunOn, type Problem } from '../../model/problem';
import type { Overtime } from '../../model/remedy';
import type { Schedule } from '../../model/schedule';
import { DAY, HOUR, WEEK } from '../../text/dates';

const LONGEST = 8 * HOUR;
const SHORTEST = HOUR / 4;
const MOST_DUE_DAYS = 5;
/** Each other week takes a stoppage in the file. */
const MOST_WEEKS = 12;
/** A day off so many days before a due date is tried as an extra shift. */
const DAYS_BACK = 3;

/** The longest overtime on each machine that may run a late job, on or just before the days on which those are due. */
export function overtimeSlots(problem: Problem, best: Schedule, late: readonly number[]): Overtime[] {
  const { calendar } = problem;
  if (!calendar) return [];
  const clock = clockOf(calendar);
  const onceUntil = clock.momentOf(best.end, 'end') + DAY;
  if (!(onceUntil - calendar.start < MOST_WEEKS * WEEK)) return [];
  // Where `now` is on the edge of a break, the break may be over.
  const present = clock.momentOf(problem.now ?? 0, 'start');
  const dueMoments = late.map((job) => dueMomentOf(problem, clock, job)).filter((moment) => moment > present);
  const dueDays = [...new Set(dueMoments.map((moment) => Math.ceil(moment / DAY) - 1))]
    .sort((one, other) => one - other)
    .slice(0, MOST_DUE_DAYS);
  const days = [
    ...new Set(dueDays.flatMap((day) => Array.from({ length: DAYS_BACK + 1 }, (_, back) => day - back))),
  ];
  const lastDue = dueMoments.reduce((last, moment) => Math.max(last, moment), 0);
  return problem.machines.flatMap(({ shifts }, machine) => {
    const own = new WorkingClock({ ...calendar, shifts: shifts ?? calendar.usualShifts ?? calendar.shifts });
    const slots = days
      .flatMap((day) => slotOn(calendar, own, day) ?? [])
      .filter(({ from }) => from >= present && from < lastDue);
    // Overtime comes too late for a job that is due within that day, which then takes the day before.
    const isWanted = (slot: Pick<Overtime, 'from' | 'isExtraShift'>): boolean =>
      slot.isExtraShift || dueMoments.some((moment) => slots.findLast(({ from }) => from < moment) === slot);
    slots.sort((one, other) => one.from - other.from);
    const mayHelp = late.some((job) => mayRunOn(problem, job, machine));
    return mayHelp
      ? slots.filter(isWanted).map((slot): Overtime => ({ kind: 'overtime', machine, ...slot, onceUntil }))
      : [];
  });
}

export function dueMomentOf(problem: Problem, clock: WorkingClock, job: number): number {
  const date = problem.dueDates?.[job] ?? Infinity;
  return date < Infinity ? date : clock.momentOf(dueOf(problem, job), 'end');
}

/** After the day's last work, or on a day off from the hour at which the next work begins. */
function slotOn(
  calendar: Calendar,
  own: WorkingClock,
  day: number,
): Pick<Overtime, 'from' | 'to' | 'isExtraShift'> | undefined {
  const [dawn, midnight] = [day * DAY, (day + 1) * DAY];
  if (midnight <= calendar.start || calendar.closed.some(([first, last]) => first <= day && day <= last))
    return undefined;
  let lastEnd: number | undefined;
  let piece = own.workFrom(Math.max(dawn, calendar.start));
  for (; piece && piece.start < midnight; piece = own.workFrom(piece.end)) lastEnd = piece.end;
  if (!piece) return undefined;
  const from = lastEnd ?? dawn + (piece.start % DAY);
  const to = Math.min(midnight, from + LONGEST);
  return to - from >= SHORTEST ? { from, to, isExtraShift: lastEnd === undefined } : undefined;
}
