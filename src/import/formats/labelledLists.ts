// One list for each quantity, as modelling languages and papers write them: `p = [12, 7, 30];`

import { isNumeric } from '../cells';
import type { Grid, Row } from '../grid';
import { roleOf } from '../headings';

const MOST_LISTS = 40;
const LABELLED =
  /^(?:(?:param|set|int|float|let|const) +)?(\p{L}[\p{L}\p{N}_ ()[\]{}]{0,60}?) *(:=|<-|[=:])\s*(.*)$/u;
const LABEL_ALONE = /^[#[]? *(\p{L}[\p{L}_ ()]{0,60}?)\]?$/u;
const COMMENT = /^(?:#|\/\/|%|\/\*|end;|data;)/;

interface List {
  number: number;
  label: string;
  operator?: string;
  lines: string[];
}

/** A row for each list, with its label in front. Any other text gives nothing. */
export function gridOfLabelledLists(text: string): Grid | undefined {
  const lists: List[] = [];
  const titles: Row[] = [];
  let number = 0;
  for (const [written] of text.matchAll(/^.*$/gm)) {
    const line = written.trim();
    number++;
    if (line === '') continue;
    const open = lists.at(-1);
    const match = LABELLED.exec(line) ?? (open && isOpen(open) ? null : LABEL_ALONE.exec(line));
    if (match) lists.push({ number, label: match[1], operator: match[2], lines: [match[3] ?? ''] });
    else if (COMMENT.test(line)) titles.push({ number, cells: [line], mark: 'comment' });
    else if (open && (isOpen(open) || (!/\p{L}/u.test(line) && !/^\S+$/.test(open.lines[0]))))
      open.lines.push(line);
    else if (open) return undefined;
    else titles.push({ number, cells: [line], mark: 'comment' });
    if (lists.length > MOST_LISTS || titles.length > MOST_LISTS) return undefined;
  }
  const rows = lists.map((list): Row => ({ number: list.number, cells: [list.label, ...valuesOf(list)] }));
  const long = lists.filter(
    (_, index) => rows[index].cells.length > 2 && rows[index].cells.slice(1).every(isNumeric),
  );
  // A table's header is a label on a line of its own too, but it is the only one.
  const isLabelled =
    long.some(({ operator, lines }) => operator && (lines[0] !== '' || long.length > 1)) ||
    (long.some(({ label }) => roleOf(label) === 'time') &&
      long.some(({ label }) => !['time', 'unknown'].includes(roleOf(label))));
  const widths = long.map((list) => rows[lists.indexOf(list)].cells.length);
  // "A: 12 40" above "B: 7 15" is a table of jobs.
  const isNamed =
    long.length === 1 || long.some(({ label, operator }) => roleOf(label) === 'time' || operator !== ':');
  if (!isLabelled || !isNamed) return undefined;
  const width = Math.max(...widths);
  for (const row of rows) if (row.cells.length <= 2 && width > 2) row.mark = 'comment';
  return {
    rows: [...titles, ...rows].sort((one, other) => one.number - other.number),
    layout: 'across',
  };
}

/** Whether a bracket is still to be closed. */
function isOpen({ lines }: List): boolean {
  return /[[({]/.test(lines[0]) && !/[\])}]/.test(lines.at(-1) ?? '');
}

function valuesOf({ lines, operator }: List): string[] {
  const body = lines
    .map((line) => line.replace(/\s(?:#|\/\/|%).*$/, ''))
    .join(' ')
    .replace(/^c\(/, '');
  const isBracketed = /[[({]/.test(body);
  // Without brackets, "12,5 7,25" has decimal commas.
  const pattern =
    !isBracketed && /\d\s+\d/.test(body) && !/,\s/.test(body)
      ? /[^\s;]+/g
      : /"[^"]*"|'[^']*'|[^\s,;[\](){}]+/g;
  const values = (body.match(pattern) ?? []).map((value) => value.replace(/^["']|["']$/g, ''));
  const isIndexed =
    operator === ':=' &&
    values.length % 2 === 0 &&
    values.every((value, index) => index % 2 === 1 || Number(value) === index / 2 + 1);
  return isIndexed ? values.filter((_, index) => index % 2 === 1) : values;
}
