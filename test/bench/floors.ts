import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { evaluate, solve } from '../../dist/index.js';
import weeks from '../fixtures/floor-weeks.json';
import { mixedFloor, seededFloor } from '../support/floors';
import { releaseSet, setupSet, unlikeMachineSet } from '../support/publishedFloors';
import { FLOOR_RULES } from './floorRules';
import { median, peakMemory, printTable, range, round, withFile } from './measure';

const SAME = 1e-9;
/** CP-SAT takes its whole time on most, so it gets an even sample of this size. Its model of more jobs takes minutes to build. */
const PEER_SAMPLE = 6;
const MOST_JOBS_FOR_PEER = 60;
const PYTHON = process.env.SLK_PYTHON ?? 'python3';

const percent = (share) => `${round(Number((100 * share).toFixed(3)))}%`;
const outOf = (results, test) => `${results.filter(test).length} of ${results.length}`;
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const excessOver = (cost, value) => (cost - value) / Math.max(1, value);
const isWanted = (name) => new RegExp(process.env.GREP ?? '').test(name);
const cpSat = (args, input) =>
  spawnSync(PYTHON, [join(__dirname, 'cpSat.py'), ...args], { input, encoding: 'utf8' });

function run(instance, timeLimit) {
  const start = performance.now();
  const { cost, lowerBound, status } = solve(instance, { timeLimit });
  return {
    cost,
    isProven: status === 'optimal',
    gap: cost > 0 ? 1 - lowerBound / cost : 0,
    elapsed: (performance.now() - start) / 1000 / timeLimit,
  };
}

/** It starts from the schedule of the better rule, and keeps that if it finds none. */
function costByPeer(instance, timeLimit) {
  const hint = FLOOR_RULES.ATCS(instance);
  const { status, stdout, stderr } = cpSat([], JSON.stringify({ instance, timeLimit, hint: hint.sequence }));
  if (status !== 0) throw new Error(stderr);
  const { sequence } = JSON.parse(stdout);
  return Math.min(hint.cost, sequence ? evaluate(instance, { sequence }).cost : Infinity);
}

/** A name, a time limit, and instances with their values. */
function sets() {
  const [setups, unlike] = [setupSet(), unlikeMachineSet()];
  const numberOf = ({ name }) => Number(/\d+/.exec(name));
  const ofSize = (count) => unlike.filter(({ instance }) => instance.jobs.length === count);
  return [
    ['Setups, 1 to 40', 10, setups.filter((own) => numberOf(own) <= 40)],
    ['Setups, 41 to 120', 10, setups.filter((own) => numberOf(own) > 40)],
    ['Releases', 2, releaseSet()],
    ['Unlike machines, 12 jobs', 2, ofSize(12)],
    ['Unlike machines, 50 jobs', 10, ofSize(50)],
    ['The stored weeks', 10, weeks.map(({ instance, bestKnown }) => ({ instance, value: bestKnown }))],
  ];
}

export function benchFloors() {
  const version = cpSat(['--version']);
  const hasPeer = version.status === 0;
  console.log(
    hasPeer
      ? `\nCP-SAT is that of OR-Tools ${version.stdout.trim()}.`
      : '\nCP-SAT is left out: set SLK_PYTHON to a Python that has OR-Tools.',
  );
  const rows = sets().flatMap(([name, timeLimit, shops]) => {
    if (shops.length === 0) console.log(`The files of "${name}" are not here: set SLK_DATA to their folder.`);
    if (shops.length === 0 || !isWanted(name)) return [];
    const results = shops.map(({ instance, value }) => {
      const result = run(instance, timeLimit);
      return { ...result, excess: excessOver(result.cost, value), instance, value };
    });
    const excesses = results.map(({ excess }) => excess);
    // A share of a value of 0 says nothing.
    const costly = results.filter(({ value }) => value > 0);
    const small = costly.filter(({ instance }) => instance.jobs.length <= MOST_JOBS_FOR_PEER);
    const sample = range(PEER_SAMPLE).map(
      (index) => small[Math.floor(((index + 0.5) * small.length) / PEER_SAMPLE)],
    );
    const byPeer = hasPeer
      ? sample.map(({ instance, value }) => excessOver(costByPeer(instance, timeLimit), value))
      : [];
    return [
      [
        name,
        `${timeLimit} s`,
        outOf(excesses, (excess) => excess < SAME),
        ...[mean(excesses), median(excesses), Math.max(...excesses)].map(percent),
        outOf(results, ({ isProven }) => isProven),
        percent(median(costly.map(({ gap }) => gap))),
        ...Object.values(FLOOR_RULES).map((rule) =>
          percent(median(costly.map(({ instance, value }) => excessOver(rule(instance).cost, value)))),
        ),
        ...(hasPeer ? [`${outOf(byPeer, (excess) => excess < SAME)}, ${percent(median(byPeer))}`] : []),
      ],
    ];
  });
  const head = [
    'Instances',
    'Limit',
    'Value reached',
    'Mean excess',
    'Median',
    'Worst',
    'Proven',
    'Median gap',
  ];
  printTable('Shop floors', [...head, ...Object.keys(FLOOR_RULES), ...(hasPeer ? ['CP-SAT'] : [])], rows);
}

export function benchSmallFloors() {
  const rows = [
    [8, 100],
    [12, 20],
  ].map(([jobs, count]) => {
    const results = range(count).map((seed) => run(mixedFloor(seed + 1, jobs, 1 + (seed % 4)), 10));
    const times = results.map(({ elapsed }) => elapsed);
    return [
      jobs,
      outOf(results, ({ isProven }) => isProven),
      round(median(times)),
      round(Math.max(...times)),
    ];
  });
  printTable(
    'Seeded shop floors with any fields, within 10 s',
    ['Jobs', 'Proven', 'Median time ÷ limit', 'Longest ÷ limit'],
    rows,
  );
}

export function benchLargeFloors() {
  const kinds = [
    [10_000, 20, { load: 0.85 }],
    [10_000, 20, { load: 1.3 }],
    [10_000, 5, { familyCount: 200 }],
    [10_000, 20, { objective: 'makespan' }],
    [100_000, 50, {}],
    [100_000, 5, { load: 1.2 }],
  ];
  const rows = kinds.map(([jobs, machines, more], seed) => {
    const instance = seededFloor(seed + 11, jobs, machines, more);
    const { cost, elapsed } = run(instance, 10);
    const { familyCount = 12, load = 1, objective = 'total' } = more;
    const byRules = Object.values(FLOOR_RULES).map((rule) => (rule(instance).cost / cost).toFixed(3));
    return [
      round(jobs),
      machines,
      familyCount,
      load,
      objective,
      ...byRules,
      elapsed.toFixed(2),
      round(withFile(instance, peakMemory)),
    ];
  });
  const byRules = Object.keys(FLOOR_RULES).map((name) => `${name} ÷ ours`);
  printTable(
    'Many jobs with families, releases and stoppages, within 10 s',
    ['Jobs', 'Machines', 'Families', 'Load', 'Objective', ...byRules, 'Time ÷ limit', 'Peak MB'],
    rows,
  );
}
