// Reads the cells of the rows that are jobs. A cell at fault is a question, with each way round it.

import { InputError } from '../model/errors';
import { NONE, SEPARATE_JOBS, type Candidate } from './choices';
import type { Orders } from './imported';
import { Faults, raggedRow } from './rows/faults';
import type { JobRows } from './rows/jobRows';
import { noJobs } from './rows/tableNotes';
import type { Join } from './secondTables/join';
import type { Column } from './table/columns';
import { EXTRAS, takeOptionalExtras, withoutRole, type Extra } from './table/extras';
import { hasValue } from './table/header';
import type { JobTable } from './table/jobTable';
import { unusedOf } from './table/roles';
import { timeCandidates } from './table/timeColumn';
import { mergeAlternatives } from './values/machineTimes';
import { dropUnreadableExtras, readFields } from './values/readFields';

export class CellReading {
  readonly faults: Faults;

  constructor(
    private readonly table: JobTable,
    private readonly reading: JobRows,
    private readonly join: Join | undefined,
  ) {
    this.faults = new Faults(table, reading.context.rows, reading.omissions);
  }

  /** A job for each row. @param hasCalendar Whether the instance that takes the jobs has one. */
  read(hasCalendar: boolean): Orders {
    const { table, faults, join } = this;
    const { source, amounts: all, tests, roles, columns, omissions, context } = this.reading;
    const { rows, choices } = context;
    // What a key does not find would otherwise show as a blank.
    if (join) faults.read(join.key, join.check);
    for (const test of tests) faults.read(test.columns[0], test.passes);
    this.refuseFaults();
    const amounts = faults.read(source.column, (row) => all.get(row) ?? source.read(row));
    const ragged = raggedRow(table, rows.filter(hasValue), source.column, omissions);
    if (ragged) throw ragged;
    this.refuseFaults();
    const doubt = omissions.question() ?? roles.doubts.at(0);
    if (doubt) throw doubt;
    if (rows.length === 0) throw noJobs(table, omissions);

    if (choices.all) {
      takeOptionalExtras(
        columns,
        roles,
        choices,
        hasCalendar || choices.start !== undefined || roles.due?.isDates === true,
      );
      dropUnreadableExtras(roles, source, context);
    }
    const jobs = readFields(roles, source, amounts, context, faults);
    this.refuseFaults();
    return jobs;
  }

  /** With one job for the rows that share an id. */
  merged(jobs: Orders): Orders {
    const { roles, context } = this.reading;
    const { id, machine } = roles;
    if (!id || !machine)
      throw new InputError(
        'bad-choice',
        '--repeats alternatives needs each row’s job and machine. Name their columns with --id and --machine.',
      );
    const merged = mergeAlternatives(jobs, (row, message) => this.faults.add(context.rows[row], id, message));
    this.faults.check(id, () => [SEPARATE_JOBS]);
    return merged;
  }

  private refuseFaults(): void {
    this.faults.check(this.reading.roles.id, (column, isWidespread) => this.waysRound(column, isWidespread));
  }

  private waysRound(column: Column, isWidespread: boolean): Candidate[] {
    const { source, roles, context } = this.reading;
    const label = 'Do without the column';
    if (column === source.column) return isWidespread ? this.otherTimes() : [];
    if (roles.ticks.includes(column)) return [{ label: 'Do without machines', choice: { machine: NONE } }];
    const extra = (Object.keys(EXTRAS) as Extra[]).find((own) => roles[own] === column);
    return extra ? [withoutRole(label, extra, column, context.choices)] : [];
  }

  private otherTimes(): Candidate[] {
    const { header, entries } = this.table;
    const unused = unusedOf(this.reading.columns, this.reading.roles);
    const next = entries.find(
      (row, index) => !hasValue(row) && index + 1 < entries.length && hasValue(entries[index + 1]),
    );
    return [
      ...timeCandidates(this.table, unused),
      ...(header.length > 0 && next
        ? [{ label: `Row ${next.number} is the header`, choice: { header: String(next.number) } }]
        : []),
    ];
  }
}
