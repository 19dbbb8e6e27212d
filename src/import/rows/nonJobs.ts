import type { Choices } from '../choices';
import type { Row } from '../grid';
import type { Column } from '../table/columns';
import type { JobTable } from '../table/jobTable';
import type { BadCell } from '../values/badCell';
import type { TimeSource } from '../values/jobTimes';
import { omitMarkedRows } from './asides';
import { omitFooters } from './footers';
import { omitNotes } from './notes';
import { Omissions } from './omissions';
import { omitSummaries } from './outline';
import { omitPlainSums } from './plainSums';
import type { RowLooks } from './rowLooks';
import { omitRowsOutsideTable } from './outsideTable';
import { omitMarkedSums, type TimedRow } from './sums';

type Times = ReadonlyMap<Row, number | BadCell>;

interface Reading {
  table: JobTable;
  columns: readonly Column[];
  source: TimeSource;
  looks: RowLooks;
  choices: Choices;
}

/** Finds the rows that their times give away. */
export function omitNonJobs(reading: Reading, times: Times, omissions: Omissions): void {
  const { table, source, choices } = reading;
  // A total still counts the rows that are hidden or skipped, so the list is first judged with them.
  if (choices.skip !== undefined || table.entries.some((row) => row.mark === 'hidden' && !times.has(row))) {
    const asWritten = { keep: choices.keep, hidden: 'keep' };
    const whole = new Omissions(table, asWritten);
    omitMarkedRows(table, asWritten, whole);
    const rows = table.entries.filter((row) => whole.isJob(row));
    judge(reading, new Map(rows.map((row) => [row, times.get(row) ?? source.read(row)])), whole);
    for (const row of times.keys()) {
      const omission = whole.of(row);
      if (omission) omissions.add(row, omission.reason, omission.certainty);
    }
  }
  judge(reading, times, omissions);
}

/** The surest evidence goes first, since each step sees what the last has left. */
function judge({ table, columns: all, source, looks }: Reading, times: Times, omissions: Omissions): void {
  const columns = all.filter((column) => column !== source.column);
  const others = columns.filter(
    ({ isNumeric, isCounter, role }) => isNumeric && !isCounter && role !== 'id' && role !== 'index',
  );
  const timed: TimedRow[] = [];
  for (const [row, time] of times) {
    if (row.aggregates?.includes(source.column.index))
      omissions.add(row, 'a formula over other rows', 'guess');
    if (typeof time === 'number') timed.push({ row, time });
  }
  omitNotes(table, [...times.keys()], (row) => typeof times.get(row) === 'number', looks, omissions);
  omitRowsOutsideTable(table, times, looks, omissions);
  omitSummaries(timed, columns, omissions);
  const context = { looks, others, omissions };
  omitMarkedSums(timed, context);
  omitFooters(timed, looks, omissions);
  omitPlainSums(timed, context);
}
