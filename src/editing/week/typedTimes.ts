// Moments and lengths as a planner types them.

import { unlessFault } from '../../instance/checkObject';
import { dateIn, momentOfDate, weekdayIn } from '../../instance/dates';
import { clockOf, type Calendar, type Edge } from '../../model/calendar';
import { InputError } from '../../model/errors';
import type { Problem } from '../../model/problem';
import {
  DAY,
  formatClock,
  formatDay,
  MINUTE,
  readClock,
  weekdayOf,
  writeDate,
  yearOf,
  type WrittenDate,
} from '../../text/dates';
import { clockOf as durationClockOf, termsOf } from '../../text/durationSpellings';
import { formatInput, withUnit } from '../../text/format';
import { meaningsOf } from '../../text/numberSpellings';
import { quote } from '../../text/printable';
import { convert, tidy } from '../../text/timeUnits';

export interface TypedMoment {
  /** As the file writes it. */
  literal: string;
  time: number;
  /** As a sentence says it. */
  phrase: string;
}

export interface MomentContext {
  problem: Pick<Problem, 'calendar' | 'timeUnit'>;
  /** The moment on the wall clock that the week has got to. Days and clock times are counted from it. */
  present: number;
  /** The wall clock itself. */
  clock: Date;
}

export interface MomentKind {
  subject: string;
  /** What a day alone stands for. */
  edge: Edge;
  /** Whether a weekday is the nearest one of that name, before or after, and not the next. */
  isNearest?: boolean;
  /** Whether a clock time that has passed today is tomorrow's. */
  isAhead?: boolean;
}

/** With a calendar: `10:40`, `Thu`, `Tue 10:00`, `tomorrow 6:00`, a date, or `clock`. Without one, a number. */
export function readMoment(text: string, context: MomentContext, kind: MomentKind): TypedMoment {
  const { calendar, timeUnit } = context.problem;
  if (!calendar) {
    const time = readLength(text, context.problem, kind.subject);
    return { literal: String(time), time, phrase: withUnit(formatInput(time), timeUnit) };
  }
  const date = readDate(text.trim(), context, kind);
  return {
    literal: `"${writeDate(date)}"`,
    time: clockOf(calendar).workingTimeAt(momentOfDate(date, kind.edge)),
    phrase: datePhrase(date, calendar),
  };
}

function datePhrase({ moment, hasTime }: WrittenDate, calendar: Calendar): string {
  const day = formatDay(moment, yearOf(calendar.start));
  return hasTime ? `${day} ${formatClock(moment - DAY * Math.floor(moment / DAY))}` : day;
}

function readDate(text: string, { present, clock }: MomentContext, kind: MomentKind): WrittenDate {
  if (/^clock$/i.test(text)) {
    const local = clock.getTime() / 1000 - clock.getTimezoneOffset() * MINUTE;
    return { moment: MINUTE * Math.floor(local / MINUTE), hasTime: true };
  }
  if (/^\d+[-./]\d+[-./]\d/.test(text)) return unlessFault(dateIn(text, kind.subject));
  const [, word = '', rest = ''] = /^(\p{L}*)[.,]?\s*(.*)$/su.exec(text) ?? [];
  const today = Math.floor(present / DAY);
  const [days, time] = [daysUntil(word, today, kind), rest === '' ? 0 : readClock(rest)];
  if (text === '' || days === undefined || time === undefined)
    throw new InputError(
      'bad-date',
      `${kind.subject} is ${text === '' ? 'empty' : quote(text)}. Write it like "10:40", "Thu", "Tue 10:00" or "2027-01-12 10:00".`,
    );
  const moment = (today + days) * DAY + time;
  return {
    moment: kind.isAhead && word === '' && moment <= present ? moment + DAY : moment,
    hasTime: rest !== '',
  };
}

function daysUntil(word: string, today: number, { isNearest }: MomentKind): number | undefined {
  const near = ['yesterday', 'today', 'tomorrow'].indexOf(word.toLowerCase() || 'today');
  if (near >= 0) return near - 1;
  const weekday = weekdayIn(word, '');
  if (typeof weekday !== 'number') return undefined;
  const ahead = (weekday - weekdayOf(today) + 7) % 7;
  return isNearest && ahead > 3 ? ahead - 7 : ahead;
}

/** `90` in the file's unit, `1 h 30 min`, or `1:30` for hours and minutes. */
export function readLength(text: string, { timeUnit }: Pick<Problem, 'timeUnit'>, subject: string): number {
  const typed = text.trim();
  const clock = durationClockOf(typed);
  const terms = clock
    ? clock.fields.map((field, index) => ({
        digits: String(field),
        unit: ['h', 'min', 's'][index + Number(clock.style === 'm:ss')],
      }))
    : termsOf(typed);
  const amounts = (terms ?? []).map(({ digits, unit = timeUnit }) => {
    const meanings = meaningsOf(digits);
    return meanings.length === 1 ? (convert(meanings[0], unit, timeUnit) ?? NaN) : NaN;
  });
  const length = amounts.length > 0 ? tidy(amounts.reduce((sum, amount) => sum + amount)) : NaN;
  if (length >= 0 && length < Infinity) return length;
  const example =
    convert(1, 'h', timeUnit) === undefined ? 'a number, 0 or more' : 'it like "90" or "1 h 30 min"';
  throw new InputError(
    'bad-time',
    `${subject} is ${typed === '' ? 'empty' : quote(typed)}. Write ${example}.`,
  );
}
