// Rows with amounts that may belong to something else than the jobs.

import { filledCount, isNumeric } from '../cells';
import { followsGap, type Row } from '../grid';
import { hasValue } from '../table/header';
import type { JobTable } from '../table/jobTable';
import type { BadCell } from '../values/badCell';
import type { Omissions } from './omissions';
import type { RowLooks } from './rowLooks';

/** Leaves out the rows that hold a number but lie outside the list: a title above it, or another table below it. */
export function omitRowsOutsideTable(
  { headings, layout }: JobTable,
  times: ReadonlyMap<Row, number | BadCell>,
  looks: RowLooks,
  omissions: Omissions,
): void {
  const rows = [...times.keys()].filter((row) => omissions.isJob(row));
  // With no header in between, "Jobs: 3" or "Week,12" looks like the first job. "A1,12" above "A2,7" is one.
  const first = rows.at(0);
  if (
    headings.length === 0 &&
    first &&
    rows.length > 2 &&
    !looks.totalWordOf(first) &&
    first.cells.some(isNumeric)
  ) {
    const isCount = times.get(first) === rows.length - 1 && /\s|:$|jobs/i.test(looks.labelOf(first));
    if (isCount || (looks.hasOddLabel(first) && !looks.hasOddLabel(rows[1])))
      omissions.add(first, 'a title', 'doubt');
  }

  const isHeader = (row: Row, index: number): boolean =>
    followsGap(rows, index) && filledCount(row.cells) > 1 && !hasValue(row) && !looks.hasUsualCode(row);
  const next = layout === 'down' && headings.length > 0 ? rows.findIndex(isHeader) : -1;
  const hasTime = (row: Row): boolean => typeof times.get(row) === 'number';
  if (next > 0 && rows.slice(0, next).some(hasTime) && rows.slice(next).some(hasValue))
    for (const row of rows.slice(next)) omissions.add(row, 'another table', 'doubt');
}
