import { solve } from '../../dist/index.js';
import { peakMemory, printTable, range, round, seeded, withFile } from './measure';

const TIME_LIMIT = 10_000;
/** Jobs, maintenances allowed, instances. */
const SIZES = [
  [200, 10, 50],
  [200, 50, 50],
  [1000, 10, 30],
  [10_000, 10, 10],
  [100_000, 5, 5],
  [100_000, 1000, 2],
  [1_000_000, 5, 2],
];

function run(seed, count, maxCount) {
  const instance = seeded(seed, count, maxCount);
  const start = performance.now();
  const { cost, lowerBound, status } = solve(instance);
  const elapsed = performance.now() - start;
  const single = solve({ ...instance, maintenance: { ...instance.maintenance, maxCount: 1 } }).cost;
  return { isProven: status === 'optimal', gap: 1 - lowerBound / cost, elapsed, bySingle: cost / single };
}

export function benchSeveralMaintenances() {
  const rows = SIZES.map(([count, maxCount, instances]) => {
    const results = range(instances).map((seed) => run(seed, count, maxCount));
    const worst = (key) => Math.max(...results.map((result) => result[key]));
    const proven = `${results.filter(({ isProven }) => isProven).length} of ${instances}`;
    const memory = withFile(seeded(1, count, maxCount), peakMemory);
    return [
      round(count),
      round(maxCount),
      proven,
      `${round(100 * worst('gap'))}%`,
      (worst('elapsed') / TIME_LIMIT).toFixed(2),
      worst('bySingle').toFixed(3),
      round(memory),
    ];
  });
  printTable(
    'Several maintenances, within 10 s',
    ['Jobs', 'Allowed', 'Proven', 'Worst gap', 'Longest ÷ limit', 'Worst cost ÷ one maintenance', 'Peak MB'],
    rows,
  );
}
