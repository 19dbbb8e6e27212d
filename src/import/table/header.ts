// Which row is the header, and what belongs to it.

import { filledCount, isBlank, isDate, isEmpty, isNumeric, mostCommon, NO_VALUE } from '../cells';
import type { Choices } from '../choices';
import { COMMENT } from '../formats/textLines';
import { followsGap, type Cell, type Row } from '../grid';
import { meaningOf, roleOf } from '../headings';

export const SEARCHED_ROWS = 40;
/** A row of jobs that run across can be very long. */
export const SEARCHED_CELLS = 1000;

const isValue = (cell: Cell): boolean => isNumeric(cell) || isDate(cell) || NO_VALUE.test(String(cell));
export const hasValue = ({ cells }: Row): boolean => cells.some(isNumeric) || cells.some(isValue);

/** Whether a cell heads the times, by its name or by the user's word. */
export function namesTimes(cell: Cell, { column }: Choices): boolean {
  return (
    typeof cell === 'string' &&
    !isNumeric(cell) &&
    (roleOf(cell) === 'time' || cell.toLowerCase() === column?.toLowerCase())
  );
}

export function isKnownHeading(cell: Cell): boolean {
  return typeof cell === 'string' && !isValue(cell) && roleOf(cell) !== 'unknown';
}

export class HeaderSearch {
  private readonly firstData: number;
  /** The usual number of filled cells in a job's row. */
  private readonly width: number;

  /** @param top The first rows that could be part of the table. */
  constructor(
    private readonly top: Row[],
    private readonly choices: Choices,
  ) {
    const first = top.findIndex(hasValue);
    this.firstData = first < 0 ? top.length : first;
    this.width = mostCommon(top.filter(hasValue).map(({ cells }) => filledCount(cells))) ?? 0;
  }

  /** A row with known names. A title such as "Week;12" has a number too, so it may come after one. */
  named(): Row | undefined {
    const { top, firstData, choices } = this;
    const known = ({ cells }: Row): number =>
      cells.filter((cell) => String(cell).length > 1 && isKnownHeading(cell)).length;
    const isNamed = (row: Row): boolean => {
      const hasTimes = row.cells.some((cell) => namesTimes(cell, choices));
      // Some headings may be years or days.
      if (hasValue(row)) return hasTimes && known(row) >= 2 && this.headsNumbers(row);
      return (
        this.isHeading(row) &&
        !isUnitsRow(row, top[top.indexOf(row) - 1]) &&
        (this.headsNumbers(row) ? hasTimes || known(row) >= 2 : hasTimes && top.indexOf(row) < firstData)
      );
    };
    return (
      (firstData < top.length ? top.slice(0, firstData).findLast(isNamed) : undefined) ??
      top.find(
        (row, index) =>
          isNamed(row) &&
          (this.fullRowsAbove(index) < 2 ||
            (known(row) >= 2 && followsGap(top, index) && index < top.length - 1)),
      )
    );
  }

  /** Text in any language that stands right above the first job. */
  unnamed(): Row | undefined {
    const { top, firstData, width } = this;
    const late = top.find(
      (row, index) =>
        index > firstData &&
        width > 1 &&
        !hasValue(row) &&
        filledCount(row.cells) >= width &&
        this.headsNumbers(row) &&
        (this.fullRowsAbove(index) === 0 ||
          (this.fullRowsAbove(index) === 1 && followsGap(top, index) && !this.isHeading(top[firstData - 1]))),
    );
    const above = isUnitsRow(top[firstData - 1], top[firstData - 2]) ? firstData - 2 : firstData - 1;
    return late ?? (this.isHeading(top[above]) && firstData < top.length ? top[above] : undefined);
  }

  /** The last comment above the jobs, where it has a name for each column. */
  inComment(rows: readonly Row[]): Row | undefined {
    const first = this.top.at(this.firstData);
    const comment =
      first &&
      rows.findLast(
        ({ mark, number, cells }) =>
          mark === 'comment' &&
          number < first.number &&
          cells.length === first.cells.length &&
          !cells.some(isValue),
      );
    const cells = comment?.cells.map((cell, column) =>
      column === 0 ? String(cell).replace(COMMENT, '').trim() : cell,
    );
    return comment && cells?.some(isKnownHeading) ? { ...comment, cells } : undefined;
  }

  private isHeading(row: Row | undefined): boolean {
    return row !== undefined && !hasValue(row) && filledCount(row.cells) >= Math.min(2, this.width);
  }

  /** Whether the row has text above an amount. */
  private headsNumbers(row: Row): boolean {
    const below = this.top.slice(this.top.indexOf(row) + 1).find(hasValue);
    return row.cells.some(
      (cell, column) => !isBlank(cell) && !isValue(cell) && isValue(below?.cells[column] ?? ''),
    );
  }

  private fullRowsAbove(index: number): number {
    const width = filledCount(this.top[index].cells);
    return this.top.slice(0, index).filter((row) => filledCount(row.cells) >= width && hasValue(row)).length;
  }
}

/** Right under a row of text: only units, dashes and blanks. */
export function isUnitsRow(row: Row | undefined, above: Row | undefined): boolean {
  if (!row || !above || hasValue(row) || hasValue(above) || filledCount(above.cells) < filledCount(row.cells))
    return false;
  // A capital letter alone is a job's id, and "Minutes" beside "Job" is a heading.
  const isUnit = (text: string): boolean => {
    const { unit, clock } = meaningOf(`Time (${text})`);
    return !/^[A-Z]$/.test(text) && /^(?:in )?\S+$/.test(text) && (unit ?? clock) !== undefined;
  };
  return (
    row.cells.every(
      (cell) =>
        isEmpty(cell) ||
        /^[([].*[)\]]$|^(?:pcs|pieces|stk|kg|mm|date|text|[€$£%#])\.?$/i.test(String(cell)) ||
        isUnit(String(cell)),
    ) && row.cells.every((cell, column) => isEmpty(cell) || !isBlank(above.cells[column]))
  );
}

/** A header's rows and names. Names that repeat take in the row above, and units the row below. */
export function readHeader(
  header: Row,
  top: readonly Row[],
): { header: Row[]; headings: string[]; captions: string[] } {
  const below = top.find(({ number }) => number > header.number);
  const above = top.find(({ number }) => number === header.number - 1);
  const names = header.cells.map(String).filter((name) => name !== '');
  const upper =
    above && !hasValue(above) && filledCount(above.cells) > 1 && new Set(names).size < names.length
      ? above
      : undefined;
  const units = isUnitsRow(below, header) ? below : undefined;
  const headings = header.cells.map((cell, column) => `${upper?.cells[column] ?? ''} ${cell}`.trim());
  return {
    header: [upper, header, units].filter((row) => row !== undefined),
    headings,
    captions: headings.map((heading, column) => {
      const unit = units?.cells[column];
      return isEmpty(unit) ? heading : `${heading} (${String(unit).replace(/^[([]|[)\]]$/g, '')})`;
    }),
  };
}
