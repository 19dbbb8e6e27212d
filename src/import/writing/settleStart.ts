// The calendar's start, which dates need.

import { InputError } from '../../model/errors';
import { DAY, HOUR, readIso, weekdayOf, writeDate } from '../../text/dates';
import { quote } from '../../text/printable';
import { secondsIn } from '../../text/timeUnits';
import { NONE, Question, UNIT_ANSWERS, type Candidate, type Choices } from '../choices';
import { note, warning, type Note, type Orders } from '../imported';
import { readShifts, type WeeklyShift } from './shifts';

const USUAL_SHIFT: WeeklyShift = { days: [0, 1, 2, 3, 4], from: 6 * HOUR, to: 14 * HOUR };

export interface Timing {
  /** The moment at which the instance's calendar starts. */
  start?: number;
  /** The instance's week is under way, so its start is not in question. */
  isUnderWay?: boolean;
  today?: Date;
}

function momentsIn(values: readonly (number | string | undefined)[] = []): number[] {
  const dates = [...new Set(values)].flatMap((value) =>
    typeof value === 'string' ? (readIso(value)?.moment ?? []) : [],
  );
  return dates.sort((one, other) => one - other);
}

/** @returns The start as a file writes it, where the instance must gain or change that. */
export function startOf(jobs: Orders, choices: Choices, around: Timing, notes: Note[]): string | undefined {
  const { unit, machineTable = [] } = jobs;
  const [dues, releases] = [momentsIn(jobs.dues), momentsIn(jobs.releases)];
  const given = choices.start === undefined ? undefined : readIso(choices.start);
  if (choices.start !== undefined && !given)
    throw new InputError(
      'bad-choice',
      `--start is ${quote(choices.start)}. Give a date and time such as "2027-01-11 06:00".`,
    );
  const hasDates =
    dues.length + releases.length > 0 ||
    machineTable.some(({ freeAt, shifts }) => shifts ?? typeof freeAt === 'string');
  if (!given && !hasDates) {
    if (choices.shifts === undefined || around.start !== undefined) return undefined;
    throw new InputError(
      'bad-choice',
      '--shifts are part of a calendar, which needs a start. Give --start too.',
    );
  }
  if (unit === undefined)
    throw new Question('A calendar needs the unit of the times, and the list names none.', UNIT_ANSWERS);
  if (!secondsIn(unit))
    throw new Question(
      `A calendar needs times in seconds, minutes or hours, and these are in ${quote(unit)}. Convert them with --time and --unit, as in "Days * 8".`,
      [{ label: 'Do without dates', choice: { due: NONE, release: NONE } }],
      'bad-unit',
    );

  const start = given?.moment ?? around.start;
  const offers = offeredStarts(dues, releases, choices, around.today ?? new Date());
  if (start === undefined) throw new Question('The list has dates, so the schedule needs a start.', offers);
  const written = writeDate({ moment: start, hasTime: true });
  if ((dues.at(-1) ?? start) + DAY <= start)
    notes.push(warning(`Every due date is before the start, ${written}. Check both.`));
  // Last week's file has last week's start.
  if (!given && !around.isUnderWay)
    notes.push(
      ((dues.at(0) ?? start) - start > 6 * DAY ? warning : note)(
        `The schedule starts on ${written}, as the instance says.`,
        ...offers,
      ),
    );
  return given && written;
}

function offeredStarts(
  dues: readonly number[],
  releases: readonly number[],
  { shifts }: Choices,
  today: Date,
): Candidate[] {
  const weekly = shifts === undefined ? [USUAL_SHIFT] : readShifts(shifts);
  const firstShiftFrom = (day: number): number => {
    const starts = weekly
      .filter(({ days }) => days?.includes(weekdayOf(day)) ?? true)
      .map(({ from }) => from);
    return starts.length > 0 ? day * DAY + Math.min(...starts) : firstShiftFrom(day + 1);
  };
  const next = firstShiftFrom(
    Date.UTC(today.getFullYear(), today.getMonth(), today.getDate() + 1) / 1000 / DAY,
  );
  const offer = (moment: number, reason: string): Candidate => {
    const start = writeDate({ moment, hasTime: true });
    return { label: `Start on ${start}, ${reason}`, choice: { start } };
  };
  const [firstDue, release] = [dues.at(0), releases.at(0)];
  const offers = [offer(next, 'the next working day')];
  // A list from the past is for study, and would be late whole.
  const isPast = (dues.at(-1) ?? releases.at(-1) ?? Infinity) + DAY <= next;
  if (release === undefined && firstDue !== undefined && isPast)
    offers.push(offer(firstShiftFrom(Math.floor(firstDue / DAY) - 7), 'a week before the first due date'));
  if (release === undefined) return offers;
  return offers.toSpliced(isPast || release > next ? 0 : 1, 0, offer(release, 'the first release'));
}
