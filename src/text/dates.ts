// A moment is the seconds since 1970 on a wall clock that has no zone, and whose days all have 24 hours.

import { formatAmount, formatCount } from './format';

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;
export const WEEK = 7 * DAY;
export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
/** The beginning of the year 100, before which no date can be written. */
export const FIRST_MOMENT = Date.UTC(100, 0, 1) / 1000;
/** The last second of the year 9999. */
export const LAST_MOMENT = Date.UTC(10_000, 0, 1) / 1000 - 1;

const ISO = /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:T| +)(.+))?$/;
const LOCAL = /^(\d{1,4})([./-])(\d\d?)\2(\d{1,4}),?(?:(?:T| +)(.+))?$/;

export interface WrittenDate {
  moment: number;
  hasTime: boolean;
}

export type DateOrder = 'dmy' | 'mdy';

/** Monday is 0. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** The seconds since midnight, from `6:00` to `24:00`, also with seconds, or with AM or PM. */
export function readClock(text: string): number | undefined {
  const match = /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:\.0+)?)? *(?:([ap])\.?m\.?)?$/i.exec(text.trim());
  if (!match) return undefined;
  const [, hours, minutes, seconds = '0', half] = match;
  if (half && (Number(hours) < 1 || Number(hours) > 12)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const time = hour * HOUR + Number(minutes) * MINUTE + Number(seconds);
  return time <= DAY ? time : undefined;
}

function dateOf(
  year: number,
  month: number,
  day: number,
  clock: string | undefined,
): WrittenDate | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const time = clock === undefined ? 0 : readClock(clock);
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && time !== undefined
    ? { moment: date.getTime() / 1000 + time, hasTime: clock !== undefined }
    : undefined;
}

export function looksIso(text: string): boolean {
  return ISO.test(text.trim());
}

/** `2027-01-12`, also with a time after a space or a T. */
export function readIso(text: string): WrittenDate | undefined {
  const match = ISO.exec(text.trim());
  return match ? dateOf(Number(match[1]), Number(match[2]), Number(match[3]), match[4]) : undefined;
}

/** What a date in any usual spelling means in each order. Nobody writes the month first with dots. */
export function dateReadings(text: string): Partial<Record<DateOrder, WrittenDate>> {
  const match = LOCAL.exec(text.trim());
  if (!match) return {};
  const [first, second, third] = [match[1], match[3], match[4]].map(Number);
  if (match[1].length === 4) {
    const date = dateOf(first, second, third, match[5]);
    return { dmy: date, mdy: date };
  }
  const year = match[4].length === 2 ? 2000 + third : third;
  return {
    dmy: dateOf(year, second, first, match[5]),
    mdy: match[2] === '.' ? undefined : dateOf(year, first, second, match[5]),
  };
}

/** `2027-01-11T06:00:00`. */
export function isoOf(moment: number): string {
  return new Date(moment * 1000).toISOString().slice(0, 19);
}

/** As a file writes it: `2027-01-11`, or `2027-01-11 06:00`. */
export function writeDate({ moment, hasTime }: WrittenDate): string {
  return hasTime ? isoOf(moment).replace('T', ' ').replace(/:00$/, '') : isoOf(moment).slice(0, 10);
}

export function yearOf(moment: number): number {
  return new Date(moment * 1000).getUTCFullYear();
}

/** `Mon 11 Jan`, with the year unless that goes without saying. */
export function formatDay(moment: number, knownYear?: number): string {
  const date = new Date(moment * 1000);
  const day = `${WEEKDAYS[weekdayOf(Math.floor(moment / DAY))].slice(0, 3)} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
  return date.getUTCFullYear() === knownYear ? day : `${day} ${date.getUTCFullYear()}`;
}

/** @param time Seconds since midnight, up to a whole day. */
export function formatClock(time: number, withSeconds = false): string {
  const parts = [time / HOUR, (time % HOUR) / MINUTE, ...(withSeconds ? [time % MINUTE] : [])];
  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

/** `1 h 35 min`. There are no days, since a working day has no fixed length. A time that is not 0 never reads as 0. */
export function formatDuration(seconds: number, withSeconds = false): string {
  if (!(seconds < 1e13)) return `${formatAmount(seconds / HOUR)} h`;
  if (seconds > 1e-6 && seconds < 0.5) return 'under 1 s';
  const whole = withSeconds || seconds < MINUTE ? Math.round(seconds) : MINUTE * Math.round(seconds / MINUTE);
  const parts: [number, string][] = [
    [Math.floor(whole / HOUR), 'h'],
    [Math.floor((whole % HOUR) / MINUTE), 'min'],
    [whole % MINUTE, 's'],
  ];
  return (
    parts.flatMap(([count, unit]) => (count > 0 ? `${formatCount(count)} ${unit}` : [])).join(' ') || '0 min'
  );
}
