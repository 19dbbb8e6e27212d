import type { Decision } from './decision';
import type { CostRates, TimeWindow } from './problem';

/** Figures for each job, as columns in running order. */
export interface JobColumns {
  /** The job's 0-based index in the instance's `jobs`. */
  job: Uint32Array;
  start: Float64Array;
  duration: Float64Array;
  end: Float64Array;
  windowStart: Float64Array;
  windowEnd: Float64Array;
  earliness: Float64Array;
  tardiness: Float64Array;
  cost: Float64Array;
}

export interface ScheduledMaintenance {
  afterPosition: number;
  /** Null only in a user's plan that begins with a maintenance. */
  afterJob: string | null;
  start: number;
  end: number;
}

/** A decision played out in time and priced. */
export interface Schedule {
  cost: number;
  /** The cost by component. They sum to `cost`. */
  costs: CostRates;
  /** When the last job ends. */
  end: number;
  /** How many jobs end after they are due. */
  lateJobs: number;
  /** The two offsets of slack windows, or the common window itself. */
  window: TimeWindow;
  maintenance: ScheduledMaintenance[];
  schedule: JobColumns;
}

export function decisionBehind({ schedule, maintenance }: Schedule): Decision {
  return { order: schedule.job, maintainAfter: maintenance.map(({ afterPosition }) => afterPosition) };
}
