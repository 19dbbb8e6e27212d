import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from '../../dist/index.js';
import { timeIndexedSolver } from '../support/mip';
import { ROOT } from '../support/paths';
import { mixedShop, publishedShops, seededShop } from '../support/shops';
import { RULES } from './dispatchRules';
import { median, peakMemory, printTable, range, round, withFile } from './measure';

const SAME = 1e-9;
/** HiGHS takes its whole time on most, so it gets a sample of this size. */
const HIGHS_SAMPLE = 4;

function run(instance, timeLimit) {
  const start = performance.now();
  let [best, foundAt] = [Infinity, 0];
  const onProgress = ({ cost }) => cost < best && ([best, foundAt] = [cost, performance.now() - start]);
  const { cost, lowerBound, status, lateJobs } = solve(instance, { timeLimit, onProgress });
  const byLimit = (milliseconds) => milliseconds / 1000 / timeLimit;
  return {
    cost,
    lateJobs,
    isProven: status === 'optimal',
    gap: cost > 0 ? 1 - lowerBound / cost : 0,
    elapsed: byLimit(performance.now() - start),
    found: byLimit(foundAt),
  };
}

const percent = (share) => `${round(100 * share)}%`;
const outOf = (results, test) => `${results.filter(test).length} of ${results.length}`;
const column = (results, key) => results.map((result) => result[key]);
const excessOver = (cost, value) => (cost - value) / Math.max(1, value);

export async function benchPublished() {
  const highs = await timeIndexedSolver();
  const sets = [
    [40, 1, 1],
    [50, 1, 1],
    [100, 1, 2],
    ...[2, 4].flatMap((machines) => [40, 50, 100].map((jobs) => [jobs, machines, 5])),
  ];
  const rows = sets.flatMap(([jobs, machines, timeLimit]) => {
    const shops = publishedShops(jobs, machines);
    if (shops.length === 0) return [];
    const results = shops.map(({ instance, value }) => {
      const result = run(instance, timeLimit);
      return { ...result, excess: excessOver(result.cost, value) };
    });
    const sample = range(HIGHS_SAMPLE).map(
      (index) => shops[Math.floor(((index + 0.5) * shops.length) / HIGHS_SAMPLE)],
    );
    const byHighs = sample.map(({ instance, value }) =>
      Math.abs(excessOver(highs(instance, timeLimit).cost, value)),
    );
    return [
      [
        jobs,
        machines,
        `${timeLimit} s`,
        outOf(results, ({ excess }) => excess < SAME),
        percent(results.reduce((sum, { excess }) => sum + excess / results.length, 0)),
        round(Math.max(...column(results, 'found'))),
        outOf(results, ({ isProven }) => isProven),
        percent(median(column(results, 'gap'))),
        ...Object.values(RULES).map((rule) =>
          percent(median(shops.map(({ instance, value }) => excessOver(rule(instance), value)))),
        ),
        outOf(byHighs, (excess) => excess < 1e-6),
      ],
    ];
  });
  const head = [
    'Jobs',
    'Machines',
    'Limit',
    'Published value',
    'Mean excess',
    'Last gain ÷ limit',
    'Proven',
    'Median gap',
  ];
  printTable('OR-Library, weighted tardiness', [...head, ...Object.keys(RULES), 'HiGHS'], rows);
}

/** A name, the number of shops, and a shop for each seed. */
const KINDS = [
  ['8 jobs, any fields', 60, (seed) => mixedShop(seed, 8, 1 + (seed % 4))],
  ['12 jobs, any fields', 30, (seed) => mixedShop(seed, 12, 1 + (seed % 4))],
  ['12 jobs, one machine, `total`', 30, (seed) => mixedShop(seed, 12, 1, { objective: 'total' })],
  ['25 jobs, one machine, `total`', 20, (seed) => mixedShop(seed, 25, 1, { objective: 'total' })],
  ['40 jobs, any fields', 20, (seed) => mixedShop(seed, 40, 1 + (seed % 4))],
  [
    '20 to 100 open jobs, equal weights, 2 to 4 fresh machines',
    15,
    (seed) =>
      seededShop(seed, 20 * (1 + (seed % 5)), 2 + (seed % 3), { promised: 0, wear: 0.5, isWeighted: false }),
  ],
  [
    '20 to 100 promised jobs with wear, 1 to 4 machines',
    20,
    (seed) => seededShop(seed, 20 * (1 + (seed % 5)), 1 + (seed % 4), { wear: 0.5 }),
  ],
];

export function benchShops() {
  const rowOf = (name, results) => [
    name,
    outOf(results, ({ isProven }) => isProven),
    ...['gap', 'elapsed'].flatMap((key) =>
      [median(column(results, key)), Math.max(...column(results, key))].map(key === 'gap' ? percent : round),
    ),
  ];
  const stored = JSON.parse(readFileSync(join(ROOT, 'test', 'fixtures', 'medium-shops.json'), 'utf8')).map(
    ({ instance, bestKnown }) => {
      const result = run(instance, 10);
      return { ...result, ratio: result.cost / bestKnown || 1 };
    },
  );
  printTable(
    'Seeded shops, within 10 s',
    ['Shops', 'Proven', 'Median gap', 'Worst gap', 'Median time ÷ limit', 'Longest ÷ limit'],
    [
      ...KINDS.map(([name, count, shopOf]) =>
        rowOf(
          name,
          range(count).map((seed) => run(shopOf(seed + 1), 10)),
        ),
      ),
      rowOf('The stored medium shops', stored),
    ],
  );
  const ratios = column(stored, 'ratio');
  console.log(
    `\nCost ÷ stored cost: median ${median(ratios).toFixed(4)}, worst ${Math.max(...ratios).toFixed(4)}.`,
  );
}

export function benchLargeShops() {
  const sizes = [
    [1000, 5],
    [1000, 50],
    [10_000, 20],
    [100_000, 5],
    [100_000, 50],
    [1_000_000, 50],
  ];
  const rows = sizes
    .flatMap((size) => [
      [...size, 1],
      [...size, 7],
    ])
    .map(([jobs, machines, seed]) => {
      const instance = seededShop(seed, jobs, machines);
      const { cost, gap, elapsed, lateJobs } = run(instance, 10);
      // The apparent-tardiness-cost rule looks at every job left at each step.
      const byRules = Object.entries(RULES).map(([name, rule]) =>
        name === 'ATC' && jobs > 1e5 ? '' : (rule(instance) / cost).toFixed(3),
      );
      return [
        round(jobs),
        machines,
        percent(lateJobs / jobs),
        percent(gap),
        ...byRules,
        elapsed.toFixed(2),
        round(withFile(instance, peakMemory)),
      ];
    });
  printTable(
    'Many promised jobs, within 10 s',
    [
      'Jobs',
      'Machines',
      'Late',
      'Gap',
      ...Object.keys(RULES).map((name) => `${name} ÷ ours`),
      'Time ÷ limit',
      'Peak MB',
    ],
    rows,
  );
}
