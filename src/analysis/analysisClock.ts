// The one bound on an analysis's whole time.

import { DEFAULT_TIME_LIMIT, type SearchOptions } from '../solver/engine';

/** A limit of 0 asks for no search. It does not ask to cut short what is exact and quick. In seconds. */
const LEAST_TIME = 1;

export type AnalysisLimits = Pick<SearchOptions, 'timeLimit' | 'shouldStop'>;

/** Thrown to leave a step of an analysis whose time is up. */
export class AnalysisOver extends Error {}

/**
 * An analysis has one time limit, or a second if that is more. Its searches share the limit, and it begins no further
 * solve once the time is up. So it overruns by no more than the first schedules of the solves that it cannot do without.
 */
export class AnalysisClock {
  readonly timeLimit: number;
  private readonly startedAt = performance.now();
  private readonly shouldStop: AnalysisLimits['shouldStop'];
  private searchesLeft = 1;

  constructor({ timeLimit = DEFAULT_TIME_LIMIT, shouldStop }: AnalysisLimits) {
    this.timeLimit = timeLimit;
    this.shouldStop = shouldStop;
  }

  get isOver(): boolean {
    return this.shouldStop?.() === true || this.elapsed >= Math.max(LEAST_TIME, this.timeLimit);
  }

  get shareUsed(): number {
    return Math.min(1, this.elapsed / Math.max(LEAST_TIME, this.timeLimit));
  }

  /** @throws AnalysisOver */
  check(): void {
    if (this.isOver) throw new AnalysisOver();
  }

  /** Says how many searches are still to come. */
  expect(searches: number): void {
    this.searchesLeft = searches;
  }

  /** The limits of the next search: an even share of the time that is left, up to a share of the whole. */
  nextSearch(mostShare = 1): AnalysisLimits {
    const even = Math.max(0, this.timeLimit - this.elapsed) / Math.max(1, this.searchesLeft--);
    return { timeLimit: Math.min(even, mostShare * this.timeLimit), shouldStop: this.shouldStop };
  }

  private get elapsed(): number {
    return (performance.now() - this.startedAt) / 1000;
  }
}
