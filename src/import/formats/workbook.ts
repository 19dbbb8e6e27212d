import { unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { MAX_BYTES, MAX_MEGABYTES } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { DAY, formatClock, LAST_MOMENT, MINUTE, writeDate } from '../../text/dates';
import type { Cell, Grid } from '../grid';

/** Markup makes a sheet several times the size of the same table as text. */
const UNPACKED_FACTOR = 4;
const FIRST_DAY = Date.UTC(1899, 11, 30);

export interface Sheet extends Grid {
  name: string;
}

export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    checkUnpackedSize(bytes);
    const sheets = await readWorkbook(new Uint8Array(bytes).buffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(toCell)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      'bad-workbook',
      'This is not a readable .xlsx workbook. Save it again as .xlsx or as CSV.',
    );
  }
}

function checkUnpackedSize(bytes: Uint8Array): void {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (name.endsWith('.xml')) size += originalSize;
      return false;
    },
  });
  if (size <= UNPACKED_FACTOR * MAX_BYTES) return;
  const message = `The workbook unpacks to over the limit of ${UNPACKED_FACTOR * MAX_MEGABYTES} MB. Save the sheet with the jobs as CSV.`;
  throw new InputError('limit', message);
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return Number(value.toPrecision(15));
  if (typeof value === 'string' || typeof value === 'boolean') return String(value).trim();
  if (!(value instanceof Date)) return '';
  // A duration that is formatted as a clock time arrives as a date just after the spreadsheet's day zero.
  const seconds = Math.round((value.getTime() - FIRST_DAY) / 1000);
  if (seconds >= 0 && seconds < 60 * DAY)
    return formatClock(seconds, seconds % MINUTE !== 0).replace(/^0(?=\d)/, '');
  const moment = Math.round(value.getTime() / 1000);
  return Math.abs(moment) <= LAST_MOMENT ? writeDate({ moment, hasTime: moment % DAY !== 0 }) : '';
}
