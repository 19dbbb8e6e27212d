import {
  familyNameOf,
  idOf,
  infoOf,
  isShopLike,
  MAINTENANCE,
  wearRateOf,
  type Problem,
  type TimeWindow,
} from '../../model/problem';
import { isPromised, type Schedule } from '../../model/schedule';
import { formatCount } from '../../text/format';
import { printable, shorten } from '../../text/printable';
import { baseTimeAt, changeoverAt, delaySentences, idleAt } from '../floor';
import { timingOf, timingPhrase, type Timing } from '../sentences';
import { Steps, type StepRange } from '../steps';
import { spanPhrase, timesOf } from '../times';
import { hasStatuses, statusOf } from '../week';

/** More marks than this would hide the jobs of a run. */
const MOST_MAINTENANCES_IN_A_ROW = 4;

/** The axis takes in due dates up to this many times the schedule's end. A later one would squeeze the bars. */
export const DUE_REACH = 1.3;

/** One bar: a job, a maintenance, or a run of steps where there are too many to draw singly. */
export interface GanttRow extends StepRange, TimeWindow {
  /** Of a run, the id of its first job. */
  label: string;
  jobCount: number;
  /** Where it is one job. */
  job?: number;
  description: string;
  /** The share of the bar that is the jobs' base time; wear adds the rest. Absent for a maintenance alone. */
  baseShare?: number;
  maintenances: TimeWindow[];
  /** Of the open jobs. */
  window?: TimeWindow;
  /** Of one promised job. */
  due?: number;
  lateJobs: number;
  /** Of the first and the last job, where those differ. */
  timings: Timing[];
  /** Of one job on a shop floor: its setup, the machine's wait before that, and its release. */
  setup?: TimeWindow;
  wait?: TimeWindow;
  release?: number;
  /** Where all its jobs name the same one. */
  family?: number;
}

export function ganttRows(problem: Problem, priced: Schedule, zoom: StepRange, mostRows: number): GanttRow[] {
  const steps = new Steps(priced);
  const rowCount = Math.min(zoom.count, mostRows);
  const edge = (row: number): number => zoom.first + Math.floor((row * zoom.count) / rowCount);
  return Array.from({ length: rowCount }, (_, row) =>
    ganttRow(problem, priced, steps, edge(row), edge(row + 1)),
  );
}

/** The steps from `first` up to `next`, all on one machine. */
export function ganttRow(
  problem: Problem,
  priced: Schedule,
  steps: Steps,
  first: number,
  next: number,
): GanttRow {
  const { job, duration, windowStart, windowEnd, tardiness } = priced.schedule;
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
  const times = { ...timesOf(problem), withUnit: (cell: string) => cell };
  const when = spanPhrase(times, span);
  const where =
    problem.machines.length > 1 ? ` on ${printable(priced.machines[steps.machineAt(first)].id)}` : '';
  if (from === to)
    return {
      ...span,
      label: MAINTENANCE,
      description: `Maintenance${where}, ${when}`,
      lateJobs: 0,
      timings: [],
    };

  let base = 0;
  let total = 0;
  let lateJobs = 0;
  const window = { start: Infinity, end: 0 };
  for (let row = from; row < to; row++) {
    base += baseTimeAt(problem, priced, row);
    total += duration[row];
    if (tardiness[row] > 0) lateJobs++;
    if (isPromised(priced, row) || problem.objective === 'makespan') continue;
    window.start = Math.min(window.start, windowStart[row]);
    window.end = Math.max(window.end, windowEnd[row]);
  }
  const isOneJob = to - from === 1;
  const label = printable(idOf(problem, job[from]));
  const isMixed = problem.dues !== undefined && lateJobs > 0 && lateJobs < to - from;
  const timings: Timing[] = isMixed
    ? ['on time', 'late']
    : [...new Set([timingOf(priced, from), timingOf(priced, to - 1)])];
  const familyName = familyNameOf(problem, job[from]);
  const subject = isOneJob
    ? `Job ${label}${familyName === undefined ? '' : ` (${shorten(familyName)})`}`
    : `${formatCount(to - from, 'job')}, #${formatCount(steps.positionOf(from))}–${formatCount(steps.positionOf(to - 1))}`;
  const hasWindow = window.start < Infinity;
  const due = isOneJob && isPromised(priced, from) ? windowEnd[from] : undefined;
  const wear =
    wearRateOf(problem, steps.machineAt(first)) > 0
      ? ` (base time ${times.duration(base)}, wear ${times.duration(Math.max(0, total - base))})`
      : '';
  const info = isOneJob
    ? [
        ...delaySentences(problem, priced, steps, from),
        ...infoOf(problem, job[from]).map(([name, text]) => `${shorten(name)}: ${shorten(text)}.`),
      ].map((sentence) => ` ${sentence}`)
    : [];
  const facts = [
    isOneJob && hasStatuses(problem) && statusOf(problem, priced, job[from]),
    when + wear,
    hasWindow &&
      `due ${window.start < window.end || !problem.calendar ? spanPhrase(times, window) : times.at(window.end, 'end')}`,
    due !== undefined && `due ${times.due(job[from], due)}`,
    isOneJob
      ? (hasWindow || due !== undefined) && timingPhrase(problem, priced, from)
      : isShopLike(problem)
        ? `${formatCount(lateJobs)} late`
        : timings.join(' to '),
  ];
  return {
    ...span,
    label,
    job: isOneJob ? job[from] : undefined,
    description: `${subject}${where}: ${facts.filter(Boolean).join(', ')}${info.length > 0 ? '.' : ''}${info.join('')}`,
    baseShare: total > 0 ? Math.min(1, base / total) : 1,
    window: hasWindow ? window : undefined,
    due,
    lateJobs,
    timings,
    family: sharedFamily(problem, job.subarray(from, to)),
    ...(next - first === 1 && problem.format > 2 && beforeJob(problem, priced, steps, from)),
  };
}

function sharedFamily({ families }: Problem, jobs: Uint32Array): number | undefined {
  const family = families?.ofJob[jobs[0]];
  return families && jobs.every((job) => families.isGiven[job] && families.ofJob[job] === family)
    ? family
    : undefined;
}

function beforeJob(
  problem: Problem,
  priced: Schedule,
  steps: Steps,
  row: number,
): Pick<GanttRow, 'setup' | 'wait' | 'release'> {
  const { start, release } = priced.schedule;
  const setup = changeoverAt(problem, priced, row);
  const { since, waiting } = idleAt(problem, priced, steps, steps.ofRow(row));
  return {
    setup,
    wait: waiting > 0 ? { start: since, end: setup?.start ?? start[row] } : undefined,
    release: release?.[row] || undefined,
  };
}

/** Where some jobs are to stand out, any other single step is faint. */
export function opacityOf(
  { count, job = -1 }: GanttRow,
  found: ReadonlySet<number> | undefined,
): number | undefined {
  return found && count === 1 && !found.has(job) ? 0.25 : undefined;
}
