import { idOf, MAINTENANCE, type Problem, type TimeWindow } from '../../model/problem';
import type { Schedule } from '../../model/schedule';
import { formatAmount, formatCount } from '../../text/format';
import { printable } from '../../text/printable';
import { timing, timingOf, type Timing } from '../sentences';
import { Steps } from '../steps';

const MOST_MAINTENANCES_IN_A_ROW = 20;

/** The steps in view. */
export interface Zoom {
  first: number;
  count: number;
}

/** One bar: a job, a maintenance, or a run of steps where there are too many to draw singly. */
export interface GanttRow extends Zoom, TimeWindow {
  /** Of a run, the id of its first job. */
  label: string;
  jobCount: number;
  description: string;
  /** The share of the bar that is the jobs' base time; wear adds the rest. Absent for a maintenance alone. */
  baseShare?: number;
  maintenances: TimeWindow[];
  window?: TimeWindow;
  /** Of the first and the last job, where those differ. */
  timings: Timing[];
}

export function ganttRows(problem: Problem, priced: Schedule, zoom: Zoom, mostRows: number): GanttRow[] {
  const steps = new Steps(priced);
  const rowCount = Math.min(zoom.count, mostRows);
  const edge = (row: number): number => zoom.first + Math.floor((row * zoom.count) / rowCount);
  return Array.from({ length: rowCount }, (_, row) =>
    ganttRow(problem, priced, steps, edge(row), edge(row + 1)),
  );
}

function ganttRow(problem: Problem, priced: Schedule, steps: Steps, first: number, next: number): GanttRow {
  const { job, duration, windowStart, windowEnd } = priced.schedule;
  const [fromMaintenance, throughMaintenance] = [
    steps.maintenancesBefore(first),
    steps.maintenancesBefore(next),
  ];
  const [from, to] = [first - fromMaintenance, next - throughMaintenance];
  const stride = Math.ceil((throughMaintenance - fromMaintenance) / MOST_MAINTENANCES_IN_A_ROW);
  const maintenances = priced.maintenance
    .slice(fromMaintenance, throughMaintenance)
    .filter((_, index) => index % stride === 0);
  const span = {
    first,
    count: next - first,
    jobCount: to - from,
    start: steps.timesAt(first).start,
    end: steps.timesAt(next - 1).end,
    maintenances,
  };
  const when = `${formatAmount(span.start)} to ${formatAmount(span.end)}`;
  if (from === to) return { ...span, label: MAINTENANCE, description: `Maintenance, ${when}`, timings: [] };

  let base = 0;
  let total = 0;
  const window = { start: Infinity, end: 0 };
  for (let row = from; row < to; row++) {
    base += problem.times[job[row]];
    total += duration[row];
    window.start = Math.min(window.start, windowStart[row]);
    window.end = Math.max(window.end, windowEnd[row]);
  }
  const isOneJob = to - from === 1;
  const label = printable(idOf(problem, job[from]));
  const timings = [...new Set([timingOf(priced, from), timingOf(priced, to - 1)])];
  const subject = isOneJob
    ? `Job ${label}`
    : `${formatCount(to - from, 'job')}, #${formatCount(from + 1)}–${formatCount(to)}`;
  const outcome = isOneJob ? timing(priced, from) : timings.join(' to ');
  const description =
    `${subject}: ${when} (base time ${formatAmount(base)}, wear ${formatAmount(Math.max(0, total - base))}), ` +
    `due ${formatAmount(window.start)} to ${formatAmount(window.end)}, ${outcome}`;
  return {
    ...span,
    label,
    description,
    baseShare: total > 0 ? Math.min(1, base / total) : 1,
    window,
    timings,
  };
}
