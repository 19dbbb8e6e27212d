import { sum } from 'd3-array';
import type { Estimate } from './regression';

/** The normal quantiles of a 95% interval, and of a one-sided test at 0.5%. */
const OF_INTERVAL = 1.96;
const OF_TEST = 2.576;
/** In a log with no noise, rates that differ by less than this share are the same but for rounding. */
const LEAST_DIFFERENCE = 0.02;

/** Whether estimates lie further apart than their intervals explain, by Cochran's Q. */
export function ratesDiffer(rates: readonly Estimate[]): boolean {
  if (rates.length < 2) return false;
  const largest = Math.max(...rates.map(({ value }) => Math.abs(value)));
  if (!rates.some(({ low }) => low > 1e-9)) return false;
  const weights = rates.map(
    ({ low, high }) => Math.max((high - low) / (2 * OF_INTERVAL), (LEAST_DIFFERENCE * largest) / 4) ** -2,
  );
  const common = sum(rates, ({ value }, index) => weights[index] * value) / sum(weights);
  const spread = sum(rates, ({ value }, index) => weights[index] * (value - common) ** 2);
  // The chi-squared quantile, by Wilson and Hilferty's cube.
  const degrees = rates.length - 1;
  const variance = 2 / (9 * degrees);
  return spread > degrees * (1 - variance + OF_TEST * Math.sqrt(variance)) ** 3;
}
