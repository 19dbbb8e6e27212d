// The rows that the user's conditions let through.

import { InputError } from '../../model/errors';
import { spelledDate } from '../../text/dateSpellings';
import { DAY, type WrittenDate } from '../../text/dates';
import { editDistance } from '../../text/editDistance';
import { meaningsOf, readingsOf } from '../../text/numberSpellings';
import { quote } from '../../text/printable';
import { isEmpty } from '../cells';
import { NONE, type Choices } from '../choices';
import { shownIn, type Cell, type Row } from '../grid';
import { warning, type Note } from '../imported';
import { parseCondition, writeCondition, type Condition, type Operator } from '../recipe/condition';
import { headingKey } from '../recipe/references';
import type { ColumnFinder } from '../table/columnFinder';
import type { Column } from '../table/columns';
import { BadCell, unreadable, type CellReader } from '../values/badCell';
import { decimalMarkOf, type ValueContext } from '../values/decimalMark';
import { MomentReader } from '../values/moments';

/** By the sign of the cell's difference from the value. */
const HOLDS: Record<Operator, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

export interface RowTest {
  /** With the columns' headings. */
  text: string;
  columns: Column[];
  passes: CellReader<boolean>;
}

export function rowTestsOf(finder: ColumnFinder, context: ValueContext): RowTest[] {
  const { where = [] } = context.choices;
  return where.map((written, place) => {
    const condition = parseCondition(written);
    const others = where.toSpliced(place, 1);
    const find = (side: 'column' | 'value'): Column =>
      finder.one(condition[side], 'where', {
        with: (reference): Choices => ({
          where: where.with(place, writeCondition({ ...condition, [side]: reference })),
        }),
        without: { where: others.length > 0 ? others : [NONE] },
      });
    const [column, second] = [find('column'), condition.isColumn ? find('value') : undefined];
    const text = writeCondition({
      ...condition,
      column: finder.referenceTo(column),
      value: second ? finder.referenceTo(second) : condition.value,
    });
    if (!second) context.notes.push(...misspellings(condition, column, context.rows));
    return {
      text,
      columns: second ? [column, second] : [column],
      passes: testOf(condition, column, second, context),
    };
  });
}

type Measure = number | WrittenDate;

function testOf(
  condition: Condition,
  column: Column,
  second: Column | undefined,
  context: ValueContext,
): CellReader<boolean> {
  const { operator, value } = condition;
  const isEquality = operator === '=' || operator === '!=';
  const literal = second ? undefined : measureOfValue(condition, context.choices);
  if (!isEquality && !second && literal === undefined)
    throw new InputError(
      'bad-choice',
      `--where compares with ${quote(value)}, and ${operator} needs a number or a date. Write one such as 12.5 or 2027-01-12, or a column in [ ].`,
    );
  const areDates = second ? column.isDates || second.isDates : typeof literal === 'object';
  const [measure, measureSecond] = [column, second].map(
    (own) => own && (second ?? literal) !== undefined && measureReader(own, areDates, context),
  );
  const textOf = (row: Row, { index }: Column): string =>
    isEmpty(row.cells[index]) ? '' : headingKey(shownIn(row, index));
  const wanted = isEmpty(value) ? '' : headingKey(value);
  return (row) => {
    const own = measure ? measure(row) : undefined;
    const other = measureSecond ? measureSecond(row) : literal;
    const isMeasured =
      own !== undefined && other !== undefined && !(own instanceof BadCell || other instanceof BadCell);
    if (isMeasured) return HOLDS[operator](orderOf(own, other));
    if (isEquality)
      return (textOf(row, column) === (second ? textOf(row, second) : wanted)) === (operator === '=');
    // A blank date is neither before nor after anything.
    return own instanceof BadCell ? own : other instanceof BadCell ? other : false;
  };
}

/** A day without a time equals every moment of that day. */
function orderOf(one: Measure, other: Measure): number {
  if (typeof one === 'number' || typeof other === 'number') return Number(one) - Number(other);
  const step = one.hasTime && other.hasTime ? 1 : DAY;
  return Math.floor(one.moment / step) - Math.floor(other.moment / step);
}

function measureOfValue({ value }: Condition, { dates, decimal }: Choices): Measure | undefined {
  const numbers =
    decimal === 'comma' ? [readingsOf(value).comma ?? meaningsOf(value)].flat() : meaningsOf(value);
  const readings = numbers.length === 0 ? spelledDate(value) : {};
  const days = [dates !== 'mdy' && readings.dmy, dates !== 'dmy' && readings.mdy].filter(
    (day) => day !== false && day !== undefined,
  );
  if (numbers.length > 1 || new Set(days.map(({ moment }) => moment)).size > 1)
    throw new InputError(
      'bad-choice',
      `--where has ${quote(value)}, which can be read in two ways. Write a number like 1200.5, or a date like 2027-01-12.`,
    );
  return numbers.at(0) ?? days.at(0);
}

/** A blank among amounts is 0, as a quantity done is before the work begins. */
function measureReader(
  column: Column,
  areDates: boolean,
  context: ValueContext,
): CellReader<Measure | undefined> {
  const cellOf = (row: Row): Cell => row.cells[column.index] ?? '';
  const moments = areDates ? new MomentReader(context.rows.map(cellOf), context.choices) : undefined;
  const mark = areDates ? 'point' : decimalMarkOf(column, context);
  return (row) => {
    const cell = cellOf(row);
    if (isEmpty(cell)) return moments ? undefined : 0;
    const measure = moments ? moments.date(cell) : typeof cell === 'number' ? cell : readingsOf(cell)[mark];
    if (measure !== undefined) return measure;
    return unreadable(cell, moments ? 'a date' : 'a number', 'one that --where can compare').in(column);
  };
}

/** "Complete", where the list has "Completed", would leave nothing out. */
function misspellings({ operator, value }: Condition, column: Column, rows: readonly Row[]): Note[] {
  if (operator !== '!=' || !/\p{L}{3}/u.test(value)) return [];
  const wanted = headingKey(value);
  const spellings = new Map(
    [...new Set(rows.map((row) => shownIn(row, column.index)))].map((text) => [headingKey(text), text]),
  );
  const near = [...spellings].find(
    ([key]) =>
      key.includes(wanted) ||
      (key.length > 3 && wanted.startsWith(key)) ||
      editDistance(key, wanted, 2) <= wanted.length / 4,
  );
  return near && !spellings.has(wanted)
    ? [
        warning(
          `No row has ${quote(value)} in ${column.name}, but some have ${quote(near[1])}. Check --where.`,
        ),
      ]
    : [];
}
