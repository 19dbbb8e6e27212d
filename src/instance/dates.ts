// The values of a calendar, read once for files and for library calls. Each fault's message begins with its subject.

import { clockOf, type Calendar, type Edge } from '../model/calendar';
import type { DownPeriod, FileFormat, TimeWindow } from '../model/problem';
import {
  dateReadings,
  DAY,
  looksIso,
  readClock,
  readIso,
  WEEKDAYS,
  writeDate,
  type WrittenDate,
} from '../text/dates';
import { formatList } from '../text/format';
import { quote } from '../text/printable';
import { exampleOf, fieldAt } from './fields';
import type { Stoppage } from './instance';
import type { Fault } from './rules';

const MOST_REMEMBERED = 10_000;
const ZONE = /(?<=\d:\d\d)(?:\.\d+)? ?(?:Z|UTC|[+-]\d\d:?\d\d)$/i;

export function isFault(value: unknown): value is Fault {
  return typeof value === 'object' && value !== null && 'code' in value;
}

export function dateIn(text: string, subject: string): WrittenDate | Fault {
  const date = readIso(text);
  if (date) return date;
  const said = `${subject} is ${quote(text)}`;
  const local = readIso(text.replace(ZONE, ''));
  const suggestions = [
    ...new Set(
      (local ? [local] : Object.values(dateReadings(text))).flatMap((reading) =>
        reading ? `"${writeDate(reading)}"` : [],
      ),
    ),
  ];
  const options = formatList(suggestions, 'or');
  if (local)
    return {
      code: 'bad-date',
      message: `${said}, but dates have no zone. Write the local time, such as ${options}.`,
      suggestions,
    };
  if (suggestions.length > 1)
    return {
      code: 'ambiguous-date',
      message: `${said}, which may have the day or the month first. Write ${options}.`,
      suggestions,
    };
  if (suggestions.length > 0)
    return { code: 'bad-date', message: `${said}. Write a date as year-month-day: ${options}.`, suggestions };
  return looksIso(text)
    ? {
        code: 'bad-date',
        message: `${said}, but there is no such date or time. Write year-month-day, and a time from 00:00 to 24:00.`,
      }
    : {
        code: 'bad-date',
        message: `${said}, which is not a date. Write one like "2027-01-12" or "2027-01-12 14:00".`,
      };
}

/** A closed date, as days since 1970. */
export function dayIn(text: string, subject: string): number | Fault {
  const date = dateIn(text, subject);
  if (isFault(date)) return date;
  if (!date.hasTime) return date.moment / DAY;
  const day = `"${writeDate({ ...date, hasTime: false })}"`;
  return {
    code: 'bad-date',
    message: `${subject} is ${quote(text)}, but only whole days can be closed. Write ${day}.`,
    suggestions: [day],
  };
}

export function periodFault(first: number, last: number, subject: string): Fault | undefined {
  return first <= last
    ? undefined
    : { code: 'bad-date', message: `${subject} ends before it begins. Swap "from" and "to".` };
}

/** A date alone is the beginning of its day, or as an end the end of it. */
export function momentOfDate({ moment, hasTime }: WrittenDate, edge: Edge): number {
  return moment + (edge === 'end' && !hasTime ? DAY : 0);
}

/**
 * Two dates are compared as they are written, since both may lie in one break, where no working time passes.
 * @param times The two as working time.
 */
export function downPeriodOf({ from, to }: Stoppage, times: TimeWindow, subject: string): DownPeriod | Fault {
  const [first, last] = [from, to].map((edge) => (typeof edge === 'string' ? readIso(edge) : undefined));
  const dates = first && last && { start: momentOfDate(first, 'start'), end: momentOfDate(last, 'end') };
  if (dates ? dates.start < dates.end + Number(last.hasTime) : times.start <= times.end)
    return { ...times, ...(dates && { dates }) };
  const [begins, ends] = [from, to].map((edge) => (typeof edge === 'string' ? quote(edge) : edge));
  return {
    code: 'bad-stoppage',
    message: `${subject} ends at ${ends}, before it begins at ${begins}. Swap "from" and "to".`,
  };
}

export function clockIn(text: string, subject: string, edge: Edge): number | Fault {
  const time = readClock(text);
  if (time !== undefined && (time < DAY || edge === 'end')) return time;
  const remedy =
    time === DAY
      ? 'Write "00:00", and name the day on which the shift starts.'
      : 'Write a clock time from "00:00" to "24:00".';
  return { code: 'bad-time', message: `${subject} is ${quote(text)}. ${remedy}` };
}

export function weekdayIn(text: string, subject: string): number | Fault {
  const word = text.trim().toLowerCase();
  const weekday = WEEKDAYS.findIndex((name) => word.length >= 3 && name.toLowerCase().startsWith(word));
  if (weekday >= 0) return weekday;
  const names = WEEKDAYS.map((name) => `"${name.slice(0, 3)}"`);
  const range = /^(\w+) *(?:[-–]| to ) *(\w+)$/
    .exec(word)
    ?.slice(1)
    .map((end) => weekdayIn(end, subject));
  const [first, last] = range ?? [];
  const suggestions =
    typeof first === 'number' && typeof last === 'number'
      ? [[...names, ...names].slice(first, first + 1 + ((last - first + 7) % 7)).join(', ')]
      : [];
  return {
    code: 'bad-day',
    message: `${subject} is ${quote(text)}, which is not a weekday. List each day by itself, from ${formatList(names, 'and')}.`,
    suggestions,
  };
}

/** Turns the dates of jobs and machines into working time. A million jobs share a few dates, so they are remembered. */
export class DateReader {
  private readonly known = new Map<string, { due: number; dueDate: number }>();
  private readonly knownTimes = new Map<string, number>();

  /** @param calendar `broken` where it has a fault of its own, which says enough. */
  constructor(
    private readonly calendar: Calendar | 'broken' | undefined,
    private readonly format: FileFormat,
  ) {}

  /** A date alone is the end of that day. One before the start is working time 0 in format 2, and negative from format 3 on. */
  due(text: string, subject = ''): { due: number; dueDate: number } | Fault {
    const known = this.known.get(text);
    if (known) return known;
    const date = this.read(text, subject);
    if (isFault(date)) return date;
    const dueDate = momentOfDate(date, 'end');
    const { calendar } = this;
    const countsBack = this.format > 2 && typeof calendar === 'object';
    const read = {
      due: countsBack ? clockOf(calendar).signedTimeAt(dueDate) : this.workingTimeAt(dueDate),
      dueDate,
    };
    if (this.known.size < MOST_REMEMBERED) this.known.set(text, read);
    return read;
  }

  /** A date alone is the beginning of that day, or for an end the end of it. */
  time(text: string, subject = '', edge: Edge = 'start'): number | Fault {
    const known = this.knownTimes.get(edge + text);
    if (known !== undefined) return known;
    const date = this.read(text, subject);
    if (isFault(date)) return date;
    const time = this.workingTimeAt(momentOfDate(date, edge));
    if (this.knownTimes.size < MOST_REMEMBERED) this.knownTimes.set(edge + text, time);
    return time;
  }

  private read(text: string, subject: string): WrittenDate | Fault {
    const date = dateIn(text, subject);
    if (isFault(date) || this.calendar) return date;
    return {
      code: 'no-calendar',
      message: `${subject} is ${quote(text)}, but a date needs a calendar. Add "calendar": ${exampleOf(fieldAt('calendar'))}, with your own start.`,
    };
  }

  private workingTimeAt(moment: number): number {
    return typeof this.calendar === 'object' ? clockOf(this.calendar).workingTimeAt(moment) : 0;
  }
}
