// The account of the rows: each is a job, or is left out for a reason.

import { InputError } from '../../model/errors';
import { capitalised } from '../../text/format';
import { quote } from '../../text/printable';
import { Question, type Candidate, type Choices } from '../choices';
import type { Row } from '../grid';
import { note, warning, type Note } from '../imported';
import { DOUBTFUL, RowSet } from '../rowSet';
import { nameRows, placeOf, prefixOf, wordsOf, type JobTable } from '../table/jobTable';

/** A list of rows that is longer than this is no use on a command line. */
const LONGEST_OPTION = 200;

export interface Omission {
  /** What the row is, such as "a total". */
  reason: string;
  /** `plain`: surely no job. `guess`: left out with a warning. `doubt`: asked about. `suspect`: taken, with a warning. */
  certainty: 'plain' | 'guess' | 'doubt' | 'suspect';
}

export class Omissions {
  private readonly byRow = new Map<Row, Omission>();
  private readonly skipped: RowSet;
  private readonly kept: RowSet;
  private readonly prefix: string;

  /** @param unreadable The numbers of the rows that `--skip unreadable` has been found to mean. */
  constructor(
    private readonly table: JobTable,
    choices: Choices,
    unreadable: ReadonlySet<number> = new Set(),
  ) {
    [this.skipped, this.kept] = [new RowSet(choices.skip), new RowSet(choices.keep)];
    this.prefix = prefixOf(table);
    this.checkNumbers();
    if (this.skipped.ranges.length === 0 && unreadable.size === 0) return;
    for (const row of table.entries)
      if (this.skipped.has(row.number, this.prefix))
        this.byRow.set(row, { reason: 'chosen to be skipped', certainty: 'plain' });
      else if (unreadable.has(row.number)) this.add(row, 'a cell that cannot be read', 'plain');
  }

  of(row: Row): Omission | undefined {
    return this.byRow.get(row);
  }

  isJob(row: Row): boolean {
    return (this.byRow.get(row)?.certainty ?? 'suspect') === 'suspect';
  }

  /** Whether the user has said that the row is a job. */
  isKept(row: Row): boolean {
    return this.kept.has(row.number, this.prefix) || (this.kept.hasAll && !row.mark);
  }

  /** The user's word on a row stands, and so does the first reason that leaves it out. */
  add(row: Row, reason: string, certainty: Omission['certainty']): void {
    if (!this.isJob(row) || this.isKept(row) || (certainty === 'doubt' && this.kept.hasDoubtful)) return;
    this.byRow.set(row, {
      reason,
      certainty: certainty === 'doubt' && this.skipped.hasDoubtful ? 'plain' : certainty,
    });
  }

  /** A row that fails a condition is no job, whatever else was thought of it. Only its own number in `keep` takes it. */
  filterOut(row: Row, condition: string): void {
    const { certainty = 'doubt' } = this.byRow.get(row) ?? {};
    if (!this.kept.has(row.number, this.prefix) && (certainty === 'doubt' || certainty === 'suspect'))
      this.byRow.set(row, { reason: `ruled out by ${quote(condition)}`, certainty: 'plain' });
  }

  question(): Question | undefined {
    const rows = this.table.entries.filter((row) => this.of(row)?.certainty === 'doubt');
    if (rows.length === 0) return undefined;
    const reasons = this.grouped(rows).map(({ reason, names }) => `${names} may be ${reason}`);
    const them = rows.length > 1 ? 'them' : 'it';
    const message = `${capitalised(reasons.join('; '))}.`;
    const candidates = [
      this.candidate('skip', `Leave ${them} out`, rows, DOUBTFUL),
      this.candidate('keep', `Take ${them}`, rows, DOUBTFUL),
    ];
    return new Question(message, candidates, 'ambiguous', placeOf(this.table, rows[0], 0));
  }

  notes(): Note[] {
    return this.grouped(this.table.entries.filter((row) => this.byRow.has(row))).map(
      ({ reason, certainty, rows, names }) => {
        const them = rows.length > 1 ? 'them' : 'it';
        if (certainty === 'suspect')
          return warning(
            `Took ${names}, which may be ${reason}.`,
            this.candidate('skip', `Leave ${them} out`, rows),
          );
        const message = `Left out ${names}: ${reason}.`;
        if (certainty === 'plain') return note(message);
        if (rows[0].mark === 'hidden')
          return warning(message, { label: `Take ${them}`, choice: { hidden: 'keep' } });
        return rows.some(({ cells }) => cells.some((cell) => /^\d/.test(String(cell))))
          ? warning(message, this.candidate('keep', `Take ${them}`, rows, 'all'))
          : warning(message);
      },
    );
  }

  /** The option with some rows added. @param shorthand Stands for them where they are many. */
  candidate(option: 'skip' | 'keep', label: string, rows: readonly Row[], shorthand?: string): Candidate {
    const set = option === 'skip' ? this.skipped : this.kept;
    const listed = set.with(
      rows.map(({ number }) => number),
      this.prefix,
    );
    const value =
      listed.length > LONGEST_OPTION && shorthand
        ? [set.with([]), shorthand].filter((part) => part).join()
        : listed;
    return { label, choice: { [option]: value } };
  }

  private grouped(rows: readonly Row[]): (Omission & { rows: Row[]; names: string })[] {
    const groups = new Map<string, Omission & { rows: Row[] }>();
    for (const row of rows) {
      const omission = this.byRow.get(row);
      if (!omission) continue;
      const key = omission.reason + omission.certainty;
      if (!groups.has(key)) groups.set(key, { ...omission, rows: [] });
      groups.get(key)?.rows.push(row);
    }
    return [...groups.values()].map((group) => ({
      ...group,
      names: nameRows(group.rows, wordsOf(this.table).row),
    }));
  }

  /** A number that names no row would otherwise do nothing, in silence. */
  private checkNumbers(): void {
    const { entries, titles, header, layout } = this.table;
    const refuse = (message: string): never => {
      throw new InputError('bad-choice', message);
    };
    const last = entries.at(-1)?.number ?? 0;
    for (const [option, set] of Object.entries({ skip: this.skipped, keep: this.kept })) {
      for (const { prefix, from, to } of set.ranges) {
        const isTitle = [...titles, ...header].some(
          ({ number }) => prefix === '' && from <= number && number <= to,
        );
        if (prefix === this.prefix ? from > last : !isTitle)
          refuse(
            `--${option} names ${prefix}${from}, which is not in the table. ${layout === 'down' ? `Give rows up to ${last}` : `Its jobs are c${entries[0]?.number ?? 1} to c${last}`}.`,
          );
        if (option === 'keep' && isTitle)
          refuse(`--keep names ${from}, which is above the table. Say where the table starts with --header.`);
      }
    }
    const both =
      this.skipped.ranges.length > 0 &&
      entries.find(
        ({ number }) => this.skipped.has(number, this.prefix) && this.kept.has(number, this.prefix),
      );
    if (both) refuse(`--skip and --keep both name ${this.prefix}${both.number}. Take it out of one.`);
  }
}
