import { readingsOf } from '../text/numberSpellings';
import type { Cell } from './grid';
import { isUnit } from './headings';

export const CLOCK_TIME = /^\d+:\d\d(?::\d\d)?$/;
export const DATE = /^\d{1,4}([./-])\d{1,2}\1\d{2,4}(?:[ T]|$)/;

/** What people and spreadsheets write for a value that they lack. It is never a heading. */
export const NO_VALUE = /^(?:n\/?a|n\.a\.|nan|null|none|tbd|\?+|#[\w/]+[!?]|#n\/a)$/i;

/** Splits `12 min` into its number and its unit. */
export function splitUnit(text: string): { digits: string; unit?: string } {
  const match = text.length < 60 ? /^(.*\d)\s*(\p{L}+)\.?$/u.exec(text) : null;
  return match && isUnit(match[2]) ? { digits: match[1], unit: match[2].toLowerCase() } : { digits: text };
}

/** Whether a cell holds an amount, or was meant to. */
export function isNumeric(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  return CLOCK_TIME.test(cell) || Object.keys(readingsOf(splitUnit(cell).digits)).length > 0;
}

export function isBlank(cell: Cell | undefined): cell is '' | undefined {
  return cell === undefined || cell === '';
}

export function filledCount(cells: readonly Cell[]): number {
  return cells.reduce<number>((count, cell) => count + (isBlank(cell) ? 0 : 1), 0);
}

/** The most common of some whole numbers; of equals, the largest. */
export function mostCommon(counts: readonly number[]): number {
  const frequency = (count: number): number => counts.filter((other) => other === count).length;
  return [...new Set(counts)].sort((one, other) => frequency(other) - frequency(one) || other - one)[0] ?? 0;
}
