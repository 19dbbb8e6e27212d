// Numbers that only pose as amounts: dates, ids and running numbers.

import { clockOf } from '../../text/durationSpellings';
import { isNumeric } from '../cells';
import type { Column } from './columns';

const YEAR = '(?:19|20)\\d\\d';
const MONTH = '(?:0[1-9]|1[0-2])';
/** A year with a month, a week, or a month and a day. */
const PERIOD = new RegExp(`^${YEAR}(?:[0-4]\\d|5[0-3])(?:[0-3]\\d)?$`);
/** Shorter or turned round, a spreadsheet's count of days, or a computer's count of seconds. */
const OTHER_DATES = [
  `2\\d${MONTH}[0-3]\\d`,
  `[0-3]?\\d${MONTH}(?:20)?[23]\\d`,
  `${MONTH}[0-3]\\d${YEAR}`,
  `${YEAR}[.,]\\d\\d?`,
  '4[3-9]\\d{3}(?:[.,]\\d+)?',
  '1[5-9]\\d{8}(?:\\d{3})?',
].map((source) => new RegExp(`^${source}$`));

const numbersIn = ({ sample }: Column): string[] => sample.filter(isNumeric).map(String);

/** The step by which a column counts up, if it does so over three rows or more. */
export function stepOf(column: Column): number | undefined {
  const numbers = numbersIn(column).map(Number);
  const step = numbers[1] - numbers[0];
  return numbers.length > 2 && step > 0 && numbers.every((number, row) => number === numbers[0] + step * row)
    ? step
    : undefined;
}

/** What a column looks like, where that is no duration. The more its heading says, the more that takes. */
export function disguiseOf(column: Column): string | undefined {
  const { strength, unit } = column;
  const texts = numbersIn(column);
  const areAll = (pattern: RegExp): boolean => texts.length > 0 && texts.every((text) => pattern.test(text));
  if (areAll(/00$/) && !areAll(/:/)) return undefined;
  if (areAll(PERIOD)) return 'looks like dates';
  if (strength === 'explicit' || unit !== undefined || texts.length < 2) return undefined;
  if (areAll(/^(?:199\d|20[0-4]\d)$/) && !areAll(/0$/)) return 'looks like years';
  if (OTHER_DATES.some(areAll)) return 'looks like dates';
  if (strength === undefined && looksLikeIds([...new Set(texts)])) return 'looks like ids or periods';
  const hours = texts.map((text) => clockOf(text)?.fields ?? []).map(([hour, minute]) => hour + minute / 60);
  const areTimesOfDay =
    hours.length > 2 &&
    hours.every((hour, row) => hour >= 5 && hour < 24 && (row === 0 || hour > hours[row - 1]));
  return areTimesOfDay ? 'looks like times of day' : undefined;
}

/** Long whole numbers that all differ, and lie close together. */
export function looksLikeIds(texts: readonly string[]): boolean {
  const numbers = texts.map(Number);
  return (
    texts.length > 1 &&
    texts.every((text) => /^\d{4,}$/.test(text)) &&
    !texts.every((text) => text.endsWith('0')) &&
    new Set(texts).size === texts.length &&
    Math.max(...numbers) < 1.02 * Math.min(...numbers)
  );
}
