import type { CostRates, DueWindow, Maintenance, TimeWindow } from '../model/problem';

/** A job's processing time on an unworn machine, with or without an id. */
export type Job = number | { id?: string | number; time: number };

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
