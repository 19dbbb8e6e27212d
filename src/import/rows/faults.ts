// Cells that cannot be read. One error names the first, and the rows of the others.

import { formatCount, formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { isBlank, isNumeric } from '../cells';
import { Question, UnreadableColumn, type Candidate } from '../choices';
import { shownIn, type Row } from '../grid';
import { UNREADABLE } from '../rowSet';
import type { Column } from '../table/columns';
import { placeOf, wordsOf, type JobTable } from '../table/jobTable';
import { BadCell, type CellReader } from '../values/badCell';
import type { Omissions } from './omissions';

const MOST_NAMED = 5;

export interface Fault {
  row: Row;
  column: Column;
  message: string;
}

/** A lesser part of a column cannot be read. */
export class UnreadableRows extends Question {
  constructor(
    readonly rows: readonly Row[],
    ...question: ConstructorParameters<typeof Question>
  ) {
    super(...question);
  }
}

/** Reads whole columns, and collects what is wrong in them. */
export class Faults {
  readonly all: Fault[] = [];

  constructor(
    private readonly table: JobTable,
    private readonly rows: readonly Row[],
    private readonly omissions: Omissions,
  ) {}

  read<Value>(column: Column, read: CellReader<Value>): (Value | undefined)[] {
    return this.rows.map((row) => {
      const value = read(row);
      if (!(value instanceof BadCell)) return value;
      this.add(row, value.column ?? column, value.message);
      return undefined;
    });
  }

  add(row: Row, column: Column, message: string): void {
    this.all.push({ row, column, message });
  }

  /** @param otherWays Besides leaving the rows out, for a fault in some column. */
  check(id: Column | undefined, otherWays: (column: Column, isWidespread: boolean) => Candidate[]): void {
    if (this.all.length === 0) return;
    const word = wordsOf(this.table).row;
    const [{ row, column, message }] = this.all;
    const rows = [...new Set(this.all.filter((fault) => fault.column === column).map((fault) => fault.row))];
    const numbers = rows.slice(1).map(({ number }) => String(number));
    const job = id && id !== column && shownIn(row, id.index);
    const rest =
      numbers.length > 0
        ? ` Also check ${word}${numbers.length > 1 ? 's' : ''} ${formatList(numbers, 'and', MOST_NAMED)}.`
        : '';
    const isEverywhere = rows.length === this.rows.length;
    const skip = {
      caution: 'It leaves rows out, which you may rather correct.',
      ...this.omissions.candidate(
        'skip',
        `Leave ${rows.length > 1 ? `these ${word}s` : `the ${word}`} out`,
        rows,
        UNREADABLE,
      ),
    };
    const isWidespread = isEverywhere || (rows.length > 2 && 2 * rows.length > this.rows.length);
    const others = otherWays(column, isWidespread);
    const question = `In ${column.name}, ${word} ${row.number}${job ? ` (job ${quote(job)})` : ''} ${message}${rest}`;
    const place = placeOf(this.table, row, column.index);
    throw isWidespread
      ? new UnreadableColumn(question, isEverywhere ? others : [...others, skip], 'bad-cell', place)
      : new UnreadableRows(rows, question, [skip, ...others], 'bad-cell', place);
  }
}

/** A row with more cells than the others has an unquoted separator in it, which shifts or splits its time. */
export function raggedRow(
  table: JobTable,
  rows: readonly Row[],
  { index: first }: Column,
  omissions: Omissions,
): Question | undefined {
  const { headings, layout, separator } = table;
  if (layout !== 'down' || separator === undefined) return undefined;
  const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  const width =
    headings.length ||
    rows.reduce((least, { cells }) => Math.min(least, Math.max(cells.length, first + 1)), Infinity);
  const wide = rows.filter(
    (row) => widthOf(row) > width && row.cells.slice(first + 1).some(isNumeric) && !omissions.isKept(row),
  );
  if (wide.length === 0) return undefined;
  const message =
    `Row ${wide[0].number} has ${formatCount(widthOf(wide[0]), 'cell')} (${quote(wide[0].cells.slice(0, 30).join(' | '))}), but ` +
    `${headings.length > 0 ? 'the header' : 'another row'} has ${width}. Put quotes round values that hold the separator, or fill in what is missing.`;
  const candidates = [
    omissions.candidate('keep', 'The extra cells do not matter', wide, 'all'),
    omissions.candidate('skip', 'Leave such rows out', wide),
  ];
  return new Question(message, candidates, 'ragged-row', placeOf(table, wide[0], width));
}
