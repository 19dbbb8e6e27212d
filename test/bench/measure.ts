import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { randomStream } from '../support/instances';
import { CLI } from '../support/paths';

const TOTAL_WEAR = [0.1, 0.5, 1, 2, 5];

export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
export const round = (value) =>
  Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString('en', { maximumFractionDigits: 10 });
export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** The median of some runs, in milliseconds. */
export function time(task, runs = 3) {
  return median(
    range(runs).map(() => {
      const start = performance.now();
      task();
      return performance.now() - start;
    }),
  );
}

/**
 * Real-valued times from 1 to 100, random rates, and b·n from 0.1 to 5 by turns. A seed gives the same shape
 * at any size. A maintenance is short enough to pay in most instances, so that the search has work to do.
 */
export function seeded(seed, count, maxCount = 1, jobs = undefined) {
  const random = randomStream(seed);
  const wear = TOTAL_WEAR[seed % TOTAL_WEAR.length];
  const costs = {
    earliness: 1 + 14 * random(),
    tardiness: 1 + 14 * random(),
    windowStart: 5 * random(),
    windowSize: 1 + 8 * random(),
  };
  const maintenance = {
    baseTime: (random() ** 2 * 4 * count * wear) / maxCount ** 2,
    deterioration: (random() ** 2 * 0.1 * wear) / maxCount,
    maxCount,
  };
  const dueWindow = seed % 3 === 2 ? 'common' : 'slack';
  return {
    jobs: jobs ?? Array.from({ length: count }, () => 1 + 99 * random()),
    deterioration: wear / count,
    maintenance,
    costs,
    dueWindow,
  };
}

export function printTable(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

/** Runs a task on a file that holds an instance. */
export function withFile(instance, task) {
  const folder = mkdtempSync(join(tmpdir(), 'slk-bench-'));
  try {
    writeFileSync(join(folder, 'bench.slk'), JSON.stringify(instance));
    return task(join(folder, 'bench.slk'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function node(...args) {
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

/**
 * The peak resident memory of `slk solve --json` or another command, in megabytes. On Linux a process's maxRSS starts from its
 * parent's, so the peak of its own address space is read there.
 */
export function peakMemory(file, command = ['solve', file, '--json']) {
  const report = `import fs from 'node:fs';
    process.on('exit', () => console.error('peak', process.platform === 'linux'
      ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
      : process.resourceUsage().maxRSS));`;
  const log = node('--import', `data:text/javascript,${encodeURIComponent(report)}`, CLI, ...command);
  return (Number(/peak (\d+)/.exec(log)[1]) * 1024) / 1e6;
}
