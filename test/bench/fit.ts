import { fitWear } from '../../src/analysis/fit/fitWear';
import { simulatedLog, TRUE_WEAR } from '../support/logs';
import { median, printTable, range } from './measure';

const LOGS = 400;

export function benchFit() {
  const rows = [
    [400, 0.05],
    [400, 0.15],
    [60, 0.05],
    [25, 0.05],
  ].map(([count, noise]) => {
    const { rate } = TRUE_WEAR;
    const found = range(LOGS).map(
      (seed) => fitWear({ entries: simulatedLog(seed + 1, { rows: count, noise }) }).deterioration,
    );
    const shares = [
      noise,
      median(found.map(({ value }) => Math.abs(value / rate - 1))),
      median(found.map(({ low, high }) => (high - low) / rate)),
      found.filter(({ low, high }) => low <= rate && rate <= high).length / LOGS,
    ];
    return [count, ...shares.map((share) => `${(100 * share).toFixed(1)}%`)];
  });
  printTable(
    'Fitting the wear',
    ['Rows', 'Noise', 'Median error', 'Median interval ÷ rate', 'Covers the true rate'],
    rows,
  );
}
