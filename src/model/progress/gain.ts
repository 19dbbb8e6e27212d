import type { Schedule } from '../schedule';

const LEAST_SHARE = 0.01;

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
