import { clockOf, type Calendar, type Shift } from '../model/calendar';
import { InputError, pastCalendarError } from '../model/errors';
import { leastBaseTimes } from '../model/machineRules';
import type { Problem } from '../model/problem';
import { DAY, WEEKDAYS } from '../text/dates';
import { quote } from '../text/printable';
import { secondsIn } from '../text/timeUnits';
import { checkObject, describeValue, isRecord, raise, unlessFault } from './checkObject';
import { clockIn, dateIn, dayIn, periodFault, weekdayIn } from './dates';
import { exampleOf, fieldAt, type Field } from './fields';
import type { ShopCalendar } from './instance';
import { wrongType, type Fault } from './rules';

const EVERY_DAY = [...WEEKDAYS.keys()];

type WrittenShifts = NonNullable<ShopCalendar['shifts']>;

/**
 * @param ownShifts Those of each machine that has its own. They widen the shop's working time.
 * @throws InputError for a bad value, a unit that is no length of time, and a calendar with no working time.
 */
export function toCalendar(
  { start, shifts = [], closed = [] }: ShopCalendar,
  timeUnit: string | undefined,
  ownShifts: readonly (readonly Shift[])[] = [],
): Calendar {
  const secondsPerUnit = secondsIn(timeUnit);
  if (secondsPerUnit === undefined) {
    const found = timeUnit === undefined ? 'there is none' : `it is ${quote(timeUnit)}`;
    throw new InputError(
      'bad-unit',
      `A calendar needs a "timeUnit" of "s", "min" or "h", but ${found}. Write the unit of the jobs' times.`,
    );
  }
  const { moment } = unlessFault(dateIn(start, '"calendar.start"'));
  const usualShifts =
    shifts.length > 0 ? toShifts(shifts, 'calendar.shifts') : [{ days: EVERY_DAY, from: 0, to: DAY }];
  const distinct = new Map(ownShifts.flat().map((shift) => [JSON.stringify(shift), shift]));
  const calendar = {
    start: moment,
    secondsPerUnit,
    shifts: [...usualShifts, ...distinct.values()],
    ...(ownShifts.length > 0 && { usualShifts }),
    closed: Array.from(closed, toPeriod),
  };
  if (clockOf(calendar).capacity > 0) return calendar;
  throw new InputError(
    'no-working-time',
    'The calendar has no working time after its start. Give a shift some "days", or close fewer dates.',
  );
}

export function shiftsNeedCalendar(subject: string): Fault {
  return {
    code: 'no-calendar',
    message: `${subject} has "shifts", but those need a calendar. Add "calendar": ${exampleOf(fieldAt('calendar'))}, with your own start.`,
  };
}

/** Checks an object in a list, which is given by the path of its field. */
export function checkItem(item: unknown, listPath: string, path: string): void {
  const list = fieldAt(listPath);
  if (isRecord(item) && list.lists) checkObject(item, list.lists, `${path}.`, list.since ?? 1);
  else raise(wrongType(`"${path}"`, describeValue(item), itemOf(list)));
}

/** What an item of a list is, for the message where it is something else. */
export function itemOf(list: Field): Field {
  return {
    ...list,
    type:
      list.type === 'shifts' || list.type === 'down' ? 'object' : list.type === 'closed' ? 'date' : 'text',
    example: /\{.*\}|"[^"]*"/.exec(exampleOf(list))?.[0],
  };
}

export function toShifts(shifts: WrittenShifts, path: string): Shift[] {
  return Array.from(shifts, (shift, index) => toShift(shift, `${path}[${index}]`));
}

function toShift(shift: WrittenShifts[number], path: string): Shift {
  checkItem(shift, 'calendar.shifts', path);
  const from = unlessFault(clockIn(shift.from, `"${path}.from"`, 'start'));
  const to = unlessFault(clockIn(shift.to, `"${path}.to"`, 'end'));
  const days = shift.days?.map((day) => unlessFault(weekdayIn(day, `A day of "${path}"`))) ?? EVERY_DAY;
  return { days, from, to: to > from ? to : to + DAY };
}

function toPeriod(period: NonNullable<ShopCalendar['closed']>[number], index: number): [number, number] {
  const path = `calendar.closed[${index}]`;
  if (typeof period !== 'string') checkItem(period, 'calendar.closed', path);
  const [first, last] = (typeof period === 'string' ? [period, period] : [period.from, period.to]).map(
    (day) => unlessFault(dayIn(day, `"${path}"`)),
  );
  raise(periodFault(first, last, `"${path}"`));
  return [first, last];
}

/** Tells at once, with no search, where even the base times cannot be done in time. */
export function pastCalendarFault(problem: Problem): Fault | undefined {
  const { calendar, machines } = problem;
  if (!calendar) return undefined;
  const times = leastBaseTimes(problem);
  const share = times.reduce((sum, time) => sum + time / machines.length, 0);
  const longest = times.reduce((most, time) => Math.max(most, time), share);
  const end = longest + Math.min(...machines.map(({ freeAt }) => freeAt));
  return end > clockOf(calendar).capacity ? pastCalendarError('the schedule') : undefined;
}
