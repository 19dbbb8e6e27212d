// Which character parts the cells of a text. Each is tried, and the table that it gives is scored.

import Papa from 'papaparse';
import { shorten } from '../../text/printable';
import { isDate, isNumeric, mostCommon, shareOf } from '../cells';
import { answers, Question, type Choices } from '../choices';
import { roleOf } from '../headings';
import { splitOnSpaces } from './spacedText';
import { COMMENT, RULE, SAMPLED_LINES } from './textLines';

const SAMPLED_CHARACTERS = 200_000;
const DECIMAL_COMMA = /(?<=^|\s)[-+]?\d[\d.]*,\d+(?=\s|$)/g;
/** Of two that score alike, the earlier is the rarer inside a cell. */
const DELIMITERS = ['\t', ';', '|', ','];

export const nameOfSeparator = (character: string): string =>
  ({ '\t': 'tab', ' ': 'space' })[character] ?? character;

/** @returns One character, `tab` or `space`. */
export function findSeparator(text: string, choices: Choices): string {
  const lines = text
    .slice(0, SAMPLED_CHARACTERS)
    .replace(/(?<![^\s,;|"])"[^"]*"/g, (quoted) =>
      isNumeric(quoted.slice(1, -1)) ? '0' : quoted.replace(/[^\p{L}\p{N}]/gu, ''),
    )
    .split('\n', SAMPLED_LINES)
    .filter((line) => line.trim() !== '' && !RULE.test(line));
  const uncommented = lines.filter((line) => !COMMENT.test(line));
  const sample = uncommented.some((line) => /\d/.test(line)) ? uncommented : lines;
  const joined = sample.join('\n');
  const hasDigits = /\d/.test(joined);
  const counted = sample.filter((line) => !hasDigits || /\d/.test(line));
  const readings = DELIMITERS.filter(
    (delimiter) => shareOf(counted, (line) => line.includes(delimiter)) >= 1 / 3,
  )
    .map((delimiter) => ({
      delimiter,
      ...scoreOf(Papa.parse<string[]>(joined, { delimiter, newline: '\n', quoteChar: '\0' }).data),
    }))
    .filter(
      ({ delimiter, hasHeader }) =>
        hasHeader || shareOf(counted, (line) => line.includes(delimiter)) >= 1 / 2,
    )
    .sort((one, other) => other.score - one.score);
  const [best, second] = readings;
  if (!best || (best.delimiter === ',' && commasAreDecimal(joined, choices))) return 'space';
  const spaced = scoreOf(splitOnSpaces(joined));
  const mayBeSpaced = best.delimiter === '\t' ? !best.isEven : spaced.hasHeader && !best.hasHeader;
  if (mayBeSpaced && spaced.score > best.score) return 'space';
  if (second?.hasHeader && best.hasHeader && second.score === best.score && best.delimiter !== '\t') {
    const labels = [best, second].map(({ delimiter }): [string, string] => [
      nameOfSeparator(delimiter),
      `"${delimiter}" separates them`,
    ]);
    throw new Question(
      `Two characters could separate the cells of ${shorten(sample[0])}.`,
      answers('separator', Object.fromEntries(labels)),
    );
  }
  return nameOfSeparator(best.delimiter);
}

/** A good table has rows of one width, amounts in cells of their own, and a header that is as wide. */
function scoreOf(split: string[][]): { score: number; hasHeader: boolean; isEven: boolean } {
  const rows = split.map((cells) => cells.map((cell) => cell.trim()));
  const isValue = (cell: string): boolean => isNumeric(cell) || isDate(cell);
  const withDigits = rows.filter((cells) => cells.some((cell) => /\d/.test(cell)));
  const data = withDigits.filter((cells) => cells.some(isValue));
  const width = mostCommon(data.map((cells) => cells.length)) ?? 0;
  const header = rows
    .slice(0, rows.findLastIndex((cells) => data.includes(cells)) + 1)
    .find((cells) => width > 1 && cells.length === width && !cells.some(isValue));
  const known = header?.filter((cell) => !/[;,|]/.test(cell) && roleOf(cell) !== 'unknown').length ?? 0;
  const even = data.filter((cells) => cells.length === width).length / Math.max(1, withDigits.length);
  const areApart = shareOf(
    data,
    (cells) => !cells.some((cell) => /^[\d.]+ +\d/.test(cell) && !isValue(cell)),
  );
  return {
    score: 4 * even + areApart + (header ? 3 : 0) + Math.min(2, known) / 2,
    hasHeader: header !== undefined,
    isEven:
      even > 1 / 2 &&
      areApart === 1 &&
      header?.slice(1).includes('') === false &&
      data.every((cells) => cells.length <= width),
  };
}

/** `12,5` on a line is one number or two cells. A heading, or a line without a comma, tells which. */
function commasAreDecimal(sample: string, choices: Choices): boolean {
  const lines = sample.split('\n', SAMPLED_LINES).filter((line) => line.trim() !== '');
  const firstData = lines.findIndex((line) => line.split(/[\s,]+/).some(isNumeric));
  const heading = firstData > 0 ? lines[firstData - 1] : undefined;
  const data = lines.slice(Math.max(0, firstData));
  if (heading?.includes(',') || data.some((line) => line.replace(DECIMAL_COMMA, '').includes(',')))
    return false;
  if (choices.decimal) return choices.decimal === 'comma';
  if (heading !== undefined || data.some((line) => !line.includes(','))) return true;
  if (choices.column ?? choices.layout) return false;
  throw new Question(`The comma in ${shorten(data[0].trim())} may mark decimals or separate two columns.`, [
    { label: 'It marks decimals', choice: { decimal: 'comma' } },
    { label: 'It separates columns', choice: { decimal: 'point' } },
  ]);
}
