import type { Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { LINE_WIDTH } from '../language/syntax/edits';
import { itemAt } from '../language/syntax/parser';
import { hasLineBreak } from '../language/syntax/tokens';
import type { Solution } from '../model/answer';
import { isPromised, machineOfRow } from '../model/schedule';
import { timing } from '../report/sentences';
import { Steps } from '../report/steps';
import { endPhrase } from '../report/times';
import { agreedSchedule, statusOf } from '../report/week';
import { formatAmount, formatCount } from '../text/format';
import { shorten } from '../text/printable';

/** VS Code draws no more than this many, and asks for a screen above and below what is in view. */
const MOST_HINTS = 1500;
/** A line with more jobs than this is too long for hints in any case. */
const MOST_IN_A_LINE = 30;

export interface InlayHint {
  offset: number;
  label: string;
  tooltip: string;
}

/**
 * Hints for the jobs in a span of the text. A job alone on its line gets its place and its cost. Jobs that share a
 * line get their places, if it has room. Of too many, those from `inView` on come first.
 */
export function inlayHintsIn(
  { jobs, tokens, text, problem }: SlkDocument,
  span: Span,
  solution: Solution,
  inView = span.offset,
): InlayHint[] {
  if (!jobs || !problem || span.end < jobs.list.offset || span.offset > jobs.list.end) return [];
  const shown = agreedSchedule(problem, solution);
  const { schedule, machines } = shown;
  const [from, viewed, to] = [span.offset, inView, span.end].map((offset) => jobs.list.items.indexAt(offset));
  const first = Math.max(0, from, Math.min(viewed, to - MOST_HINTS + 1));
  const last = Math.min(to, first + MOST_HINTS - 1);
  // The lines at either end are taken whole, to judge them alike wherever the view ends.
  const lowest = Math.max(0, first - MOST_IN_A_LINE);
  const around: { job: number; row: number; offset: number }[] = [];
  schedule.job.forEach((job, row) => {
    if (job >= lowest && job <= last + MOST_IN_A_LINE)
      around[job - lowest] = { job, row, offset: itemAt(tokens, jobs.list, job).end };
  });
  const lines: (typeof around)[] = [];
  around.forEach((entry, index) => {
    if (index === 0 || hasLineBreak(text, around[index - 1].offset, entry.offset)) lines.push([]);
    lines[lines.length - 1].push(entry);
  });

  const steps = new Steps(shown);
  const machineOf = (row: number): string =>
    machines.length > 1 ? `${shorten(machines[machineOfRow(shown, row)].id, 20)} ` : '';
  const placeOf = (row: number): string => `${machineOf(row)}#${formatCount(steps.positionOf(row))}`;
  const outcomeOf = (row: number): string => {
    if (problem.objective === 'makespan')
      return isPromised(shown, row)
        ? timing(problem, shown, row)
        : `ends ${endPhrase(problem, schedule.end[row])}`;
    const cost = formatAmount(schedule.cost[row]);
    if (!isPromised(shown, row)) return cost;
    return schedule.tardiness[row] > 0 ? `${timing(problem, shown, row)} · ${cost}` : 'on time';
  };
  return lines.flatMap((line) => {
    const hinted = line.reduce(
      (width, { row }) => width + placeOf(row).length + 1,
      lineLength(text, line[0].offset),
    );
    if (line.length > 1 && hinted > LINE_WIDTH) return [];
    return line
      .filter(({ job }) => job >= first && job <= last)
      .map(({ row, offset }) => {
        const cost = formatAmount(schedule.cost[row]);
        const label =
          line.length > 1
            ? placeOf(row)
            : [
                placeOf(row),
                problem.format > 2 && statusOf(problem, shown, schedule.job[row]),
                outcomeOf(row),
              ]
                .filter(Boolean)
                .join(' · ');
        return {
          offset,
          label,
          tooltip: `Place ${formatCount(steps.positionOf(row))} in ${shown === solution ? 'the best order' : 'your plan'}${problem.objective === 'makespan' ? '' : `, at a cost of ${cost}`}`,
        };
      });
  });
}

/** Of the line around an offset, counted only as far as it matters. */
function lineLength(text: string, offset: number): number {
  const before = text.slice(Math.max(0, offset - LINE_WIDTH), offset).split(/[\r\n]/);
  return before[before.length - 1].length + text.slice(offset, offset + LINE_WIDTH).split(/[\r\n]/)[0].length;
}
