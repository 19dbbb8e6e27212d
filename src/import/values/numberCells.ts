import { isBlank } from '../cells';
import type { Column } from '../table/columns';
import { amountOf, BadCell, unreadable, type CellReader } from './badCell';
import { decimalMarkOf, digitsIn, type ValueContext } from './decimalMark';

/** Reads plain amounts, which may have a word such as "pcs" behind them. @param kind Such as "a quantity". */
export function numberReader(
  column: Column,
  kind: string,
  context: ValueContext,
  isCount = false,
): CellReader<number> {
  const mark = decimalMarkOf(column, context, isCount);
  return ({ cells }) => {
    const cell = cells[column.index];
    if (isBlank(cell)) return new BadCell(`lacks ${kind}. Fill it in, or leave the job out.`);
    const digits = typeof cell === 'number' ? [cell] : digitsIn(cell);
    // `2k` is not 2.
    return digits.length === 1 && !/\d ?(?:k|tsd|mio|dz|doz\w*)\.?$/i.test(String(cell))
      ? amountOf(digits[0], mark, cell)
      : unreadable(cell, 'a number', `${kind} such as 3`);
  };
}
