import { formatAmount } from '../../model/format';
import type { Solution } from '../../model/schedule';
import type { Span } from '../diagnostics';
import type { SlkDocument } from '../document';
import { itemAt } from '../parser';

/** A line of a hundred thousand numbers is all "in view". */
const MOST_HINTS = 1500;

/** The place and the cost of each job in a span of the text. */
export function inlayHintsIn(
  { jobs, tokens }: SlkDocument,
  span: Span,
  { schedule }: Solution,
): { offset: number; label: string }[] {
  if (!jobs || span.end < jobs.list.offset || span.offset > jobs.list.end) return [];
  const first = Math.max(0, jobs.list.items.indexAt(span.offset));
  const last = Math.min(jobs.list.items.indexAt(span.end), first + MOST_HINTS - 1);
  const hints: { offset: number; label: string }[] = [];
  schedule.job.forEach((job, row) => {
    if (job < first || job > last) return;
    hints[job - first] = {
      offset: itemAt(tokens, jobs.list, job).end,
      label: `#${row + 1} · ${formatAmount(schedule.cost[row])}`,
    };
  });
  return hints;
}
