import type { Jobs } from '../model/problem';
import { formatValue } from '../text/format';

export const STARTER_MARK = 'starter value';

/** What a new instance starts with, by path. The rates are scaled so that a long list does not overflow. */
export function starterValues({ times }: Jobs): Readonly<Record<string, number>> {
  const meanTime = times.reduce((sum, time) => sum + time / times.length, 0);
  return {
    deterioration: Number(formatValue(Math.min(0.1, 1 / times.length), 1)),
    'maintenance.baseTime': Number(formatValue(meanTime / 8, 1)),
    'maintenance.deterioration': 0.02,
    'maintenance.maxCount': 1,
    'costs.earliness': 4,
    'costs.tardiness': 15,
    'costs.windowStart': 5,
    'costs.windowSize': 6,
  };
}
