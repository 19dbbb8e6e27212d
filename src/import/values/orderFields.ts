// What a job has besides its time: a due date, a weight, machines and texts.

import { MAX_TOKEN } from '../../instance/limits';
import { hasZone } from '../../text/dateSpellings';
import { DAY, writeDate } from '../../text/dates';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { convert } from '../../text/timeUnits';
import { isEmpty, shareOf } from '../cells';
import { Question, UNIT_ANSWERS } from '../choices';
import { SERIAL_OF_1970 } from '../formats/xlsx/cellValues';
import { shownIn } from '../grid';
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

function optional<Value>({ index }: Column, read: CellReader<Value>): CellReader<Value | undefined> {
  return (row) => (isEmpty(row.cells[index]) ? undefined : read(row));
}

/** @param unit Of the jobs' times. */
export function dueReader(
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
    return optional(column, workingTimeReader(column, unit, context));
  return optional(column, dateReader(column, context));
}

function workingTimeReader(
  column: Column,
  unit: string | undefined,
  context: ValueContext,
): CellReader<number> {
  const reader = new TimeReader(column, context, { elsewhere: unit });
  if (unit === undefined && reader.unit !== undefined && convert(1, reader.unit, 's'))
    throw new Question(`The due dates are in ${reader.unit}, but the times name no unit.`, UNIT_ANSWERS);
  return (row) => {
    const due = reader.read(row);
    if (due instanceof BadCell) return due;
    return (
      convert(due, reader.unit, unit) ??
      new BadCell(
        `is due in ${reader.unit}, which cannot be held against the times. Write dates, or use the times' unit.`,
      )
    );
  };
}

function dateReader(column: Column, { rows, choices, notes }: ValueContext): CellReader<string> {
  const cells = rows.map((row) => row.cells[column.index]).filter((cell) => !isEmpty(cell));
  const moments = new MomentReader(cells, choices);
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

export function weightReader(column: Column, context: ValueContext): CellReader<number | undefined> {
  const read = numberReader(column, 'a weight', context);
  return optional(column, (row) => {
    const weight = read(row);
    return weight === 0
      ? new BadCell('has the weight 0. Write one above 0, or take the column with --rank.')
      : weight;
  });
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
    .reduce<number>((most, rank) => (typeof rank === 'number' ? Math.max(most, rank) : most), 0);
  return (row) => {
    const rank = rankOf(row);
    return typeof rank === 'number' ? largest + 1 - rank : rank;
  };
}

/** A cell may list several machines. A slash parts only names that also stand alone, since "M/C 1" is one. */
export function machineReader(
  column: Column,
  { rows }: ValueContext,
): CellReader<readonly string[] | undefined> {
  const read = textReader(column);
  const alone = new Set(rows.map((row) => shownIn(row, column.index)));
  // "press 1" is "Press 1".
  const spellings = new Map<string, string>();
  const firstSpelling = (name: string): string => {
    const key = name.toLowerCase();
    if (!spellings.has(key)) spellings.set(key, name);
    return spellings.get(key) ?? name;
  };
  return optional(column, (row) => {
    const text = read(row);
    if (typeof text !== 'string') return text;
    if (/^(?:any|all|\*|alle|beliebig)$/i.test(text)) return undefined;
    if (/^[=#]\D/.test(text)) return unreadable(text, 'a machine', 'a machine’s name');
    const names = text
      .replace(/\s+/g, ' ')
      .split(/[,;|]/)
      .flatMap((part) => {
        const options = part.split(/\/| or | oder /).map((name) => name.trim());
        return options.every((name) => alone.has(name)) ? options : part.trim();
      });
    const unique = [...new Set(names.filter((name) => name !== '').map(firstSpelling))];
    return unique.length > 0 ? unique : undefined;
  });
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
