// A table beside the list: a header and its rows, with none of the guessing that a list of jobs needs.

import { InputError } from '../../model/errors';
import { quote } from '../../text/printable';
import { filledCount, isBlank, mostCommon } from '../cells';
import { Question, type Choices, type TableOption } from '../choices';
import { shownIn, type Grid, type Row } from '../grid';
import { totalWordIn } from '../headings';
import { note, warning, type Note } from '../imported';
import { openSource, type ListFile } from '../openSource';
import { headingKey } from '../recipe/references';
import { allColumnsOf, type Column } from '../table/columns';
import { tableUnder } from '../table/findTable';
import { hasValue, isUnitsRow, SEARCHED_ROWS } from '../table/header';
import { nameRows, type JobTable } from '../table/jobTable';
import { BadCell, type CellReader } from '../values/badCell';
import type { ValueContext } from '../values/decimalMark';
import { tablePlaceOf } from './tablePlace';

/** By the path that the choices give. The empty path is the list itself. */
export type Files = ReadonlyMap<string, ListFile>;

export class SecondTable {
  /** As a message calls it. */
  readonly name: string;
  readonly table: JobTable;
  readonly rows: Row[];
  readonly context: ValueContext;

  constructor(
    readonly option: TableOption,
    files: Files,
    choices: Choices,
    notes: Note[],
  ) {
    const written = choices[option] ?? '';
    this.name = `the table ${quote(written.replace(/^[^#]*[\\/]/, ''))}`;
    const grid = this.open(written, files, choices, notes);
    const top = grid.rows.filter(counts).slice(0, SEARCHED_ROWS);
    this.table = tableUnder(grid, headerAmong(top), top);
    const entries = this.table.entries.filter(counts);
    const totals = entries
      .slice(-1)
      .filter(({ cells }) => totalWordIn(String(cells.find((cell) => !isBlank(cell)))) === 'only');
    if (totals.length > 0) notes.push(note(`Left out ${nameRows(totals)} of ${this.name}: a total.`));
    this.rows = entries.slice(0, entries.length - totals.length);
    if (this.rows.length === 0)
      throw this.refusal('there is no row under the header. Add some, or name another table.');
    const { decimal, clock, dates } = choices;
    this.context = {
      rows: this.rows,
      columns: [],
      choices: { decimal, clock, dates },
      separator: grid.separator,
      notes,
    };
  }

  columns(): Column[] {
    return allColumnsOf(this.table, this.rows).map((column) => ({
      ...column,
      name: `${column.name} of ${this.name}`,
    }));
  }

  /** @param message Goes on from "In the table …,". */
  refusal(message: string): InputError {
    return new InputError('bad-table', `In ${this.name} for --${this.option}, ${message}`);
  }

  /** @throws InputError that names the cell. */
  read<Value>(
    row: Row,
    { number, heading }: Pick<Column, 'number' | 'heading'>,
    reader: CellReader<Value>,
  ): Value {
    const value = reader(row);
    if (!(value instanceof BadCell)) return value;
    throw this.refusal(
      `row ${row.number}, column ${number} (${quote(heading)}) ${value.message.replace(/, or leave the job out/, '')}`,
    );
  }

  private open(written: string, files: Files, { encoding, decimal }: Choices, notes: Note[]): Grid {
    const { path, sheet } = tablePlaceOf(written);
    const file = files.get(path);
    if (!file) throw this.refusal('nothing can be read. Name a file, or a sheet of the list’s workbook.');
    const open = (own: Choices): Grid => {
      const source = openSource(file, { ...own, sheet, decimal, layout: 'down' });
      const warnings = source.notes.filter(({ severity }) => severity === 'warning');
      notes.push(...warnings.map(({ message }) => warning(`In ${this.name}: ${message}`)));
      return source.grid;
    };
    try {
      return openInEncoding(open, encoding);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const sheets = error instanceof Question ? error.candidates.filter(({ choice }) => choice.sheet) : [];
      const fault = error.message
        .replace(/, so --sheet.*/, ', which has no sheets. Name a file alone.')
        .replace('--sheet ', 'after the # ');
      const message = `In ${this.name} for --${this.option}: ${fault}`;
      if (sheets.length === 0)
        throw new InputError(
          error.code,
          error instanceof Question ? `${message} Save it as .xlsx, or as CSV in UTF-8.` : message,
        );
      const candidates = sheets.map(({ label, choice }) => ({
        label,
        choice: { [this.option]: `${path}#${choice.sheet}` },
      }));
      throw new Question(message, candidates);
    }
  }
}

/** A row that a filter hides still holds its values. */
function counts({ mark }: Row): boolean {
  return mark === undefined || mark === 'hidden';
}

/** The first row that is no title. A row of groups may stand above it, as "Values" does above "Speed" and "Wear". */
function headerAmong(top: readonly Row[]): Row | undefined {
  const width = mostCommon(top.map(({ cells }) => filledCount(cells))) ?? 0;
  const [first, second, third] = top.slice(
    Math.max(
      0,
      top.findIndex(({ cells }) => filledCount(cells) >= Math.min(2, width)),
    ),
  );
  // Groups span columns, so their row has gaps or repeats. A full row is the header, whatever the next one holds.
  const hasGroups =
    third !== undefined &&
    new Set(first.cells.filter((cell) => !isBlank(cell))).size < filledCount(second.cells) &&
    hasValue(third) &&
    ![first, second].some(hasValue) &&
    filledCount(second.cells) >= width &&
    !isUnitsRow(second, first);
  return hasGroups ? second : first;
}

/** The list's encoding settles a doubt, but says nothing against a table that shows its own. */
function openInEncoding(open: (choices: Choices) => Grid, encoding: string | undefined): Grid {
  try {
    return open({});
  } catch (error) {
    if (encoding !== undefined && error instanceof Question && error.candidates[0]?.choice.encoding)
      return open({ encoding });
    throw error;
  }
}

/** What a cell is looked up by. An export may write the number 4711 as 4711.0. */
export function keyIn(row: Row, column: number): string {
  return isBlank(row.cells[column]) ? '' : keyOf(shownIn(row, column));
}

export function keyOf(name: string): string {
  return headingKey(name).replace(/^(\d+)\.0$/, '$1');
}
