// From a grid to jobs: the table, the columns' roles, the rows that count, and then their cells.

import { MAX_JOBS, TOO_MANY_JOBS } from '../instance/limits';
import { InputError } from '../model/errors';
import { ignoring, Question, type Candidate, type Choices } from './choices';
import type { Grid, Row } from './grid';
import { note, warning, type Imported, type Note } from './imported';
import { omitMarkedRows } from './rows/asides';
import { Faults, raggedRow } from './rows/faults';
import { omitNonJobs } from './rows/nonJobs';
import { Omissions } from './rows/omissions';
import { RowLooks } from './rows/rowLooks';
import { columnNotes } from './table/columnNotes';
import { columnCandidates, columnsOf, type Column } from './table/columns';
import { findTable } from './table/findTable';
import { hasValue } from './table/header';
import { nameRows, type JobTable } from './table/jobTable';
import { assignRoles, unusedOf, type Roles } from './table/roles';
import type { ValueContext } from './values/decimalMark';
import { timeSourceOf } from './values/jobTimes';
import { readFields } from './values/readFields';
import { uniqueIds, type Neighbours } from './values/uniqueIds';

/** What the reading has found so far. It outlasts a question, so that the preview can show it. */
export interface Findings {
  table?: JobTable;
  columns?: Column[];
  roles?: Roles;
  omissions?: Omissions;
  faults?: Faults;
}

/** @throws Question where the user must choose, and InputError where no choice would help. */
export function readOrders(
  grid: Grid,
  choices: Choices,
  found: Findings = {},
  neighbours?: Neighbours,
): Imported {
  const table = (found.table = findTable(grid, choices));
  const omissions = (found.omissions = new Omissions(table, choices));
  omitMarkedRows(table, choices, omissions);
  const candidates = table.entries.filter((row) => omissions.isJob(row));
  if (candidates.length === 0) throw omissions.question() ?? noJobs(table, omissions);
  const withValues = candidates.filter(hasValue);
  const columns = (found.columns = columnsOf(table, withValues.length > 0 ? withValues : candidates));
  const roles = (found.roles = assignRoles(table, columns, choices, withValues.length));

  const looks = new RowLooks(withValues, columns, roles.id);
  // A total or an average may be written in another way than the jobs.
  const plain = withValues.filter((row) => !looks.isNamedAsSummary(row));
  const context: ValueContext = {
    rows: plain.length > 0 ? plain : withValues,
    columns: [roles.time, roles.quantity, roles.due, roles.weight].filter((column) => column !== undefined),
    choices,
    separator: table.separator,
    notes: [],
  };
  const source = timeSourceOf(table, roles, context);
  if (!source) throw roles.doubts[0];
  const times = new Map(candidates.map((row) => [row, source.read(row)]));
  if (!table.isRegular) omitNonJobs({ table, columns, source, looks, choices }, times, omissions);

  const rows = candidates.filter((row) => omissions.isJob(row));
  if (rows.length > MAX_JOBS) throw new InputError('limit', TOO_MANY_JOBS);
  const faults = (found.faults = new Faults(table, rows, omissions));
  const waysRound = (column: Column, isEverywhere: boolean): Candidate[] => {
    if (column === source.column) return isEverywhere ? otherTimes(table, unusedOf(columns, roles)) : [];
    return choices.all ? [ignoring('Do without the column', choices, [column])] : [];
  };
  const amounts = faults.read(source.column, (row) => times.get(row) ?? source.read(row));
  const ragged = raggedRow(
    table,
    withValues.filter((row) => omissions.isJob(row)),
    source.column,
    omissions,
  );
  if (ragged) throw ragged;
  faults.check(roles.id, waysRound);
  const doubt = omissions.question() ?? roles.doubts.at(0);
  if (doubt) throw doubt;
  if (rows.length === 0) throw noJobs(table, omissions);

  const jobs = readFields(roles, source, amounts, { ...context, rows }, faults);
  faults.check(roles.id, waysRound);
  const unique = roles.id || neighbours ? uniqueIds(jobs.ids, neighbours) : { ids: [], notes: [] };
  return {
    jobs: { ...jobs, ids: unique.ids },
    notes: [
      ...columnNotes(table, columns, roles, choices),
      ...(jobs.unit ? [note(`The times are in ${jobs.unit}.`)] : []),
      ...titleNotes(table),
      ...omissions.notes(),
      ...context.notes,
      ...unique.notes,
    ],
  };
}

function otherTimes({ header, entries }: JobTable, unused: readonly Column[]): Candidate[] {
  const next = entries.find(
    (row, index) => !hasValue(row) && index + 1 < entries.length && hasValue(entries[index + 1]),
  );
  return [
    ...columnCandidates(
      unused.filter(({ isNumeric }) => isNumeric),
      'column',
    ),
    ...(header.length > 0 && next
      ? [{ label: `Row ${next.number} is the header`, choice: { header: String(next.number) } }]
      : []),
  ];
}

function noJobs({ entries }: JobTable, omissions: Omissions): InputError {
  if (entries.length === 0)
    return new InputError(
      'no-jobs',
      'There is a header, but no job under it. Add a row for each job, or give --header none.',
    );
  const notes = omissions.notes();
  const message = `No job is left. ${notes.map((own) => own.message).join(' ')}`;
  const remedies = notes.flatMap((own) => own.remedies ?? []);
  return remedies.length > 0
    ? new Question(message, remedies, 'no-jobs')
    : new InputError('no-jobs', `${message} Add a row for each job, or take some with --keep.`);
}

/** A title that is as full as a job's row may be one. */
function titleNotes({ titles, headings }: JobTable): Note[] {
  if (titles.length === 0) return [];
  const isJobLike = (row: Row): boolean => !row.mark && hasValue(row) && row.cells.length >= headings.length;
  const message = `Left out ${nameRows(titles)} as not part of the table.`;
  return [
    titles.filter(isJobLike).length > 1
      ? warning(`${message} If the table starts higher up, give --header.`)
      : note(message),
  ];
}
