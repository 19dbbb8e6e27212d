import type { Row } from '../grid';
import type { Column } from '../table/columns';
import type { JobTable } from '../table/jobTable';
import type { BadCell } from '../values/badCell';
import { omitFooters } from './footers';
import { omitNotes } from './notes';
import type { Omissions } from './omissions';
import { omitSummaries } from './outline';
import { omitPlainSums } from './plainSums';
import type { RowLooks } from './rowLooks';
import { omitStrangers } from './strangers';
import { omitMarkedSums, type TimedRow } from './sums';

/**
 * Finds the rows that their times give away. The surest evidence goes first, since each step sees what the last left.
 * @param columns All but the one with the times.
 */
export function omitNonJobs(
  table: JobTable,
  times: ReadonlyMap<Row, number | BadCell>,
  columns: readonly Column[],
  looks: RowLooks,
  omissions: Omissions,
): void {
  const timed: TimedRow[] = [];
  for (const [row, time] of times) if (typeof time === 'number') timed.push({ row, time });
  const others = columns.filter(
    ({ isNumeric, isCounter, role }) => isNumeric && !isCounter && role !== 'id' && role !== 'index',
  );
  omitNotes(table, [...times.keys()], (row) => typeof times.get(row) === 'number', looks, omissions);
  omitStrangers(table, times, looks, omissions);
  omitSummaries(timed, columns, omissions);
  const context = { looks, others, omissions };
  omitMarkedSums(timed, context);
  omitFooters(timed, looks, omissions);
  omitPlainSums(timed, context);
}
