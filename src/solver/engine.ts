// What every engine is given, and what it gives.

import type { BoundedDecision, Decision } from '../model/decision';

export const DEFAULT_TIME_LIMIT = 10;

export interface Progress {
  /** The cost of the best schedule so far. */
  cost: number;
  lowerBound: number;
}

export interface SearchOptions {
  /** Seconds that the search for several maintenances may take. Default 10. One maintenance needs no limit. */
  timeLimit?: number;
  /** Called when the best cost or the lower bound improves, in a search for several maintenances. */
  onProgress?: (progress: Progress) => void;
  /** Polled often in that search. Returning true ends it with the best schedule so far. */
  shouldStop?: () => boolean;
}

export interface SolveOptions extends SearchOptions {
  /** Forces one maintenance after this position; the number of jobs forces none. */
  after?: number;
}

/** What the editor needs of a search, beyond the library's options. */
export interface EngineOptions extends SolveOptions {
  /** An earlier search's result, to go on from. The new one is no worse, in cost or in bound. */
  from?: BoundedDecision;
  /** Called whenever the cost or the bound improves. Making the decision takes time, so it is made on request. */
  onImprove?: (best: () => BoundedDecision) => void;
}

/** A method of search, set up for one problem. */
export interface Engine {
  /** The best decision that it finds, with its bound. */
  search(options: EngineOptions): BoundedDecision;
  /** The best decision with no maintenance, to show what maintaining saves. */
  withoutMaintenance(): Decision;
}
