// Rows without a time that are text above or under the jobs. Any other such row is a job with a fault.

import { filledCount, isBlank } from '../cells';
import { followsGap, type Row } from '../grid';
import { hasValue } from '../table/header';
import { textOfRow, type JobTable } from '../table/jobTable';
import { FIGURE } from './footers';
import type { Omissions } from './omissions';
import type { RowLooks } from './rowLooks';

/** A footnote's sign, a label with a colon, a sentence's end, or a count as database clients print it. */
const NOTE_SIGN = /^[*(†]|^\p{L}[\p{L} ]*:(?: |$)|\p{L}{4}[.!。]$|^(?:page|seite) \d|^\d+ rows?\b/iu;

const wordsIn = (text: string): number => text.split(/\s+/).length;

/** Its commas have split it into cells. */
const isSentence = ({ cells }: Row): boolean =>
  cells.every((cell) => isBlank(cell) || wordsIn(String(cell)) > 1);

export function omitNotes(
  table: JobTable,
  rows: readonly Row[],
  hasTime: (row: Row) => boolean,
  looks: RowLooks,
  omissions: Omissions,
): void {
  const [first, last] = [rows.findIndex(hasTime), rows.findLastIndex(hasTime)];
  if (first < 0) return;
  const labels = rows
    .filter(hasTime)
    .slice(0, 500)
    .map((row) => looks.labelOf(row));
  const [mostWords, longest] = [
    Math.max(1, ...labels.map(wordsIn)),
    Math.max(...labels.map(({ length }) => length)),
  ];
  // Spaces split a sentence into cells.
  const isSplit = table.separator === 'space';

  const isNote = (row: Row, isApart: boolean): boolean => {
    const text = isSplit ? textOfRow(row) : String(row.cells.find((cell) => !isBlank(cell)));
    const isLong =
      wordsIn(text) > mostWords + (isApart && mostWords > 1 ? 0 : 1) || text.length > 2 * longest + 12;
    if (isSplit) return NOTE_SIGN.test(text) || (isLong && (isApart || !/\d/.test(text)));
    const isOneText = filledCount(row.cells) === 1;
    if (hasValue(row) || looks.hasUsualCode(row) || !(isApart || isOneText || isSentence(row))) return false;
    return isLong || NOTE_SIGN.test(text) || (isApart && isOneText && looks.hasOddLabel(row));
  };
  let isApart = false;
  rows.forEach((row, index) => {
    isApart ||= index > last && followsGap(rows, index);
    if (hasTime(row)) return;
    const word = looks.totalWordOf(row);
    if (word === 'only' || (word && looks.hasOddLabel(row))) omissions.add(row, 'a total', 'guess');
    else if (index > last && looks.figureWordOf(row) === 'only' && (isApart || looks.hasOddLabel(row)))
      omissions.add(row, FIGURE, 'guess');
    else if (index < first && table.headings.length === 0 && !hasValue(row) && !looks.hasUsualCode(row))
      omissions.add(row, 'a title', 'guess');
    else if (index > last && isNote(row, isApart)) omissions.add(row, 'a note', 'guess');
  });
}
