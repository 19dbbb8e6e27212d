import { isFault, weekdayIn } from '../../instance/dates';
import { InputError } from '../../model/errors';
import { formatClock, readClock, WEEKDAYS } from '../../text/dates';
import { quote } from '../../text/printable';
import { literalOf } from './jobLiterals';

const SHIFT = /^(?:([a-z].*?) +)?(\d\d?(?::\d\d)?) ?[-–] ?(\d\d?(?::\d\d)?)$/i;

export interface WeeklyShift {
  /** Monday is 0. Absent where it is worked every day. */
  days?: number[];
  from: number;
  to: number;
}

/** `Mon-Fri 06:00-14:00, Sat 6-10` or `Mon,Wed,Fri 06:00-14:00`. A comma ends a shift only behind its hours. */
export function readShifts(text: string): WeeklyShift[] {
  return text.split(/(?<=\d) *[,;]/).map((part) => {
    const refuse = (): never => {
      throw new InputError(
        'bad-choice',
        `--shifts has ${quote(part.trim())}. Give shifts such as "Mon-Fri 06:00-14:00, Sat 06:00-10:00" or "Mon,Wed,Fri 06:00-14:00".`,
      );
    };
    const [, names, ...clocks] = SHIFT.exec(part.trim().slice(0, 200)) ?? refuse();
    const [from, to] = clocks.map(
      (clock) => readClock(clock.includes(':') ? clock : `${clock}:00`) ?? refuse(),
    );
    if (clocks[0].startsWith('24')) refuse();
    if (!names) return { from, to };
    const ranges = names.replace(/ *[-–] */g, '-').split(/[,+/& ]+/);
    return { days: [...new Set(ranges.flatMap((range) => daysIn(range) ?? refuse()))], from, to };
  });
}

/** `Wed`, or `Fri-Mon`. */
function daysIn(range: string): number[] | undefined {
  const [first, last = first, ...more] = range.split('-').map((day) => weekdayIn(day, '--shifts'));
  if (isFault(first) || isFault(last) || more.length > 0) return undefined;
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, index) => (first + index) % 7);
}

/** As the items of a calendar's "shifts". */
export function shiftLiterals(text: string): string[] {
  return readShifts(text).map(({ days, from, to }) => {
    const names = days ? `"days": ${literalOf(days.map((day) => WEEKDAYS[day].slice(0, 3)))}, ` : '';
    return `{ ${names}"from": "${formatClock(from)}", "to": "${formatClock(to)}" }`;
  });
}
