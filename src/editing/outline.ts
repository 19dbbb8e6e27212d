import type { Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { itemAt } from '../language/syntax/parser';
import { hasLineBreak } from '../language/syntax/tokens';
import { textOf, type Node, type ObjectNode } from '../language/syntax/tree';
import { idOf } from '../model/problem';
import { formatCount, formatValue } from '../text/format';
import { shorten } from '../text/printable';

const MOST_JOBS_LISTED = 1000;

export interface OutlineItem extends Span {
  name: string;
  detail: string;
  type: Node['type'] | 'job';
  /** What to select on going there. */
  target: Span;
  children: OutlineItem[];
}

export function outlineOf(
  document: SlkDocument,
  object: ObjectNode | undefined = document.root,
): OutlineItem[] {
  return (object?.properties ?? []).map(({ key, value, offset, end }) => {
    const item: OutlineItem = {
      name: shorten(key.name).trim() || '""',
      detail: '',
      type: value?.type ?? 'broken',
      offset,
      end,
      target: key,
      children: [],
    };
    if (value?.type === 'object') return { ...item, children: outlineOf(document, value) };
    if (value?.type !== 'list')
      return { ...item, detail: value ? shorten(textOf(document.text, value)) : '' };
    if (value !== document.jobs?.list) return { ...item, detail: formatCount(value.items.count, 'item') };
    const { count } = value.items;
    const rest = count > MOST_JOBS_LISTED ? `, the first ${formatCount(MOST_JOBS_LISTED)} listed` : '';
    return { ...item, detail: formatCount(count, 'job') + rest, children: jobItems(document) };
  });
}

function jobItems({ jobs, tokens }: SlkDocument): OutlineItem[] {
  if (!jobs) return [];
  return Array.from(jobs.times.subarray(0, MOST_JOBS_LISTED), (time, job) => {
    const { offset, end } = itemAt(tokens, jobs.list, job);
    const name = jobs.ids[job] === undefined ? `job ${job + 1}` : shorten(idOf(jobs, job));
    return {
      name,
      detail: formatValue(time),
      type: 'job',
      offset,
      end,
      target: { offset, end },
      children: [],
    };
  });
}

export interface Fold extends Span {
  isComment: boolean;
}

/** The objects, lists and runs of comments that span several lines. */
export function foldsOf(document: SlkDocument): Fold[] {
  const { text, root, tokens, jobs } = document;
  const flatten = (item: OutlineItem): Span[] => [item, ...item.children.flatMap(flatten)];
  const blocks = [...(root ? [root] : []), ...outlineOf(document).flatMap(flatten)];
  const folds: Fold[] = blocks.map(({ offset, end }) => ({ offset, end, isComment: false }));

  const isLong = jobs && jobs.times.length > MOST_JOBS_LISTED;
  const searched = isLong
    ? [
        { offset: 0, end: jobs.list.offset },
        { offset: jobs.list.end, end: text.length },
      ]
    : [{ offset: 0, end: text.length }];
  let run: Fold | undefined;
  for (const { offset, end } of searched.flatMap((span) => tokens.commentsIn(span))) {
    if (run && /^[ \t]*\r?\n[ \t]*$/.test(text.slice(run.end, offset))) run.end = end;
    else if (/(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, offset - 80), offset)))
      folds.push((run = { offset, end, isComment: true }));
  }
  return folds.filter(({ offset, end }) => hasLineBreak(text, offset, end));
}
