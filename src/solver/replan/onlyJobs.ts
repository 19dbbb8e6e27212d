import type { Problem, TimesOn } from '../../model/problem';

/** The same shop with some of its jobs, numbered anew. It is only for a search: their names and the plan are left out. */
export function withOnlyJobs(problem: Problem, jobs: readonly number[]): Problem {
  const { times, dues, weights, releases, setupTimes, allowedOn, families, machines } = problem;
  const pick = (column: Float64Array): Float64Array => Float64Array.from(jobs, (job) => column[job]);
  const numberOf = new Map(
    machines.some(({ timesOn }) => timesOn) ? jobs.map((job, number) => [job, number]) : [],
  );
  const pickTimes = (own: TimesOn): TimesOn => ({
    jobs: own.jobs.filter((job) => numberOf.has(job)).map((job) => numberOf.get(job) ?? 0),
    times: own.times.filter((_, index) => numberOf.has(own.jobs[index])),
  });
  return {
    ...problem,
    machines: machines.map((own) => (own.timesOn ? { ...own, timesOn: pickTimes(own.timesOn) } : own)),
    times: pick(times),
    dues: dues && pick(dues),
    weights: weights && pick(weights),
    releases: releases && pick(releases),
    setupTimes: setupTimes && pick(setupTimes),
    allowedOn: allowedOn && jobs.map((job) => allowedOn[job]),
    families: families && {
      names: families.names,
      ofJob: Int32Array.from(jobs, (job) => families.ofJob[job]),
      isGiven: Uint8Array.from(jobs, (job) => families.isGiven[job]),
    },
    ids: [],
    dueDates: undefined,
    info: undefined,
    ends: undefined,
    plan: undefined,
  };
}
