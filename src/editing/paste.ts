import { withoutNones, type Choices } from '../import/choices';
import { gridOfText } from '../import/formats/delimitedText';
import type { TextChange } from '../import/imported';
import { readOrders, type Findings } from '../import/readOrders';
import { settingEdits, surroundingsOf } from '../import/writing/intoInstance';
import { jobLiterals } from '../import/writing/jobLiterals';
import { settle, type Settled } from '../import/writing/settle';
import type { Edit, Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { fillLines, LINE_WIDTH, lineBreakOf, withCommaAfter } from '../language/syntax/edits';
import { indentAt, itemAt } from '../language/syntax/parser';
import { hasLineBreak } from '../language/syntax/tokens';
import { idOf } from '../model/problem';
import { locateOutsideComments } from './locate';

/** Turns spreadsheet cells into jobs where they are pasted into `jobs`. Anywhere else it gives nothing. */
export function pasteJobs(
  document: SlkDocument,
  selection: Span,
  pasted: string,
  choices: Choices,
  found: Findings = {},
): (TextChange & { settled: Settled }) | undefined {
  const { jobs, tokens, root } = document;
  const place = locateOutsideComments(document, selection.offset);
  if (!jobs || !root || place?.kind !== 'list' || place.list !== jobs.list || selection.end >= jobs.list.end)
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
  // Spreadsheets always copy with tabs, so in one column a comma between digits is a decimal comma.
  const isOneColumn =
    !/[\t;|]|\D,|,\D|,\d+,|\d +\d|\p{L} +\d/u.test(pasted.replace(/^.*/, '')) && !pasted.includes('\t');
  const grid = gridOfText(pasted, {
    ...choices,
    separator: choices.separator ?? (isOneColumn ? 'tab' : undefined),
  });
  const imported = readOrders(grid, withoutNones(choices), found, {
    neighbours: { before: idsOf(0, before), after: laterIds },
    hasCalendar: document.calendar !== undefined,
  });
  const settled = settle(imported, choices, surroundingsOf(document));

  const itemOrNone = (index: number): Span | undefined =>
    index >= 0 && index < items.count ? itemAt(tokens, jobs.list, index) : undefined;
  const neighbours = { previous: itemOrNone(before - 1), next: itemOrNone(through) };
  const edits = insertItems(document, jobs.list, selection, neighbours, jobLiterals(settled.jobs));
  // The list's unit says nothing of the jobs that are there already.
  const settings = settingEdits(document, root, { ...settled, timeUnit: settled.start && settled.timeUnit });
  return { edits: [...settings, ...edits], notes: settled.notes, settled };
}

/** Puts items in place of a selection, in the layout of those around it, with the commas that they need. */
function insertItems(
  { text, tokens, root }: SlkDocument,
  list: Span,
  selection: Span,
  { previous, next }: { previous?: Span; next?: Span },
  literals: string[],
): Edit[] {
  const outer = indentAt(text, list.offset);
  const sibling = [previous, next].find((item) => item && hasLineBreak(text, list.offset, item.offset));
  const level = indentAt(text, root?.properties[0].offset ?? 0) || '  ';
  const indent = sibling ? indentAt(text, sibling.offset) : outer + level;
  const lineBreak = lineBreakOf(text);
  const lines = fillLines(literals, LINE_WIDTH - indent.length);

  let { offset, end } = selection;
  while (/[ \t]/.test(text[offset - 1])) offset--;
  while (/[ \t]/.test(text[end] ?? '')) end++;
  const lineSoFar = /[^\r\n]*$/.exec(text.slice(Math.max(0, offset - LINE_WIDTH), offset))?.[0] ?? '';
  const isBlock =
    lines.length > 1 || lines[0].startsWith('{') || lineSoFar.length + lines[0].length > LINE_WIDTH;
  const lead = lineSoFar === '' ? indent : isBlock ? lineBreak + indent : text[offset - 1] === '[' ? '' : ' ';

  const follower = tokens.significantAt(end).kind;
  const comma = follower === ']' || follower === ',' ? '' : ',';
  const ownLine = lineSoFar === '' || isBlock;
  let tail = /[\r\n,]/.test(text[end]) ? '' : ' ';
  if (text[end] === ']') tail = ownLine ? lineBreak + outer : '';
  else if (next?.offset === end && ownLine) tail = lineBreak + indent;

  const body = { offset, end, text: lead + lines.join(lineBreak + indent) + comma + tail };
  return withCommaAfter(tokens, previous, body);
}
