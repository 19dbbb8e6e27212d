import type { Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { itemAt } from '../language/syntax/parser';
import type { Solution } from '../model/answer';
import { formatAmount, formatCount } from '../text/format';

/** VS Code draws no more than this many, and asks for a screen above and below what is in view. */
const MOST_HINTS = 1500;

/** The place and the cost of each job in a span of the text. Of too many, those from `inView` on come first. */
export function inlayHintsIn(
  { jobs, tokens }: SlkDocument,
  span: Span,
  { schedule }: Solution,
  inView = span.offset,
): { offset: number; label: string }[] {
  if (!jobs || span.end < jobs.list.offset || span.offset > jobs.list.end) return [];
  const [from, viewed, to] = [span.offset, inView, span.end].map((offset) => jobs.list.items.indexAt(offset));
  const first = Math.max(0, from, Math.min(viewed, to - MOST_HINTS + 1));
  const last = Math.min(to, first + MOST_HINTS - 1);
  const hints: { offset: number; label: string }[] = [];
  schedule.job.forEach((job, row) => {
    if (job < first || job > last) return;
    hints[job - first] = {
      offset: itemAt(tokens, jobs.list, job).end,
      label: `#${formatCount(row + 1)} · ${formatAmount(schedule.cost[row])}`,
    };
  });
  return hints;
}
