import { solve } from '../../dist/index.js';
import { PublishedAlgorithm } from '../../src/analysis/publishedAlgorithm';
import { toProblem } from '../../src/instance/toProblem';
import { CLI } from '../support/paths';
import { median, node, peakMemory, printTable, range, round, seeded, time, withFile } from './measure';

const INSTANCES = 15;
/** Rates at which the published algorithm applies. */
export const PUBLISHED_RATES = {
  costs: { earliness: 4, tardiness: 15, windowStart: 5, windowSize: 6 },
  dueWindow: 'slack',
};

function againstSort(seed) {
  const [large, small] = [seeded(seed, 1e6), seeded(seed, 1e5)];
  const copies = range(3).map(() => Float64Array.from(large.jobs));
  const solving = time(() => solve(large));
  return {
    solving,
    bySort: solving / time(() => copies.pop().sort()),
    bySmall: solving / time(() => solve(small), 7),
  };
}

function againstPublished(seed) {
  const instance = { ...seeded(seed, 5000), ...PUBLISHED_RATES };
  return time(() => PublishedAlgorithm.for(toProblem(instance)).solve(), 1) / time(() => solve(instance), 15);
}

function throughCommandLine(instance) {
  return withFile(instance, (file) => {
    const bare = time(() => node('-e', 'JSON.parse(fs.readFileSync(process.argv[1], "utf8"))', file), 7);
    return { check: time(() => node(CLI, 'check', file), 7) / bare, memory: peakMemory(file) };
  });
}

export function benchOneMaintenance() {
  for (const seed of range(10)) solve(seeded(seed, 20_000));
  const sorts = range(INSTANCES).map(againstSort);
  const bySort = sorts.map((result) => result.bySort);
  const plain = seeded(3, 1e6);
  const numbers = throughCommandLine(plain);
  const named = throughCommandLine({
    ...plain,
    jobs: plain.jobs.map((duration, job) => ({ id: `job-${job}`, time: duration })),
  });
  const rows = [
    ['`solve` ÷ one sort, 10⁶ jobs, median', median(bySort)],
    ['`solve` ÷ one sort, 10⁶ jobs, worst', Math.max(...bySort)],
    ['`solve` at 10⁶ ÷ at 10⁵ jobs, median', median(sorts.map((result) => result.bySmall))],
    ['Algorithm 1 ÷ `solve`, 5,000 jobs, median', median(range(5).map(againstPublished))],
    ['`slk check` ÷ `JSON.parse`, 10⁶ numbers', numbers.check],
    ['`slk check` ÷ `JSON.parse`, 10⁶ named jobs', named.check],
    ['Peak MB of `slk solve --json`, 10⁶ numbers', numbers.memory],
    ['Peak MB of `slk solve --json`, 10⁶ named jobs', named.memory],
  ];
  printTable(
    'One maintenance',
    ['Measure', 'Result'],
    rows.map(([measure, value]) => [measure, round(value)]),
  );
  console.log(
    `\nThe median \`solve\` of 10⁶ jobs took ${round(median(sorts.map((result) => result.solving)))} ms.`,
  );
}
