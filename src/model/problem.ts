import type { Decision } from './decision';

/** The word that stands for a maintenance in a plan's sequence, and so is never an id. */
export const MAINTENANCE = 'maintenance';

export const COST_KEYS = ['earliness', 'tardiness', 'windowStart', 'windowSize'] as const;

/** Each rate is a cost per job and per unit of time. */
export interface CostRates {
  earliness: number;
  tardiness: number;
  windowStart: number;
  windowSize: number;
}

export interface Maintenance {
  /** The duration on an unworn machine. */
  baseTime: number;
  /** Extra duration for each unit of wear. Default 0. */
  deterioration?: number;
  /** The most maintenances that a schedule may hold. Default 1. */
  maxCount?: number;
}

/** `slack`: a job's window is its own duration plus two shared offsets. `common`: one window for all. */
export type DueWindow = 'slack' | 'common';

export interface TimeWindow {
  start: number;
  end: number;
}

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
