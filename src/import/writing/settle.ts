// What imported jobs need round them: a unit, machines and a calendar's start. An instance may have those already.

import { InputError } from '../../model/errors';
import type { FileFormat } from '../../model/problem';
import { readIso } from '../../text/dates';
import { quote } from '../../text/printable';
import { convert, unitNamed } from '../../text/timeUnits';
import { checkWorkload, totalTimeOf, workloadPhrase } from '../checks/workload';
import { Question, UNIT_ANSWERS, type Choices } from '../choices';
import { note, warning, type Imported, type Note, type Orders, type SetupTimes } from '../imported';
import { onMachines, type OnMachines } from './settleMachines';
import { startOf, type Timing } from './settleStart';
import { shiftLiterals } from './shifts';

/** What the instance that takes the jobs has. */
export interface Surroundings extends Timing {
  timeUnit?: string;
  /** Their ids, where it names its machines or their number. */
  machines?: readonly string[];
}

export interface Settled extends Imported {
  /** These four are only here where the instance must gain or change them. */
  timeUnit?: string;
  machines?: OnMachines['machines'];
  start?: string;
  /** Each as a file writes it. */
  shifts?: string[];
  /** The first that has all of it. */
  format: FileFormat;
}

/** @throws Question where a unit or a start is lacking. */
export function settle(imported: Imported, choices: Choices, around: Surroundings = {}): Settled {
  const notes = [...imported.notes];
  const converted = inUnitOf(around, imported.jobs, notes);
  const { jobs, machines, count } = onMachines(converted, choices, around.machines, notes);
  const start = startOf(jobs, choices, around, notes);
  const shifts = choices.shifts === undefined ? undefined : shiftLiterals(choices.shifts);
  if (start && around.start === undefined && !shifts) {
    const example = {
      label: 'Work Mon-Fri 06:00-14:00, or set other hours',
      choice: { shifts: 'Mon-Fri 06:00-14:00' },
    };
    notes.push(warning('The calendar has no shifts, so work goes on round the clock.', example));
  }
  notes.push(
    ...checkWorkload(jobs, count, readIso(start ?? '')?.moment ?? around.start),
    note(`Read ${workloadPhrase(jobs.times.length, totalTimeOf(jobs), jobs.unit)}.`),
  );
  return {
    jobs,
    notes,
    recipe: imported.recipe,
    timeUnit: around.timeUnit === undefined ? jobs.unit : undefined,
    machines,
    start,
    shifts,
    format: formatFor(jobs, machines ?? start),
  };
}

function formatFor(jobs: Orders, setting: unknown): FileFormat {
  const isOverdue = jobs.dues?.some((due) => typeof due === 'number' && due < 0) ?? false;
  const floor =
    jobs.releases ?? jobs.families ?? jobs.setups ?? jobs.timesOn ?? jobs.setupTable ?? jobs.machineTable;
  if (floor !== undefined || isOverdue || jobs.weights?.includes(0)) return 3;
  return (jobs.dues ?? jobs.weights ?? jobs.machines ?? jobs.info ?? setting) === undefined ? 1 : 2;
}

function inUnitOf({ timeUnit }: Surroundings, jobs: Orders, notes: Note[]): Orders {
  const { unit, setupTable } = jobs;
  const target = timeUnit ?? unit;
  const converted = converterTo(target, unit, 'The list’s times', notes);
  const each = <Value>(value: Value): Value | number =>
    typeof value === 'number' ? converted(value) : value;
  const table = setupTable && setupsIn(target, { ...setupTable, unit: setupTable.unit ?? unit }, notes);
  if (target === unit) return { ...jobs, setupTable: table };
  return {
    ...jobs,
    unit: target,
    times: jobs.times.map(converted),
    dues: jobs.dues?.map(each),
    releases: jobs.releases?.map(each),
    setups: jobs.setups?.map(each),
    timesOn: jobs.timesOn?.map((times) => times?.map(([machine, time]) => [machine, converted(time)])),
    setupTable: table,
    machineTable: jobs.machineTable?.map(({ wear, freeAt, ...others }) => ({
      ...others,
      ...(wear !== undefined && { wear: converted(wear) }),
      ...(freeAt !== undefined && { freeAt: each(freeAt) }),
    })),
  };
}

function setupsIn(target: string | undefined, table: SetupTimes, notes: Note[]): SetupTimes {
  if (target === undefined && table.unit !== undefined)
    throw new Question(`The setups are in ${table.unit}, but the list’s times name no unit.`, UNIT_ANSWERS);
  const converted = converterTo(target, table.unit, 'The setups', notes);
  return { ...table, rows: table.rows.map((row) => row.map((time) => time && converted(time))) };
}

function converterTo(
  target: string | undefined,
  unit: string | undefined,
  subject: string,
  notes: Note[],
): (amount: number) => number {
  const unchanged = (amount: number): number => amount;
  if (target === undefined || unit === undefined || unitNamed(target) === unit) return unchanged;
  const difference = `${subject} are in ${unit}, and the instance's "timeUnit" is ${quote(target)}.`;
  if (unitNamed(target) === undefined) {
    notes.push(warning(`${difference} They were not converted.`));
    return unchanged;
  }
  if (convert(1, unit, target) === undefined)
    throw new InputError(
      'bad-unit',
      `${difference} A working day has no fixed length, so change one of the two, or convert with --time and --unit.`,
    );
  notes.push(note(`Converted ${subject.toLowerCase()} from ${unit} to ${quote(target)}.`));
  return (amount) => convert(amount, unit, target) ?? amount;
}
