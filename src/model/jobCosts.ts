import { JobPricer } from './jobPricer';
import { hasOneQueue } from './oneQueue';
import { dueOf, weightOf, type CostRates, type Problem, type TimeWindow } from './problem';
import type { JobColumns, Schedule } from './schedule';
import { TimedJobs } from './timedJobs';
import { windowPositions } from './window';

/** A job's mark is what a window judges: its start for a slack window, and its end for a common one. */
function marksOf(problem: Problem, columns: JobColumns): Float64Array {
  return problem.dueWindow === 'slack' ? columns.start : columns.end;
}

/** The cheapest window for jobs that have their times. */
export function bestWindow(problem: Problem, columns: JobColumns): TimeWindow {
  const marks = marksOf(problem, columns);
  if (problem.objective === 'total' && hasOneQueue(problem)) {
    const { opens, closes } = windowPositions(problem.costs, marks.length);
    return { start: opens > 0 ? marks[opens - 1] : 0, end: closes > 0 ? marks[closes - 1] : 0 };
  }
  const timed = new TimedJobs(problem, marks.length);
  columns.job.forEach((job, row) =>
    timed.add(job, columns.start[row], columns.duration[row], columns.end[row]),
  );
  return timed.bestWindow();
}

/** Fills in the jobs' windows and costs, and returns the sums by component. */
export function priceJobs(
  problem: Problem,
  window: TimeWindow,
  isTyped: boolean,
  columns: JobColumns,
): CostRates {
  const { job, start, duration, end, windowStart, windowEnd, earliness, tardiness, cost } = columns;
  // The edges of the best window are marks, except under `worst`, where they are computed.
  const pricer = new JobPricer(problem, window, isTyped || problem.objective === 'worst');
  const { due, weight } = columns;
  if (due) for (let row = 0; row < job.length; row++) due[row] = dueOf(problem, job[row]);
  if (weight) for (let row = 0; row < job.length; row++) weight[row] = weightOf(problem, job[row]);
  let forEarliness = 0;
  let forTardiness = 0;
  let forStart = 0;
  let forSize = 0;
  for (let row = 0; row < job.length; row++) {
    cost[row] = pricer.cost(job[row], start[row], duration[row], end[row]);
    windowStart[row] = pricer.windowStart;
    windowEnd[row] = pricer.windowEnd;
    earliness[row] = pricer.earliness;
    tardiness[row] = pricer.tardiness;
    forEarliness += pricer.forEarliness;
    forTardiness += pricer.forTardiness;
    forStart += pricer.forStart;
    forSize += pricer.forSize;
  }
  return { earliness: forEarliness, tardiness: forTardiness, windowStart: forStart, windowSize: forSize };
}

/** One job's cost by component. */
export function costsOfJob(problem: Problem, { schedule, window }: Schedule, row: number): CostRates {
  const { job, start, duration, end, earliness, tardiness } = schedule;
  // A job that the schedule shows as on time may owe that to the rounding of the window's edges.
  const pricer = new JobPricer(problem, window, earliness[row] === 0 && tardiness[row] === 0);
  pricer.cost(job[row], start[row], duration[row], end[row]);
  const { forEarliness, forTardiness, forStart, forSize } = pricer;
  return { earliness: forEarliness, tardiness: forTardiness, windowStart: forStart, windowSize: forSize };
}
