import type { Schedule } from '../schedule';

const LEAST_SHARE = 0.01;
/** Costs this close, relatively, are equally cheap. */
export const SAME_COST = 1e-10;

export function isAsCheap(one: Pick<Schedule, 'cost'>, other: Pick<Schedule, 'cost'>): boolean {
  return one.cost <= other.cost * (1 + SAME_COST);
}

/** Whether a schedule is worth the unrest of a change: it saves over 1% of the cost, or fewer jobs are late at no higher one. */
export function isGain(
  shown: Pick<Schedule, 'cost' | 'lateJobs'>,
  other: Pick<Schedule, 'cost' | 'lateJobs'>,
): boolean {
  return (
    other.cost < (1 - LEAST_SHARE) * shown.cost ||
    (other.lateJobs < shown.lateJobs && other.cost <= shown.cost)
  );
}
