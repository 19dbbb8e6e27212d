import ical, { type ICalEventData } from 'ical-generator';
import { clockOf } from '../../model/calendar';
import { InputError } from '../../model/errors';
import { idOf, infoOf, MAINTENANCE, quotesWindows } from '../../model/problem';
import { isPromised } from '../../model/schedule';
import { escaped, printable, printableLines } from '../../text/printable';
import { delaySentences } from '../floor';
import { handedOut, handedOutName, NO_CALENDAR, type Report } from '../report';
import { starterSentence, timing } from '../sentences';
import { Steps } from '../steps';
import { timesOf } from '../times';

const EVENTS_PER_CHUNK = 200;
const PRODUCT = '//SLK Scheduler//Schedule//EN';

/** SEQUENCE counts the seconds since this, and stays within its 31 bits until 2088. */
const FIRST_SEQUENCE = Date.UTC(2020, 0, 1);

/**
 * In format 3 a calendar replaces an event by one with a higher SEQUENCE. That is the time of the export in seconds, so each
 * export waits for a second that no earlier one can have had.
 */
export async function renderIcs(report: Report): Promise<Iterable<string>> {
  if (report.problem.format < 3) return eventsOf(report, 0);
  const secondNow = (): number => Math.floor((Date.now() - FIRST_SEQUENCE) / 1000);
  const calledIn = secondNow();
  while (secondNow() === calledIn) await new Promise((resolve) => setTimeout(resolve, 50));
  return eventsOf(report, Math.max(0, secondNow()));
}

/**
 * An event for each job and maintenance, in floating local time. Its id comes from the job's own, and from what tells one shop
 * from another. Before format 3 that is the title. From then on it is the first machine, since a title changes with the week.
 */
function* eventsOf(report: Report, sequence: number): Generator<string> {
  const { problem, title } = report;
  if (!problem.calendar) throw new InputError('bad-option', NO_CALENDAR);
  const priced = handedOut(report);
  const [clock, steps, times] = [clockOf(problem.calendar), new Steps(priced), timesOf(problem)];
  const { job, windowEnd } = priced.schedule;
  const shop = problem.format > 2 ? problem.machines[0].id : title;
  const which = problem.format > 1 ? [`From ${handedOutName(report)}.`] : [];
  const uidOf = (...parts: string[]): string =>
    `${[shop, ...parts].map((part) => encodeURIComponent(escaped(part))).join('/')}@slk-scheduler`;
  const stamp = new Date();
  const quotesWindow = quotesWindows(problem);

  const eventAt = (step: number): ICalEventData => {
    const [at, machine] = [steps.at(step), steps.machineAt(step)];
    const { start, end } = clock.spanOf(steps.timesAt(step));
    const location = printable(priced.machines[machine].id);
    // An event may not end when it starts. One with no end has no length.
    const shared = {
      start: new Date(1000 * start),
      end: end > start ? new Date(1000 * end) : undefined,
      floating: true,
      stamp,
      sequence,
      location,
    };
    const notes = [...(problem.starters ? [starterSentence(problem)] : []), ...which];
    if (typeof at !== 'number') {
      const number =
        steps.maintenancesBefore(step) - steps.maintenancesBefore(steps.lanes[machine].first) + 1;
      return {
        ...shared,
        id: uidOf(MAINTENANCE, priced.machines[machine].id, String(number)),
        summary: `Maintenance of ${location}`,
        description: notes.join('\n') || undefined,
      };
    }
    const id = idOf(problem, job[at]);
    const lines = [
      ...infoOf(problem, job[at]).flatMap(([name, text]) => printableLines(`${printable(name)}: ${text}`)),
      ...(quotesWindow || isPromised(priced, at)
        ? [`Due ${times.due(job[at], windowEnd[at])}, ${timing(problem, priced, at)}.`]
        : []),
      ...delaySentences(problem, priced, steps, at),
    ];
    return {
      ...shared,
      id: uidOf('job', id),
      summary: printable(id),
      description: [...lines, ...notes].join('\n'),
    };
  };
  const textOf = (events: ICalEventData[]): string =>
    ical({ prodId: PRODUCT, events })
      .toString()
      .replace(/END:VCALENDAR\s*$/, '');

  const opening = textOf([]);
  yield opening;
  for (let from = 0; from < steps.count; from += EVENTS_PER_CHUNK) {
    const events = Array.from({ length: Math.min(EVENTS_PER_CHUNK, steps.count - from) }, (_, offset) =>
      eventAt(from + offset),
    );
    yield textOf(events).slice(opening.length);
  }
  yield 'END:VCALENDAR\r\n';
}
