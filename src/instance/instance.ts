import type { CostRates, DueWindow, Maintenance, Objective, TimeWindow } from '../model/problem';

/** A job's processing time on an unworn machine, with or without an id. */
export type Job = number | { id?: string | number; time: number };

export interface Plan {
  /** Every job's id once, in running order, with `"maintenance"` wherever one takes place. In format 2 a machine's id begins its part. */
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

/** A job of format 2 or 3. */
export type ShopJob =
  | number
  | {
      id?: string | number;
      time: number;
      /** When it is promised for: working time, or with a calendar a date. Absent: the job is open, and is quoted a window. In format 3 it may be negative. */
      due?: number | string;
      /** Multiplies its cost. Above 0, or in format 3 also 0. Default 1. */
      weight?: number;
      /** The id of the machine that it must run on, or those that it may. Default: any. */
      machine?: string | number | readonly (string | number)[];
      /** Texts that are only shown, by name. */
      info?: Readonly<Record<string, string | number>>;
      /** In format 3: its earliest start, as working time or a date. Default 0. */
      release?: number | string;
      /** In format 3: what a machine must be set up for. Default: a family of its own, named by its id. */
      family?: string | number;
      /** In format 3: its setup time after another family, where the table gives none. */
      setup?: number;
      /** In format 3: its base time on certain machines, by their ids. */
      timeOn?: Readonly<Record<string, number>>;
      /** In format 3, for a job of the plan: when it really ended, or is expected to. It needs `now`. */
      end?: number | string;
    };

/** The times to change over between families, in format 3. */
export interface Setups {
  /** Between two different families, where neither the table nor the job gives a time. Default 0. */
  default?: number;
  /** The families of the table's columns. */
  to?: readonly (string | number)[];
  /** By family: a time for each column, or null. */
  from?: Readonly<Record<string, readonly (number | null)[]>>;
}

/** A period in which a machine stands still: working times, or with a calendar dates. */
export interface Stoppage {
  from: number | string;
  to: number | string;
}

export interface Machine {
  /** Default: `machine 1`, `machine 2` and so on. */
  id?: string | number;
  /** Its running time since the last maintenance. Default 0. */
  wear?: number;
  /** When it can start: working time, or with a calendar a date. Default 0. */
  freeAt?: number | string;
  /** In format 3, like all below: it divides each job's time. Above 0; default 1. */
  speed?: number;
  /** The family that it is set up for at first. Default: none. */
  family?: string | number;
  down?: readonly Stoppage[];
  /** The ids of the jobs that it runs directly after its begun steps, perhaps with `"maintenance"` before one. */
  next?: readonly (string | number)[];
  /** Each of these replaces the shop's whole. Shifts need a calendar. */
  shifts?: ShopCalendar['shifts'];
  deterioration?: number;
  maintenance?: Maintenance;
  setups?: Setups;
}

/** Dates are like `2027-01-11` or `2027-01-11 06:00`, in local time. */
export interface ShopCalendar {
  start: string;
  /** Absent: round the clock. `days` are like `Mon`, and default to every day. */
  shifts?: readonly { days?: readonly string[]; from: string; to: string }[];
  /** A period includes both its ends. */
  closed?: readonly (string | { from: string; to: string })[];
}

/** A plain object shaped like a `.slk` file of format 2 or 3. */
export interface ShopInstance extends Omit<Instance, 'jobs' | 'costs'> {
  slk: 2 | 3;
  /** Their number, or a list of them or of their ids. Default 1. */
  machines?: number | readonly (Machine | string)[];
  jobs: readonly ShopJob[] | Float64Array;
  /** The first four are required where a job has no `due`, but not under `makespan`. Otherwise `tardiness` defaults to 1. */
  costs?: Partial<CostRates>;
  /** Default `total`. */
  objective?: Objective;
  /** It needs a `timeUnit` of seconds, minutes or hours. */
  calendar?: ShopCalendar;
  /** In format 3. */
  setups?: Setups;
  /** In format 3: the steps of the plan that have begun by then stay, and no other starts before it. */
  now?: number | string;
}

/** A plan of format 3. It may lack jobs, which are then new. A wait holds a machine's next step back until a time or a date. */
export interface WeekPlan extends Omit<Plan, 'sequence'> {
  sequence: readonly (string | number | { waitUntil: number | string })[];
}

/** An instance whose plan may hold waits. */
export interface WeekInstance extends Omit<ShopInstance, 'plan'> {
  plan?: WeekPlan;
}

export type AnyInstance = Instance | WeekInstance;

/** Whether an instance, such as one from `parse`, is of format 2 or 3. */
export function isShop<Given extends AnyInstance>(instance: Given): instance is Given & ShopInstance {
  return 'slk' in instance && (instance.slk === 2 || instance.slk === 3);
}
