// A job's time: from its cell, from its start and end, or from its quantity.

import { InputError } from '../../model/errors';
import { MINUTE } from '../../text/dates';
import { termsOf } from '../../text/durationSpellings';
import { quote } from '../../text/printable';
import { tidy, unitNamed } from '../../text/timeUnits';
import { isBlank } from '../cells';
import type { Row } from '../grid';
import { warning } from '../imported';
import type { Column } from '../table/columns';
import { textOfRow, type JobTable } from '../table/jobTable';
import type { Roles } from '../table/roles';
import { simplify, TIME_WORD } from '../vocabulary';
import { amountOf, BadCell, unreadable, type CellReader } from './badCell';
import { decimalMarkOf, digitsIn, type ValueContext } from './decimalMark';
import { MomentReader } from './moments';
import { TimeReader } from './timeCells';

export interface TimeSource {
  /** The column that a fault is reported in. */
  column: Column;
  unit?: string;
  /** Before any quantity. A total is the sum of these. */
  read: CellReader<number>;
  /** What `read` is multiplied by, besides a quantity. */
  factor: number;
}

export function timeSourceOf(table: JobTable, roles: Roles, context: ValueContext): TimeSource | undefined {
  const { time, begin, end, quantity } = roles;
  const { choices, notes } = context;
  let source: TimeSource | undefined;
  if (time) {
    const reader = new TimeReader(time, context, {
      column: roles.unit,
      elsewhere: choices.unit ?? unitInTitles(table),
    });
    source = {
      column: time,
      unit: reader.unit,
      read: (row) => reader.read(row),
      factor: quantity ? 1 / (time.pieces ?? 1) : 1,
    };
  } else if (begin && end) source = spanSource(begin, end, context);
  else if (quantity && choices.each !== undefined)
    source = {
      column: quantity,
      read: numberReader(quantity, 'a quantity', context, true),
      ...timeOfOnePiece(quantity, context),
    };
  if (time?.unit && choices.unit && time.unit !== choices.unit)
    notes.push(
      warning(`The list gives its times in ${time.unit}, so the unit ${choices.unit} was not used.`),
    );
  return source;
}

/** "All times in minutes", above or under the table. */
function unitInTitles({ titles, entries }: JobTable): string | undefined {
  const units = [...titles.slice(-40), ...entries.slice(0, 1), ...entries.slice(-3)].flatMap((row) => {
    const words = simplify(textOfRow(row)).split(' ');
    if (
      /\d/.test(words.at(-1) ?? '') ||
      !words.some((word, index) => TIME_WORD.test(word) && words[index - 1] !== 'in')
    )
      return [];
    return words.flatMap(
      (word, index) => (/^(?:in|en|em)$/.test(words[index - 1] ?? '') && unitNamed(word)) || [],
    );
  });
  return new Set(units).size === 1 ? units[0] : undefined;
}

export function numberReader(
  column: Column,
  kind: string,
  context: ValueContext,
  isCount = false,
): CellReader<number> {
  const mark = decimalMarkOf(column, context, isCount);
  return ({ cells }) => {
    const cell = cells[column.index];
    if (isBlank(cell)) return new BadCell(`lacks ${kind}. Fill it in, or leave the job out.`);
    const digits = typeof cell === 'number' ? [cell] : digitsIn(cell);
    // `2k` is not 2.
    return digits.length === 1 && !/\d ?(?:k|tsd|mio|dz|doz\w*)\.?$/i.test(String(cell))
      ? amountOf(digits[0], mark, cell)
      : unreadable(cell, 'a number', `${kind} such as 3`);
  };
}

function timeOfOnePiece(quantity: Column, { choices }: ValueContext): { factor: number; unit?: string } {
  const { each = '', unit } = choices;
  const row = { number: 1, cells: [each.trim()] };
  const column: Column = {
    ...quantity,
    index: 0,
    name: '--each',
    heading: '',
    unit: undefined,
    sample: row.cells,
  };
  const decimal = each.includes(',') ? 'comma' : 'point';
  const reader =
    termsOf(row.cells[0]) &&
    new TimeReader(
      column,
      { rows: [row], columns: [], choices: { decimal }, notes: [] },
      { elsewhere: unit },
    );
  const factor = reader?.read(row);
  if (typeof factor === 'number') return { factor, unit: reader?.unit };
  throw new InputError(
    'bad-choice',
    `--each is ${quote(each)}. Give the time of one piece, such as 45s or 1.5min.`,
  );
}

function spanSource(begin: Column, end: Column, context: ValueContext): TimeSource {
  const { rows, choices } = context;
  const arePlain = [begin, end].every(
    ({ isNumeric, sample }) => isNumeric && !sample.some((cell) => /:|^20\d{6}$/.test(String(cell))),
  );
  const [from, to] = arePlain
    ? plainMoments(begin, end, context)
    : clockMoments(
        begin,
        end,
        new MomentReader(
          rows.flatMap(({ cells }) => [cells[begin.index], cells[end.index]]),
          choices,
        ),
      );
  const read = (row: Row): number | BadCell => {
    const start = from(row, 0);
    const finish = start instanceof BadCell ? start : to(row, start);
    if (finish instanceof BadCell || start instanceof BadCell) return finish;
    if (finish < start)
      return new BadCell(
        `ends at ${quote(String(row.cells[end.index]))}, before it begins. Correct one of the two.`,
      );
    return tidy((finish - start) / (arePlain ? 1 : MINUTE));
  };
  return { column: end, unit: arePlain ? (end.unit ?? begin.unit ?? choices.unit) : 'min', read, factor: 1 };
}

type MomentOf = (row: Row, begin: number) => number | BadCell;

function plainMoments(begin: Column, end: Column, context: ValueContext): MomentOf[] {
  return [numberReader(begin, 'a start', context), numberReader(end, 'an end', context)];
}

function clockMoments(begin: Column, end: Column, moments: MomentReader): MomentOf[] {
  return [begin, end].map((column) => ({ cells }, start) => {
    const cell = cells[column.index];
    if (isBlank(cell)) return new BadCell('has no time. Fill in its start and end, or leave the job out.');
    // Whole days leave open whether the last one counts, and how long a day is.
    const hasOnlyDays = !column.sample.some((own) => String(own).includes(':'));
    const moment = hasOnlyDays
      ? undefined
      : column === begin
        ? moments.begin(cell, undefined, '')
        : moments.end(cell, start);
    return (
      moment ??
      unreadable(
        cell,
        'a time of day',
        'one like 2027-01-12 14:00, or give a column of durations with --column',
      )
    );
  });
}
