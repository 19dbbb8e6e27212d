// Changes to a shop that may put late jobs on time.

import type { Decision } from './decision';

/** Moments are on the wall clock, in seconds, since more working hours change what a working time means. */
export interface Overtime {
  kind: 'overtime';
  machine: number;
  from: number;
  to: number;
  /** Whether the machine has no other work on that day. */
  isExtraShift: boolean;
  /** A shift comes every week. Up to this moment, the machine is down in all the other weeks' ones. */
  onceUntil: number;
}

export interface LaterDue {
  kind: 'due';
  job: number;
  /** A moment with a calendar, and otherwise a time. */
  due: number;
}

export interface MoreMaintenance {
  kind: 'maintenance';
  machine: number;
}

export type ShopChange = Overtime | LaterDue | MoreMaintenance;

/** A change, and the schedule that a search found for the changed shop. */
export interface Remedy {
  change: ShopChange;
  decision: Decision;
  /** The promised jobs that are still late, and how many fewer those are than without it. */
  lateJobs: number;
  saved: number;
  /** Whether a longer search might save more, or do with less. What it says can be reached in any case. */
  isEstimate: boolean;
}
