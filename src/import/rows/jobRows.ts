// Which rows of a table are jobs, what each column is for, and each job's time.

import { MAX_JOBS, TOO_MANY_JOBS } from '../../instance/limits';
import { InputError } from '../../model/errors';
import type { Row } from '../grid';
import { assignRoles } from '../table/assignRoles';
import { ColumnFinder } from '../table/columnFinder';
import { allColumnsOf, isInUse, type Column } from '../table/columns';
import { hasValue } from '../table/header';
import type { JobTable } from '../table/jobTable';
import type { Roles } from '../table/roles';
import type { BadCell } from '../values/badCell';
import type { ValueContext } from '../values/decimalMark';
import { timeSourceOf, type TimeSource } from '../values/jobTimes';
import { omitMarkedRows } from './asides';
import { omitNonJobs } from './nonJobs';
import { Omissions } from './omissions';
import { rowTestsOf, type RowTest } from './rowFilter';
import { RowLooks } from './rowLooks';
import { noJobs } from './tableNotes';

export interface JobRows {
  omissions: Omissions;
  finder: ColumnFinder;
  /** Those that have values. */
  columns: Column[];
  tests: RowTest[];
  roles: Roles;
  source: TimeSource;
  /** Before any quantity, and also of rows that are no jobs. */
  amounts: ReadonlyMap<Row, number | BadCell>;
  /** Its rows are the jobs. */
  context: ValueContext;
}

/**
 * @param found Gets each part as soon as it is known.
 * @throws Question where the times are not settled.
 */
export function findJobRows(
  table: JobTable,
  base: Pick<ValueContext, 'choices' | 'notes' | 'learn'>,
  found: Partial<JobRows>,
  unreadable: ReadonlySet<number>,
): JobRows {
  const { choices } = base;
  const omissions = (found.omissions = new Omissions(table, choices, unreadable));
  omitMarkedRows(table, choices, omissions);
  const candidates = table.entries.filter((row) => omissions.isJob(row));
  if (candidates.length === 0) throw omissions.question() ?? noJobs(table, omissions);
  const withValues = candidates.filter(hasValue);
  const sampled = withValues.length > 0 ? withValues : candidates;
  const finder = (found.finder = new ColumnFinder(table, allColumnsOf(table, sampled), choices));
  const columns = (found.columns = finder.columns.filter(isInUse));
  const roles = (found.roles = assignRoles(table, finder, choices, withValues.length));
  const { time, quantity, due, weight, release, setup, operands, timeOn } = roles;
  const read = [time, quantity, due, weight, release, setup, ...operands, ...timeOn].filter(
    (column) => column !== undefined,
  );
  const contextOf = (rows: readonly Row[]): ValueContext => ({
    ...base,
    rows,
    columns: read,
    separator: table.separator,
  });

  const tests = rowTestsOf(finder, contextOf(sampled));
  roles.consulted.push(...tests.flatMap((test) => test.columns));
  const failedBy = (row: Row): RowTest | undefined => tests.find(({ passes }) => passes(row) === false);
  const looks = new RowLooks(withValues, columns, roles.id);
  // A total or an average may be written in another way than the jobs, and so may a row that does not count.
  const plain = withValues.filter((row) => !looks.isNamedAsSummary(row) && !failedBy(row));
  const source = (found.source = timeSourceOf(
    table,
    roles,
    contextOf(plain.length > 0 ? plain : withValues),
    columns[0],
  ));
  if (!source) throw roles.doubts[0];
  const amounts = (found.amounts = new Map(candidates.map((row) => [row, source.read(row)])));
  // A total adds up the rows that do not count as well, so the conditions come after it is looked for.
  if (!table.isRegular) omitNonJobs({ table, columns, source, looks, choices }, amounts, omissions);
  for (const row of tests.length > 0 ? table.entries : []) {
    const failed = failedBy(row);
    if (failed) omissions.filterOut(row, failed.text);
  }

  const rows = candidates.filter((row) => omissions.isJob(row));
  if (rows.length > MAX_JOBS) throw new InputError('limit', TOO_MANY_JOBS);
  return { omissions, finder, columns, tests, roles, source, amounts, context: contextOf(rows) };
}
