// Whether a time is for one piece or for all of them.

import { convert } from '../../text/timeUnits';
import { shareOf, typicalOf } from '../cells';
import type { Column } from './columns';
import type { JobTable } from './jobTable';
import type { Roles } from './roles';

/** In minutes. A time below this is hardly that of a whole order. */
const SHORT_TIME = 5;
const FEW_PIECES = 10;

/** Whether the times already cover the whole quantity. */
export function isForAllPieces(
  table: JobTable,
  columns: readonly Column[],
  { time, begin, formula }: Roles,
): boolean {
  if (!time) return (begin ?? formula) !== undefined;
  return (
    (time.isTotal === true && time.pieces === undefined) ||
    columns.some((column) => column.role === 'quantity' && isMultipleOfAnother(table, time, column, columns))
  );
}

/** Whether a column is a quantity times some other column of times. */
export function isMultipleOfAnother(
  { entries }: JobTable,
  total: Column,
  quantity: Column,
  columns: readonly Column[],
): boolean {
  return columns.some(
    (each) => each !== total && each.role === 'time' && isProduct(entries, total, each, quantity),
  );
}

/**
 * Whether `--all` multiplies unasked. "Min per piece" says so, and 0.5 under "Time" for 200 pieces leaves little doubt.
 * 95 under "Processing time" for 48 pieces may be the whole load's.
 */
export function mayMultiply({ pieces, sample, unit = 'min' }: Column, quantity: Column): boolean {
  const minutes = convert(typicalOf(sample) ?? Infinity, unit, 'min') ?? Infinity;
  return (
    pieces !== undefined || minutes < SHORT_TIME || (typicalOf(quantity.sample) ?? Infinity) < FEW_PIECES
  );
}

export function isProduct(
  entries: JobTable['entries'],
  total: Column,
  each: Column,
  quantity: Column,
): boolean {
  const triples = entries
    .slice(0, 200)
    .map(({ cells }) =>
      [total, each, quantity].map(({ index }) =>
        Number(String(cells[index] ?? 'x').replace(',', '.') || 'x'),
      ),
    )
    .filter((triple) => !triple.some(Number.isNaN));
  const fits = ([all, one, count]: number[]): boolean => Math.abs(all - one * count) <= 0.01 * all;
  return (
    shareOf(triples, fits) >= 0.75 && triples.some((triple) => triple[2] > 1 && triple[0] > 0 && fits(triple))
  );
}
