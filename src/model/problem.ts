import type { CostRates, DueWindow, Maintenance, TimeWindow } from '../instance/instance';

/** The word that stands for a maintenance in a plan's sequence, and so is never an id. */
export const MAINTENANCE = 'maintenance';

export const COST_KEYS = ['earliness', 'tardiness', 'windowStart', 'windowSize'] as const;

export interface Jobs {
  times: Float64Array;
  /** Only the ids that the user gave, so it may be short or have holes. Read it through `idOf`. */
  ids: readonly (string | undefined)[];
}

/** A checked instance with its defaults filled in and its jobs as columns. */
export interface Problem extends Jobs {
  name?: string;
  timeUnit?: string;
  deterioration: number;
  maintenance?: Required<Maintenance>;
  costs: CostRates;
  dueWindow: DueWindow;
  plan?: Decision;
}

/** What a planner decides. Positions count from 1, jobs from 0. */
export interface Decision {
  /** The jobs in running order. */
  order: Uint32Array;
  /** The positions that a maintenance follows, ascending. */
  maintainAfter: readonly number[];
  /** Absent: the best window for the rest of the decision. */
  window?: TimeWindow;
}

export function idOf(jobs: Pick<Jobs, 'ids'>, job: number): string {
  return jobs.ids[job] ?? String(job + 1);
}

/** How many maintenances the solver may use: there are only n − 1 gaps between n jobs. */
export function usableMaintenances(problem: Problem): number {
  return Math.min(problem.maintenance?.maxCount ?? 0, problem.times.length - 1);
}

/** The same problem with another limit on the number of maintenances. */
export function withMaxCount(problem: Problem, maxCount: number): Problem {
  return { ...problem, maintenance: problem.maintenance && { ...problem.maintenance, maxCount } };
}
