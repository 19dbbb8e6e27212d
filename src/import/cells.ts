import { spelledDate } from '../text/dateSpellings';
import { clockOf, termsOf } from '../text/durationSpellings';
import type { Cell } from './grid';

/** What people and spreadsheets write for a value that they lack. It is never a heading. */
export const NO_VALUE = /^(?:n\/?a|n\.a\.|nan|null|none|tbd|\?+|#[\w/]+[!?]|#n\/a|#nv|=.+)$/i;

/** Whether a cell holds an amount: a number, or a duration in any spelling. */
export function isNumeric(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  return termsOf(cell) !== undefined || clockOf(cell) !== undefined;
}

/** Digits alone, such as 20270112, count as a number. */
export function isDate(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string' || !/\d\D|\D\d/.test(cell)) return false;
  const { dmy, mdy } = spelledDate(cell);
  return dmy !== undefined || mdy !== undefined;
}

export function isBlank(cell: Cell | undefined): cell is '' | undefined {
  return cell === undefined || cell === '';
}

/** Blank, or a dash that stands for a blank. */
export function isEmpty(cell: Cell | undefined): boolean {
  return isBlank(cell) || (typeof cell === 'string' && /^[-–—]+$/.test(cell));
}

/** An error, or a formula without its result, also lacks a value, but is a fault. */
export function saysNoValue(text: string): boolean {
  return NO_VALUE.test(text) && !/^[=#]/.test(text);
}

/** In a table of times, a dash, an x or "n/a" says that there is none, as a blank does. */
export function lacksTime(cell: Cell | undefined): boolean {
  return isEmpty(cell) || /^x$/i.test(String(cell)) || saysNoValue(String(cell));
}

/** The spaces before a word, which trimming loses. */
export function indentOf(text: string): number {
  return /^\s+(?=\p{L})/u.exec(text)?.[0].length ?? 0;
}

export function filledCount(cells: readonly Cell[]): number {
  return cells.reduce<number>((count, cell) => count + (isBlank(cell) ? 0 : 1), 0);
}

/** The most common of some values; of equals, the largest. */
export function mostCommon<Value extends number | string>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([one, ones], [other, others]) => others - ones || (other > one ? 1 : -1))[0]?.[0];
}

/** The median of the cells that are plain numbers. A comma counts as a decimal mark, which is near enough for a size. */
export function typicalOf(cells: readonly Cell[]): number | undefined {
  const numbers = cells.map((cell) => Number(String(cell).replace(',', '.'))).filter((number) => number > 0);
  return numbers.sort((one, other) => one - other).at(numbers.length / 2);
}

/** The part of some items that pass a test. None of none is 0. */
export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter((item) => test(item)).length / Math.max(1, items.length);
}
