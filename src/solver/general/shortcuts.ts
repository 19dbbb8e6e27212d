import { FORMAT_2, FORMAT_3, REMAINING_WORK, uses, Validity } from '../../model/features';
import { hasOpenJobs, highestWearRate, usableMaintenances, type Problem } from '../../model/problem';
import { setupTableOf } from '../../model/setups';

// Facts about a problem that narrow the search. Each falls back on a value that narrows nothing.

const MOST_SPEEDS = 8;

export const IDLE_MAINTENANCE = new Validity(FORMAT_3);
export const TWIN_MACHINES = new Validity(REMAINING_WORK);
export const WHOLE_UNITS = new Validity(FORMAT_3);
export const BALANCED_END = new Validity([
  ...FORMAT_2,
  'releases',
  'lateJobCost',
  'zeroWeights',
  'overdueJobs',
]);

/** The most maintenances that can pay on a machine. Without wear a maintenance only delays the jobs after it. */
export function usefulMaintenances(problem: Problem): number {
  const isIdle =
    IDLE_MAINTENANCE.holdsFor(problem) && highestWearRate(problem) === 0 && !canWaitingPay(problem);
  return isIdle ? 0 : usableMaintenances(problem);
}

/** A delay can only pay by bringing an early job nearer to a window that other jobs hold open, and that the delay does not move. */
function canWaitingPay(problem: Problem): boolean {
  const { earliness, tardiness, windowStart, windowSize } = problem.costs;
  const canBeEarly = hasOpenJobs(problem) && earliness > 0 && windowStart < Math.min(windowSize, tardiness);
  return (
    canBeEarly &&
    (problem.machines.length > 1 || problem.objective === 'worst' || uses(problem, 'releases', 'stoppages'))
  );
}

function isWearFelt(problem: Problem): boolean {
  return highestWearRate(problem) > 0 || usefulMaintenances(problem) > 0;
}

/** By machine: the first machine that may run the same jobs. */
export function machineGroups({ machines, allowedOn = [] }: Problem): number[] {
  const sets = machines.map((): number[] => []);
  [...new Set(allowedOn)].forEach((allowed, set) => allowed?.forEach((machine) => sets[machine].push(set)));
  return firstOfEach(sets.map((list) => list.join()));
}

/** By machine: the first machine that it could change lanes with at no cost. */
export function twinMachines(problem: Problem, groupOf: readonly number[]): number[] {
  if (!TWIN_MACHINES.holdsFor(problem)) return [...problem.machines.keys()];
  const ignored = isWearFelt(problem) ? { id: 0 } : { id: 0, wear: 0 };
  return firstOfEach(
    // Times and setups of its own may be too long to compare, so they count as different.
    problem.machines.map((own, machine) =>
      JSON.stringify(own.timesOn || own.setups ? machine : [groupOf[machine], { ...own, ...ignored }]),
    ),
  );
}

function firstOfEach(keys: string[]): number[] {
  return keys.map((key) => keys.indexOf(key));
}

/** Without wear every time in a schedule is a sum of given times, and so a multiple of their unit. 0 where there is none. */
export function timeUnitOf(problem: Problem): number {
  if (!WHOLE_UNITS.holdsFor(problem) || isWearFelt(problem) || problem.calendar?.usualShifts) return 0;
  const speeds = [...new Set(problem.machines.map(({ speed = 1 }) => speed))];
  if (speeds.length > MOST_SPEEDS) return 0;
  const baseTimes = speeds.map((speed) =>
    speed === 1 ? problem.times : problem.times.map((time) => time / speed),
  );
  return commonUnit([...baseTimes, ...otherGivenTimes(problem)]);
}

/** Beside the jobs' `time`, all the lengths and moments that a clock can be made of. Some are NaN, for none. */
export function otherGivenTimes(problem: Problem): ArrayLike<number>[] {
  const { machines, releases = [], setupTimes = [] } = problem;
  const tables = [...new Set(machines.map((_, machine) => setupTableOf(problem, machine)))];
  return [
    machines.flatMap(({ freeAt, down = [] }) => [freeAt, ...down.flatMap(({ start, end }) => [start, end])]),
    ...machines.map(({ timesOn }) => timesOn?.times ?? []),
    ...tables.flatMap((table) => [[table.default], table.times]),
    releases,
    setupTimes,
  ];
}

/** Where all jobs are promised, each pays a whole number of units of lateness times a whole number of units of weight, and so for its other charges. */
export function costUnitOf(problem: Problem, timeUnit: number): number {
  const { dues, weights = [1], costs } = problem;
  if (timeUnit === 0 || !dues) return 0;
  const [lateUnit, weightUnit] = [commonUnit([[timeUnit], dues]), commonUnit([weights])];
  const ofLateness = lateUnit * weightUnit * costs.tardiness;
  if (!uses(problem, 'setupCost', 'lateJobCost')) return ofLateness;
  if (lateUnit === 0 || weightUnit === 0) return 0;
  return commonUnit([[ofLateness, weightUnit * (costs.lateJob ?? 0), timeUnit * (costs.setup ?? 0)]]);
}

/** The largest number of up to four decimals that all the values are multiples of, or 0. */
function commonUnit(columns: ArrayLike<number>[]): number {
  const SCALE = 1e4;
  let unit = 0;
  for (const column of columns) {
    for (let index = 0; index < column.length; index++) {
      const value = Math.abs(column[index]) || 0;
      let rest = Math.round(value * SCALE);
      if (rest / SCALE !== value || rest > 1e14) return 0;
      while (rest > 0) [unit, rest] = [rest, unit % rest];
    }
  }
  return unit / SCALE;
}

/**
 * Some best schedule has ended by this time, or Infinity. Its last job starts before any other machine ends, since it
 * could otherwise move there and be no later. No machine waits after the last release.
 */
export function latestUsefulEnd(problem: Problem): number {
  const { times, machines, allowedOn } = problem;
  const canBalance = machines.length === 1 || (!hasOpenJobs(problem) && !allowedOn);
  if (!BALANCED_END.holdsFor(problem) || !canBalance || isWearFelt(problem)) return Infinity;
  const longest = times.reduce((most, time) => Math.max(most, time));
  const lastRelease = problem.releases?.reduce((latest, release) => Math.max(latest, release)) ?? 0;
  const busy =
    times.reduce((sum, time) => sum + time) +
    machines.reduce((sum, { freeAt }) => sum + Math.max(freeAt, lastRelease), 0);
  return (busy + (machines.length - 1) * longest) / machines.length;
}
