import { PLAIN_WHOLE, readingsOf, type DecimalMark } from '../../text/numberSpellings';
import { quote } from '../../text/printable';
import type { Cell, Row } from '../grid';
import type { Column } from '../table/columns';

/** What is wrong with a cell, and how to put that right. It goes on from "row 4 …". */
export class BadCell {
  constructor(
    readonly message: string,
    /** Where a value is read from several columns: the one at fault. */
    readonly column?: Column,
  ) {}

  in(column: Column): BadCell {
    return new BadCell(this.message, column);
  }
}

export type CellReader<Value> = (row: Row) => Value | BadCell;

/** @param wanted Such as "a time such as 12.5". */
export function unreadable(cell: Cell, kind: string, wanted: string): BadCell {
  const text = String(cell);
  if (text.startsWith('=')) return lacksResult(text);
  if (/^#\S+$/.test(text))
    return new BadCell(`shows the error ${quote(text)}. Correct its formula, or write ${wanted}.`);
  return new BadCell(`has ${quote(text)}, which is not ${kind}. Write ${wanted}.`);
}

export function lacksResult(formula: string): BadCell {
  return new BadCell(
    `has the formula ${quote(formula)} without its result. Open the file in a spreadsheet program, and save it again.`,
  );
}

/** A merged name or date holds for each of its rows, but a merged amount may be their sum. */
export function sharedAmount({ merged }: Row, column: number): BadCell | undefined {
  return merged?.includes(column)
    ? new BadCell(
        'shares a merged cell with the row above. Give each job its own amount, or leave the row out.',
      )
    : undefined;
}

/** A finite number that is 0 or more. */
export function amountOf(digits: Cell, mark: DecimalMark, cell: Cell): number | BadCell {
  const value =
    typeof digits === 'number'
      ? digits
      : PLAIN_WHOLE.test(digits)
        ? Number(digits)
        : readingsOf(digits)[mark];
  if (value === undefined)
    return new BadCell(
      `has ${quote(String(cell))}, but the others have a decimal ${mark}. Write them all one way.`,
    );
  return value >= 0 && value < Infinity
    ? value + 0
    : new BadCell(`has ${quote(String(cell))}. It must be finite and 0 or more.`);
}
