// Jobs that run across the page, with one in each column.

import { MAX_JOBS, TOO_MANY_JOBS } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { filledCount, isBlank, isNumeric, shareOf } from '../cells';
import type { Choices } from '../choices';
import { followsGap, shownIn, type Grid, type Row } from '../grid';
import { meaningOf, roleOf } from '../headings';
import { isCode, shapeOf } from '../labels';
import { hasValue, isKnownHeading, namesTimes, SEARCHED_ROWS } from './header';
import type { JobTable } from './jobTable';

const MOST_LINES = 1000;

const labelColumnOf = (rows: readonly Row[]): number =>
  rows.reduce(
    (first, { cells }) =>
      Math.min(
        first,
        cells.findIndex((cell) => !isBlank(cell)),
      ),
    Infinity,
  );
const filledIn = ({ cells }: Row): Row['cells'] => cells.filter((cell) => !isBlank(cell));

/** Whether a row is labelled as the times. */
export function hasRowOfTimes(filled: readonly Row[], choices: Choices): boolean {
  if (filled.length > SEARCHED_ROWS) return false;
  const rows = filled.filter(({ cells }) => filledCount(cells) > 1);
  const column = labelColumnOf(rows);
  const labels = rows.map(({ cells }) => cells[column] ?? '');
  const times = rows.findIndex(
    ({ cells }, index) => namesTimes(labels[index], choices) && cells.some(isNumeric),
  );
  if (times < 0) return false;
  // A job may be called "P", but then its neighbours are not called "due" and "weight".
  const isShort = String(labels[times]).length <= 2 && /^\w+$/.test(String(labels[times]));
  const known = labels.filter(
    (label) => isBlank(label) || namesTimes(label, choices) || isKnownHeading(label),
  );
  const amounts = rows[times].cells.filter(isNumeric).length;
  if (isShort) return known.length === labels.length && amounts > 1;
  return (
    2 * known.length >= labels.length || (amounts > 2 && meaningOf(String(labels[times])).strength !== 'weak')
  );
}

/** One row of amounts, alone or with a row of names that are no headings. */
export function isOneRowOfJobs(filled: readonly Row[], { column }: Choices): boolean {
  if (filled.length > SEARCHED_ROWS) return false;
  const rows = filled.filter(({ cells }) => filledCount(cells) > 1);
  const [amounts, ...more] = rows.filter(({ cells }) => cells.some(isNumeric));
  const lone = filled.filter(({ cells }) => filledCount(cells) === 1 && cells.some(isNumeric));
  if (!amounts || more.length > 0 || lone.some(({ number }) => number > amounts.number) || lone.length > 1)
    return false;
  const values = filledIn(amounts);
  const hasLabel = !isNumeric(values[0]);
  if (!values.slice(1).every(isNumeric)) return false;
  const others = rows.filter((row) => row !== amounts);
  const names = others.findLast(({ cells }) => filledCount(cells) >= values.length - Number(hasLabel));
  if (!names) return !hasLabel && !others.some(({ cells }) => cells.some(isKnownHeading));
  const ids = filledIn(names)
    .slice(hasLabel ? 1 - values.length : 0)
    .map(String);
  const areCodes = ids.length > 2 && isCode(ids[0]) && ids.every((id) => shapeOf(id) === shapeOf(ids[0]));
  const headings = shareOf(ids, (id) => !['unknown', 'id'].includes(roleOf(id)));
  // Two names over two numbers are as likely one job's headings, and a chosen column settles that.
  if (column !== undefined && (ids.length < 3 || !areCodes)) return false;
  if (hasLabel) return areCodes && headings < 1 / 2 && !isCode(String(values[0]));
  if (areCodes) return headings < 1;
  return (
    headings < 1 / 2 && roleOf(ids[0]) !== 'id' && !ids.some((id) => id.length > 1 && roleOf(id) === 'time')
  );
}

export function transposed(grid: Grid, filled: readonly Row[], { header }: Choices): JobTable {
  const first = Math.max(
    0,
    filled.findIndex(({ cells }) => filledCount(cells) > 1),
  );
  const last = filled.findLastIndex(hasValue);
  // Text behind a gap under the last values is a note.
  const end = filled.findIndex((_, index) => index > Math.max(first, last) && followsGap(filled, index));
  const rows = filled
    .slice(first, end < 0 ? undefined : end)
    .filter(({ cells }, index) => index === 0 || filledCount(cells) > 1);
  if (rows.length > MOST_LINES)
    throw new InputError(
      'limit',
      `With jobs across the page, the limit is ${MOST_LINES} rows. Give --layout down.`,
    );
  const labelColumn = labelColumnOf(rows);
  const hasLabels =
    header !== 'none' && rows.some(({ cells }) => !isNumeric(cells[labelColumn]) && cells.some(isNumeric));
  const start = hasLabels ? labelColumn + 1 : labelColumn;
  // A row of names may lack the empty cell above the labels.
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const shifts = rows.map(({ cells }) =>
    hasLabels && cells.length === width - 1 && grid.separator === 'space' && !cells.some(isNumeric) ? 1 : 0,
  );
  const entries = Array.from({ length: width - start }, (_, index): Row => {
    const column = start + index;
    return {
      number: column + 1,
      cells: rows.map(({ cells }, row) => cells[column - shifts[row]] ?? ''),
      shown: rows.some(({ shown }) => shown) ? rows.map((row) => shownIn(row, column)) : undefined,
      mark: grid.hiddenColumns?.has(column) ? 'hidden' : undefined,
    };
  });
  const headings = hasLabels
    ? rows.map(({ cells }, row) => String(cells[labelColumn - shifts[row]] ?? ''))
    : [];
  return {
    separator: grid.separator,
    layout: 'across',
    headings,
    captions: headings,
    header: [],
    titles: grid.rows.filter((row) => !rows.includes(row)),
    entries: entries.filter(({ cells }) => filledCount(cells) > 0),
    numberOf: (column) => rows[column].number,
  };
}

/** Times that are wrapped over lines: each cell of a row with an amount is a job. */
export function cellByCell(grid: Grid, filled: readonly Row[]): JobTable {
  const rows = new Set(filled.filter(({ cells }) => cells.some(isNumeric)));
  const cells = [...rows].flatMap(filledIn);
  if (cells.length > MAX_JOBS) throw new InputError('limit', TOO_MANY_JOBS);
  return {
    separator: grid.separator,
    layout: 'cells',
    headings: [],
    captions: [],
    header: [],
    titles: grid.rows.filter((row) => !rows.has(row)),
    entries: cells.map((cell, index) => ({ number: index + 1, cells: [cell] })),
    numberOf: () => 1,
  };
}
