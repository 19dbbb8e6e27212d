// Whether `1.200` is a little over one or over a thousand.

import { termsOf } from '../../text/durationSpellings';
import { formatValue } from '../../text/format';
import { PLAIN_WHOLE, readingsOf, type DecimalMark } from '../../text/numberSpellings';
import { quote } from '../../text/printable';
import { answers, Question, type Choices } from '../choices';
import type { Cell, Row } from '../grid';
import { warning, type Note } from '../imported';
import type { Column } from '../table/columns';

const ENGLISH = /time|duration|proc|hours|minutes|seconds|weight|due|^\w{0,3}$/i;

/** What the cells of the job rows are read with. */
export interface ValueContext {
  rows: readonly Row[];
  /** Those that hold amounts or dates. They share one decimal mark, and one order of day and month. */
  columns: readonly Column[];
  choices: Choices;
  separator?: string;
  notes: Note[];
  /** Is told what today's cells show, and tomorrow's may leave open. */
  learn?(choices: Choices): void;
}

/** `200 pcs` has the digits `200`. */
export function digitsIn(cell: string): string[] {
  return (termsOf(cell) ?? termsOf(cell.slice(0, 400).replace(/\s*\p{L}+\.?$/u, '')) ?? []).map(
    ({ digits }) => digits,
  );
}

/** The mark that the first telling cell shows, in this column or else in another. Cells such as 1,234 tell nothing. */
export function decimalMarkOf(column: Column, context: ValueContext, isCount = false): DecimalMark {
  const { rows, columns, choices, separator, notes } = context;
  if (choices.decimal === 'comma' || choices.decimal === 'point') return choices.decimal;
  const own = survey(rows, column);
  if (own.mark ?? own.doubtful.length === 0) return own.mark ?? 'point';
  const elsewhere = columns.map((other) => other !== column && survey(rows, other).mark).find((mark) => mark);
  if (elsewhere) return elsewhere;

  const { doubtful, wholes } = own;
  const [cell] = doubtful;
  const readings = readingsOf(cell);
  const candidates = answers('decimal', {
    point: `It is ${formatValue(readings.point ?? 0)}`,
    comma: `It is ${formatValue(readings.comma ?? 0)}`,
  });
  // Beside whole numbers, decimals would not be padded with zeros, nor be a hundred times smaller.
  const typical = wholes.toSorted((one, other) => one - other).at(wholes.length / 2);
  const standsOut =
    typical !== undefined &&
    (doubtful.some((digits) => digits.endsWith('0')) || typical > 30 * (readings.point ?? 0));
  const isEuropean =
    separator === ';' ||
    (separator !== ',' && (!ENGLISH.test(column.heading) || rows.slice(0, 200).some(hasDecimalComma)));
  if (isCount || standsOut || isEuropean || doubtful.some((digits) => digits.includes(',')))
    throw new Question(
      `In ${column.name}, ${quote(cell)} can be read with a decimal point or a decimal comma.`,
      candidates,
    );
  if (typical === undefined && separator !== ',')
    notes.push(warning(`Read ${quote(cell)} with a decimal point.`, candidates[1]));
  return 'point';
}

function hasDecimalComma({ cells }: Row): boolean {
  return cells.some((cell: Cell) => /^\d+,\d\d?$|^\d\d?\.\d\d?\.\d{4}$/.test(String(cell)));
}

function survey(
  rows: readonly Row[],
  { index }: Column,
): { mark?: DecimalMark; doubtful: string[]; wholes: number[] } {
  const doubtful: string[] = [];
  const wholes: number[] = [];
  for (const { cells } of rows) {
    const cell = cells[index] ?? '';
    if (typeof cell === 'number' || PLAIN_WHOLE.test(cell)) {
      if (wholes.length < 500) wholes.push(Number(cell));
      continue;
    }
    for (const digits of digitsIn(cell)) {
      const { point, comma } = readingsOf(digits);
      if (point === undefined || comma === undefined)
        return { mark: point === undefined ? 'comma' : 'point', doubtful, wholes };
      if (point !== comma) doubtful.push(digits);
      else if (wholes.length < 500) wholes.push(point);
    }
  }
  return { doubtful, wholes };
}
