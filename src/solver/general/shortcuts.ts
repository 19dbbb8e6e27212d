import { FORMAT_2, Validity } from '../../model/features';
import { hasOpenJobs, usableMaintenances, type Problem } from '../../model/problem';

// Facts about a problem that narrow the search. Each falls back on a value that narrows nothing.

export const IDLE_MAINTENANCE = new Validity(FORMAT_2);
export const TWIN_MACHINES = new Validity(FORMAT_2);
export const WHOLE_UNITS = new Validity(FORMAT_2);
export const BALANCED_END = new Validity(FORMAT_2);

/** The most maintenances that can pay on a machine. Without wear a maintenance only delays the jobs after it. */
export function usefulMaintenances(problem: Problem): number {
  const isIdle = IDLE_MAINTENANCE.holdsFor(problem) && problem.deterioration === 0 && !canWaitingPay(problem);
  return isIdle ? 0 : usableMaintenances(problem);
}

/** A delay can only pay by bringing an early job nearer to a window that other jobs hold open. */
function canWaitingPay(problem: Problem): boolean {
  const { earliness, tardiness, windowStart, windowSize } = problem.costs;
  const canBeEarly = hasOpenJobs(problem) && earliness > 0 && windowStart < Math.min(windowSize, tardiness);
  return canBeEarly && (problem.machines.length > 1 || problem.objective === 'worst');
}

function isWearFelt(problem: Problem): boolean {
  return problem.deterioration > 0 || usefulMaintenances(problem) > 0;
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
    problem.machines.map((own, machine) => JSON.stringify([groupOf[machine], { ...own, ...ignored }])),
  );
}

function firstOfEach(keys: string[]): number[] {
  return keys.map((key) => keys.indexOf(key));
}

/** Without wear every time in a schedule is a sum of given times, and so a multiple of their unit. 0 where there is none. */
export function timeUnitOf(problem: Problem): number {
  if (!WHOLE_UNITS.holdsFor(problem) || isWearFelt(problem)) return 0;
  return commonUnit([problem.times, problem.machines.map(({ freeAt }) => freeAt)]);
}

/** Where all jobs are promised, each pays a whole number of units of lateness times a whole number of units of weight. */
export function costUnitOf(problem: Problem, timeUnit: number): number {
  const { dues, weights = [1], costs } = problem;
  if (timeUnit === 0 || !dues) return 0;
  return commonUnit([[timeUnit], dues]) * commonUnit([weights]) * costs.tardiness;
}

/** The largest number of up to four decimals that all the values are multiples of, or 0. */
function commonUnit(columns: Iterable<number>[]): number {
  const SCALE = 1e4;
  let unit = 0;
  for (const column of columns) {
    for (const value of column) {
      let rest = Math.round(value * SCALE);
      if (rest / SCALE !== value || rest > 1e14) return 0;
      while (rest > 0) [unit, rest] = [rest, unit % rest];
    }
  }
  return unit / SCALE;
}

/**
 * Some best schedule has ended by this time, or Infinity. Its last job starts before any other machine ends, since it
 * could otherwise move there and be no later.
 */
export function latestUsefulEnd(problem: Problem): number {
  const { times, machines, allowedOn } = problem;
  const canBalance = machines.length === 1 || (!hasOpenJobs(problem) && !allowedOn);
  if (!BALANCED_END.holdsFor(problem) || !canBalance || isWearFelt(problem)) return Infinity;
  const longest = times.reduce((most, time) => Math.max(most, time));
  const busy =
    times.reduce((sum, time) => sum + time) + machines.reduce((sum, { freeAt }) => sum + freeAt, 0);
  return (busy + (machines.length - 1) * longest) / machines.length;
}
