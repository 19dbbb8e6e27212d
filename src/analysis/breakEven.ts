import { usableMaintenances, withMaxCount, type Problem } from '../model/problem';
import type { Sorted } from '../model/sort';
import { Matcher } from '../solver/positional/matching';
import { placeMaintenances } from '../solver/positional/placeMaintenances';
import { delayCosts } from '../solver/positional/weights';
import type { AnalysisClock } from './analysisClock';
import { MOST_SHARE } from './probes/probe';

export type BreakEven =
  /** Maintaining pays while its base time is below `baseTime`. */
  | { kind: 'at'; baseTime: number; status: 'optimal' | 'feasible' }
  /** It does not pay even with no base time. With a `status`, that is not proven. */
  | { kind: 'never'; status?: 'feasible' }
  /** It pays however long it takes: its time is free, or the cost without it overflows. */
  | { kind: 'always' };

/**
 * The maintenance base time above which maintaining no longer pays. The cost of given maintenances is linear in the
 * base time, so each round moves it to where the best maintenances so far break even (Dinkelbach's method).
 */
export function breakEven(problem: Problem, jobs: Sorted, clock: AnalysisClock): BreakEven | undefined {
  const { maintenance } = problem;
  if (!maintenance || usableMaintenances(problem) === 0) return undefined;
  const unmaintained = new Matcher(problem, jobs).cost([]);
  const delayAfter = delayCosts(problem);
  let baseTime = 0;
  let isProven = true;
  // One maintenance nearly always sets the answer, and is far quicker to solve for.
  for (const maxCount of new Set([1, usableMaintenances(problem)])) {
    for (;;) {
      const trial = withMaxCount({ ...problem, maintenance: { ...maintenance, baseTime } }, maxCount);
      const optimum = placeMaintenances(trial, clock.nextSearch(MOST_SHARE), new Matcher(trial, jobs));
      isProven = optimum.isProven;
      if (optimum.maintainAfter.length === 0) break;
      const slope = optimum.maintainAfter.reduce((sum, after) => sum + delayAfter(after), 0);
      const next = baseTime + (unmaintained - optimum.cost) / slope;
      if (!Number.isFinite(next)) return { kind: 'always' };
      if (next <= baseTime) break;
      baseTime = next;
      if (clock.isOver) return { kind: 'at', baseTime, status: 'feasible' };
    }
  }
  if (baseTime > 0) return { kind: 'at', baseTime, status: isProven ? 'optimal' : 'feasible' };
  return isProven ? { kind: 'never' } : { kind: 'never', status: 'feasible' };
}
