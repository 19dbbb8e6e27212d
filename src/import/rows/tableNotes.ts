// What is said of a table that has titles, or no jobs.

import { InputError } from '../../model/errors';
import { Question } from '../choices';
import type { Row } from '../grid';
import { note, warning, type Note } from '../imported';
import { hasValue } from '../table/header';
import { nameRows, type JobTable } from '../table/jobTable';
import type { Omissions } from './omissions';

export function noJobs({ entries }: JobTable, omissions: Omissions): InputError {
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
    : new InputError(
        'no-jobs',
        `${message} Add a row for each job, take some with --keep, or check any --where.`,
      );
}

/** A title that is as full as a job's row may be one. */
export function titleNotes({ titles, headings }: JobTable): Note[] {
  if (titles.length === 0) return [];
  const isJobLike = (row: Row): boolean => !row.mark && hasValue(row) && row.cells.length >= headings.length;
  const message = `Left out ${nameRows(titles)} as not part of the table.`;
  return [
    titles.filter(isJobLike).length > 1
      ? warning(`${message} If the table starts higher up, give --header.`)
      : note(message),
  ];
}
