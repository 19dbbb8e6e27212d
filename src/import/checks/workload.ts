// The count and the total time, and whether that much work fits the dates.

import { DAY, formatDuration, HOUR, readIso, WEEK } from '../../text/dates';
import { formatCount, formatInput, withUnit } from '../../text/format';
import { secondsIn, unitNamed } from '../../text/timeUnits';
import { warning, type Note, type Orders } from '../imported';

/** Overloaded shops are common, so only a load far beyond the dates points to a misread list. */
const FAR_BEYOND = 10;
const YEAR = 365 * DAY;
/** Days and weeks are working ones, which have no fixed length. They cannot be longer than the calendar's. */
const LONGEST: Partial<Record<string, number>> = { days: DAY, weeks: WEEK };
const WAY_OUT = 'Check the times’ column and --unit, which rows count (--where), and --machines.';

export function totalTimeOf({ times }: Orders): number {
  return times.reduce((sum, time) => sum + time, 0);
}

/** `15 jobs, 4,740 min (79 h) in all`. */
export function workloadPhrase(count: number, total: number, unit: string | undefined): string {
  const seconds = total * (secondsIn(unit) ?? 0);
  const inHours = seconds >= HOUR && secondsIn(unit) !== HOUR ? ` (${formatDuration(seconds)})` : '';
  const time = Number.isFinite(total) ? `, ${withUnit(formatInput(total, 10), unit)}${inHours} in all` : '';
  return formatCount(count, 'job') + time;
}

/** @param start The calendar's, where there is one. */
export function checkWorkload(jobs: Orders, machineCount: number, start: number | undefined): Note[] {
  const share = totalTimeOf(jobs) / machineCount;
  const perUnit = secondsIn(jobs.unit) ?? LONGEST[unitNamed(jobs.unit) ?? ''];
  if (!Number.isFinite(share)) return [];
  const { length } = jobs.times;
  const idle = jobs.times.reduce((count, time) => count + (time === 0 ? 1 : 0), 0);
  if (2 * idle > length)
    return [
      warning(
        `${formatCount(idle, 'job')} of ${formatCount(length)} ${idle > 1 ? 'take' : 'takes'} no time. Check the times’ column, and which rows count (--where).`,
      ),
    ];
  const room = roomBefore(jobs, start);
  const each = machineCount > 1 ? `Each of the ${machineCount} machines has` : 'The one machine has';
  const work = `${each} ${withUnit(formatInput(share, 4), jobs.unit)} of work`;
  if (room > 0 && share > FAR_BEYOND * room)
    return [
      warning(
        `${work}, which is ${formatInput(share / room, 2)} times the time until the last due date. ${WAY_OUT}`,
      ),
    ];
  const years = perUnit ? (share * perUnit) / YEAR : 0;
  return years > 1 && !(room >= share)
    ? [warning(`${work}, which is ${formatInput(years, 2)} years round the clock. ${WAY_OUT}`)]
    : [];
}

/** The time until the last due date, round the clock. Where all have passed, the time that they span. */
function roomBefore({ dues = [], unit }: Orders, start = Infinity): number {
  let [latest, firstDay, lastDay] = [0, Infinity, -Infinity];
  for (const due of new Set(dues)) {
    if (typeof due === 'number') latest = Math.max(latest, due);
    const day = typeof due === 'string' ? readIso(due)?.moment : undefined;
    if (day !== undefined) [firstDay, lastDay] = [Math.min(firstDay, day), Math.max(lastDay, day)];
  }
  return Math.max(latest, (lastDay + DAY - Math.min(start, firstDay)) / (secondsIn(unit) ?? 1));
}
