// Conflicts that a sum shows: more work is due than the machines have time for.

import { leastBaseTimes, rulesOf } from '../../model/machineRules';
import { dueOf, releaseOf, type Problem } from '../../model/problem';

/** More than all that rounding may forgive a schedule. */
const LENIENCY = 1e-8;
const MOST_GROUPS = 24;
/** Of one group of machines. Each holds the ones before it, so more would say little. */
const MOST_DATES = 5;

export interface Overload {
  /** The jobs' base times, each on its quickest machine. Wear and setups come on top. */
  needed: number;
  /** The working time of the machines that may run them, from the first release to the last due date. */
  available: number;
  machines: number[];
}

const knownTimes = new WeakMap<Problem, Float64Array>();

function baseTimesOf(problem: Problem): Float64Array {
  const times = knownTimes.get(problem) ?? leastBaseTimes(problem);
  knownTimes.set(problem, times);
  return times;
}

function timeOn(problem: Problem, machines: readonly number[], from: number, to: number): number {
  return machines.reduce((sum, machine) => {
    const { stoppages } = rulesOf(problem)[machine];
    const [start, end] = [Math.max(from, problem.machines[machine].freeAt), Math.max(0, to)];
    return sum + Math.max(0, stoppages ? stoppages.ownTimeAt(end) - stoppages.ownTimeAt(start) : end - start);
  }, 0);
}

function exceeds(needed: number, available: number, machines: readonly number[], due: number): boolean {
  return needed > available + LENIENCY * machines.length * Math.abs(due);
}

/** Nothing where the sums alone do not rule out that the jobs are all on time. */
export function overloadOf(problem: Problem, jobs: readonly number[]): Overload | undefined {
  const times = baseTimesOf(problem);
  const everywhere = [...problem.machines.keys()];
  const sets = new Set(jobs.map((job) => problem.allowedOn?.[job] ?? everywhere));
  const machines = everywhere.filter((machine) => [...sets].some((set) => set.includes(machine)));
  const release = jobs.reduce((first, job) => Math.min(first, releaseOf(problem, job)), Infinity);
  const due = jobs.reduce((last, job) => Math.max(last, dueOf(problem, job)), -Infinity);
  const needed = jobs.reduce((sum, job) => sum + times[job], 0);
  const available = timeOn(problem, machines, release, due);
  return exceeds(needed, available, machines, due) ? { needed, available, machines } : undefined;
}

/**
 * Sets of jobs that are due by one date and overload the machines that they are tied to. The smallest come first.
 * @param byDue The jobs to choose from, by rising due date.
 */
export function overloadedSets(problem: Problem, byDue: readonly number[]): number[][] {
  const times = baseTimesOf(problem);
  const everywhere = [...problem.machines.keys()];
  const tied = byDue.map((job) => problem.allowedOn?.[job] ?? everywhere);
  const sets = [...new Set(tied)];
  const groups = [...new Map([everywhere, ...sets].map((set) => [set.join(), set])).values()];
  const found = groups.slice(0, MOST_GROUPS).flatMap((machines) => {
    const within = new Set(sets.filter((set) => set.every((machine) => machines.includes(machine))));
    const jobs = byDue.filter((_, place) => within.has(tied[place]));
    let needed = 0;
    const sizes = jobs.flatMap((job, place) => {
      const due = dueOf(problem, job);
      needed += times[job];
      const isLastOfDate = place + 1 === jobs.length || dueOf(problem, jobs[place + 1]) > due;
      return isLastOfDate && exceeds(needed, timeOn(problem, machines, 0, due), machines, due)
        ? [place + 1]
        : [];
    });
    const stride = Math.ceil(sizes.length / MOST_DATES);
    return sizes
      .filter((_, index) => (sizes.length - 1 - index) % stride === 0)
      .map((size) => jobs.slice(0, size));
  });
  return found.sort((one, other) => one.length - other.length);
}
