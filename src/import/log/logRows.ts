import { InputError } from '../../model/errors';
import { MAINTENANCE } from '../../model/problem';
import type { LogEntry } from '../../model/productionLog';
import { quote } from '../../text/printable';
import { isBlank, isNumeric } from '../cells';
import { Question, type Choices } from '../choices';
import type { Cell, Row as Entry } from '../grid';
import type { Note } from '../imported';
import type { Column } from '../table/columns';
import { placeOf, type JobTable } from '../table/jobTable';
import { MomentReader } from '../values/moments';
import { TimeReader } from '../values/timeCells';
import type { LogColumns } from './logColumns';
import type { LogMachines } from './logMachines';

/** A row as it is written: durations in their columns' units, and moments on the wall clock. */
export interface Row extends Omit<LogEntry, 'actual'> {
  actual?: number;
  begin?: number;
  end?: number;
}

const folded = (cell: Cell): string => String(cell).normalize('NFKC').trim().toLowerCase();

export class RowReader {
  readonly moments: MomentReader;
  private readonly readers = new Map<Column, TimeReader>();
  private readonly mark: string;
  private readonly isMarkChosen: boolean;

  constructor(
    private readonly table: JobTable,
    private readonly columns: LogColumns,
    private readonly machines: LogMachines,
    choices: Choices,
    notes: Note[],
  ) {
    const cellsOf = (...some: (Column | undefined)[]): Cell[] =>
      some.flatMap((column) => (column ? table.entries.map(({ cells }) => cells[column.index] ?? '') : []));
    const { base, actual, begin, end, date, setup } = columns;
    const context = {
      rows: table.entries,
      columns: actual ? [base, actual] : [base],
      choices,
      separator: table.separator,
      notes,
    };
    for (const column of context.columns)
      this.readers.set(column, new TimeReader(column, context, { elsewhere: choices.unit }));
    if (setup) {
      const own = {
        ...context,
        rows: table.entries.filter(({ cells }) => !isBlank(cells[setup.index])),
        columns: [setup],
      };
      this.readers.set(setup, new TimeReader(setup, own, { elsewhere: choices.unit }));
    }
    this.moments = new MomentReader(begin ? cellsOf(begin, end, date) : [], choices);
    this.isMarkChosen = choices.maintenance !== undefined;
    this.mark = folded(choices.maintenance ?? MAINTENANCE);
  }

  unitOf(column: Column): string | undefined {
    return this.readers.get(column)?.unit;
  }

  /** A row with no base time may be a maintenance under another name: a text that no job's row has. */
  private askForMark({ cells, number }: Entry): void {
    const jobs = this.table.entries.filter((other) => !isBlank(other.cells[this.columns.base.index]));
    const marks = cells
      .filter(
        (cell, column) => /^\p{L}/u.test(String(cell)) && jobs.every((job) => job.cells[column] !== cell),
      )
      .map(String);
    if (this.isMarkChosen || marks.length === 0) return;
    throw new Question(
      `Row ${number} has no base time. Fill it in, unless the row is a maintenance.`,
      marks.map((mark) => ({ label: `${quote(mark)} marks a maintenance`, choice: { maintenance: mark } })),
    );
  }

  read(entry: Entry): Row {
    const { base, actual, begin, end, date, setup, machine: machineColumn } = this.columns;
    const cellOf = (column: Column): Cell => entry.cells[column.index] ?? '';
    const fail = (column: Column, message: string): never => {
      throw new InputError(
        'bad-cell',
        `In ${column.name}, row ${entry.number} ${message}`,
        placeOf(this.table, entry, column.index),
      );
    };
    const timeIn = (column: Column): number => {
      const time = this.readers.get(column)?.read(entry);
      return typeof time === 'number' ? time : fail(column, time?.message ?? '');
    };
    const noMoment = (column: Column): never =>
      fail(
        column,
        `has ${quote(String(cellOf(column)))}${date ? ` on ${quote(String(cellOf(date)))}` : ''}, which is no time. Write one like 2027-01-12 14:00.`,
      );

    const hasBase = isNumeric(cellOf(base));
    // A job may have the word in its name, but then it has a base time too.
    const isMaintenance = entry.cells.some((cell) =>
      hasBase ? folded(cell) === this.mark : folded(cell).includes(this.mark),
    );
    if (!isMaintenance && isBlank(cellOf(base))) this.askForMark(entry);
    const machine = this.machines.nameOf(
      machineColumn ? String(cellOf(machineColumn)).replace(/\s+/g, ' ') : '',
    );
    if (machineColumn && machine === '') fail(machineColumn, 'names no machine. Fill it in.');

    const row: Row = {
      row: entry.number,
      machine,
      base: isMaintenance ? undefined : timeIn(base),
      actual: actual && timeIn(actual),
      setup: setup && !isMaintenance && !isBlank(cellOf(setup)) ? timeIn(setup) : undefined,
    };
    if (begin)
      row.begin = this.moments.begin(cellOf(begin), date && cellOf(date), machine) ?? noMoment(begin);
    if (actual || !end || row.begin === undefined) return row;
    row.end = this.moments.end(cellOf(end), row.begin) ?? noMoment(end);
    return row.end < row.begin
      ? fail(end, `ends at ${quote(String(cellOf(end)))}, before it begins. Correct one of the two.`)
      : row;
  }
}
