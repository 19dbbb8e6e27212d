// Rows that are no jobs by their form: hidden ones, comments, repeated headers and sizes.

import { filledCount, isBlank, isNumeric, mostCommon } from '../cells';
import type { Choices } from '../choices';
import type { Row } from '../grid';
import { hasValue } from '../table/header';
import { textOfRow, type JobTable } from '../table/jobTable';
import { ownExportReasons } from '../table/ownExport';
import type { Omissions } from './omissions';

/** What can be told before any column has a role. */
export function omitMarkedRows(table: JobTable, choices: Choices, omissions: Omissions): void {
  const { entries, headings, isRegular } = table;
  const ownReasonOf = entries.length > 0 ? ownExportReasons(headings, entries) : undefined;
  for (const row of entries) {
    const own = ownReasonOf?.(row);
    const isJobShaped = (): boolean => row.cells.some(isNumeric) && row.cells.length >= headings.length;
    if (own) omissions.add(row, own, 'plain');
    else if (row.mark === 'rule') omissions.add(row, 'a drawn line', 'plain');
    else if (row.mark === 'comment') omissions.add(row, 'a comment', isJobShaped() ? 'guess' : 'plain');
    else if (row.mark === 'struck') omissions.add(row, 'cancelled, being struck through', 'doubt');
    else if (row.mark === 'hidden' && choices.hidden !== 'keep')
      omissions.add(row, 'hidden in the workbook', choices.hidden ? 'plain' : 'guess');
  }
  if (isRegular) return;
  if (headings.length > 0) omitPageBreaks(table, omissions);
  else omitSizes(table, omissions);
}

/** The header again, and the titles with it, which may bear another page number. */
function omitPageBreaks({ entries, header, titles }: JobTable, omissions: Omissions): void {
  const textOf = (row: Row): string => textOfRow(row).toLowerCase();
  const headerTexts = new Set(header.map(textOf));
  const firstCells = new Set(header.map(({ cells }) => String(cells[0]).toLowerCase()));
  const titleShapes = new Set(titles.map((row) => textOf(row).replace(/\d+/g, '9')));
  const isTitle = (row: Row | undefined): row is Row =>
    row !== undefined &&
    (titleShapes.has(textOf(row).replace(/\d+/g, '9')) ||
      (filledCount(row.cells) === 1 && !hasValue(row) && textOf(row).includes(' ')));
  entries.forEach((row, index) => {
    if (!firstCells.has(String(row.cells[0]).toLowerCase()) || !headerTexts.has(textOf(row))) return;
    omissions.add(row, 'the header again', 'plain');
    for (let above = index - 1; isTitle(entries[above]) && omissions.isJob(entries[above]); above--)
      omissions.add(entries[above], 'a page’s title', 'guess');
  });
}

/** A first line that gives the number of jobs. It is sure only where it is narrower than they are. */
function omitSizes({ entries }: JobTable, omissions: Omissions): void {
  const rows = entries.filter((row) => !row.mark && hasValue(row));
  if (rows.length < 3) return;
  const width = mostCommon(rows.slice(1, 200).map(({ cells }) => filledCount(cells))) ?? 0;
  const isWhole = ({ cells }: Row): boolean =>
    cells.every((cell) => isBlank(cell) || /^\d+$/.test(String(cell)));
  const first = rows.findIndex((row) => filledCount(row.cells) >= width || !isWhole(row));
  const sizes = rows.slice(0, Math.max(0, first));
  const count = rows.length - Math.max(1, sizes.length);
  const hasCount = sizes.some(({ cells }) => cells.some((cell) => Number(cell) === count));
  for (const row of sizes) omissions.add(row, 'the size of the problem', hasCount ? 'guess' : 'doubt');
  const [own, second, third] = rows.map(({ cells }) => Number(cells.find((cell) => !isBlank(cell))));
  const isCounting = second === own + 1 && third === own + 2;
  if (sizes.length === 0 && isWhole(rows[0]) && own === count && !isCounting)
    omissions.add(rows[0], 'the number of jobs', 'doubt');
}
