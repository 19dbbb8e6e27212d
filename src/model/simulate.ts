import type { Decision } from './decision';
import { overflowError } from './errors';
import { idOf, type CostRates, type Problem, type TimeWindow } from './problem';
import type { JobColumns, Schedule, ScheduledMaintenance } from './schedule';
import { windowPositions } from './window';

/** A typed window edge such as 79.5 can miss the sum that it names by a few last digits. */
const TYPED_EDGE_ROUNDING = 1e-14;

/**
 * Plays a decision out by the problem's definition. Every figure that a user sees comes from here.
 * @param spare A schedule of the same problem that is no longer needed, to write over.
 */
export function simulate(problem: Problem, decision: Decision, spare?: Schedule): Schedule {
  const columns = spare ? { ...spare.schedule, job: decision.order } : emptyColumns(decision.order);
  const maintenance = runMachine(problem, decision.maintainAfter, columns);
  const window = decision.window ?? bestWindow(problem, columns);
  const costs = priceJobs(problem, window, decision.window ? TYPED_EDGE_ROUNDING : 0, columns);
  const cost = costs.earliness + costs.tardiness + costs.windowStart + costs.windowSize;
  let lateJobs = 0;
  for (let row = 0; row < columns.job.length; row++) if (columns.tardiness[row] > 0) lateJobs++;
  const end = columns.end[columns.end.length - 1];
  return { cost, costs, end, lateJobs, window: { ...window }, maintenance, schedule: columns };
}

/** Whether every figure of a schedule is a finite number. */
export function isComputable({ cost, window, maintenance, schedule }: Schedule): boolean {
  const latest = Math.max(schedule.end[schedule.end.length - 1], maintenance.at(-1)?.end ?? 0);
  return Number.isFinite(cost) && Number.isFinite(latest + window.end);
}

function emptyColumns(job: Uint32Array): JobColumns {
  const column = (): Float64Array => new Float64Array(job.length);
  return {
    job,
    start: column(),
    duration: column(),
    end: column(),
    windowStart: column(),
    windowEnd: column(),
    earliness: column(),
    tardiness: column(),
    cost: column(),
  };
}

function runMachine(
  problem: Problem,
  maintainAfter: readonly number[],
  columns: JobColumns,
): ScheduledMaintenance[] {
  const { baseTime = 0, deterioration = 0 } = problem.maintenance ?? {};
  const maintenance: ScheduledMaintenance[] = [];
  let clock = 0;
  let from = 0;
  for (const to of maintainAfter) {
    const wear = runSegment(problem, columns, from, to, clock);
    const start = clock + wear;
    clock = start + baseTime + deterioration * wear;
    const afterJob = to > 0 ? idOf(problem, columns.job[to - 1]) : null;
    maintenance.push({ afterPosition: to, afterJob, start, end: clock });
    from = to;
  }
  runSegment(problem, columns, from, columns.job.length, clock);
  return maintenance;
}

/** Runs jobs back to back on a fresh machine, and returns the wear that they leave. */
function runSegment(problem: Problem, columns: JobColumns, from: number, to: number, clock: number): number {
  const { times, deterioration } = problem;
  const { job, start, duration, end } = columns;
  // Fetching the times first lets their cache misses overlap.
  for (let row = from; row < to; row++) duration[row] = times[job[row]];
  let wear = 0;
  for (let row = from; row < to; row++) {
    start[row] = clock + wear;
    duration[row] += deterioration * wear;
    wear += duration[row];
    end[row] = clock + wear;
  }
  return wear;
}

/** A job meets a slack window when it starts between the offsets, and a common one when it ends in it. */
function judgedTimes(problem: Problem, columns: JobColumns): Float64Array {
  return problem.dueWindow === 'slack' ? columns.start : columns.end;
}

function bestWindow(problem: Problem, columns: JobColumns): TimeWindow {
  const judged = judgedTimes(problem, columns);
  const { opens, closes } = windowPositions(problem.costs, judged.length);
  return { start: opens > 0 ? judged[opens - 1] : 0, end: closes > 0 ? judged[closes - 1] : 0 };
}

function priceJobs(problem: Problem, window: TimeWindow, rounding: number, columns: JobColumns): CostRates {
  const rates = problem.costs;
  const { duration, windowStart, windowEnd, earliness, tardiness, cost } = columns;
  const judged = judgedTimes(problem, columns);
  const ownShare = problem.dueWindow === 'slack' ? 1 : 0;
  const { start: opens, end: closes } = window;
  const earlyBefore = opens * (1 - rounding);
  const tardyAfter = closes * (1 + rounding);
  const sizeCost = rates.windowSize * (closes - opens);
  let earlinessCost = 0;
  let tardinessCost = 0;
  let startCost = 0;
  for (let row = 0; row < judged.length; row++) {
    const time = judged[row];
    windowStart[row] = opens + ownShare * duration[row];
    windowEnd[row] = closes + ownShare * duration[row];
    earliness[row] = time < earlyBefore ? opens - time : 0;
    tardiness[row] = time > tardyAfter ? time - closes : 0;
    const forEarliness = rates.earliness * earliness[row];
    const forTardiness = rates.tardiness * tardiness[row];
    const forStart = rates.windowStart * windowStart[row];
    cost[row] = forEarliness + forTardiness + forStart + sizeCost;
    earlinessCost += forEarliness;
    tardinessCost += forTardiness;
    startCost += forStart;
  }
  return {
    earliness: earlinessCost,
    tardiness: tardinessCost,
    windowStart: startCost,
    windowSize: sizeCost * judged.length,
  };
}

export function costOrNull(schedule: Schedule): number | null {
  return isComputable(schedule) ? schedule.cost : null;
}

export function pricePlan(problem: Problem, plan: Decision): Schedule {
  const schedule = simulate(problem, plan);
  if (!isComputable(schedule)) throw overflowError(problem, 'your plan');
  return schedule;
}
