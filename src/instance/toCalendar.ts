import { clockOf, type Calendar, type Shift } from '../model/calendar';
import { InputError, pastCalendarError } from '../model/errors';
import type { Problem } from '../model/problem';
import { DAY, WEEKDAYS } from '../text/dates';
import { quote } from '../text/printable';
import { secondsIn } from '../text/timeUnits';
import { checkObject, describeValue, isRecord, raise } from './checkObject';
import { clockIn, dateIn, dayIn, isFault, periodFault, weekdayIn } from './dates';
import { exampleOf, fieldAt, LATEST_FORMAT, type Field } from './fields';
import type { ShopCalendar } from './instance';
import { wrongType, type Fault } from './rules';

const EVERY_DAY = [...WEEKDAYS.keys()];

export function unlessFault<Value>(value: Value | Fault): Value {
  if (isFault(value)) throw new InputError(value.code, value.message);
  return value;
}

/** @throws InputError for a bad value, a unit that is no length of time, and a calendar with no working time. */
export function toCalendar(
  { start, shifts = [], closed = [] }: ShopCalendar,
  timeUnit: string | undefined,
): Calendar {
  const secondsPerUnit = secondsIn(timeUnit);
  if (secondsPerUnit === undefined) {
    const found = timeUnit === undefined ? 'there is none' : `it is ${quote(timeUnit)}`;
    throw new InputError(
      'bad-unit',
      `A calendar needs a "timeUnit" of "s", "min" or "h", but ${found}. Write the unit of the jobs' times.`,
    );
  }
  const calendar = {
    start: unlessFault(dateIn(start, '"calendar.start"')).moment,
    secondsPerUnit,
    shifts: shifts.length > 0 ? Array.from(shifts, toShift) : [{ days: EVERY_DAY, from: 0, to: DAY }],
    closed: Array.from(closed, toPeriod),
  };
  if (clockOf(calendar).capacity > 0) return calendar;
  throw new InputError(
    'no-working-time',
    'The calendar has no working time after its start. Give a shift some "days", or close fewer dates.',
  );
}

function checkItem(item: unknown, scope: 'shift' | 'period', path: string): void {
  const list = fieldAt(scope === 'shift' ? 'calendar.shifts' : 'calendar.closed');
  if (isRecord(item)) checkObject(item, scope, `${path}.`, LATEST_FORMAT);
  else raise(wrongType(`"${path}"`, describeValue(item), itemOf(list)));
}

/** What an item of a list is, for the message where it is something else. */
export function itemOf(list: Field): Field {
  return {
    ...list,
    type: list.type === 'shifts' ? 'object' : list.type === 'closed' ? 'date' : 'text',
    example: /\{.*\}|"[^"]*"/.exec(exampleOf(list))?.[0],
  };
}

function toShift(shift: NonNullable<ShopCalendar['shifts']>[number], index: number): Shift {
  const path = `calendar.shifts[${index}]`;
  checkItem(shift, 'shift', path);
  const from = unlessFault(clockIn(shift.from, `"${path}.from"`, 'start'));
  const to = unlessFault(clockIn(shift.to, `"${path}.to"`, 'end'));
  const days = shift.days?.map((day) => unlessFault(weekdayIn(day, `A day of "${path}"`))) ?? EVERY_DAY;
  return { days, from, to: to > from ? to : to + DAY };
}

function toPeriod(period: NonNullable<ShopCalendar['closed']>[number], index: number): [number, number] {
  const path = `calendar.closed[${index}]`;
  if (typeof period !== 'string') checkItem(period, 'period', path);
  const [first, last] = (typeof period === 'string' ? [period, period] : [period.from, period.to]).map(
    (day) => unlessFault(dayIn(day, `"${path}"`)),
  );
  raise(periodFault(first, last, `"${path}"`));
  return [first, last];
}

/** Tells at once, with no search, where even the base times cannot be done in time. */
export function pastCalendarFault({ calendar, times, machines }: Problem): Fault | undefined {
  if (!calendar) return undefined;
  const share = times.reduce((sum, time) => sum + time / machines.length, 0);
  const longest = times.reduce((most, time) => Math.max(most, time), share);
  const end = longest + Math.min(...machines.map(({ freeAt }) => freeAt));
  return end > clockOf(calendar).capacity ? pastCalendarError('the schedule') : undefined;
}
