// A sheet's rows. Only a cell with a value takes memory.

import { InputError } from '../../../model/errors';
import { formatCount } from '../../../text/format';
import { filledCount, indentOf, isBlank } from '../../cells';
import type { Cell, Grid, Row } from '../../grid';
import { brokenWorkbook, SAVE_AS_CSV, type Archive } from './archive';
import { valueOf, type WorkbookFacts, type WrittenCell } from './cellValues';
import { isStringText, isTrue, visit, type Attributes, type Visitor } from './parts';
import { PLAIN_STYLE } from './styles';

const COLUMNS_OF_A_SHEET = 16_384;
/** A row keeps the blank cells before its last value, and a merged cell in each of its rows. */
const MOST_ADDED_CELLS = 5_000_000;

interface Address {
  row: number;
  column: number;
}

export function gridOfSheet(archive: Archive, part: string, facts: WorkbookFacts): Grid {
  const reader = new SheetReader(facts);
  visit(archive, part, reader);
  return reader.toGrid();
}

class SheetReader implements Visitor {
  private readonly rows: Row[] = [];
  private readonly hiddenColumns = new Set<number>();
  private readonly merges: [first: Address, last: Address][] = [];
  private row: Row = { number: 0, cells: [] };
  private column = -1;
  private cell: WrittenCell | undefined;
  private struckCount = 0;
  private addedCount = 0;

  constructor(private readonly facts: WorkbookFacts) {}

  open(name: string, attributes: Attributes, path: readonly string[]): void {
    const { r: address, t: type = 'n', s: style = '0', hidden, ref } = attributes;
    const parent = path.at(-2);
    if (name === 'c' && parent === 'row') {
      this.column = address ? addressOf(address).column : this.column + 1;
      this.cell = { type, style: this.facts.styles[Number(style)] ?? PLAIN_STYLE };
    } else if (this.cell) {
      if (name === 'v' || name === 'is') this.cell.value = '';
      if (name === 'f') this.cell.formula = '';
    } else if (name === 'row' && parent === 'sheetData') {
      this.row = { number: Number(address) || this.row.number + 1, cells: [] };
      if (isTrue(hidden)) this.row.mark = 'hidden';
      this.column = -1;
      this.struckCount = 0;
    } else if (name === 'col' && isTrue(hidden)) this.hide(attributes);
    else if (name === 'mergeCell' && ref?.includes(':')) {
      const [first, last] = ref.split(':').map(addressOf);
      if (last.row > first.row) this.merges.push([first, last]);
    }
  }

  text(text: string, path: readonly string[]): void {
    const { cell } = this;
    if (!cell) return;
    if (path.at(-1) === 'f') cell.formula += text;
    else if (path.at(-1) === 'v' || isStringText(path)) cell.value = (cell.value ?? '') + text;
  }

  close(name: string): void {
    const { row, cell } = this;
    if (name === 'c' && cell) {
      this.take(cell);
      this.cell = undefined;
    } else if (name === 'row' && row.cells.length > 0 && row !== this.rows.at(-1)) {
      if (2 * this.struckCount >= filledCount(row.cells)) row.mark ??= 'struck';
      // A copy has no spare room.
      row.cells = row.cells.slice();
      this.rows.push(row);
    }
  }

  toGrid(): Grid {
    const rows = this.rows.sort((one, other) => one.number - other.number);
    const places = new Map(this.merges.length > 0 ? rows.map(({ number }, place) => [number, place]) : []);
    for (const [first, last] of this.merges) this.fill(places.get(first.row), first.column, last.row);
    return { rows, hiddenColumns: this.hiddenColumns };
  }

  private take(written: WrittenCell): void {
    const { row, column } = this;
    const { cell: value, shown } = valueOf(written, this.facts);
    const cell = typeof value === 'string' ? value.trim() : value;
    if (isBlank(cell)) return;
    this.put(row, column, cell);
    if (shown !== undefined && shown !== String(cell)) (row.shown ??= [])[column] = shown;
    const indent = written.style.indent ?? indentOf(String(value));
    if (indent > 0) row.indent ??= indent;
    if (isAggregate(written.formula, row.number)) (row.aggregates ??= []).push(column);
    if (written.style.isStruck) this.struckCount++;
  }

  private put({ cells, number }: Row, column: number, cell: Cell): void {
    if (column >= COLUMNS_OF_A_SHEET) throw brokenWorkbook();
    this.addedCount += Math.max(0, column - cells.length);
    if (this.addedCount > MOST_ADDED_CELLS)
      throw new InputError(
        'limit',
        `By row ${number}, a sheet has more than ${formatCount(MOST_ADDED_CELLS)} blank cells between its values. Delete the columns that the jobs do not need. ${SAVE_AS_CSV}`,
      );
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  }

  private hide({ min, max }: Attributes): void {
    for (
      let column = Math.max(1, Number(min));
      column <= Math.min(Number(max), COLUMNS_OF_A_SHEET);
      column++
    ) {
      // Ranges do not overlap, so none is worth walking twice.
      if (this.hiddenColumns.has(column - 1)) return;
      this.hiddenColumns.add(column - 1);
    }
  }

  /** A cell that spans rows stands beside each of them. */
  private fill(top: number | undefined, column: number, lastRow: number): void {
    const first = top === undefined ? undefined : this.rows[top];
    const cell = first?.cells[column];
    if (top === undefined || isBlank(cell)) return;
    for (let place = top + 1; place < this.rows.length && this.rows[place].number <= lastRow; place++) {
      const row = this.rows[place];
      if (!isBlank(row.cells[column])) return;
      this.addedCount++;
      this.put(row, column, cell);
      (row.merged ??= []).push(column);
      if (first?.shown?.[column] !== undefined) (row.shown ??= [])[column] = first.shown[column];
    }
  }
}

/** `B7` is row 7, and column 1 from 0. */
function addressOf(text: string): Address {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d*)$/i.exec(text) ?? [];
  if (!letters) throw brokenWorkbook();
  let column = 0;
  for (let place = 0; place < letters.length; place++)
    column = 26 * column + (letters.charCodeAt(place) % 32);
  return { row: Number(digits), column: column - 1 };
}

/** One function of a stretch of one column on the same sheet, which the row itself is not in. */
function isAggregate(formula: string | undefined, row: number): boolean {
  const range =
    /^(?:SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|COUNTA?|MAX|MIN)\((?:\d+, ?)*\$?([A-Z]+)\$?(\d+):\$?\1\$?(\d+)\)$/.exec(
      formula?.replace(/^_xlfn\./, '') ?? '',
    );
  return range !== null && (row < Number(range[2]) || row > Number(range[3]));
}
