import type { Decision } from './decision';
import type { CostRates, TimeWindow } from './problem';

/** Figures for each job, as columns: machine by machine, each in running order. */
export interface JobColumns {
  /** The job's 0-based index in the instance's `jobs`. */
  job: Uint32Array;
  start: Float64Array;
  /** It leaves out the pauses for stoppages. */
  duration: Float64Array;
  end: Float64Array;
  windowStart: Float64Array;
  windowEnd: Float64Array;
  earliness: Float64Array;
  tardiness: Float64Array;
  cost: Float64Array;
  /** In format 2: the machine's index in `machines`. */
  machine?: Uint16Array;
  /** In format 2. */
  weight?: Float64Array;
  /** In format 2: Infinity for an open job. */
  due?: Float64Array;
  /** In format 3: how long the job's setup takes, and when that starts. With no setup it is the job's own start. */
  setup?: Float64Array;
  setupStart?: Float64Array;
  /** In format 3: 0 for a job that has none. */
  release?: Float64Array;
  /** In the library's results of format 3: null for a job that names none. */
  readonly family?: (string | null)[];
  /** In the library's results of format 3. A job is `running` if it has begun, and ends after `now`. */
  readonly state?: ('done' | 'running' | 'planned')[];
  /** In the library's results of format 3 with a plan. */
  readonly change?: ('moved' | 'new' | null)[];
  /** In the library's results, with a calendar: like `2027-01-11T06:00:00`, and null past the year 9999. */
  readonly startAt?: (string | null)[];
  readonly endAt?: (string | null)[];
  readonly windowStartAt?: (string | null)[];
  readonly windowEndAt?: (string | null)[];
  /** In the library's results, where any job has some. */
  readonly info?: Record<string, string>[];
}

export interface ScheduledMaintenance {
  /** In format 2: the machine's id. */
  machine?: string;
  /** Counts the jobs of its machine. */
  afterPosition: number;
  /** Null before a machine's first job. */
  afterJob: string | null;
  start: number;
  end: number;
  /** In format 3: its length without pauses. */
  duration?: number;
  /** With a calendar. */
  startAt?: string | null;
  endAt?: string | null;
}

/** What one machine does. */
export interface MachineLoad {
  id: string;
  jobs: number;
  maintenances: number;
  /** When it is free, and when its last job or maintenance ends. */
  start: number;
  end: number;
  lateJobs: number;
  /** In format 3: how the time from `start` to `end` is spent. */
  time?: MachineTime;
}

export interface MachineTime {
  running: number;
  setup: number;
  maintenance: number;
  /** It could work, but its next job is not released yet, or it had none before `now`. */
  waiting: number;
  /** It is down, or outside its shifts. */
  stopped: number;
}

/** A decision played out in time and priced. */
export interface Schedule {
  /** The sum of the jobs' costs, under `worst` the largest, and under `makespan` the last job's end. */
  cost: number;
  /** Under `worst`: the sum, and the id of the job that costs most. */
  totalCost?: number;
  worstJob?: string;
  /** The cost by component. They sum to `cost`, but under `makespan` all are 0. */
  costs: CostRates;
  /** When the last job ends. */
  end: number;
  /** With a calendar. */
  endAt?: string | null;
  /** How many jobs end after they are due. */
  lateJobs: number;
  /** The two offsets of slack windows, or the common window itself. */
  window: TimeWindow;
  maintenance: ScheduledMaintenance[];
  machines: MachineLoad[];
  schedule: JobColumns;
}

export function decisionBehind({ schedule, maintenance, machines }: Schedule): Decision {
  let [row, first] = [0, 0];
  return {
    lanes: machines.map(({ jobs, maintenances }) => ({
      order: schedule.job.subarray(row, (row += jobs)),
      maintainAfter: maintenance
        .slice(first, (first += maintenances))
        .map(({ afterPosition }) => afterPosition),
    })),
  };
}

export function durationOf({ start, end, duration = end - start }: ScheduledMaintenance): number {
  return duration;
}

export function machineOfRow({ schedule }: Schedule, row: number): number {
  return schedule.machine?.[row] ?? 0;
}

export function isPromised({ schedule }: Schedule, row: number): boolean {
  return schedule.due !== undefined && schedule.due[row] < Infinity;
}
