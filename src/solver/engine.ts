// What every engine is given, and what it gives.

import type { BoundedDecision, Decision } from '../model/decision';
import type { OnStage } from './stages';

export const DEFAULT_TIME_LIMIT = 10;

export interface Progress {
  /** The cost of the best schedule so far. */
  cost: number;
  lowerBound: number;
}

export interface SearchOptions {
  /** Seconds that a search may take. Default 10. The article's problem with one maintenance needs no limit. */
  timeLimit?: number;
  /** How many times its usual work the general search does before it stops by itself. Default 1. */
  effort?: number;
  /** Picks the random moves of the general search: a whole number from 0. Default 0. */
  seed?: number;
  /** Called when the best cost or the lower bound improves, in a search that has a time limit. */
  onProgress?: (progress: Progress) => void;
  /** Polled often in that search. Returning true ends it with the best schedule so far. */
  shouldStop?: () => boolean;
}

export interface SolveOptions extends SearchOptions {
  /** Forces one maintenance after this position; the number of jobs forces none. */
  after?: number;
  /** With a plan: the best schedule that moves at most so many of its jobs. `status` then refers to that choice. */
  maxMoves?: number;
}

/** What the editor and the command line need of a search, beyond the library's options. */
export interface EngineOptions extends SolveOptions {
  /** An earlier search's result, to go on from. The new one is no worse, in cost or in bound. */
  from?: BoundedDecision;
  /** Schedules that the solver may choose, to start from. The result is no worse than any. */
  starts?: readonly Decision[];
  /** Called whenever the cost or the bound improves. Making the decision takes time, so it is made on request. */
  onImprove?: (best: () => BoundedDecision) => void;
  /** For a caller that needs a good schedule soon, and no proof: the costly bounds get no work. A few jobs are still proven. */
  wantsNoProof?: boolean;
  /** Called after each turn of each stage. */
  onStage?: OnStage;
}

/** A method of search, set up for one problem. */
export interface Engine {
  /** The best decision that it finds, with its bound. */
  search(options: EngineOptions): BoundedDecision;
  /** The best decision with no maintenance, to show what maintaining saves. */
  withoutMaintenance(options: SearchOptions): Pick<BoundedDecision, 'decision' | 'isProven'>;
}

/** Why an analysis of one maintenance's position does not suit a problem. */
export const NOT_ONE_QUEUE =
  'Positions describe one machine whose jobs have no due dates and equal weights, with a common window under "worst", and with no setups, releases, speeds, stoppages, "now" or "next".';
