// How a row stands out from the jobs, in ways that need no language.

import { isDate, isEmpty, isNumeric, mostCommon, shareOf } from '../cells';
import { shownIn, type Row } from '../grid';
import { totalWordIn } from '../headings';
import { isCode, shapeOf, wordCount } from '../labels';
import { SAMPLED_ENTRIES, type Column } from '../table/columns';
import { MAY_BE_SUMMARY, simplify, STATISTIC } from '../vocabulary';

/** A column is usually filled, and a shape is usual, from this share of the rows on. */
const USUAL = 0.5;

export class RowLooks {
  /** The shape of most ids, where they are codes such as W-101. */
  private readonly codeShape: string | undefined;
  private readonly areLabelsRare: boolean;
  private readonly areColonsUsual: boolean;
  private readonly remarks: Column[];
  private readonly usuallyFilled: number[];

  constructor(
    rows: readonly Row[],
    columns: readonly Column[],
    private readonly id: Column | undefined,
  ) {
    this.remarks = columns.filter(({ role }) => role === 'remark');
    const sample = rows.slice(0, SAMPLED_ENTRIES);
    const labels = sample
      .map((row) => this.labelOf(row))
      .filter((label) => label !== '' && !totalWordIn(label));
    this.areLabelsRare = labels.length < USUAL * sample.length;
    this.areColonsUsual = shareOf(labels, (label) => label.endsWith(':')) > USUAL;
    const shape = mostCommon(labels.filter(isCode).map(shapeOf));
    const usual = labels.filter((label) => shapeOf(label) === shape);
    this.codeShape =
      id?.role !== 'remark' && usual.length >= Math.max(2, USUAL * labels.length) ? shape : undefined;
    this.usuallyFilled = columns
      .map(({ index }) => index)
      .filter((index) => shareOf(sample, ({ cells }) => !isEmpty(cells[index])) > USUAL);
  }

  /** Its id, or else its first text. */
  labelOf(row: Row): string {
    return (this.id && shownIn(row, this.id.index)) || this.firstTextOf(row);
  }

  /** A total's word may stand to the left of the ids. In a customer's name it means nothing. */
  private summaryLabelOf(row: Row): string | undefined {
    const label = [this.labelOf(row), this.lacksCells(row) ? this.firstTextOf(row) : ''].find((own) =>
      MAY_BE_SUMMARY.test(own),
    );
    return label?.includes(' ') && this.remarks.some(({ index }) => row.cells[index] === label)
      ? undefined
      : label;
  }

  totalWordOf(row: Row): ReturnType<typeof totalWordIn> {
    const label = this.summaryLabelOf(row);
    return label === undefined ? undefined : totalWordIn(label);
  }

  figureWordOf(row: Row): ReturnType<typeof totalWordIn> {
    const label = this.summaryLabelOf(row);
    const name = label === undefined ? '' : simplify(label);
    return !STATISTIC.test(name) ? undefined : name.includes(' ') ? 'some' : 'only';
  }

  isNamedAsSummary(row: Row): boolean {
    return (
      this.summaryLabelOf(row) !== undefined &&
      !this.hasUsualCode(row) &&
      (this.totalWordOf(row) !== undefined || this.figureWordOf(row) !== undefined)
    );
  }

  hasUsualCode(row: Row): boolean {
    return this.codeShape !== undefined && shapeOf(this.labelOf(row)) === this.codeShape;
  }

  /** Words, where the jobs have codes or no names. */
  hasOddLabel(row: Row): boolean {
    const label = this.labelOf(row);
    return (
      (label.endsWith(':') && !this.areColonsUsual) ||
      (this.areLabelsRare && label !== '' && !this.id) ||
      (this.codeShape !== undefined &&
        !this.hasUsualCode(row) &&
        (wordCount(label) > wordCount(this.codeShape) || !isCode(label)))
    );
  }

  lacksId({ cells }: Row): boolean {
    return (
      this.id !== undefined &&
      this.id.role !== 'remark' &&
      this.usuallyFilled.includes(this.id.index) &&
      isEmpty(cells[this.id.index])
    );
  }

  lacksCells({ cells }: Row): boolean {
    return this.usuallyFilled.some((index) => isEmpty(cells[index]));
  }

  private firstTextOf({ cells }: Row): string {
    return String(cells.find((cell) => !isEmpty(cell) && !isDate(cell) && !isNumeric(cell)) ?? '');
  }
}
