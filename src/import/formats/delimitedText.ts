import Papa from 'papaparse';
import { TOO_MANY_JOBS } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { shorten } from '../../text/printable';
import { filledCount, indentOf, isNumeric, shareOf } from '../cells';
import { answers, Question, type Choices } from '../choices';
import type { Grid, Row } from '../grid';
import { gridOfLabelledLists } from './labelledLists';
import { findSeparator, nameOfSeparator } from './separator';
import { splitOnSpaces } from './spacedText';
import { COMMENT, hasTooManyJobs, RULE, SAMPLED_LINES } from './textLines';

const QUOTES_AS_TEXT = answers('quotes', { text: 'Quotes are ordinary characters' });

/** Splits text into cells. Without a separator chosen, it works one out. */
export function gridOfText(source: string, choices: Choices): Grid {
  let text = source
    .replace(/\r\n?/g, '\n')
    .replace(/\cZ\s*$/, '')
    .replace(/[│║┃]/g, '|');
  if (hasTooManyJobs(text)) throw new InputError('limit', TOO_MANY_JOBS);
  const declared = /^"?sep=(.)"?[ \t;,]*\n/i.exec(text);
  // The line stays, empty, so that rows keep their numbers.
  if (declared) text = text.slice(declared[0].length - 1);
  const given = choices.separator ?? declared?.[1];
  const labelled = given === undefined && choices.layout !== 'down' && gridOfLabelledLists(text);
  if (labelled) return labelled;

  const separator = nameOfSeparator(given ?? findSeparator(text, choices));
  // The bars at the edges of a drawn table part nothing.
  const isBoxed = separator === '|' && hasBarsAtEdges(text);
  if (isBoxed)
    text = text
      .replace(/^\|\|.*\|\| *$/gm, (header) => header.replaceAll('||', '|'))
      .replace(/^ *\||\| *$/gm, '');
  const rows =
    separator === 'space'
      ? spacedRows(text)
      : splitDelimited(text, separator === 'tab' ? '\t' : separator, choices);
  markAsides(rows, separator);
  return { rows, separator };
}

function hasBarsAtEdges(text: string): boolean {
  const rows = text
    .split('\n', SAMPLED_LINES)
    .map((line) => line.trim())
    .filter((line) => line.includes('|') && /\d/.test(line));
  return rows.length > 0 && rows.every((line) => line.startsWith('|') && line.endsWith('|'));
}

function spacedRows(text: string): Row[] {
  return splitOnSpaces(text).flatMap((cells, index) =>
    filledCount(cells) > 0 ? { number: index + 1, cells } : [],
  );
}

function markAsides(rows: Row[], separator: string): void {
  const lineOf = ({ cells }: Row): string =>
    separator === 'space' || cells.length === 1 ? cells.join(' ') : cells.join(';');
  const isComment = (row: Row): boolean => /^[#/%]/.test(String(row.cells[0])) && COMMENT.test(lineOf(row));
  // Where most jobs begin with the sign, it is part of their ids.
  const withAmounts = rows.slice(0, SAMPLED_LINES).filter(({ cells }) => cells.some(isNumeric));
  const areIds = withAmounts.length > 0 && shareOf(withAmounts, isComment) === 1;
  for (const row of rows) {
    if (
      /^[-=_+:`~\u2500-\u257f]/.test(String(row.cells[0])) &&
      RULE.test(row.cells.join('|') + (row.cells.length > 1 ? '|' : ''))
    )
      row.mark = 'rule';
    else if (!areIds && isComment(row)) row.mark = 'comment';
  }
}

function splitDelimited(text: string, delimiter: string, { quotes }: Choices): Row[] {
  // A space before an opening quote would make the quote part of the value.
  const quotedCell = new RegExp(
    `(^|[\\n\\u{${delimiter.charCodeAt(0).toString(16)}}]) *("[^"]*(?:""[^"]*)*")`,
    'gu',
  );
  const tight = text.includes(' "') && quotes !== 'text' ? text.replace(quotedCell, '$1$2') : text;
  const rows: Row[] = [];
  let [number, start, width] = [0, 0, Infinity];
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: '\n',
    quoteChar: quotes === 'text' ? '\0' : '"',
    fastMode: false,
    step: ({ data, errors, meta }) => {
      const place = { line: ++number, column: 1 };
      const firstLine = (): string => shorten(tight.slice(start, start + 80).split('\n')[0]);
      if (errors.length > 0) {
        const message = `Row ${place.line} has a quote that is not closed where its cell ends: ${firstLine()}. Close it, and write "" for a quote inside a cell.`;
        throw new Question(message, QUOTES_AS_TEXT, 'bad-quote', place);
      }
      const spansLines = quotes === undefined && data.some((cell) => cell.includes('\n'));
      if (spansLines && holdsRows(tight.slice(start, meta.cursor), delimiter, Math.min(width, data.length))) {
        const message = `Row ${place.line} opens a quote that runs on over lines which look like other rows: ${firstLine()}.`;
        const asOneCell = answers('quotes', { group: 'Those lines are one cell' });
        throw new Question(message, [...QUOTES_AS_TEXT, ...asOneCell], 'bad-quote', place);
      }
      const cells = data.map((cell) => cell.trim());
      const indent = data.reduce(
        (sum, cell, column) => (cell === cells[column] ? sum : sum + indentOf(cell)),
        0,
      );
      if (filledCount(cells) > 0) rows.push(indent > 0 ? { number, cells, indent } : { number, cells });
      if (cells.length > 1) width = cells.length;
      start = meta.cursor;
    },
  });
  return rows;
}

/** Whether two or more lines of one record would each make a row with an amount. */
function holdsRows(record: string, delimiter: string, width: number): boolean {
  const lines = record.split('\n', SAMPLED_LINES).map((line) => line.split(delimiter));
  return (
    lines.filter(
      (cells) => cells.length >= width && cells.some((cell) => isNumeric(cell.replaceAll('"', '').trim())),
    ).length > 1
  );
}
