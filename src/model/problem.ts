import type { Calendar } from './calendar';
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

/** `total`: the sum of the jobs' costs. `worst`: the largest of them. */
export type Objective = 'total' | 'worst';

export type FileFormat = 1 | 2;

export interface Jobs {
  times: Float64Array;
  /** Only the ids that the user gave, so it may be short or have holes. Read it through `idOf`. */
  ids: readonly (string | undefined)[];
  /** Infinity for an open job. Absent where all are open. */
  dues?: Float64Array;
  /** Absent where none is given. */
  weights?: Float64Array;
  /** For the jobs that are restricted, the machines that they may run on, ascending. */
  allowedOn?: readonly (readonly number[] | undefined)[];
  /** The moment of each due date that was given as a date, and Infinity for the others. It is only shown. */
  dueDates?: Float64Array;
  info?: readonly InfoColumn[];
}

/** Text about the jobs that is only shown. It has holes. */
export interface InfoColumn {
  name: string;
  values: readonly (string | undefined)[];
}

export interface MachineState {
  id: string;
  wear: number;
  freeAt: number;
}

/** A checked instance with its defaults filled in and its jobs as columns. */
export interface Problem extends Jobs {
  format: FileFormat;
  name?: string;
  timeUnit?: string;
  machines: readonly MachineState[];
  deterioration: number;
  maintenance?: Required<Maintenance>;
  costs: CostRates;
  dueWindow: DueWindow;
  objective: Objective;
  calendar?: Calendar;
  /** The paths of the values that are still starter values. */
  starters?: readonly string[];
  plan?: Decision;
}

export function dueOf({ dues }: Jobs, job: number): number {
  return dues ? dues[job] : Infinity;
}

export function weightOf({ weights }: Jobs, job: number): number {
  return weights ? weights[job] : 1;
}

/** A job's texts, by name. */
export function infoOf({ info = [] }: Jobs, job: number): [name: string, text: string][] {
  return info.flatMap(({ name, values }): [string, string][] =>
    typeof values[job] === 'string' ? [[name, values[job]]] : [],
  );
}

export function mayRunOn({ allowedOn }: Jobs, job: number, machine: number): boolean {
  return allowedOn?.[job]?.includes(machine) ?? true;
}

/** An open job has no due date: it is quoted a window. The others are promised. */
export function hasOpenJobs({ dues }: Jobs): boolean {
  return dues?.includes(Infinity) ?? true;
}

/** With several machines or promised jobs, lateness is what a planner looks for. On one machine with windows it is planned. */
export function isShopLike({ machines, dues }: Problem): boolean {
  return machines.length > 1 || dues !== undefined;
}

export function idOf(jobs: Pick<Jobs, 'ids'>, job: number): string {
  return jobs.ids[job] ?? String(job + 1);
}

/** How many maintenances the solver may use on a machine: one before each job, but none on a fresh machine. */
export function usableMaintenances(problem: Problem): number {
  const startsWorn = problem.machines.some(({ wear }) => wear > 0);
  return Math.min(problem.maintenance?.maxCount ?? 0, problem.times.length - (startsWorn ? 0 : 1));
}

/** The same problem with another limit on the number of maintenances. */
export function withMaxCount(problem: Problem, maxCount: number): Problem {
  return { ...problem, maintenance: problem.maintenance && { ...problem.maintenance, maxCount } };
}
