import { REMAINING_WORK, Validity } from '../model/features';
import { rulesOf, type MachineRules } from '../model/machineRules';
import { mayRunOn, NO_FAMILY, type Problem } from '../model/problem';
import { NO_TABLE, type SetupTable, type SetupTimes } from '../model/setups';
import { withOnlyJobs } from './replan/onlyJobs';

/** Above this much work for a machine, its setups are left out instead. */
const MOST_WORK = 2e7;

/** With these features a job never gains by other jobs, but through a shorter setup. Conflicts and quotes rest on that. */
export const JOBS_ALONE = new Validity([...REMAINING_WORK, 'progress']);

export interface JobsAlone {
  problem: Problem;
  /** Whether its schedules are real ones too, once the other jobs are put behind them. */
  isExact: boolean;
}

/**
 * Some promised jobs with the machines to themselves. Why they cost no more than in any schedule of the whole problem:
 * without the other jobs a machine is free no later, and is no more worn. But leaving a job out can make a setup longer,
 * so each setup is taken at its shortest way through the jobs that are left out.
 * @param problem It has no begun or next steps. `Remaining` takes those out.
 */
export function jobsAlone(problem: Problem, jobs: readonly number[]): JobsAlone {
  const alone = withOnlyJobs(problem, jobs);
  const kept = new Set(jobs);
  const dropped = [...problem.times.keys()].filter((job) => !kept.has(job));
  const tables = rulesOf(problem).map((rules, machine) => {
    const mayRun = (job: number): boolean => mayRunOn(problem, job, machine);
    return shortened(problem, machine, rules, jobs.filter(mayRun), dropped.filter(mayRun));
  });
  if (tables.every((table) => !table)) return { problem: alone, isExact: true };
  // The jobs' own setups serve all machines, so they can only be left out for all.
  const hasNone = tables.includes(NO_TABLE);
  const machines = alone.machines.map((own, machine) => ({
    ...own,
    setups: hasNone ? NO_TABLE : (tables[machine] ?? own.setups),
  }));
  return {
    problem: { ...alone, machines, setupTimes: hasNone ? undefined : alone.setupTimes },
    isExact: false,
  };
}

/** A machine's table with the shorter ways written in, or nothing where there are none. */
function shortened(
  problem: Problem,
  machine: number,
  rules: MachineRules,
  kept: readonly number[],
  dropped: readonly number[],
): SetupTable | undefined {
  const { setups } = rules;
  if (!setups) return undefined;
  const familyOf = (job: number): number => problem.families?.ofJob[job] ?? NO_FAMILY;
  // Only setup time is charged for, so where that costs, a way through a job must not count the job's own time.
  const timeOf = (job: number): number => (problem.costs.setup ? 0 : rules.baseTimeOf(job));
  const longest = longestSetup(setups, kept);
  const bridges = dropped.filter((job) => timeOf(job) < longest);
  if (bridges.length === 0) return undefined;
  const from = [...new Set([problem.machines[machine].family ?? NO_FAMILY, ...kept.map(familyOf)])];
  const to = [...new Set(kept.map(familyOf))];
  const bridgeFamilies = new Set(bridges.map(familyOf)).size;
  if (from.length * (bridgeFamilies + 1) * (bridges.length + kept.length) > MOST_WORK) return NO_TABLE;

  const columnOf = new Map(to.map((family, column) => [family, column]));
  const times = new Float64Array(from.length * to.length).fill(Infinity);
  const isShorter = new Uint8Array(times.length);
  from.forEach((source, row) => {
    const ways = [...waysFrom(source, setups, bridges, familyOf, timeOf)];
    for (const job of kept) {
      const entry = row * to.length + (columnOf.get(familyOf(job)) ?? 0);
      const direct = setups.between(source, familyOf(job), job);
      const shortest = ways.reduce(
        (least, [family, time]) => Math.min(least, time + setups.between(family, familyOf(job), job)),
        direct,
      );
      times[entry] = Math.min(times[entry], shortest);
      if (shortest < direct) isShorter[entry] = 1;
    }
  });
  if (!isShorter.includes(1)) return undefined;
  const entryOf = (entry: number): number =>
    setups.entry(from[Math.floor(entry / to.length)], to[entry % to.length]);
  return {
    ...setups.table,
    from,
    to,
    times: times.map((time, entry) => (isShorter[entry] ? time : entryOf(entry))),
  };
}

export function longestSetup(setups: SetupTimes, jobs: Iterable<number>): number {
  let longest = setups.table.times.reduce((most, time) => (time > most ? time : most), 0);
  for (const job of jobs) longest = Math.max(longest, setups.withoutEntry(job));
  return longest;
}

/** By family: the least time in which some of the bridges leave a machine set up for it. This is Dijkstra's algorithm. */
function waysFrom(
  source: number,
  setups: SetupTimes,
  bridges: readonly number[],
  familyOf: (job: number) => number,
  timeOf: (job: number) => number,
): Map<number, number> {
  const settled = new Map<number, number>();
  const open = new Map([[source, 0]]);
  while (open.size > 0) {
    const [family, time] = [...open].reduce((least, way) => (way[1] < least[1] ? way : least));
    open.delete(family);
    settled.set(family, time);
    for (const job of bridges) {
      const next = familyOf(job);
      const after = time + setups.between(family, next, job) + timeOf(job);
      if (!settled.has(next) && after < (open.get(next) ?? Infinity)) open.set(next, after);
    }
  }
  return settled;
}
