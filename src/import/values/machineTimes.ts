// Times that differ by machine: in a column for each, or in a row for each.

import { InputError } from '../../model/errors';
import { quote } from '../../text/printable';
import { convert } from '../../text/timeUnits';
import { lacksTime } from '../cells';
import { Question, UNIT_ANSWERS } from '../choices';
import type { Orders, TimesOn } from '../imported';
import type { Column } from '../table/columns';
import { machineNameOf } from '../table/machineColumns';
import { BadCell, type CellReader } from './badCell';
import type { ValueContext } from './decimalMark';
import type { TimeSource } from './jobTimes';
import { TimeReader } from './timeCells';

/** The names of the machines that some columns stand for. */
export function machineNamesOf(columns: readonly Column[]): string[] {
  const names = columns.map(machineNameOf);
  const twice = names.find((name, place) => names.indexOf(name) < place);
  if (twice === undefined) return names;
  throw new InputError(
    'bad-choice',
    `Two columns stand for the machine ${quote(twice)}. Name only one, or give each its own heading.`,
  );
}

export function machineTimesSource(
  columns: readonly Column[],
  elsewhere: string | undefined,
  context: ValueContext,
): TimeSource {
  const names = machineNamesOf(columns);
  const readers = columns.map((column) => new TimeReader(column, context, { elsewhere }));
  const unit = readers.find((reader) => reader.unit !== undefined)?.unit;
  const bare = columns.find((column, place) => readers[place].unit === undefined && column.sample.length > 0);
  if (unit !== undefined && bare)
    throw new Question(`Some times are in ${unit}, and ${bare.name} names no unit.`, UNIT_ANSWERS);
  const readOn: CellReader<TimesOn> = (row) => {
    const times: [string, number][] = [];
    for (const [place, column] of columns.entries()) {
      if (lacksTime(row.cells[column.index])) continue;
      const own = readers[place].read(row);
      if (own instanceof BadCell) return own.in(column);
      const time = convert(own, readers[place].unit, unit);
      if (time === undefined)
        return new BadCell(
          `is in ${readers[place].unit}, but other times are in ${unit}. Use one unit for all.`,
          column,
        );
      times.push([names[place], time]);
    }
    return times.length > 0
      ? times
      : new BadCell('has no time on any machine. Fill one in, or leave the job out.');
  };
  const read: CellReader<number> = (row) => {
    const times = readOn(row);
    return times instanceof BadCell ? times : shortestOf(times);
  };
  return { column: columns[0], unit, read, readOn, factor: 1 };
}

function shortestOf(times: TimesOn): number {
  return Math.min(...times.map(([, time]) => time));
}

const SHARED_FIELDS = {
  dues: 'due date',
  weights: 'weight',
  releases: 'release',
  families: 'family',
  setups: 'setup',
} as const;

/**
 * Makes one job of the rows that share an id, with a time on each row's machine.
 * @param report Is told each row, by its place, that does not fit the others.
 */
export function mergeAlternatives(jobs: Orders, report: (row: number, message: string) => void): Orders {
  const byId = new Map<string | number, number[]>();
  for (const row of jobs.times.keys()) {
    const rows = byId.get(jobs.ids[row] ?? row);
    if (rows) rows.push(row);
    else byId.set(jobs.ids[row] ?? row, [row]);
  }
  const groups = [...byId.values()];
  const timesOn = groups.map((rows) => {
    if (rows.length === 1) return undefined;
    const times = new Map<string, number>();
    for (const row of rows) {
      const machines = jobs.machines?.[row] ?? [];
      const twice = machines.find((machine) => times.has(machine));
      if (machines.length === 0)
        report(row, 'names no machine, though the job has several rows. Fill it in.');
      if (twice !== undefined)
        report(row, `has a second time on ${quote(twice)}. Keep one row for each machine.`);
      for (const machine of machines) times.set(machine, jobs.times[row]);
    }
    return [...times];
  });
  const firstOf = <Value>(values: readonly (Value | undefined)[], name?: string): (Value | undefined)[] =>
    groups.map((rows) => {
      const given = rows.filter((row) => values[row] !== undefined);
      const other = given.find((row) => values[row] !== values[given[0]]);
      if (name && other !== undefined)
        report(
          other,
          `has another ${name} than the job’s first row, and a job has only one. Make them agree, or do without that column.`,
        );
      return values[given[0]];
    });
  const shared = Object.entries(SHARED_FIELDS).map(([field, name]) => {
    const values = jobs[field as keyof typeof SHARED_FIELDS];
    return [field, values && firstOf<unknown>(values, name)];
  });
  return {
    ...jobs,
    ...(Object.fromEntries(shared) as Partial<Orders>),
    times: Float64Array.from(groups, (rows, job) =>
      timesOn[job] ? shortestOf(timesOn[job]) : jobs.times[rows[0]],
    ),
    ids: firstOf(jobs.ids),
    machines: groups.map(
      (rows, job) => timesOn[job]?.map(([machine]) => machine) ?? jobs.machines?.[rows[0]],
    ),
    timesOn: timesOn.some(Boolean) ? timesOn : undefined,
    info: jobs.info?.map(({ name, values }) => ({ name, values: firstOf(values) })),
  };
}
