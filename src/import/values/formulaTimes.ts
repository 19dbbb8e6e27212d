// A job's time from a formula over its row.

import { clockOf, termsOf } from '../../text/durationSpellings';
import { formatList, formatValue } from '../../text/format';
import { quote } from '../../text/printable';
import { convert } from '../../text/timeUnits';
import { isEmpty } from '../cells';
import { note, warning } from '../imported';
import { evaluate, type Formula } from '../recipe/formula';
import type { Column } from '../table/columns';
import { BadCell, lacksResult, sharedAmount, type CellReader } from './badCell';
import type { ValueContext } from './decimalMark';
import type { TimeSource } from './jobTimes';
import { numberReader } from './numberCells';
import { TimeReader } from './timeCells';

export function formulaSource(
  formula: Formula,
  operands: readonly Column[],
  context: ValueContext,
  first: Column,
): TimeSource {
  const columns = [...new Set(operands)];
  const durations = new Map(
    columns
      .filter((column) => holdsDurations(column, context))
      .map((column) => [column, new TimeReader(column, context)]),
  );
  const headed = [
    ...new Set(
      columns.flatMap((column) => (durations.has(column) ? [] : (column.unit ?? column.ratePer ?? []))),
    ),
  ];
  // Without a number that could convert it, the result has the unit that its columns share.
  const shared = formula.hasNumbers || headed.length > 1 ? undefined : headed.at(0);
  const unit = context.choices.unit ?? (headed.length > 0 ? shared : [...durations.values()].at(0)?.unit);
  if (!formula.hasNumbers && headed.some((own) => own !== unit))
    context.notes.push(
      warning(
        `The formula’s columns are in ${formatList(headed)}${unit ? `, and its result is taken to be in ${unit}` : ''}. Nothing is converted, so check --unit, or multiply or divide by 60 where that is needed.`,
      ),
    );
  const readers = new Map(
    columns.map((column) => {
      const durationReader = durations.get(column);
      if (durationReader)
        context.notes.push(
          note(`In the formula, the durations of ${column.name} count in ${unit ?? durationReader.unit}.`),
        );
      return [column, operandReader(column, durationReader, unit, context)];
    }),
  );
  const read: CellReader<number> = (row) => {
    // A sheet may be filled down with formulas for orders to come. A fixed time reads no cell that would give such a row away.
    const filled = operands.length === 0 ? row.cells.filter((cell) => !isEmpty(cell)) : [];
    if (filled.length > 0 && filled.every((cell) => String(cell).startsWith('=')))
      return lacksResult(String(filled[0]));
    const values: number[] = [];
    for (const column of operands) {
      const value = readers.get(column)?.(row) ?? 0;
      if (value instanceof BadCell) return value.in(column);
      values.push(value);
    }
    let divisor: string | undefined;
    const time = evaluate(formula, values, (text) => (divisor ??= text));
    if (divisor !== undefined) {
      const zero = operands.findLast((_, index) => values[index] === 0);
      return new BadCell(
        `makes the formula divide by 0, at ${quote(divisor)}. Correct it, or leave the job out.`,
        zero,
      );
    }
    if (!Number.isFinite(time))
      return new BadCell('makes the formula give a time that is too large. Use a larger unit.');
    return time < 0
      ? new BadCell(`makes the formula give ${formatValue(time)}. A time is 0 or more, as max(0, …) ensures.`)
      : time + 0;
  };
  return { column: operands.at(0) ?? first, unit, read, factor: 1 };
}

/** "1:30" and "45 s" are durations. "200 m" of cloth is an amount. */
function holdsDurations({ index, role }: Column, { rows }: ValueContext): boolean {
  return rows.some(({ cells }) => {
    const cell = cells[index];
    if (typeof cell !== 'string' || !/[:\p{L}]/u.test(cell)) return false;
    return (
      clockOf(cell) !== undefined ||
      (termsOf(cell)?.[0].unit !== undefined && (role === 'time' || !/^[\d., ]+[md]$/i.test(cell)))
    );
  });
}

function operandReader(
  column: Column,
  durations: TimeReader | undefined,
  unit: string | undefined,
  context: ValueContext,
): CellReader<number> {
  const read = durations
    ? durations.read.bind(durations)
    : numberReader(column, 'a number', context, column.role === 'quantity' || column.ratePer !== undefined);
  return (row) => {
    if (isEmpty(row.cells[column.index]))
      return new BadCell('is blank, and the formula needs it. Fill it in, or leave the job out.');
    const value = (column.role === 'quantity' ? sharedAmount(row, column.index) : undefined) ?? read(row);
    if (value instanceof BadCell || !durations || unit === undefined) return value;
    return (
      convert(value, durations.unit ?? unit, unit) ??
      new BadCell(`is in ${durations.unit}, and a working day has no fixed length. Write it in ${unit}.`)
    );
  };
}
