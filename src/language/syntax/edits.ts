// Small changes to the text that leave its comments and layout alone.

import type { Edit, Fix, Span } from '../diagnostics';
import { indentAt, itemAt } from './parser';
import { hasLineBreak, type Tokens } from './tokens';
import type { ListNode, ObjectNode } from './tree';

export const LINE_WIDTH = 100;
/** Among the items of a list: the next one begins a line. */
export const NEW_LINE = '';

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts: string[] = [];
  let from = 0;
  for (const edit of edits.toSorted((one, other) => one.offset - other.offset)) {
    parts.push(text.slice(from, edit.offset), edit.text);
    from = edit.end;
  }
  return parts.join('') + text.slice(from);
}

/** The one edit, as short as can be, that turns a text into another. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let [offset, tail] = [0, 0];
  while (offset < shorter && before[offset] === after[offset]) offset++;
  while (offset + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail])
    tail++;
  return { offset, end: before.length - tail, text: after.slice(offset, after.length - tail) };
}

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** An id as a plan writes it: a whole number stays a number. */
export function idLiteral(id: string): string {
  return /^[1-9]\d{0,14}$/.test(id) ? id : JSON.stringify(id);
}

/** Fills lines with items. An object gets a line to itself. The last item has no comma. */
export function fillLines(items: readonly string[], room: number): string[] {
  const lines: string[] = [];
  let line: string[] = [];
  let used = 0;
  for (const item of items) {
    if (item === NEW_LINE) {
      if (line.length > 0) used = Infinity;
      continue;
    }
    const width = item.startsWith('{') ? Infinity : item.length + 2;
    if (line.length > 0 && used + width > room + 1) {
      lines.push(`${line.join(', ')},`);
      [line, used] = [[], 0];
    }
    line.push(item);
    used += width;
  }
  return line.length > 0 ? [...lines, line.join(', ')] : lines;
}

/** The text of a list, laid out to stand at an offset, under any comments that are to be kept. */
export function listText(
  text: string,
  offset: number,
  items: readonly string[],
  comments: readonly string[] = [],
): string {
  const indent = indentAt(text, offset);
  const inner = indent + (indent.includes('\t') ? '\t' : '  ');
  const lines = fillLines(items, LINE_WIDTH - inner.length);
  if (comments.length === 0 && lines.length < 2 && (lines[0] ?? '').length < LINE_WIDTH - 20)
    return `[${lines.join('')}]`;
  const lineBreak = lineBreakOf(text);
  return `[${lineBreak}${inner}${[...comments, ...lines].join(lineBreak + inner)}${lineBreak}${indent}]`;
}

export function addProperties(tokens: Tokens, object: ObjectNode, properties: string[]): Edit[] {
  return append(tokens, object, object.properties.at(-1), properties, ' ');
}

export function addItems(tokens: Tokens, list: ListNode, items: readonly string[]): Edit[] {
  const { count } = list.items;
  const lines = fillLines(items, LINE_WIDTH - 4);
  const members = lines.map((line, index) => (index < lines.length - 1 ? line.slice(0, -1) : line));
  return append(tokens, list, count > 0 ? itemAt(tokens, list, count - 1) : undefined, members, '');
}

function append(
  tokens: Tokens,
  container: Span,
  last: Span | undefined,
  members: string[],
  padding: string,
): Edit[] {
  const { text } = tokens;
  const at = (offset: number, inserted: string): Edit => ({ offset, end: offset, text: inserted });
  const closer = container.end - 1;
  let contentEnd = closer;
  while (/\s/.test(text[contentEnd - 1])) contentEnd--;
  const needsComma = last !== undefined && tokens.significantAt(last.end).kind !== ',';
  const isTall = hasLineBreak(text, contentEnd, closer);
  const startsOwnLine = last && hasLineBreak(text, container.offset, last.offset);
  const indent = startsOwnLine ? indentAt(text, last.offset) : `${indentAt(text, closer)}  `;
  const gap = isTall || members.length > 1 ? lineBreakOf(text) + indent : ' ';
  const added =
    last || isTall
      ? gap + members.join(`,${gap}`)
      : padding + members.join(`,${gap}`) + (contentEnd === closer ? padding : '');
  if (!needsComma) return [at(contentEnd, added)];
  return last.end === contentEnd ? [at(contentEnd, `,${added}`)] : [at(last.end, ','), at(contentEnd, added)];
}

/** Removes a property or an item with its comma. Comments inside it stay. */
export function removal(tokens: Tokens, member: Span): Edit {
  const { text } = tokens;
  const next = tokens.significantAt(member.end);
  let { offset } = member;
  let end = next.kind === ',' ? next.end : member.end;
  const kept = tokens
    .commentsIn({ offset, end })
    .map((comment) => comment.value + lineBreakOf(text) + indentAt(text, offset));
  const before = text.slice(Math.max(0, offset - 200), offset);
  const after = text.slice(end, end + 200);
  const isAloneOnLine = kept.length === 0 && /[\r\n][ \t]*$/.test(before) && /^[ \t]*[\r\n]/.test(after);
  if (isAloneOnLine) offset -= /(?:\r\n?|\n)[ \t]*$/.exec(before)?.[0].length ?? 0;
  else if (next.kind === ',') end += /^ */.exec(after)?.[0].length ?? 0;
  else if (kept.length === 0) offset -= /, *$/.exec(before)?.[0].length ?? 0;
  return { offset, end, text: kept.join('') };
}

/** @param members In the order of the text. */
export function removals(tokens: Tokens, members: readonly Span[]): Edit[] {
  const edits = members.map((member) => removal(tokens, member));
  // Neighbours may both claim the comma between them.
  for (let index = 1; index < edits.length; index++)
    edits[index].offset = Math.max(edits[index].offset, edits[index - 1].end);
  return edits;
}

export function removeMember(tokens: Tokens, member: Span, title: string): Fix {
  return { title, edits: [removal(tokens, member)] };
}

/** An edit that adds a member, with the comma that the member before it may lack. */
export function withCommaAfter(tokens: Tokens, previous: Span | undefined, edit: Edit): Edit[] {
  const separator = previous && tokens.significantAt(previous.end);
  if (!previous || (separator?.kind === ',' && separator.offset < edit.offset)) return [edit];
  if (previous.end === edit.offset) return [{ ...edit, text: `,${edit.text}` }];
  return [edit, { offset: previous.end, end: previous.end, text: ',' }];
}
