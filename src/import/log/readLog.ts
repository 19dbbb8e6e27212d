import { InputError } from '../../model/errors';
import type { Problem } from '../../model/problem';
import type { ProductionLog } from '../../model/productionLog';
import { MINUTE } from '../../text/dates';
import { formatList, rowsPhrase } from '../../text/format';
import { quote } from '../../text/printable';
import { secondsIn } from '../../text/timeUnits';
import { Question, UNIT_ANSWERS, type Choices } from '../choices';
import { totalWordIn } from '../headings';
import type { Note } from '../imported';
import { openSource } from '../openSource';
import { chooseLogColumns, findLogTable, machineDoubt, type LogColumns } from './logColumns';
import { LogMachines } from './logMachines';
import { RowReader, type Row } from './logRows';

/** What the instance that a log is for knows about time and the machines. */
export type LogContext = Partial<Pick<Problem, 'calendar' | 'timeUnit' | 'machines'>>;

export interface ReadLog {
  log: ProductionLog;
  notes: Note[];
}

/** @throws Question where the log has several plausible readings, and InputError where it has none. */
export function readLog(bytes: Uint8Array, choices: Choices, context: LogContext = {}): ReadLog {
  const source = openSource({ fileName: '', bytes }, choices);
  const table = findLogTable(source.grid, choices);
  if (table.entries.length === 0)
    throw new InputError(
      'too-few-rows',
      'There is a header, but no row under it. Add a row for each job that ran.',
    );
  const columns = chooseLogColumns(table, choices);
  const cellNotes: Note[] = [];
  const machines = new LogMachines(context.machines);
  const reader = new RowReader(table, columns, machines, choices, cellNotes);
  const totals = table.entries.filter(({ cells }) =>
    cells.some((cell) => totalWordIn(String(cell)) === 'only'),
  );
  const written = table.entries.filter((entry) => !totals.includes(entry)).map((entry) => reader.read(entry));
  const rows = written.toSorted((one, other) => (one.begin ?? 0) - (other.begin ?? 0));

  const units = unitsOf(reader, columns, choices, context);
  const first = rows[0]?.begin;
  const calendar = !columns.actual && reader.moments.hasDates ? context.calendar : undefined;
  const names = [...new Set(rows.map(({ machine }) => machine))];
  const clocks =
    calendar && first !== undefined
      ? new Map(names.map((name) => [name, machines.secondsWorked(name, calendar, first)]))
      : undefined;
  const secondsOf = ({ machine, begin = 0, end = 0 }: Row): number =>
    clocks?.get(machine)?.(begin, end) ?? end - begin;
  const speeds = new Map(names.map((name) => [name, machines.stateOf(name)?.speed ?? 1]));
  const entries = rows.map((row) => ({
    row: row.row,
    machine: row.machine,
    base: row.base === undefined ? undefined : (row.base * units.base) / (speeds.get(row.machine) ?? 1),
    actual: (row.actual ?? secondsOf(row)) * units.actual,
    ...(row.setup !== undefined && { setup: row.setup * units.setup }),
  }));

  const used = Object.entries(columns).map(([role, { name }]) => `${name} as "${role}"`);
  const outside = clocks ? rows.filter((row) => row.end !== row.begin && secondsOf(row) === 0) : [];
  const doubt = machineDoubt(table, columns);
  const overlapping = overlappingRows(rows);
  const notes: (Note | false)[] = [
    doubt !== undefined && { severity: 'warning', message: doubt },
    overlapping.length > 0 && {
      severity: 'warning',
      message: `Work on one machine overlaps in ${rowsPhrase(overlapping)}. Check the times, and that the log names its machines.`,
    },
    { severity: 'note', message: `Used ${formatList(used)}.` },
    totals.length > 0 && {
      severity: 'warning',
      message: `Left out the total in ${rowsPhrase(totals.map(({ number }) => number))}.`,
    },
    reader.moments.hasDates &&
      rows.some((row, index) => row !== written[index]) && {
        severity: 'note',
        message: 'Sorted the rows by their start times.',
      },
    clocks !== undefined && {
      severity: 'note',
      message: `Took the calendar’s breaks${names.some((name) => machines.stateOf(name)?.down?.length) ? ' and the machines’ stoppages' : ''} out of the durations.`,
    },
    [...speeds.values()].some((speed) => speed !== 1) && {
      severity: 'note',
      message: 'Divided the base times by the machines’ speeds.',
    },
    !columns.actual &&
      !clocks && {
        severity: 'warning',
        message:
          'A break during a job counts as part of it. To take breaks out, the log needs dates, and the instance a calendar.',
      },
    outside.length > 0 && {
      severity: 'warning',
      message: `The calendar has no working time for ${rowsPhrase(outside.map(({ row }) => row))}. Check its shifts against the log.`,
    },
  ];
  return {
    log: { entries, unit: units.name },
    notes: [...source.notes, ...notes.filter((note) => note !== false), ...cellNotes],
  };
}

function overlappingRows(rows: readonly Row[]): number[] {
  const lastEnds = new Map<string, number>();
  return rows.flatMap(({ row, machine, begin = 0, end = 0 }) => {
    const overlaps = begin + MINUTE < (lastEnds.get(machine) ?? -Infinity);
    lastEnds.set(machine, end);
    return overlaps ? [row] : [];
  });
}

/** The factors that bring base times and actual ones to one unit: the instance's, where it has one. */
function unitsOf(
  reader: RowReader,
  { base, actual, setup }: LogColumns,
  choices: Choices,
  { timeUnit }: LogContext,
): { name?: string; base: number; actual: number; setup: number } {
  const [ownBase, ownActual] = [reader.unitOf(base), actual ? reader.unitOf(actual) : 's'];
  const known = (unit: string | undefined): string | undefined => (secondsIn(unit) ? unit : undefined);
  const baseUnit = ownBase ?? choices.unit ?? (actual && ownActual) ?? known(timeUnit);
  if (baseUnit === undefined && !actual) {
    throw new Question(
      'The base times name no unit, so they cannot be held against clock times.',
      UNIT_ANSWERS,
    );
  }
  const name = known(timeUnit) ?? baseUnit;
  const factorOf = (unit: string | undefined): number => {
    if (unit === name) return 1;
    const [from, to] = [secondsIn(unit), secondsIn(name)];
    if (from && to) return from / to;
    throw new InputError(
      'bad-unit',
      `Times in ${quote(unit ?? '')} cannot be turned into ${quote(name ?? '')}. Write them in seconds, minutes or hours.`,
    );
  };
  return {
    name: name ?? timeUnit,
    base: factorOf(baseUnit),
    actual: factorOf(ownActual ?? choices.unit ?? baseUnit),
    setup: factorOf(known(setup && reader.unitOf(setup)) ?? baseUnit),
  };
}
