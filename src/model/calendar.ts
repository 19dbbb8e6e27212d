import { DAY, FIRST_MOMENT, LAST_MOMENT, weekdayOf, WEEKDAYS } from '../text/dates';
import { firstWhere } from './firstWhere';
import type { TimeWindow } from './problem';

/** Times are seconds since the midnight of the day on which it starts, so `to` may lie in the next day. */
export interface Shift {
  /** Monday is 0. */
  days: readonly number[];
  from: number;
  to: number;
}

/** Maps working time to the wall clock. The solver only sees the stoppages that follow from it. */
export interface Calendar {
  /** The moment of working time 0. */
  start: number;
  secondsPerUnit: number;
  /** When the shop works, which is whenever any of its machines may. */
  shifts: readonly Shift[];
  /** Where some machine has shifts of its own: those that the others work. */
  usualShifts?: readonly Shift[];
  /** Days since 1970: the first and the last of each closed period. */
  closed: readonly (readonly [number, number])[];
}

/** On the edge of a break, a start is the break's end, and an end is the break's start. */
export type Edge = 'start' | 'end';

type Interval = [from: number, to: number];

interface WorkingDay {
  intervals: Interval[];
  length: number;
}

/** Days that are all open or all closed, as are the days before each. Within one, every week is the same. */
interface Stretch {
  firstDay: number;
  workedBefore: number;
  /** By weekday. */
  days: WorkingDay[];
  weekLength: number;
}

/** The same stretches of time, in order, with none that is empty and none that touches another. */
export function united(intervals: readonly (readonly [number, number])[]): Interval[] {
  const result: Interval[] = [];
  for (const [from, to] of intervals
    .filter(([from, to]) => to > from)
    .sort((one, other) => one[0] - other[0])) {
    const last = result.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

/** A day has its own shifts if it is open, and the rest of those of the day before if that was. */
function weekOf(
  shifts: readonly Shift[],
  isOpen: boolean,
  followsOpen: boolean,
): Pick<Stretch, 'days' | 'weekLength'> {
  const days = WEEKDAYS.map((_, weekday) => {
    const startingOn = (day: number): Shift[] => shifts.filter(({ days: own }) => own.includes(day));
    const intervals = united([
      ...(isOpen ? startingOn(weekday) : []).map(({ from, to }): Interval => [from, Math.min(to, DAY)]),
      ...(followsOpen ? startingOn((weekday + 6) % 7) : []).map(({ to }): Interval => [0, to - DAY]),
    ]);
    return { intervals, length: intervals.reduce((sum, [from, to]) => sum + to - from, 0) };
  });
  return { days, weekLength: days.reduce((sum, { length }) => sum + length, 0) };
}

/** A calendar made ready for use. Each conversion is a binary search and at most a week of steps. */
export class WorkingClock {
  /** The working time up to the end of the year 9999. */
  readonly capacity: number;
  /** The working time of a week with no closed day. */
  readonly weekLength: number;
  private readonly stretches: Stretch[] = [];
  private readonly workedAtStart: number;
  private past: WorkingClock | undefined;

  constructor(readonly calendar: Calendar) {
    const closed = united(calendar.closed.map(([first, last]) => [first, last + 1]));
    const isOpen = (day: number): boolean =>
      !(closed[firstWhere(0, closed.length, (index) => closed[index][1] > day)]?.[0] <= day);
    const weeks = [0, 1, 2, 3].map((kind) => weekOf(calendar.shifts, kind >= 2, kind % 2 === 1));
    const startDay = Math.floor(calendar.start / DAY);
    const changes = closed.flat().flatMap((day) => [day, day + 1]);
    for (const firstDay of new Set([startDay, ...changes.filter((day) => day > startDay)])) {
      const workedBefore = firstDay > startDay ? this.secondsBy(firstDay * DAY) : 0;
      this.stretches.push({
        firstDay,
        workedBefore,
        ...weeks[2 * Number(isOpen(firstDay)) + Number(isOpen(firstDay - 1))],
      });
    }
    this.workedAtStart = this.secondsBy(calendar.start);
    this.capacity = this.workingTimeAt(LAST_MOMENT);
    this.weekLength = weeks[3].weekLength / calendar.secondsPerUnit;
  }

  /** The working time that has passed by a moment, and 0 before the start. */
  workingTimeAt(moment: number): number {
    const { start, secondsPerUnit } = this.calendar;
    return moment > start ? (this.secondsBy(moment) - this.workedAtStart) / secondsPerUnit : 0;
  }

  /** The same, but before the start it is negative: the working time back to that moment. */
  signedTimeAt(moment: number): number {
    const { start, secondsPerUnit } = this.calendar;
    if (moment >= start) return this.workingTimeAt(moment);
    return (this.fromFirstMoment.secondsBy(moment) - this.fromFirstMoment.secondsBy(start)) / secondsPerUnit;
  }

  /** To the nearest second. Infinity past the year 9999. */
  momentOf(time: number, edge: Edge): number {
    if (!(time <= this.capacity)) return Infinity;
    if (time < 0) {
      const past = this.fromFirstMoment;
      return past.momentOf(Math.max(0, past.workingTimeAt(this.calendar.start) + time), edge);
    }
    const seconds = Math.round(time * this.calendar.secondsPerUnit);
    // An end is one second after the start of the last second worked.
    const back = edge === 'end' && seconds > 0 ? 1 : 0;
    const moment = this.startOfSecond(this.workedAtStart + seconds - back) + back;
    return moment <= LAST_MOMENT ? moment : Infinity;
  }

  /** The first second by which a working time is reached, so that what ends then is on time if it is due then. */
  momentBy(time: number): number {
    const { secondsPerUnit } = this.calendar;
    return this.momentOf(Math.ceil(time * secondsPerUnit * (1 - 1e-15)) / secondsPerUnit, 'end');
  }

  /** Something of no length ends when it starts. */
  spanOf({ start, end }: TimeWindow): TimeWindow {
    const from = this.momentOf(start, 'start');
    return { start: from, end: Math.max(from, this.momentOf(end, 'end')) };
  }

  /** The working time at which the next break after a time begins, if that is within about a week of work. */
  nextBreak(time: number): number | undefined {
    let moment = this.momentOf(time, 'start');
    for (let days = 0; days < 8 && moment < Infinity; days++) {
      const day = Math.floor(moment / DAY);
      const running = this.stretchOf(day).days[weekdayOf(day)].intervals.find(
        ([from, to]) => from <= moment - day * DAY && moment - day * DAY < to,
      );
      if (!running) return this.workingTimeAt(moment);
      moment = day * DAY + running[1];
    }
    return undefined;
  }

  /** The first piece of work from a moment on. It ends with its shift, or at midnight. */
  workFrom(moment: number): TimeWindow | undefined {
    const start = moment <= LAST_MOMENT ? this.startOfSecond(this.secondsBy(moment)) : Infinity;
    if (start > LAST_MOMENT) return undefined;
    const day = Math.floor(start / DAY);
    const piece = this.stretchOf(day).days[weekdayOf(day)].intervals.find(([, to]) => day * DAY + to > start);
    return piece && { start, end: day * DAY + piece[1] };
  }

  private get fromFirstMoment(): WorkingClock {
    return (this.past ??= new WorkingClock({ ...this.calendar, start: FIRST_MOMENT }));
  }

  private stretchOf(day: number): Stretch {
    const { stretches } = this;
    return stretches[firstWhere(1, stretches.length, (index) => stretches[index].firstDay > day) - 1];
  }

  private secondsBy(moment: number): number {
    const day = Math.floor(moment / DAY);
    const { firstDay, workedBefore, days, weekLength } = this.stretchOf(day);
    const weeks = Math.floor((day - firstDay) / 7);
    let worked = workedBefore + weeks * weekLength;
    for (let earlier = firstDay + 7 * weeks; earlier < day; earlier++)
      worked += days[weekdayOf(earlier)].length;
    for (const [from, to] of days[weekdayOf(day)].intervals)
      worked += Math.max(0, Math.min(to, moment - day * DAY) - from);
    return worked;
  }

  /** When the second of work begins that has so many before it. */
  private startOfSecond(worked: number): number {
    const { stretches } = this;
    const { firstDay, workedBefore, days, weekLength } =
      stretches[firstWhere(1, stretches.length, (index) => stretches[index].workedBefore > worked) - 1];
    if (weekLength === 0) return Infinity;
    const weeks = Math.floor((worked - workedBefore) / weekLength);
    let left = worked - workedBefore - weeks * weekLength;
    for (let day = firstDay + 7 * weeks; ; day++) {
      for (const [from, to] of days[weekdayOf(day)].intervals) {
        if (left < to - from) return day * DAY + from + left;
        left -= to - from;
      }
    }
  }
}

const clocks = new WeakMap<Calendar, WorkingClock>();

export function clockOf(calendar: Calendar): WorkingClock {
  let clock = clocks.get(calendar);
  if (!clock) clocks.set(calendar, (clock = new WorkingClock(calendar)));
  return clock;
}
