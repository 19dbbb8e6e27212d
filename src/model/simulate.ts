import { clockOf } from './calendar';
import { MAINTENANCE_STEP, type Decision, type Lane } from './decision';
import { overflowError, pastCalendarError } from './errors';
import { bestWindow, costsOfJob, priceJobs } from './jobCosts';
import { rulesOf } from './machineRules';
import { idOf, releaseOf, type Problem } from './problem';
import { completePlan } from './progress/completePlan';
import { LaneCursor } from './progress/laneCursor';
import type { JobColumns, MachineLoad, MachineTime, Schedule, ScheduledMaintenance } from './schedule';
import { firstCondition, MachineCursor } from './step';
import { SAME_TIME } from './stoppages';
import { TimedJobs } from './timedJobs';

/**
 * Plays a decision out by the problem's definition. Every figure that a user sees comes from here.
 * @param spare A schedule of the same problem that is no longer needed, to write over.
 */
export function simulate(problem: Problem, { lanes, window: given }: Decision, spare?: Schedule): Schedule {
  const job = lanes.length === 1 ? lanes[0].order : joined(lanes, problem.times.length);
  const columns = spare ? { ...spare.schedule, job } : emptyColumns(problem, job);
  const maintenance: ScheduledMaintenance[] = [];
  let row = 0;
  const machines = lanes.map((lane, machine) => {
    const load = runMachine(problem, machine, lane, row, columns, maintenance);
    row += load.jobs;
    return load;
  });
  const isMakespan = problem.objective === 'makespan';
  const window = (isMakespan ? undefined : given) ?? bestWindow(problem, columns);
  const costs = priceJobs(problem, window, given !== undefined, columns);

  let [end, lateJobs] = [0, 0];
  row = 0;
  for (const load of machines) {
    for (const last = row + load.jobs; row < last; row++) if (columns.tardiness[row] > 0) load.lateJobs++;
    if (load.jobs > 0) end = Math.max(end, columns.end[row - 1]);
    lateJobs += load.lateJobs;
  }
  const { earliness, tardiness, windowStart, windowSize, setup = 0, lateJob = 0 } = costs;
  const schedule = {
    cost: isMakespan ? end : earliness + tardiness + windowStart + windowSize + setup + lateJob,
    costs,
    end,
    lateJobs,
    window: { ...window },
    maintenance,
    machines,
    schedule: columns,
  };
  const judged = problem.objective === 'worst' ? judgedByWorst(problem, schedule) : schedule;
  return problem.fixedMarks ? withFixedMarks(problem, judged) : judged;
}

/** Whether every figure of a schedule is a finite number. */
export function isComputable({ cost, totalCost = cost, window, machines }: Schedule): boolean {
  return Number.isFinite(totalCost) && machines.every(({ end }) => Number.isFinite(end + window.end));
}

export function costOrNull(schedule: Schedule): number | null {
  return isComputable(schedule) ? schedule.cost : null;
}

/** A plan that lacks jobs is priced with them put in. */
export function pricePlan(problem: Problem, plan: Decision): Schedule {
  const schedule = simulate(problem, completePlan(problem, plan));
  requireShowable(problem, schedule, 'your plan');
  return schedule;
}

/** Whether a schedule's figures are finite, and it ends within the calendar. */
export function isShowable(problem: Problem, schedule: Schedule): boolean {
  if (!isComputable(schedule)) return false;
  const { calendar } = problem;
  return (
    !calendar ||
    schedule.machines.every(
      ({ start, end, jobs }) =>
        (jobs === 0 && end === start) || clockOf(calendar).momentOf(end, 'end') < Infinity,
    )
  );
}

export function requireShowable(problem: Problem, schedule: Schedule, subject: string): void {
  if (!isComputable(schedule)) throw overflowError(problem, subject);
  if (!isShowable(problem, schedule)) throw pastCalendarError(subject);
}

function joined(lanes: readonly Lane[], jobCount: number): Uint32Array {
  const job = new Uint32Array(jobCount);
  lanes.reduce((row, { order }) => (job.set(order, row), row + order.length), 0);
  return job;
}

function emptyColumns({ format }: Problem, job: Uint32Array): JobColumns {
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
    ...(format > 1 && { machine: new Uint16Array(job.length), weight: column(), due: column() }),
    ...(format > 2 && { setup: column(), setupStart: column(), release: column() }),
  };
}

/** Fills a machine's rows from `firstRow` on, and adds its maintenances to the list. */
function runMachine(
  problem: Problem,
  machine: number,
  { order, maintainAfter, waits }: Lane,
  firstRow: number,
  columns: JobColumns,
  maintenance: ScheduledMaintenance[],
): MachineLoad {
  const { id, freeAt } = problem.machines[machine];
  const lastRow = firstRow + order.length;
  const cursor =
    waits || problem.now !== undefined
      ? new LaneCursor(problem, machine, waits)
      : new MachineCursor(problem).resume(firstCondition(problem, machine));
  let row = firstRow;
  let maintaining = 0;
  for (const after of maintainAfter) {
    runJobs(cursor, columns, row, firstRow + after);
    row = firstRow + after;
    maintaining += cursor.take(MAINTENANCE_STEP).duration;
    maintenance.push({
      ...(problem.format > 1 && { machine: id }),
      afterPosition: after,
      afterJob: after > 0 ? idOf(problem, order[after - 1]) : null,
      start: cursor.start,
      end: cursor.clock,
      ...(problem.format > 2 && { duration: cursor.duration }),
    });
  }
  runJobs(cursor, columns, row, lastRow);
  columns.machine?.fill(machine, firstRow, lastRow);
  const { maintenances, clock } = cursor;
  const load = { id, jobs: order.length, maintenances, start: freeAt, end: clock, lateJobs: 0 };
  if (!columns.release) return load;
  for (row = firstRow; row < lastRow; row++) columns.release[row] = releaseOf(problem, columns.job[row]);
  const [running, setup] = [columns.duration, columns.setup].map(
    (column) => column?.subarray(firstRow, lastRow).reduce((sum, time) => sum + time, 0) ?? 0,
  );
  return {
    ...load,
    time: withIdleTime(problem, machine, load, {
      running: running + overrunOf(problem, machine),
      setup,
      maintenance: maintaining,
    }),
  };
}

/** How much longer a machine's begun jobs ran than the model says. It is negative where they ended early. */
function overrunOf(problem: Problem, machine: number): number {
  const { begun } = problem.machines[machine];
  const { stoppages } = rulesOf(problem)[machine];
  if (!begun || !problem.ends) return 0;
  const own = (time: number): number => stoppages?.ownTimeAt(time) ?? time;
  return begun.steps.reduce(
    (sum, step, index) =>
      step === MAINTENANCE_STEP
        ? sum
        : sum + own(begun.end[index]) - own(begun.start[index]) - begun.duration[index],
    0,
  );
}

function withIdleTime(
  problem: Problem,
  machine: number,
  { start, end }: MachineLoad,
  busy: Omit<MachineTime, 'waiting' | 'stopped'>,
): MachineTime {
  const { stoppages } = rulesOf(problem)[machine];
  const own = stoppages ? stoppages.ownTimeAt(end) - stoppages.ownTimeAt(start) : end - start;
  // Both are differences of long sums.
  const beyondRounding = (time: number): number => (time > SAME_TIME * end ? time : 0);
  return {
    ...busy,
    waiting: beyondRounding(own - busy.running - busy.setup - busy.maintenance),
    stopped: beyondRounding(end - start - own),
  };
}

function runJobs(cursor: MachineCursor, columns: JobColumns, firstRow: number, lastRow: number): void {
  const { job, start, duration, end, setup, setupStart } = columns;
  // Fetching the times first lets their cache misses overlap.
  for (let row = firstRow; row < lastRow; row++) duration[row] = cursor.baseTimeOf(job[row]);
  for (let row = firstRow; row < lastRow; row++) {
    cursor.take(job[row], duration[row]);
    start[row] = cursor.start;
    duration[row] = cursor.duration;
    end[row] = cursor.clock;
    if (!setup || !setupStart) continue;
    setup[row] = cursor.setup;
    setupStart[row] = cursor.setupStart;
  }
}

/** Only a search sees such a schedule, so the cost's parts stay those of its own jobs. */
function withFixedMarks(problem: Problem, priced: Schedule): Schedule {
  const { total, worst } = new TimedJobs(problem, 0).costsAt(priced.window);
  const { cost, totalCost } = priced;
  return totalCost === undefined
    ? { ...priced, cost: cost + total }
    : { ...priced, cost: Math.max(cost, worst), totalCost: totalCost + total };
}

function judgedByWorst(problem: Problem, priced: Schedule): Schedule {
  const { cost, job } = priced.schedule;
  let worst = 0;
  for (let row = 1; row < cost.length; row++) if (cost[row] > cost[worst]) worst = row;
  const worstJob = idOf(problem, job[worst]);
  return {
    ...priced,
    cost: cost[worst],
    costs: costsOfJob(problem, priced, worst),
    totalCost: priced.cost,
    worstJob,
  };
}
