import { strFromU8, unzipSync } from 'fflate';
import {
  dateToSerial,
  formatValue,
  readXlsx,
  type Cell as WorkbookCell,
  type Sheet as Worksheet,
} from 'hucre';
import { MAX_BYTES, MAX_MEGABYTES } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { DAY, formatClock, LAST_MOMENT, writeDate } from '../../text/dates';
import { filledCount, indentOf, isBlank, isDate } from '../cells';
import type { Cell, Grid, Row } from '../grid';

/** Markup makes a sheet several times the size of the same table as text. */
const UNPACKED_FACTOR = 4;
const SAVE_AS_CSV = 'Save the sheet with the jobs as CSV, and import that.';

export interface Sheet extends Grid {
  name: string;
  isHidden?: boolean;
}

export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const { charts, is1904 } = survey(bytes);
    const { sheets } = await readXlsx(bytes, {
      readStyles: true,
      sheets: ({ index }) => !charts.includes(index),
    });
    return sheets.map((sheet) => gridOfSheet(sheet, is1904));
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof Error && /cells\), over the/.test(error.message))
      throw new InputError('limit', `A sheet spans more than the limit of 20,000,000 cells. ${SAVE_AS_CSV}`);
    throw new InputError(
      'bad-workbook',
      'This is not a readable .xlsx workbook. Save it again as .xlsx or as CSV.',
    );
  }
}

/** Checks the size before anything large is unpacked, and finds the tabs without cells, which the library refuses. */
function survey(bytes: Uint8Array): { charts: number[]; is1904: boolean } {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (/\.(?:xml|rels)$/.test(name)) size += originalSize;
      return size <= UNPACKED_FACTOR * MAX_BYTES && /workbook\.xml(?:\.rels)?$/.test(name);
    },
  });
  if (size > UNPACKED_FACTOR * MAX_BYTES)
    throw new InputError(
      'limit',
      `The workbook unpacks to over the limit of ${UNPACKED_FACTOR * MAX_MEGABYTES} MB. ${SAVE_AS_CSV}`,
    );
  const tags = Object.values(parts).flatMap((part) => strFromU8(part).match(/<[^<>]*>/g) ?? []);
  const idOf = (tag: string): string | undefined => /[\s:]id=["']([^"']*)/i.exec(tag)?.[1];
  const cellless = tags.filter((tag) => /\/(?:chart|dialog|xl\w*Macro)sheet["']/.test(tag)).map(idOf);
  return {
    charts: tags
      .filter((tag) => /^<(?:\w+:)?sheet\s/.test(tag))
      .flatMap((tag, index) => (cellless.includes(idOf(tag)) ? index : [])),
    is1904: tags.some((tag) => /date1904=["'](?:1|true)/.test(tag)),
  };
}

function gridOfSheet(sheet: Worksheet, is1904: boolean): Sheet {
  const rows = new Map<number, Row>();
  sheet.rows.forEach((values, index) => {
    const row: Row = { number: index + 1, cells: [] };
    let struck = 0;
    for (let column = 0; column < values.length; column++) {
      const details = sheet.cells?.get(`${index},${column}`);
      const { cell, shown } = readCell(values[column], details, is1904);
      if (isBlank(cell)) continue;
      while (row.cells.length < column) row.cells.push('');
      row.cells.push(cell);
      if (shown !== undefined && shown !== String(cell)) (row.shown ??= [])[column] = shown;
      const indent = details?.style?.alignment?.indent ?? indentOf(String(values[column]));
      if (indent > 0) row.indent ??= indent;
      if (isAggregate(details?.formula, row.number)) (row.aggregates ??= []).push(column);
      if (details?.style?.font?.strikethrough) struck++;
    }
    if (row.cells.length === 0) return;
    if (sheet.rowDefs?.get(index)?.hidden) row.mark = 'hidden';
    else if (2 * struck >= filledCount(row.cells)) row.mark = 'struck';
    rows.set(index, row);
  });
  fillMergedCells(sheet, rows);
  return {
    name: sheet.name,
    isHidden: sheet.hidden ?? sheet.veryHidden,
    rows: [...rows.values()],
    hiddenColumns: new Set(sheet.columns?.flatMap(({ hidden }, column) => (hidden ? column : []))),
  };
}

/** One function of a stretch of one column on the same sheet, which the row itself is not in. */
function isAggregate(formula: string | undefined, row: number): boolean {
  const range =
    /^(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|COUNTA?|MAX|MIN)\((?:\d+, ?)*\$?([A-Z]+)\$?(\d+):\$?\1\$?(\d+)\)$/.exec(
      formula ?? '',
    );
  return range !== null && (row < Number(range[2]) || row > Number(range[3]));
}

function readCell(
  value: WorkbookCell['value'],
  details: WorkbookCell | undefined,
  is1904: boolean,
): { cell: Cell; shown?: string } {
  const format = details?.style?.numFmt;
  if (value === null) return { cell: details?.formula === undefined ? '' : `=${details.formula || '…'}` };
  if (value instanceof Date) return { cell: textOfDate(value, format ?? '', is1904) };
  if (typeof value !== 'number') return { cell: String(value).trim() };
  if (!Number.isFinite(value)) return { cell: '#NUM!' };
  const cell = Number(value.toPrecision(15));
  return {
    cell,
    shown: format && !/^(?:general|@)$/i.test(format) ? formatValue(cell, format).trim() : undefined,
  };
}

/** A duration is written with its seconds, so that nobody needs to ask what its fields are. */
function textOfDate(date: Date, format: string, is1904: boolean): string {
  const days = dateToSerial(date, is1904);
  const fields = format.replace(/"[^"]*"|\[\$[^\]]*\]|\\./g, '');
  const isDuration =
    /\[[hms]+\]/i.test(fields) || (days < 60 && (/[hs]/i.test(fields) ? !/y/i.test(fields) : days < 1));
  if (isDuration && days >= 0) {
    const milliseconds = Math.round(days * DAY * 1000);
    const fraction = milliseconds % 1000 === 0 ? '' : `.${String(milliseconds % 1000).padStart(3, '0')}`;
    return formatClock(Math.floor(milliseconds / 1000), true).replace(/^0(?=\d)/, '') + fraction;
  }
  const moment = Math.round(date.getTime() / 1000);
  return days >= 0 && moment <= LAST_MOMENT ? writeDate({ moment, hasTime: moment % DAY !== 0 }) : '#NUM!';
}

/** A name or a date that spans rows stands beside each of them. An amount that does so is still one amount. */
function fillMergedCells({ merges = [] }: Worksheet, rows: Map<number, Row>): void {
  for (const { startRow, endRow, startCol } of merges) {
    const cell = rows.get(startRow)?.cells[startCol];
    if (typeof cell !== 'string' || (/^\d/.test(cell) && !isDate(cell))) continue;
    for (let index = startRow + 1; index <= endRow; index++) {
      const cells = rows.get(index)?.cells;
      if (!cells || !isBlank(cells[startCol])) break;
      while (cells.length < startCol) cells.push('');
      cells[startCol] = cell;
    }
  }
}
