import { dueOf, hasOneQueue, weightOf, type CostRates, type Problem, type TimeWindow } from './problem';
import type { JobColumns, Schedule } from './schedule';
import { TimedJobs } from './timedJobs';
import { windowPositions } from './window';

/** A typed time such as 79.5 can miss the sum that it names by a few last digits. */
const TYPED_ROUNDING = 1e-14;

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
  const { costs: rates, dues, weights } = problem;
  const { job, duration, end, windowStart, windowEnd, earliness, tardiness, cost } = columns;
  const marks = marksOf(problem, columns);
  const ownShare = problem.dueWindow === 'slack' ? 1 : 0;
  const { start: opens, end: closes } = window;
  // The edges of the best window are marks, except under `worst`, where they are computed.
  const rounding = isTyped || problem.objective === 'worst' ? TYPED_ROUNDING : 0;
  const [earlyBefore, tardyAfter] = [opens * (1 - rounding), closes * (1 + rounding)];
  const sizeCost = rates.windowSize * (closes - opens);
  let earlinessCost = 0;
  let tardinessCost = 0;
  let startCost = 0;
  let openWeight = 0;
  for (let row = 0; row < marks.length; row++) {
    const due = dues ? dues[job[row]] : Infinity;
    const weight = weights ? weights[job[row]] : 1;
    if (columns.due) columns.due[row] = due;
    if (columns.weight) columns.weight[row] = weight;
    if (due < Infinity) {
      windowStart[row] = earliness[row] = 0;
      windowEnd[row] = due;
      tardiness[row] = end[row] > due * (1 + TYPED_ROUNDING) ? end[row] - due : 0;
      tardinessCost += cost[row] = weight * (rates.tardiness * tardiness[row]);
      continue;
    }
    const mark = marks[row];
    windowStart[row] = opens + ownShare * duration[row];
    windowEnd[row] = closes + ownShare * duration[row];
    earliness[row] = mark < earlyBefore ? opens - mark : 0;
    tardiness[row] = mark > tardyAfter ? mark - closes : 0;
    const forEarliness = weight * (rates.earliness * earliness[row]);
    const forTardiness = weight * (rates.tardiness * tardiness[row]);
    const forStart = weight * (rates.windowStart * windowStart[row]);
    cost[row] = forEarliness + forTardiness + forStart + weight * sizeCost;
    earlinessCost += forEarliness;
    tardinessCost += forTardiness;
    startCost += forStart;
    openWeight += weight;
  }
  return {
    earliness: earlinessCost,
    tardiness: tardinessCost,
    windowStart: startCost,
    windowSize: sizeCost * openWeight,
  };
}

/** One job's cost by component. */
export function costsOfJob(problem: Problem, { schedule, window }: Schedule, row: number): CostRates {
  const { costs: rates } = problem;
  const weight = weightOf(problem, schedule.job[row]);
  const isOpen = dueOf(problem, schedule.job[row]) === Infinity;
  return {
    earliness: weight * (rates.earliness * schedule.earliness[row]),
    tardiness: weight * (rates.tardiness * schedule.tardiness[row]),
    windowStart: weight * (rates.windowStart * schedule.windowStart[row]),
    windowSize: isOpen ? weight * (rates.windowSize * (window.end - window.start)) : 0,
  };
}
