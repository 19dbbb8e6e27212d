import { unitNamed } from '../../text/timeUnits';
import { isDate, isNumeric, mostCommon } from '../cells';
import { roleOf } from '../headings';
import { COMMENT, RULE, SAMPLED_LINES } from './textLines';

const WIDE_CELL = /[^ \t]+(?: [^ \t]+)*/g;

const onWideGaps = (line: string): string[] => (line.match(WIDE_CELL) ?? []).map(unquote);
const onAnyGap = (line: string): string[] =>
  withUnitsJoined((line.match(/"[^"]*"|[^ \t]+/g) ?? []).map(unquote));

/** Columns that are lined up may have single spaces inside their cells, so wider gaps are tried first. */
export function splitOnSpaces(text: string): string[][] {
  const lines = text.split('\n');
  const sample = lines
    .slice(0, 5 * SAMPLED_LINES)
    .filter((line) => line.trim() !== '' && !COMMENT.test(line) && !RULE.test(line));
  const data = sample.filter((line) => onAnyGap(line).some(isNumeric));
  const wide = data.map(onWideGaps).filter((cells) => cells.length > 1);
  const wideWidth = mostCommon(wide.map(({ length }) => length)) ?? 0;
  const even = wide.filter((cells) => cells.length === wideWidth);
  // Titles and notes have numbers too, but no wide gaps.
  const loose = data.filter(
    (line) => onWideGaps(line).length === 1 && line.split(' ').filter((word) => !isNumeric(word)).length < 2,
  );
  const isLinedUp =
    even.length > loose.length &&
    even.every((cells) => cells.every(isOneValue)) &&
    even.some((cells) => cells.some(isNumeric));
  const onGaps = hasLooseNames(data.map(onAnyGap))
    ? (line: string): string[] => withNameJoined(onAnyGap(line))
    : onAnyGap;
  const width = isLinedUp ? wideWidth : (mostCommon(data.map((line) => onGaps(line).length)) ?? 0);
  if (width <= 1) return lines.map((line) => [unquote(line.trim())]);

  const firstData = lines.indexOf(
    isLinedUp ? (data.find((line) => onWideGaps(line).length > 1) ?? '') : data[0],
  );
  const ruler = isLinedUp ? rulerOf(sample, wideWidth) : undefined;
  return lines.map((line, row) => {
    if (row < firstData && (!ruler || COMMENT.test(line) || onWideGaps(line).length < width - 1))
      return headingCells(line.trim(), width);
    if (!ruler) return onGaps(line);
    const cells = onWideGaps(line);
    if (cells.length >= ruler.length) return cells;
    const narrow = onAnyGap(line);
    const hasJoinedCells =
      narrow.length === ruler.length &&
      (narrow.some(isNumeric) || row < firstData) &&
      !(cells.length > 1 && isNumeric(cells.at(-1)) && narrow.filter(isNumeric).length === 1);
    return hasJoinedCells ? narrow : underRuler(line, ruler);
  });
}

/** Names of several words, each before the same number of amounts. */
function hasLooseNames(rows: string[][]): boolean {
  const firstAmounts = rows.map((cells) => cells.findIndex(isNumeric));
  const tails = new Set(rows.map((cells, row) => cells.length - firstAmounts[row]));
  return tails.size === 1 && new Set(firstAmounts).size > 1 && !firstAmounts.includes(0);
}

function withNameJoined(cells: string[]): string[] {
  const first = cells.findIndex(isNumeric);
  return first > 1 ? [cells.slice(0, first).join(' '), ...cells.slice(first)] : cells;
}

type Extent = [from: number, to: number];

function extentsOf(line: string): Extent[] {
  return Array.from(line.matchAll(WIDE_CELL), ({ index, 0: cell }) => [index, index + cell.length]);
}

/** Where the columns stand: as in the header, which has a name over columns that most jobs leave blank. */
function rulerOf(sample: readonly string[], width: number): Extent[] {
  return extentsOf(sample.find((line) => onWideGaps(line).length >= width) ?? '');
}

/** A line with blank cells: each of the others goes to the column that it stands under. */
function underRuler(line: string, ruler: readonly Extent[]): string[] {
  const cells = onWideGaps(line);
  const columns = extentsOf(line).map(([from, to]) => {
    const distances = ruler.map(([start, end]) => Math.min(Math.abs(from - start), Math.abs(to - end)));
    return distances.indexOf(Math.min(...distances));
  });
  if (line.includes('\t') || columns.some((column, index) => column <= columns[index - 1])) return cells;
  return ruler.map((_, column) => cells[columns.indexOf(column)] ?? '');
}

/** A header may stand behind the sign of a comment, unless that sign heads the row numbers. */
function headingCells(line: string, width: number): string[] {
  const [marker = ''] = COMMENT.exec(line) ?? [];
  const bare = line.slice(marker.length).trim();
  const split = (count: number): string[] => splitHeading(onWideGaps(bare), onAnyGap(bare), count);
  const [first = '', ...others] = split(width);
  if (marker === '') return [first, ...others];
  return others.length + 1 === width ? [`${marker} ${first}`, ...others] : [marker, ...split(width - 1)];
}

/** `1 h 30 min` is one cell, and so is a date with its time. */
function withUnitsJoined(cells: string[]): string[] {
  const joined: string[] = [];
  for (const cell of cells) {
    const last = joined.at(-1) ?? '';
    const isUnit =
      /\d$/.test(last) && cell === cell.toLowerCase() && unitNamed(cell) !== undefined && isNumeric(last);
    if (isUnit || (cell.includes(':') && isDate(`${last} ${cell}`))) joined[joined.length - 1] += ` ${cell}`;
    else joined.push(cell);
    const pair = joined.slice(-2).join(' ');
    if (joined.length > 1 && /\p{L} .*\p{L}$/u.test(pair) && isNumeric(pair)) joined.splice(-2, 2, pair);
  }
  return joined;
}

/** Not `12 4`, which is two values that a narrow gap parts. */
function isOneValue(cell: string): boolean {
  return withUnitsJoined(cell.split(' ')).filter(isNumeric).length < 2;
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
