import type { Choices } from '../import/choices';
import { gridOfText } from '../import/formats/delimitedText';
import type { Note } from '../import/imported';
import { jobLiterals } from '../import/instanceText';
import { jobsOfGrid } from '../import/table/jobsOfGrid';
import type { Edit, Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { fillLines, LINE_WIDTH, lineBreakOf } from '../language/syntax/edits';
import { indentAt, itemAt } from '../language/syntax/parser';
import { idOf } from '../model/problem';
import { locateOutsideComments } from './locate';

/** Several lines or tabs, without the brackets, comments and commas of text copied from a `.slk` file. */
export function looksLikeCells(pasted: string): boolean {
  const text = pasted.trim();
  return (
    /[\t\r\n]/.test(text) &&
    /\d/.test(text) &&
    (/\S\t/.test(text) ? !/^[{["/]|,\s*$/.test(text) : !/[{}]|\/\/|,\s|,$|^\[|\]$/.test(text))
  );
}

/**
 * Turns spreadsheet cells into jobs where they are pasted into `jobs`. Anywhere else it gives nothing.
 * @returns The text for the selection, and the comma that a job before it may need.
 */
export function pasteJobs(
  document: SlkDocument,
  selection: Span,
  pasted: string,
  choices: Choices,
): { text: string; extra: Edit[]; notes: Note[] } | undefined {
  const { jobs, tokens, text } = document;
  const place = locateOutsideComments(document, selection.offset);
  if (!jobs || place?.kind !== 'list' || place.list !== jobs.list || selection.end >= jobs.list.end)
    return undefined;
  const isInsideItem =
    place.item && place.item.node.offset < selection.offset && selection.offset < place.item.node.end;
  if (isInsideItem) return undefined;

  const { items } = jobs.list;
  const countBefore = (offset: number): number => {
    const index = items.indexAt(offset);
    return index >= 0 && itemAt(tokens, jobs.list, index).offset >= offset ? index : index + 1;
  };
  const [before, through] = [countBefore(selection.offset), countBefore(selection.end)];
  const idsOf = (from: number, to: number): string[] =>
    Array.from({ length: to - from }, (_, index) => idOf(jobs, from + index));
  const laterIds = jobs.ids.slice(through).filter((id) => id !== undefined);
  // Spreadsheets always copy with tabs, so a comma between digits is a decimal comma.
  const grid = gridOfText(
    pasted,
    choices,
    /\t/.test(pasted) || !/;|\D,|,\D|,\d+,|\d +\d|\p{L} +\d/u.test(pasted.replace(/^.*/, ''))
      ? '\t'
      : undefined,
  );
  const imported = jobsOfGrid(grid, choices, { before: idsOf(0, before), after: laterIds });

  const previous = before > 0 ? itemAt(tokens, jobs.list, before - 1) : undefined;
  const separator = previous && tokens.significantAt(previous.end);
  const needsComma =
    previous && separator && (separator.kind !== ',' || separator.offset >= selection.offset);
  const touches = previous?.end === selection.offset;
  const next = tokens.significantAt(selection.end).kind;
  const indent = indentAt(text, jobs.list.offset) + '  ';
  const lines = fillLines(jobLiterals(imported.jobs), LINE_WIDTH - indent.length).join(
    lineBreakOf(text) + indent,
  );
  return {
    text: (needsComma && touches ? ', ' : '') + lines + (next === ']' || next === ',' ? '' : ', '),
    extra: needsComma && !touches ? [{ offset: previous.end, end: previous.end, text: ',' }] : [],
    notes: imported.notes,
  };
}
