// Remedies and quotes, in a planner's words.

import { promisedFor, type Quote, type QuotedDate } from '../model/newOrder';
import { idOf, type Problem } from '../model/problem';
import type { Remedy, ShopChange } from '../model/remedy';
import { DAY, formatClock, formatDay, formatDuration, isoOf, yearOf } from '../text/dates';
import { formatAmount, formatCount, formatList, withUnit } from '../text/format';
import { shorten } from '../text/printable';

const MOST_NAMED = 6;

export const WHAT_HELPS = 'What would help';
export const NO_REMEDY =
  'No overtime on one machine, later due date or further maintenance was found that saves a late order.';

/** @param due A moment with a calendar, and otherwise a time. */
function duePhrase({ calendar, timeUnit }: Problem, due: number): string {
  if (!calendar) return withUnit(formatAmount(due), timeUnit);
  const year = yearOf(calendar.start);
  return due % DAY === 0 ? formatDay(due - DAY, year) : `${formatDay(due, year)} ${formatClock(due % DAY)}`;
}

function changePhrase(problem: Problem, change: ShopChange): string {
  if (change.kind === 'due')
    return `${shorten(idOf(problem, change.job))} due ${problem.calendar ? 'on' : 'at'} ${duePhrase(problem, change.due)}`;
  const machine = problem.machines.length > 1 ? ` on ${shorten(problem.machines[change.machine].id)}` : '';
  if (change.kind === 'maintenance') return `One more maintenance${machine}`;
  const { from, to, isExtraShift } = change;
  const dawn = DAY * Math.floor(from / DAY);
  const length = formatDuration(to - from);
  const day = formatDay(from, yearOf(problem.calendar?.start ?? 0));
  return `${isExtraShift ? `An extra shift of ${length}` : `${length} more`}${machine} on ${day} (${formatClock(from - dawn)} to ${formatClock(to - dawn)})`;
}

/** Like `1 h 30 min more on Press A on Mon 11 Jan (15:30 to 17:00), and nothing is late.` */
export function remedySentence(problem: Problem, { change, lateJobs, saved }: Remedy): string {
  const outcome =
    lateJobs === 0 ? 'nothing is late' : `${formatCount(saved)} fewer ${saved > 1 ? 'are' : 'is'} late`;
  return `${changePhrase(problem, change)}, and ${outcome}.`;
}

export function writtenSentence(problem: Problem, change: ShopChange): string {
  const weekly =
    change.kind === 'overtime' ? ' It is a weekly shift, so take it out when the week is over.' : '';
  return `Written into the file: ${changePhrase(problem, change)}.${weekly}`;
}

/** A remedy as programs get it. */
export interface NamedRemedy {
  kind: ShopChange['kind'];
  /** It in a sentence. */
  text: string;
  /** For overtime and a maintenance. */
  machine?: string;
  /** For overtime, like `2027-01-11T15:30:00`. */
  from?: string;
  to?: string;
  /** For a later due date, which is such a moment where there is a calendar. */
  job?: string;
  due?: number | string;
  /** The promised jobs that are still late, and how many fewer those are than without it. */
  lateJobs: number;
  saved: number;
  isEstimate: boolean;
}

export function namedRemedy(problem: Problem, remedy: Remedy): NamedRemedy {
  const { change, lateJobs, saved, isEstimate } = remedy;
  return {
    kind: change.kind,
    text: remedySentence(problem, remedy),
    ...(change.kind === 'due'
      ? { job: idOf(problem, change.job), due: problem.calendar ? isoOf(change.due) : change.due }
      : { machine: problem.machines[change.machine].id }),
    ...(change.kind === 'overtime' && { from: isoOf(change.from), to: isoOf(change.to) }),
    lateJobs,
    saved,
    isEstimate,
  };
}

export const ESTIMATE = 'An estimate: a schedule reaches this, but a longer search might do better.';

export const QUOTE_LABELS: Quote<string> = {
  harmless: 'Without harm to any order',
  soonest: 'At the soonest',
};

/** The date to promise, which is the end rounded up. */
export function quotedPhrase(problem: Problem, { end }: QuotedDate): string {
  const due = promisedFor(problem, end);
  return problem.calendar && due % DAY === 0 ? `${duePhrase(problem, due)} 24:00` : duePhrase(problem, due);
}

/** What follows the date. */
export function quoteDetails(problem: Problem, { machine, status, moves, delayed }: QuotedDate): string {
  const slips = formatList(
    delayed.map((id) => shorten(id)),
    'and',
    MOST_NAMED,
  );
  return [
    `It runs${problem.machines.length > 1 ? ` on ${shorten(machine)}` : ''}${moves > 0 ? ` with ${formatCount(moves, 'job')} moved` : ' with no job moved'}.`,
    delayed.length > 0 && `${formatCount(delayed.length, 'order')} would slip: ${slips}.`,
    status === 'optimal' ? 'No earlier date is possible.' : 'An earlier date may exist.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Only the harmless date is listed where the soonest is no sooner. */
export function datesToShow({ harmless, soonest }: Quote): (keyof Quote)[] {
  return soonest.end < harmless.end ? ['harmless', 'soonest'] : ['harmless'];
}
