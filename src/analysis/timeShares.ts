import { DEFAULT_TIME_LIMIT } from '../solver/engine';

/** Shares one time limit out among several searches. What one leaves, the others get. */
export function timeShares(searches: number, timeLimit = DEFAULT_TIME_LIMIT): () => number {
  const deadline = performance.now() + 1000 * timeLimit;
  let left = searches;
  return () => Math.max(0, deadline - performance.now()) / 1000 / Math.max(1, left--);
}
