// Holds this build against another one, such as the last release: `BASELINE=../built-checkout npm run bench -- baseline`.

import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { solve } from '../../dist/index.js';
import { mixedShop, publishedShops, seededShop } from '../support/shops';
import { median, printTable, range, seeded } from './measure';

const ROUNDS = 3;
const seeds = (count, instanceOf) => () => range(count).map((seed) => instanceOf(seed + 1));
const everyNth = (step, shops) =>
  shops.filter((_, index) => index % step === 0).map(({ instance }) => instance);

/** A name, the effort, and the instances. No time limit cuts in, so both builds are asked for the same work. */
const KINDS = [
  ['One maintenance, 10⁶ jobs', 1, seeds(3, (seed) => seeded(seed, 1e6))],
  ['10 maintenances, 1,000 jobs', 1, seeds(10, (seed) => seeded(seed, 1000, 10))],
  ['8 jobs, any fields', 1, seeds(24, (seed) => mixedShop(seed, 8, 1 + (seed % 4)))],
  ['25 jobs, one machine', 0.2, seeds(6, (seed) => mixedShop(seed, 25, 1, { objective: 'total' }))],
  ['40 jobs, any fields', 0.2, seeds(8, (seed) => mixedShop(seed, 40, 1 + (seed % 4)))],
  ['100 promised jobs with wear', 0.05, seeds(4, (seed) => seededShop(seed, 100, seed, { wear: 0.5 }))],
  ['OR-Library, 40 jobs, 1 machine', 0.3, () => everyNth(10, publishedShops(40, 1))],
  ['OR-Library, 50 jobs, 4 machines', 0.2, () => everyNth(2, publishedShops(50, 4))],
  ['1,000 promised jobs, 5 machines', 0.1, seeds(2, (seed) => seededShop(seed, 1000, 5))],
  ['100,000 promised jobs, 50 machines', 0.2, seeds(1, (seed) => seededShop(seed, 1e5, 50))],
];

/** The builds take turns, and each keeps its quickest round, so that a busy moment does not count against one. */
function compare(solvers, instance, effort) {
  const results = solvers.map(() => ({ seconds: Infinity }));
  for (let round = 0; round < ROUNDS; round++) {
    solvers.forEach((solver, build) => {
      const startedAt = performance.now();
      const { cost, lowerBound, status } = solver(instance, { effort, timeLimit: Infinity });
      const seconds = Math.min(results[build].seconds, (performance.now() - startedAt) / 1000);
      results[build] = { seconds, cost, lowerBound, isProven: status === 'optimal' };
    });
  }
  return results;
}

export function benchBaseline() {
  const folder = process.env.BASELINE;
  if (!folder) return console.log('\nSet BASELINE to a built checkout to compare this build with it.');
  const other = createRequire(__filename)(resolve(folder, 'dist', 'index.js'));
  const rows = KINDS.filter(([name]) => new RegExp(process.env.GREP ?? '').test(name)).flatMap(
    ([name, effort, instances]) => {
      const pairs = instances().map((instance) => compare([other.solve, solve], instance, effort));
      if (pairs.length === 0) return [];
      const [before, after] = [0, 1].map((build) =>
        pairs.reduce((sum, pair) => sum + pair[build].seconds, 0),
      );
      const ratios = (key) => pairs.map(([old, own]) => (own[key] === old[key] ? 1 : own[key] / old[key]));
      const proofs = [0, 1].map((build) => pairs.filter((pair) => pair[build].isProven).length);
      return [
        [
          name,
          ...[before, after, after / before].map((value) => value.toFixed(2)),
          Math.max(...ratios('cost')).toFixed(4),
          median(ratios('lowerBound')).toFixed(4),
          `${proofs.join(' → ')} of ${pairs.length}`,
        ],
      ];
    },
  );
  printTable(
    'Against the baseline',
    [
      'Instances',
      'Baseline, s',
      'This build, s',
      'Time ratio',
      'Worst cost ratio',
      'Median bound ratio',
      'Proven',
    ],
    rows,
  );
}
