// A job's time: from its cell, a formula, its machines' columns, its start and end, or its quantity.

import { InputError } from '../../model/errors';
import { termsOf } from '../../text/durationSpellings';
import { quote } from '../../text/printable';
import { unitNamed } from '../../text/timeUnits';
import { warning, type TimesOn } from '../imported';
import type { Column } from '../table/columns';
import { textOfRow, type JobTable } from '../table/jobTable';
import type { Roles } from '../table/roles';
import { simplify, TIME_WORD } from '../vocabulary';
import type { CellReader } from './badCell';
import type { ValueContext } from './decimalMark';
import { formulaSource } from './formulaTimes';
import { machineTimesSource } from './machineTimes';
import { numberReader } from './numberCells';
import { spanSource } from './spans';
import { TimeReader } from './timeCells';

export interface TimeSource {
  /** The column that a fault is reported in. */
  column: Column;
  unit?: string;
  /** Before any quantity. A total is the sum of these. */
  read: CellReader<number>;
  /** What `read` is multiplied by, besides a quantity. */
  factor: number;
  /** Where each machine has a column. `read` then gives the shortest. */
  readOn?: CellReader<TimesOn>;
}

/** @param first Stands for the row where a time has no column. */
export function timeSourceOf(
  table: JobTable,
  roles: Roles,
  context: ValueContext,
  first: Column,
): TimeSource | undefined {
  const { time, begin, end, quantity, formula, operands, timeOn } = roles;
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
  } else if (formula) source = formulaSource(formula, operands, context, first);
  else if (timeOn.length > 0) {
    source = machineTimesSource(timeOn, choices.unit ?? unitInTitles(table), context);
    source.factor = quantity ? 1 / (timeOn[0].pieces ?? 1) : 1;
  } else if (begin && end) source = spanSource({ ...roles, begin, end }, context);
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
export function unitInTitles({ titles, entries }: JobTable): string | undefined {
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
