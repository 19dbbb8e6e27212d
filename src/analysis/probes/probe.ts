const PRECISION = 1e-5;
/** No one of the many solves gets more than this share of the time limit. */
export const MOST_SHARE = 0.02;

/**
 * Solves again at other values of one parameter. Trials go outwards from the present value. Each method throws
 * `AnalysisOver` where the time is up.
 */
export interface Probe {
  /** Whether every solve so far was proven. */
  readonly isProven: boolean;
  /** About how many solves a parameter takes, to share the time out by. */
  readonly usualSolves: number;
  costAt(value: number): number | null;
  firstMaintenanceChange(trials: number[]): { value: number; afterPositions: readonly number[] } | undefined;
  firstScheduleChange(trials: number[]): number | undefined;
}

/** Narrows down where something changes between two values. The value returned is just past the change. */
export function bisect(unchanged: number, past: number, changes: (value: number) => boolean): number {
  let [same, changed] = [unchanged, past];
  const tolerance = PRECISION * Math.max(same, changed);
  while (Math.abs(changed - same) > tolerance) {
    const middle = (same + changed) / 2;
    if (changes(middle)) changed = middle;
    else same = middle;
  }
  return changed;
}
