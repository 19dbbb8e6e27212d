import { InputError } from '../../model/errors';
import type { Choices } from '../choices';
import type { Grid, Row } from '../grid';
import { RowSet } from '../rowSet';
import { cellByCell, hasRowOfTimes, isOneRowOfJobs, transposed } from './across';
import { hasValue, HeaderSearch, namesTimes, readHeader, SEARCHED_CELLS, SEARCHED_ROWS } from './header';
import type { JobTable } from './jobTable';
import { headerNamedBy } from './namedHeader';

export function findTable(grid: Grid, choices: Choices): JobTable {
  const skipped = new RowSet(choices.skip);
  const counts = (row: Row): boolean =>
    !skipped.has(row.number) &&
    (!row.mark ||
      row.mark === 'struck' ||
      (row.mark === 'hidden' && (choices.hidden === 'keep' || !hasValue(row))));
  const filled = grid.rows.filter(counts);
  if (grid.rows.length === 0)
    throw new InputError('no-jobs', 'The file is empty. It needs a column of processing times.');
  const top = filled.slice(0, SEARCHED_ROWS);
  const down = (header: Row | undefined): JobTable => tableUnder(grid, header, top);
  const hasHeaderRow = choices.header !== undefined && choices.header !== 'none';
  const namesHeadings = (choices.join ?? choices.time ?? choices['time-on']) !== undefined;
  const layout =
    choices.layout ?? (hasHeaderRow ? 'down' : (grid.layout ?? (namesHeadings ? 'down' : undefined)));

  if (filled.length === 0) return down(undefined);
  if (layout === 'cells') return cellByCell(grid, filled);
  if (layout === 'across') return transposed(grid, filled, choices);
  if (choices.header !== undefined) return down(chosenHeader(grid, choices.header));
  if (grid.layout === 'down') return down(grid.rows[0]);
  const chosen = namesHeadings || choices.isRemembered ? headerNamedBy(choices, top) : undefined;
  if (chosen) return down(chosen);
  const search = new HeaderSearch(
    top.map((row) =>
      row.cells.length > SEARCHED_CELLS ? { ...row, cells: row.cells.slice(0, SEARCHED_CELLS) } : row,
    ),
    choices,
  );
  const named = search.named();
  if (layout === undefined && runsAcross(filled, named, choices)) return transposed(grid, filled, choices);
  // Where the times come from elsewhere, a list may be all text.
  const first = namesHeadings && !top.some(hasValue) ? top[0] : undefined;
  return down(named ?? search.unnamed() ?? search.inComment(grid.rows.slice(0, SEARCHED_ROWS)) ?? first);
}

/** @param named The row that would be the header by its names. Jobs may be called A, D and P, or Job 1 and Job 2. */
function runsAcross(filled: readonly Row[], named: Row | undefined, choices: Choices): boolean {
  const headsTimes = named?.cells.some(
    (cell) => (String(cell).length > 1 || choices.column !== undefined) && namesTimes(cell, choices),
  );
  if (named && headsTimes) return false;
  return hasRowOfTimes(filled, choices) || isOneRowOfJobs(filled, choices);
}

function chosenHeader({ rows }: Grid, choice: string): Row | undefined {
  const header = rows.find(({ number }) => String(number) === choice);
  if (header || choice === 'none') return header;
  throw new InputError(
    'bad-choice',
    `Row ${choice} is empty, so it is no header. Give --header the number of a filled row, or none.`,
  );
}

export function tableUnder(grid: Grid, row: Row | undefined, top: readonly Row[]): JobTable {
  const { rows, ...rest } = grid;
  const { header, headings, captions } = row
    ? readHeader(row, grid.isRegular ? [] : top)
    : { header: [], headings: [], captions: [] };
  const end = header.at(-1)?.number ?? -1;
  return {
    ...rest,
    layout: 'down',
    header,
    headings,
    captions,
    titles: rows.filter(({ number }) => number <= end && header.every((own) => own.number !== number)),
    entries: rows.filter(({ number }) => number > end),
    numberOf: (column) => column + 1,
  };
}
