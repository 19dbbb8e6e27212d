// An explanation with ids in place of numbers, for the library and for JSON.

import { idOf, type Problem } from '../../model/problem';
import type { Cause } from './cause';
import type { Explanation } from './explain';

/** A conflict as programs get it. */
export interface NamedConflict {
  /** Ids. */
  jobs: string[];
  isMinimal: boolean;
  /** For a job that is late by itself. */
  cause?: Cause;
  /** Where the jobs' base times sum to more than their machines have. */
  overload?: { needed: number; available: number; machines: string[] };
}

/** What putting a late job on time would do, as programs get it. */
export interface NamedTradeOff {
  job: string;
  /** The ids of the promised jobs that would become late, and of those that would become later. */
  becomeLate: string[];
  becomeLater: string[];
  /** Of that schedule. */
  cost: number;
}

export interface NamedExplanation {
  /** The ids of the promised jobs that are late in the schedule that was explained. */
  late: string[];
  /** Only proven ones. */
  conflicts: NamedConflict[];
  /** For the late jobs that are in none. */
  tradeOffs: NamedTradeOff[];
}

export function withNames(problem: Problem, { late, conflicts, tradeOffs }: Explanation): NamedExplanation {
  const name = (job: number): string => idOf(problem, job);
  return {
    late: late.map(name),
    conflicts: conflicts.map(({ jobs, isMinimal, cause, overload }) => ({
      jobs: jobs.map(name),
      isMinimal,
      ...(cause && { cause }),
      ...(overload && {
        overload: { ...overload, machines: overload.machines.map((machine) => problem.machines[machine].id) },
      }),
    })),
    tradeOffs: tradeOffs.map(({ job, becomeLate, becomeLater, cost }) => ({
      job: name(job),
      becomeLate: becomeLate.map((own) => name(own.job)),
      becomeLater: becomeLater.map((own) => name(own.job)),
      cost,
    })),
  };
}
