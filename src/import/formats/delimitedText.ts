import Papa from 'papaparse';
import { MAX_JOBS, TOO_MANY_JOBS } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { shorten } from '../../text/printable';
import { filledCount, isNumeric, mostCommon } from '../cells';
import { Question, type Choices } from '../choices';
import type { Grid } from '../grid';
import { roleOf } from '../headings';

const SAMPLED_LINES = 200;
const SAMPLED_CHARACTERS = 200_000;
/** Room for an empty line beside every job. */
const MOST_LINES = 3 * MAX_JOBS;
const DECIMAL_COMMA = /(?<=^|\s)[-+]?\d[\d.]*,\d+(?=\s|$)/g;

/** Splits delimited or space-separated text into cells. Without a separator given, it works one out. */
export function gridOfText(source: string, choices: Choices, separator?: string): Grid {
  let text = source.replace(/\r\n?/g, '\n').replace(/\cZ\s*$/, '');
  if (hasTooManyJobs(text)) throw new InputError('limit', TOO_MANY_JOBS);
  const declared = /^"?sep=(.)"?[ \t;,]*\n/i.exec(text);
  // The line stays, empty, so that rows keep their numbers.
  if (declared) text = text.slice(declared[0].length - 1);
  const delimiter = separator ?? declared?.[1] ?? findDelimiter(text.slice(0, SAMPLED_CHARACTERS), choices);
  return {
    rows: delimiter ? splitDelimited(text, delimiter) : splitOnSpaces(text),
    hasSemicolons: delimiter === ';',
  };
}

/** Counts before splitting, which takes many times the memory: lines with a digit, or cells in one long line. */
function hasTooManyJobs(text: string): boolean {
  const passes = (pattern: RegExp, within: string): boolean => {
    let count = 0;
    while (count <= MAX_JOBS && pattern.test(within)) count++;
    return count > MAX_JOBS;
  };
  let lines = 0;
  for (let from = 0, to; from < text.length; from = to + 1) {
    to = text.indexOf('\n', from);
    if (to < 0) to = text.length;
    if (++lines > MOST_LINES || (to - from > MAX_JOBS && passes(/[,;|\s]+/g, text.slice(from, to))))
      return true;
  }
  return lines > MAX_JOBS && passes(/\d[^\n]*/g, text);
}

function splitDelimited(text: string, delimiter: string): string[][] {
  // A space before an opening quote would make the quote part of the value.
  const quotedCell = new RegExp(
    `(^|[\\n\\u{${delimiter.charCodeAt(0).toString(16)}}]) *("[^"]*(?:""[^"]*)*")`,
    'gu',
  );
  const tight = text.includes(' "') ? text.replace(quotedCell, '$1$2') : text;
  const rows: string[][] = [];
  const empty: string[] = [];
  let start = 0;
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) {
        const line = rows.length + 1;
        const found = shorten(tight.slice(start, start + 80).split('\n')[0]);
        const message = `Row ${line} has a quote that is not closed where its cell ends: ${found}. Close it, and write "" for a quote inside a cell.`;
        throw new InputError('bad-quote', message, { line, column: 1 });
      }
      const cells = data.map((cell) => cell.trim());
      rows.push(filledCount(cells) > 0 ? cells : empty);
      start = meta.cursor;
    },
  });
  return rows;
}

function findDelimiter(sample: string, choices: Choices): string | undefined {
  const lines = sample
    .replace(/(?<![^\s,;|"])"[^"]*"/g, (quoted) => quoted.replace(/\W/g, ''))
    .split('\n', SAMPLED_LINES);
  const withDigits = lines.filter((line) => /\d/.test(line));
  const rows = withDigits.length > 0 ? withDigits : lines.filter((line) => line !== '');
  const splitsMostRows = (delimiter: string): boolean => {
    return 2 * rows.filter((line) => line.includes(delimiter)).length >= Math.max(1, rows.length);
  };
  return (
    ['\t', ';', '|'].find(splitsMostRows) ??
    (splitsMostRows(',') && !commasAreDecimal(sample, choices) ? ',' : undefined)
  );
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
  if (choices.column) return false;
  throw new Question(`The comma in ${shorten(data[0].trim())} may mark decimals or separate two columns.`, [
    { label: 'It marks decimals', choice: { decimal: 'comma' } },
    { label: 'It separates columns', choice: { decimal: 'point' } },
  ]);
}

/** Columns that are lined up may have single spaces inside their cells, so wider gaps are tried first. */
function splitOnSpaces(text: string): string[][] {
  const lines = text.split('\n').map((line) => line.trim());
  const sample = lines.filter((line) => line !== '').slice(0, SAMPLED_LINES);
  const onWideGaps = (line: string): string[] => (line === '' ? [] : line.split(/[ \t]{2,}|\t/).map(unquote));
  const onAnyGap = (line: string): string[] => (line.match(/"[^"]*"|[^ \t]+/g) ?? []).map(unquote);
  // Where columns are lined up, the lines above the first wide gap are titles, numbers or not.
  const tableStart = sample.findIndex((line) => onWideGaps(line).length > 1);
  const table = sample.slice(tableStart).map(onWideGaps);
  const hasHeadings = (): boolean =>
    !table[0].some(isNumeric) || table.some(([label]) => roleOf(label) === 'time');
  const isTitled = tableStart > 0 && table.every((cells) => cells.length > 1) && hasHeadings();
  const data = sample.slice(isTitled ? tableStart : 0).filter((line) => onAnyGap(line).some(isNumeric));
  const widthsBy = (split: (line: string) => string[]): number[] => data.map((line) => split(line).length);
  const wide = widthsBy(onWideGaps);
  const isLinedUp =
    wide.every((width) => width === wide[0]) && data.every((line) => onWideGaps(line).every(isOneValue));
  const split = isLinedUp && data.every((line) => onWideGaps(line).some(isNumeric)) ? onWideGaps : onAnyGap;
  const width = mostCommon(widthsBy(split));
  if (width <= 1) return lines.map((line) => (line === '' ? [] : [unquote(line)]));
  const firstData = lines.indexOf(data[0]);
  return lines.map((line, row) =>
    row < firstData && !isTitled ? splitHeading(onWideGaps(line), onAnyGap(line), width) : split(line),
  );
}

/** Not `12 4`, which is two values that a narrow gap parts. */
function isOneValue(cell: string): boolean {
  return cell.split(' ').filter(isNumeric).length < 2;
}

/** Headings such as "Processing time (min)" have spaces of their own. */
function splitHeading(wide: string[], narrow: string[], width: number): string[] {
  if (wide.length === width) return wide;
  const cells = [...narrow];
  for (let index = cells.length - 1; index > 0 && cells.length > width; index--) {
    const joined = `${cells[index - 1]} ${cells[index]}`;
    if (
      /^[([]/.test(cells[index]) ||
      (/^(?:times?|date|id|name)\b/i.test(cells[index]) && roleOf(joined) !== 'unknown')
    ) {
      cells.splice(index - 1, 2, joined);
    }
  }
  return cells.length === width ? cells : [narrow.join(' ')];
}

function unquote(cell: string): string {
  return cell.replace(/^"(.*)"$/, '$1').trim();
}
