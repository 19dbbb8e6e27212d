import { JobPricer } from './jobPricer';
import { hasOneQueue } from './oneQueue';
import { dueOf, weightOf, type CostRates, type Problem, type TimeWindow } from './problem';
import type { JobColumns, Schedule } from './schedule';
import { TimedJobs } from './timedJobs';
import { windowPositions } from './window';

/** The cheapest window for jobs that have their times. */
export function bestWindow(problem: Problem, columns: JobColumns): TimeWindow {
  if (problem.objective === 'makespan') return { start: 0, end: 0 };
  if (problem.objective === 'total' && hasOneQueue(problem)) {
    // A job's mark is what a window judges. In one queue no job pauses, so for a slack window that is its start.
    const marks = problem.dueWindow === 'slack' ? columns.start : columns.end;
    const { opens, closes } = windowPositions(problem.costs, marks.length);
    return { start: opens > 0 ? marks[opens - 1] : 0, end: closes > 0 ? marks[closes - 1] : 0 };
  }
  const timed = new TimedJobs(problem, columns.job.length);
  columns.job.forEach((job, row) =>
    timed.add(job, columns.start[row], columns.duration[row], columns.end[row], columns.setup?.[row]),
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
  const { due, weight, setup } = columns;
  if (due) for (let row = 0; row < job.length; row++) due[row] = dueOf(problem, job[row]);
  if (weight) for (let row = 0; row < job.length; row++) weight[row] = weightOf(problem, job[row]);
  let forEarliness = 0;
  let forTardiness = 0;
  let forStart = 0;
  let forSize = 0;
  let forSetup = 0;
  let forLateJob = 0;
  for (let row = 0; row < job.length; row++) {
    cost[row] = pricer.cost(job[row], start[row], duration[row], end[row], setup ? setup[row] : 0);
    windowStart[row] = pricer.windowStart;
    windowEnd[row] = pricer.windowEnd;
    earliness[row] = pricer.earliness;
    tardiness[row] = pricer.tardiness;
    forEarliness += pricer.forEarliness;
    forTardiness += pricer.forTardiness;
    forStart += pricer.forStart;
    forSize += pricer.forSize;
    forSetup += pricer.forSetup;
    forLateJob += pricer.forLateJob;
  }
  return componentsOf(problem, { forEarliness, forTardiness, forStart, forSize, forSetup, forLateJob });
}

type Components = Pick<JobPricer, Extract<keyof JobPricer, `for${string}`>>;

function componentsOf({ format }: Problem, parts: Components): CostRates {
  return {
    earliness: parts.forEarliness,
    tardiness: parts.forTardiness,
    windowStart: parts.forStart,
    windowSize: parts.forSize,
    ...(format > 2 && { setup: parts.forSetup, lateJob: parts.forLateJob }),
  };
}

/** One job's cost by component. */
export function costsOfJob(problem: Problem, { schedule, window }: Schedule, row: number): CostRates {
  const { job, start, duration, end, setup, earliness, tardiness } = schedule;
  // A job that the schedule shows as on time may owe that to the rounding of the window's edges.
  const pricer = new JobPricer(problem, window, earliness[row] === 0 && tardiness[row] === 0);
  pricer.cost(job[row], start[row], duration[row], end[row], setup?.[row]);
  return componentsOf(problem, pricer);
}
