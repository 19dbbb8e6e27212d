import type { Row } from '../grid';
import type { Column } from '../table/columns';
import type { JobTable } from '../table/jobTable';
import type { BadCell } from '../values/badCell';
import type { TimeSource } from '../values/jobTimes';
import { omitFooters } from './footers';
import { omitNotes } from './notes';
import type { Omissions } from './omissions';
import { omitSummaries } from './outline';
import { omitPlainSums } from './plainSums';
import type { RowLooks } from './rowLooks';
import { omitStrangers } from './strangers';
import { isSame, omitMarkedSums, type TimedRow } from './sums';

/** Finds the rows that their times give away. The surest evidence goes first, since each step sees what the last left. */
export function omitNonJobs(
  table: JobTable,
  times: ReadonlyMap<Row, number | BadCell>,
  source: TimeSource,
  { columns: all, looks, omissions }: { columns: readonly Column[]; looks: RowLooks; omissions: Omissions },
): void {
  const columns = all.filter((column) => column !== source.column);
  for (const row of times.keys())
    if (row.aggregates?.includes(source.column.index))
      omissions.add(row, 'a formula over other rows', 'guess');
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
  if (table.entries.some(({ mark }) => mark === 'hidden')) omitSumsOverHidden(table, source, omissions);
  omitFooters(timed, looks, omissions);
  omitPlainSums(timed, context);
}

/** A total counts the rows that a filter hides, unless it was made not to. */
function omitSumsOverHidden({ entries }: JobTable, source: TimeSource, omissions: Omissions): void {
  const groups = [
    { sum: 0, hasHidden: false },
    { sum: 0, hasHidden: false },
  ];
  for (const row of entries) {
    const time = source.read(row);
    if (typeof time !== 'number') continue;
    const isHidden = row.mark === 'hidden' && !omissions.isJob(row);
    if (!isHidden && time > 0 && groups.some(({ sum, hasHidden }) => hasHidden && isSame(time, sum)))
      omissions.add(row, 'a total', 'doubt');
    // The first group is the whole list, and the second starts anew after each total.
    if (!isHidden && !omissions.isJob(row)) groups[1] = { sum: 0, hasHidden: false };
    else
      for (const group of groups)
        Object.assign(group, { sum: group.sum + time, hasHidden: group.hasHidden || isHidden });
  }
}
