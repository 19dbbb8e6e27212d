import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from '../../dist/index.js';
import { PublishedAlgorithm } from '../../src/analysis/publishedAlgorithm';
import { importJobs } from '../../src/import/importJobs';
import { toProblem } from '../../src/instance/toProblem';
import { mipSolver } from '../support/mip';
import { OR_LIBRARY } from '../support/paths';
import { median, printTable, range, round, seeded, time } from './measure';
import { PUBLISHED_RATES } from './oneMaintenance';

const MIP_TIME_LIMIT = 10;

async function publicLists(name, count) {
  const bytes = readFileSync(join(OR_LIBRARY, name));
  const lists = await Promise.all(
    range(count).map((index) => importJobs({ fileName: name, bytes }, { instance: String(index + 1) })),
  );
  return lists.map(({ jobs }, seed) => seeded(seed, jobs.times.length, 1, [...jobs.times]));
}

export async function benchHighs() {
  const solveMip = await mipSolver();
  const groups = [10, 20, 40].map((count) => [
    `seeded, ${count} jobs`,
    range(3).map((seed) => seeded(seed + 1, count)),
  ]);
  if (existsSync(OR_LIBRARY))
    for (const name of ['sch10.txt', 'sch20.txt', 'wt40.txt'])
      groups.push([name, await publicLists(name, 3)]);
  const rows = groups.map(([title, instances]) => {
    const results = instances.map((instance) => {
      let mip;
      const ratio =
        time(() => (mip = solveMip(instance, MIP_TIME_LIMIT)), 1) / time(() => solve(instance), 51);
      return { ratio, isProven: mip.isProven, excess: mip.cost / solve(instance).cost - 1 };
    });
    const excess = results
      .map((result) => result.excess)
      .reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most));
    return [
      title,
      `${results.filter(({ isProven }) => isProven).length} of ${results.length}`,
      round(median(results.map(({ ratio }) => ratio))),
      excess.toExponential(0),
    ];
  });
  printTable(
    `HiGHS on the problem as a MIP, within ${MIP_TIME_LIMIT} s`,
    ['Instances', 'HiGHS proves', 'HiGHS ÷ `solve`, median time', 'Largest relative difference in cost'],
    rows,
  );
}

export async function benchPublicLists() {
  if (!existsSync(OR_LIBRARY))
    return console.log('\nThe OR-Library files are not here: set SLK_OR_LIBRARY to their folder.');
  const sizeOf = (name) => Number(/\d+/.exec(name));
  const rows = [];
  for (const name of readdirSync(OR_LIBRARY)
    .filter((file) => file.endsWith('.txt'))
    .sort((one, other) => sizeOf(one) - sizeOf(other))) {
    const instances = (await publicLists(name, 10)).map((instance) => ({ ...instance, ...PUBLISHED_RATES }));
    const printed = (instance) => PublishedAlgorithm.for(toProblem(instance)).solve();
    const missed = instances.filter((instance) => printed(instance).cost > solve(instance).cost * (1 + 1e-9));
    const ratio = median(
      instances.map((instance) => time(() => printed(instance), 5) / time(() => solve(instance), 15)),
    );
    const proven = instances.filter(
      (instance) =>
        solve({ ...instance, maintenance: { ...instance.maintenance, maxCount: 10 } }).status === 'optimal',
    );
    rows.push([name, round(ratio), `${missed.length} of 10`, `${proven.length} of 10`]);
  }
  printTable(
    'OR-Library job lists',
    ['File', 'Algorithm 1 ÷ `solve`', 'Optima that Algorithm 1 misses', 'Proven with 10 allowed'],
    rows,
  );
}
