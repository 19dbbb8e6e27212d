/** A job's processing time on an unworn machine, with or without an id. */
export type Job = number | { id?: string | number; time: number };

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

export interface Plan {
  /** Every job's id once, in running order, with `"maintenance"` wherever one takes place. */
  sequence: readonly (string | number)[];
  /** Default: the best window for the sequence. */
  window?: TimeWindow;
}

/** A plain object shaped like a `.slk` file. All numbers are finite and at least 0. */
export interface Instance {
  name?: string;
  /** Only a label. */
  timeUnit?: string;
  jobs: readonly Job[] | Float64Array;
  /** Extra duration of a job for each unit of wear. Default 0. */
  deterioration?: number;
  /** Absent: the machine is never maintained. */
  maintenance?: Maintenance;
  costs: CostRates;
  /** Default `slack`. */
  dueWindow?: DueWindow;
  plan?: Plan;
}
