// What a job has besides its time and its machines: moments, a setup, a weight and texts.

import { MAX_TOKEN } from '../../instance/limits';
import { hasZone } from '../../text/dateSpellings';
import { DAY, writeDate } from '../../text/dates';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { convert } from '../../text/timeUnits';
import { isEmpty, shareOf } from '../cells';
import { Question, UNIT_ANSWERS } from '../choices';
import { SERIAL_OF_1970 } from '../formats/xlsx/cellValues';
import { shownIn, type Cell, type Row } from '../grid';
import { note, warning } from '../imported';
import type { Column } from '../table/columns';
import { BadCell, unreadable, type CellReader } from './badCell';
import type { ValueContext } from './decimalMark';
import { numberReader } from './numberCells';
import { MomentReader } from './moments';
import { rankNamed } from './ranks';
import { TimeReader } from './timeCells';

/** Escapes can make a text longer in the file. */
const LONGEST_TEXT = MAX_TOKEN - 2;

export function optional<Value>({ index }: Column, read: CellReader<Value>): CellReader<Value | undefined> {
  return (row) => (isEmpty(row.cells[index]) ? undefined : read(row));
}

/** A due date or a release. @param unit Of the jobs' times. */
export function momentReader(
  column: Column,
  unit: string | undefined,
  context: ValueContext,
): CellReader<number | string | undefined> {
  const { choices, notes } = context;
  const given = column.sample.filter((cell) => !isEmpty(cell)).map(String);
  const areDigits = (pattern: RegExp): boolean =>
    choices.dates !== 'numbers' && !column.unit && shareOf(given, (cell) => pattern.test(cell)) > 1 / 2;
  const asNumbers = { label: 'They are working times', choice: { dates: 'numbers' } };
  if (areDigits(/^4[5-9]\d{3}(?:[.,]\d+)?$/)) {
    if (choices.dates === undefined)
      throw new Question(`In ${column.name}, ${given[0]} may be a spreadsheet's number for a date.`, [
        { label: 'They are dates', choice: { dates: 'dmy' } },
        asNumbers,
      ]);
    const serialOf = numberReader(column, 'a date', context);
    return optional(column, (row) => {
      const serial = serialOf(row);
      if (serial instanceof BadCell) return serial;
      const moment = Math.round((serial - SERIAL_OF_1970) * DAY);
      return moment > 0 && serial < 1e5
        ? writeDate({ moment, hasTime: moment % DAY !== 0 })
        : unreadable(serial, 'a date', 'one like 2027-01-12');
    });
  }
  if (areDigits(/^20\d\d[01]\d[0-3]\d$/))
    notes.push(note(`Read ${given[0]} in ${column.name} as a date.`, asNumbers));
  else if (column.isNumeric && !given.some((cell) => /:|^\d\d?\.\d\d?\.$/.test(cell)))
    return optional(
      column,
      signed(column, context, (own) => lengthReader(column, unit, own)),
    );
  return optional(column, dateReader(column, context));
}

/** A moment before the start is below 0. */
function signed(
  { index }: Column,
  context: ValueContext,
  readerOf: (context: ValueContext) => CellReader<number>,
): CellReader<number> {
  const isNegative = ({ cells }: Row): boolean => /^[-−]\d/.test(String(cells[index]));
  const unsigned = (row: Row): Row => {
    const cell = row.cells[index];
    return isNegative(row)
      ? { ...row, cells: row.cells.with(index, typeof cell === 'number' ? -cell : cell.slice(1)) }
      : row;
  };
  const read = readerOf({ ...context, rows: context.rows.map(unsigned) });
  return (row) => {
    const size = read(unsigned(row));
    return typeof size === 'number' && isNegative(row) ? 0 - size : size;
  };
}

/** A stretch of working time, in the jobs' unit. */
export function lengthReader(
  column: Column,
  unit: string | undefined,
  context: ValueContext,
): CellReader<number> {
  const reader = new TimeReader(column, context, { elsewhere: unit });
  if (unit === undefined && reader.unit !== undefined && convert(1, reader.unit, 's'))
    throw new Question(
      `The values of ${column.name} are in ${reader.unit}, but the times name no unit.`,
      UNIT_ANSWERS,
    );
  return (row) => {
    const length = reader.read(row);
    if (length instanceof BadCell) return length;
    return (
      convert(length, reader.unit, unit) ??
      new BadCell(
        `is in ${reader.unit}, which cannot be held against the times. Use the times' unit, or write a moment as a date.`,
      )
    );
  };
}

function dateReader(column: Column, context: ValueContext): CellReader<string> {
  const { rows, notes } = context;
  const cells = rows.map((row) => row.cells[column.index]).filter((cell) => !isEmpty(cell));
  // The order that one column shows holds for the others too.
  const moments = new MomentReader([...cells, ...datesBeside(column, context)], context.choices);
  context.learn?.({ dates: moments.shownOrder });
  // Databases write a plain date with its midnight.
  const areDays = cells.every((cell) => (moments.date(cell)?.moment ?? 0) % DAY === 0);
  if (column.sample.some((cell) => hasZone(String(cell))))
    notes.push(warning(`Took the dates in ${column.name} as local times, without their time zone.`));
  return (row) => {
    const cell = row.cells[column.index];
    const date = moments.date(cell);
    return date
      ? writeDate({ moment: date.moment, hasTime: date.hasTime && !areDays })
      : unreadable(cell, 'a date with its year', 'one like 2027-01-12');
  };
}

function datesBeside(column: Column, { rows, columns }: ValueContext): Cell[] {
  return columns
    .filter((other) => other !== column && other.isDates)
    .flatMap(({ index }) => rows.map(({ cells }) => cells[index] ?? ''));
}

export function weightReader(column: Column, context: ValueContext): CellReader<number | undefined> {
  const read = numberReader(column, 'a weight', context);
  const zero = context.rows.find((row) => read(row) === 0);
  const asRanks = { label: 'They are ranks, with the lowest first', choice: { rank: String(column.number) } };
  if (zero)
    context.notes.push(
      warning(
        `In ${column.name}, row ${zero.number} has the weight 0, so being late costs that job nothing.`,
        asRanks,
      ),
    );
  return optional(column, read);
}

/** The least urgent job weighs 1, and each rank above it 1 more. */
export function rankReader(column: Column, context: ValueContext): CellReader<number | undefined> {
  const readNumber = numberReader(column, 'a rank', context);
  const rankOf = optional(column, (row) => {
    const text = String(row.cells[column.index]);
    const digits = /^(?:p|prio\w*)? ?(\d+)(?:$| *[-–(]| \p{L})/iu.exec(text)?.[1];
    return digits ? Number(digits) : (rankNamed(text) ?? readNumber(row));
  });
  const largest = context.rows
    .map(rankOf)
    .reduce<number>(
      (most, rank) => (typeof rank === 'number' ? Math.max(most, rank) : most),
      Number(context.choices.ranks ?? 0),
    );
  // Otherwise every weight would change on a day when the list has no order of the least urgent rank.
  if (Number.isSafeInteger(largest) && largest > 0) context.learn?.({ ranks: String(largest) });
  return (row) => {
    const rank = rankOf(row);
    return typeof rank === 'number' ? largest + 1 - rank : rank;
  };
}

export function textReader({ index }: Column): CellReader<string | undefined> {
  return (row) => {
    const text = shownIn(row, index);
    if (text.length < LONGEST_TEXT / 6 || JSON.stringify(text).length <= LONGEST_TEXT)
      return text || undefined;
    return new BadCell(
      `has ${quote(text)}, which is over the limit of ${formatCount(MAX_TOKEN)} characters. Shorten it.`,
    );
  };
}
