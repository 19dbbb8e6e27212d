import { formatValue } from '../../text/format';
import { readingsOf, type DecimalMark, type Readings } from '../../text/numberSpellings';
import { quote } from '../../text/printable';
import { CLOCK_TIME, isBlank, splitUnit } from '../cells';
import { Question, type Choices } from '../choices';
import type { Cell } from '../grid';

const PLAIN_WHOLE = /^\d{1,15}$/;

/** Reads the cells of a column of times. All of them share one decimal mark and one unit. */
export class TimeReader {
  readonly mark: DecimalMark;
  /** The unit that the cells carry, if any. */
  unit: string | undefined;

  constructor(cells: readonly Cell[], choices: Choices, hasSemicolons: boolean) {
    this.mark =
      choices.decimal === 'comma' || choices.decimal === 'point'
        ? choices.decimal
        : decimalMarkOf(cells, hasSemicolons);
  }

  /** The time in a cell, or what is wrong with it and how to put that right. */
  read(cell: Cell | undefined): number | string {
    if (isBlank(cell)) return 'has no time. Fill it in, or remove the job.';
    const written = (): string => quote(String(cell));
    if (CLOCK_TIME.test(String(cell))) {
      const doubt = String(cell).split(':').length === 2 ? 'could be h:mm or m:ss' : 'is a clock time';
      return `has ${String(cell)}, which ${doubt}. Write the times as plain numbers of one unit, such as minutes.`;
    }
    const { digits, unit } = typeof cell === 'number' ? { digits: '', unit: undefined } : splitUnit(cell);
    const readings = typeof cell === 'number' ? { [this.mark]: cell } : readingsOf(digits);
    const value = readings[this.mark];
    if (value === undefined) {
      return Object.keys(readings).length > 0
        ? `has ${written()}, but the other times have a decimal ${this.mark}. Write them all one way.`
        : `has ${written()}, which is not a number. Write a time such as 12.5.`;
    }
    if (!(value >= 0 && value < Infinity)) return `has ${written()}. A time must be finite and 0 or more.`;
    this.unit ??= unit;
    if (unit !== undefined && unit !== this.unit)
      return `has ${written()}, but other times are in ${quote(this.unit ?? '')}. Use one unit for all.`;
    return value + 0;
  }
}

/** The mark that the first telling cell shows. Cells such as 1,234 tell nothing. */
function decimalMarkOf(cells: readonly Cell[], hasSemicolons: boolean): DecimalMark {
  let doubtful: { cell: string; readings: Readings } | undefined;
  for (const cell of cells) {
    if (typeof cell !== 'string' || PLAIN_WHOLE.test(cell)) continue;
    const readings = readingsOf(splitUnit(cell).digits);
    if (readings.point === readings.comma) continue;
    if (readings.point === undefined || readings.comma === undefined)
      return readings.point === undefined ? 'comma' : 'point';
    if (hasSemicolons || cell.includes(',')) doubtful ??= { cell, readings };
  }
  if (!doubtful) return 'point';
  const { cell, readings } = doubtful;
  const candidates = (['point', 'comma'] as const).map((mark) => ({
    label: `It is ${formatValue(readings[mark] ?? 0)}`,
    choice: { decimal: mark },
  }));
  throw new Question(
    `The time ${quote(cell)} can be read with a decimal point or a decimal comma.`,
    candidates,
  );
}
