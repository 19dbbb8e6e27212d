// What imported jobs need round them: a unit, machines and a calendar's start. An instance may have those already.

import { MAX_MACHINES } from '../../instance/limits';
import { machineNamed, machineOf } from '../../instance/machines';
import { InputError } from '../../model/errors';
import { MAINTENANCE } from '../../model/problem';
import { DAY, readIso, writeDate } from '../../text/dates';
import { formatCount, formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { convert, secondsIn, unitNamed } from '../../text/timeUnits';
import { Question, UNIT_ANSWERS, type Choices } from '../choices';
import { note, warning, type Imported, type Note, type Orders } from '../imported';
import { shiftLiterals } from './shifts';

/** What the instance that takes the jobs has. */
export interface Surroundings {
  timeUnit?: string;
  /** Their ids, where it names its machines or their number. */
  machines?: readonly string[];
  /** The moment at which its calendar starts. */
  start?: number;
}

export interface Settled extends Imported {
  /** These four are only here where the instance must gain or change them. */
  timeUnit?: string;
  machines?: number | readonly string[];
  start?: string;
  /** Each as a file writes it. */
  shifts?: string[];
  /** Something needs format 2. */
  isShop: boolean;
}

/** @throws Question where a unit or a start is lacking. */
export function settle(imported: Imported, choices: Choices, around: Surroundings = {}): Settled {
  const notes = [...imported.notes];
  const converted = inUnitOf(around, imported.jobs, notes);
  const { jobs, machines } = onMachines(converted, choices, around, notes);
  const start = startOf(jobs, choices, around, notes);
  const shifts = choices.shifts === undefined ? undefined : shiftLiterals(choices.shifts);
  if (start && around.start === undefined && !shifts) {
    const example = {
      label: 'Work Mon-Fri 06:00-14:00, or set other hours',
      choice: { shifts: 'Mon-Fri 06:00-14:00' },
    };
    notes.push(warning('The calendar has no shifts, so work goes on round the clock.', example));
  }
  const isShop = [jobs.dues, jobs.weights, jobs.machines, jobs.info, machines, start].some(
    (part) => part !== undefined,
  );
  return {
    jobs,
    notes,
    timeUnit: around.timeUnit === undefined ? jobs.unit : undefined,
    machines,
    start,
    shifts,
    isShop,
  };
}

function inUnitOf({ timeUnit }: Surroundings, jobs: Orders, notes: Note[]): Orders {
  const { unit } = jobs;
  if (timeUnit === undefined || unit === undefined || unitNamed(timeUnit) === unit)
    return { ...jobs, unit: timeUnit ?? unit };
  const difference = `The list's times are in ${unit}, and the instance's "timeUnit" is ${quote(timeUnit)}.`;
  if (unitNamed(timeUnit) === undefined) {
    notes.push(warning(`${difference} They were not converted.`));
    return { ...jobs, unit: timeUnit };
  }
  if (convert(1, unit, timeUnit) === undefined)
    throw new InputError(
      'bad-unit',
      `${difference} A working day has no fixed length, so change one of the two, or import without --like.`,
    );
  notes.push(note(`Converted the times from ${unit} to ${quote(timeUnit)}.`));
  const converted = (amount: number): number => convert(amount, unit, timeUnit) ?? amount;
  return {
    ...jobs,
    unit: timeUnit,
    times: jobs.times.map(converted),
    dues: jobs.dues?.map((due) => (typeof due === 'number' ? converted(due) : due)),
  };
}

function onMachines(
  jobs: Orders,
  choices: Choices,
  around: Surroundings,
  notes: Note[],
): Pick<Settled, 'jobs' | 'machines'> {
  const count = choices.machines === undefined ? undefined : Number(choices.machines);
  const named = [...new Set(jobs.machines?.flatMap((names) => names ?? []))];
  if (Math.max(named.length, count ?? 0) > MAX_MACHINES)
    throw new InputError(
      'limit',
      `There are more than ${formatCount(MAX_MACHINES)} machines, which is the limit. Check --machine and --machines.`,
    );
  const kept = count === undefined || count === around.machines?.length ? around.machines : undefined;
  if (around.machines && !kept)
    notes.push(
      warning(
        `Replaced the instance's ${formatCount(around.machines.length, 'machine')}, and any wear on them.`,
      ),
    );
  if (named.length === 0) return { jobs, machines: kept ? undefined : count };

  const idOf = kept ? idsAmong(kept, named) : freshIds(named, jobs, notes);
  const tied = {
    ...jobs,
    machines: jobs.machines?.map(
      (names) => names && [...new Set(names.map((name) => idOf.get(name) ?? name))],
    ),
  };
  if (kept) return { jobs: tied };
  const ids = [...idOf.values()].sort(new Intl.Collator('en', { numeric: true }).compare);
  if (count !== undefined && count < ids.length)
    throw new InputError(
      'bad-choice',
      `--machines is ${count}, but the list names ${ids.length} machines. Give ${ids.length} or more, or leave it out.`,
    );
  for (let index = 0; ids.length < (count ?? 0); index++)
    if (!ids.includes(machineOf(index).id)) ids.push(machineOf(index).id);
  return { jobs: tied, machines: ids };
}

function idsAmong(ids: readonly string[], names: readonly string[]): Map<string, string> {
  const strangers = names.filter((name) => machineNamed(ids, name) === undefined);
  if (strangers.length === 0) return new Map(names.map((name) => [name, ids[machineNamed(ids, name) ?? 0]]));
  throw new InputError(
    'unknown-machine',
    `The list names ${formatList(strangers.map(quote))}, but the instance has only ${formatList(ids.map(quote))}. Correct the list, add to "machines", or leave the column out with --ignore.`,
  );
}

/** A plan names jobs and machines alike, so they may not share an id. */
function freshIds(names: readonly string[], { times, ids }: Orders, notes: Note[]): Map<string, string> {
  const taken = new Set([MAINTENANCE, ...Array.from(times, (_, job) => ids[job] ?? String(job + 1))]);
  let prefix = '';
  while (names.some((name) => taken.has(prefix + name))) prefix += 'machine ';
  if (prefix)
    notes.push(
      note(
        `Some machines have a job's id, so ${quote(names[0])} became ${quote(prefix + names[0])}, and so on.`,
      ),
    );
  return new Map(names.map((name) => [name, prefix + name]));
}

function startOf(
  { dues, unit }: Orders,
  choices: Choices,
  around: Surroundings,
  notes: Note[],
): string | undefined {
  const dates = [...new Set(dues?.filter((due) => typeof due === 'string'))].sort();
  const given = choices.start === undefined ? undefined : readIso(choices.start);
  if (choices.start !== undefined && !given)
    throw new InputError(
      'bad-choice',
      `--start is ${quote(choices.start)}. Give a date and time such as "2027-01-11 06:00".`,
    );
  if (!given && dates.length === 0) {
    if (choices.shifts === undefined || around.start !== undefined) return undefined;
    throw new InputError(
      'bad-choice',
      '--shifts are part of a calendar, which needs a start. Give --start too.',
    );
  }
  if (unit === undefined)
    throw new Question('A calendar needs the unit of the times, and the list names none.', UNIT_ANSWERS);
  if (!secondsIn(unit))
    throw new InputError(
      'bad-unit',
      `A calendar needs times in seconds, minutes or hours, and these are in ${quote(unit)}. Convert them, or do without --due and --start.`,
    );

  const start = given?.moment ?? around.start;
  const suggested = `${dates[0]?.slice(0, 10)} 06:00`;
  const morning = { label: `Start on ${suggested}, or set another time`, choice: { start: suggested } };
  if (start === undefined)
    throw new Question('The due dates are dates, so the schedule needs a start.', [morning]);
  const written = writeDate({ moment: start, hasTime: true });
  const [first, last] = [dates[0], dates.at(-1)].map((date) => readIso(date ?? '')?.moment ?? start);
  if (last + DAY <= start) notes.push(warning(`Every due date is before the start, ${written}. Check both.`));
  // Last week's file has last week's start.
  if (!given)
    notes.push(
      (first - start > 6 * DAY ? warning : note)(
        `The schedule starts on ${written}, as the instance says.`,
        morning,
      ),
    );
  return given && written;
}
