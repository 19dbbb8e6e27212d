// What a cell of a sheet holds, and what its user sees.

import { formatValue } from 'hucre';
import { DAY, formatClock, LAST_MOMENT, writeDate } from '../../../text/dates';
import type { Cell } from '../../grid';
import { brokenWorkbook } from './archive';
import { unescaped } from './parts';
import { fieldsOfFormat, type Style } from './styles';

/** The days from a workbook's day zero to 1970, in its two systems of dates. */
export const SERIAL_OF_1970 = 25_569;
const SERIAL_OF_1970_FROM_1904 = 24_107;

export interface WorkbookFacts {
  strings: readonly string[];
  styles: readonly Style[];
  is1904: boolean;
}

export interface WrittenCell {
  type: string;
  style: Style;
  value?: string;
  formula?: string;
}

/** Text comes untrimmed, since its leading spaces may show an outline. */
export function valueOf(
  { type, style, value, formula }: WrittenCell,
  { strings, is1904 }: WorkbookFacts,
): { cell: Cell; shown?: string } {
  // Only a formula that gives text can have an empty result.
  if (value === undefined || (value === '' && type !== 'str'))
    return { cell: formula === undefined ? '' : `=${formula || '…'}` };
  if (type === 's') {
    const text = strings[Number(value)] as string | undefined;
    if (text === undefined) throw brokenWorkbook();
    return { cell: text };
  }
  if (type === 'b') return { cell: String(/^(?:1|true)$/i.test(value)) };
  if (type === 'd') return { cell: value.replace(/(?:T00:00:00)?(?:\.0+)?Z?$/, '').replace(/^T/, '') };
  const number = type === 'n' && value.trim() !== '' ? Number(value) : NaN;
  if (Number.isNaN(number)) return { cell: unescaped(value) };
  if (!Number.isFinite(number)) return { cell: '#NUM!' };
  if (style.isDate) return { cell: textOfDate(number, style.format ?? '', is1904) };
  const cell = Number(number.toPrecision(15));
  return { cell, shown: style.format && formatValue(cell, style.format).trim() };
}

/** A duration is written with its seconds, so that nobody needs to ask what its fields are. */
function textOfDate(days: number, format: string, is1904: boolean): string {
  const fields = fieldsOfFormat(format);
  const isDuration =
    /\[[hms]+\]/i.test(fields) || (days < 60 && (/[hs]/i.test(fields) ? !/y/i.test(fields) : days < 1));
  if (isDuration && days >= 0) {
    const milliseconds = Math.round(days * DAY * 1000);
    const fraction = milliseconds % 1000 === 0 ? '' : `.${String(milliseconds % 1000).padStart(3, '0')}`;
    return formatClock(Math.floor(milliseconds / 1000), true).replace(/^0(?=\d)/, '') + fraction;
  }
  // The system of 1900 counts a 29 February in that year, which never was.
  const zero = is1904 ? SERIAL_OF_1970_FROM_1904 : SERIAL_OF_1970 - (days < 60 ? 1 : 0);
  const moment = Math.round((days - zero) * DAY);
  return days >= 0 && moment <= LAST_MOMENT ? writeDate({ moment, hasTime: moment % DAY !== 0 }) : '#NUM!';
}
