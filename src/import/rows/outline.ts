// The summary rows of an outline, which repeat the times of the rows under them.

import { shownIn, type Row } from '../grid';
import type { Column } from '../table/columns';
import type { Omissions } from './omissions';
import { isSame, type TimedRow } from './sums';

const REASON = 'a summary of the rows under it';

const MOST_COLUMNS = 8;
const LEVEL = /level|ebene|niveau|nivel|livello|depth|indent/i;
const PARENT = /parent|übergeordnet|padre/i;

interface Parent extends TimedRow {
  /** The rows directly under it. */
  children: Row[];
  sum: number;
}

/** An outline shows in codes such as 1.2, in levels, in the ids of parents, or in indentation. */
export function omitSummaries(
  rows: readonly TimedRow[],
  columns: readonly Column[],
  omissions: Omissions,
): void {
  const omit = (parents: readonly Parent[], isCertain: boolean): boolean => {
    const fitting = new Set(parents.filter(({ time, sum }) => isSame(time, sum)));
    // Decimals or padding can look like an outline here and there, but their sums will not hold.
    const addsUp =
      [...fitting].some(({ children }) => children.length > 1) && 2 * fitting.size >= parents.length;
    if (!addsUp && !isCertain) return false;
    for (const parent of parents)
      omissions.add(parent.row, REASON, addsUp && fitting.has(parent) ? 'guess' : 'doubt');
    return parents.length > 0;
  };
  const candidates = columns.filter(({ role }) => ['index', 'id', 'unknown', 'other'].includes(role));
  for (const column of candidates.slice(0, MOST_COLUMNS)) {
    const cellOf = (row: Row): string => shownIn(row, column.index);
    if (LEVEL.test(column.heading) && column.isNumeric) {
      if (
        omit(
          parentsIn(rows, (child, parent) => Number(cellOf(child)) > Number(cellOf(parent))),
          false,
        )
      )
        return;
    } else if (PARENT.test(column.heading)) {
      if (candidates.some((ids) => ids !== column && omit(namedParents(rows, ids, column), false))) return;
    } else if (hasCodes(column)) {
      const parents = parentsIn(rows, (child, parent) => isCodeUnder(cellOf(child), cellOf(parent)));
      const startAt = (pattern: RegExp): boolean =>
        parents.every(({ children }) => pattern.test(cellOf(children[0])));
      const isNamed = column.role !== 'unknown';
      const isCertain = startAt(/\.0*1$/) && (isNamed || parents.some(({ children }) => children.length > 1));
      if ((isNamed || startAt(/\D0*10*$|\D[aA]$/)) && omit(parents, isCertain)) return;
    }
  }
  if (rows.some(({ row }) => row.indent))
    omit(
      parentsIn(rows, (child, parent) => (child.indent ?? 0) > (parent.indent ?? 0)),
      false,
    );
}

/** Decimals repeat, and an outline's codes do not. */
function hasCodes({ sample }: Column): boolean {
  return sample.some((cell) => /\w[.\-/_]\w/.test(String(cell))) && new Set(sample).size === sample.length;
}

function isCodeUnder(child: string, parent: string): boolean {
  const stem = parent.replace(/\.0?$/, '');
  return (
    stem !== '' && child !== parent && child.startsWith(stem) && /^[.\-/_]./.test(child.slice(stem.length))
  );
}

function parentsIn(rows: readonly TimedRow[], isUnder: (child: Row, parent: Row) => boolean): Parent[] {
  const parents: Parent[] = [];
  const path: Parent[] = [];
  for (const { row, time } of rows) {
    while (path.length > 0 && !isUnder(row, path[path.length - 1].row)) path.pop();
    const parent = path.at(-1);
    if (parent) parent.sum += time;
    if (parent?.children.push(row) === 1) parents.push(parent);
    path.push({ row, time, sum: 0, children: [] });
  }
  return parents;
}

function namedParents(rows: readonly TimedRow[], ids: Column, links: Column): Parent[] {
  const byId = new Map(
    rows.map(({ row, time }): [string, Parent] => [
      shownIn(row, ids.index),
      { row, time, sum: 0, children: [] },
    ]),
  );
  byId.delete('');
  for (const { row, time } of rows) {
    const parent = byId.get(shownIn(row, links.index));
    parent?.children.push(row);
    if (parent) parent.sum += time;
  }
  return [...byId.values()].filter(({ children }) => children.length > 0);
}
