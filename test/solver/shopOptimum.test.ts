import assert from 'node:assert/strict';
import fc from 'fast-check';
import cases from '../fixtures/small-shops.json';
import { evaluate, jobId, solve } from '../../src/index';
import { toProblem } from '../../src/instance/toProblem';
import { isPositional } from '../../src/solver/positional/positionalEngine';
import { shopCostOf, shopOptimum } from '../support/enumerateShop';
import { assertNoHigher, assertSameCost, holds } from '../support/instances';
import { timeIndexedSolver } from '../support/mip';
import { mixedShop, seededShop, smallShops } from '../support/shops';

const SHORT = { effort: 0.02, timeLimit: Infinity };

function assertOptimal(instance, optimum = shopOptimum(instance)) {
  const solution = solve(instance, { timeLimit: Infinity });
  assert.equal(solution.status, 'optimal');
  assertSameCost(solution.cost, optimum);
  const { atOwnWindow, atBestWindow } = shopCostOf(instance, solution);
  assertSameCost(solution.cost, atOwnWindow);
  assertSameCost(solution.cost, atBestWindow);
}

function sequenceOf(instance, { machines, maintenance, schedule }) {
  return machines.flatMap(({ id }, machine) => [
    id,
    ...[...schedule.job]
      .filter((_, row) => schedule.machine[row] === machine)
      .flatMap((job, position) => [
        ...maintenance
          .filter((own) => own.machine === id && own.afterPosition === position)
          .map(() => 'maintenance'),
        jobId(instance, job),
      ]),
  ]);
}

describe("a shop's optimum", () => {
  it('is the stored one for each small shop [slow]', () => {
    for (const { instance, optimum } of cases) assertOptimal(instance, optimum);
  });

  it('is proven, and equal to enumeration, for any combination of fields', () => {
    holds(smallShops(4, 3), 150, (instance) => assertOptimal(instance));
    holds(smallShops(5, 2), 25, (instance) => assertOptimal(instance));
  });

  it('is equal to enumeration on one machine that starts worn or late, and for its worst job', () => {
    holds(smallShops(5, 1), 70, (instance) => {
      const queue = { ...instance, jobs: instance.jobs.map(({ time }) => ({ time, weight: 2 })) };
      if (queue.objective === 'worst') queue.dueWindow = 'common';
      assert.ok(isPositional(toProblem(queue)));
      assertOptimal(queue);
    });
  });

  it("is HiGHS's on a time-indexed model [slow]", async () => {
    const solveMip = await timeIndexedSolver();
    for (let seed = 1; seed <= 6; seed++) {
      const shop = seededShop(seed, 14, 1 + (seed % 3));
      const jobs = shop.jobs.map(({ time, due, weight }) => ({
        time: Math.ceil(time / 10),
        due: Math.floor(due / 12),
        weight,
      }));
      const instance = { slk: 2, machines: shop.machines.length, jobs };
      const [own, mip] = [solve(instance, { timeLimit: Infinity }), solveMip(instance)];
      assert.deepEqual([own.status, mip.isProven], ['optimal', true]);
      assertSameCost(own.cost, mip.cost);
    }
  });

  it('scales with the weights', () => {
    holds(fc.tuple(smallShops(7), fc.constantFrom(0.001, 0.3, 7, 1e6)), 40, ([instance, factor]) => {
      const jobs = instance.jobs.map((job) => ({ ...job, weight: factor * (job.weight ?? 1) }));
      assertSameCost(solve({ ...instance, jobs }).cost / factor, solve(instance).cost);
    });
  });

  it("never rises when a job's restriction is lifted, or a machine is added", () => {
    holds(fc.tuple(smallShops(6), fc.nat(5)), 40, ([instance, freed]) => {
      const { cost } = solve(instance);
      const jobs = instance.jobs.map((job, index) =>
        index === freed ? { ...job, machine: undefined } : job,
      );
      assertNoHigher(solve({ ...instance, jobs }).cost, cost);
      assertNoHigher(solve({ ...instance, machines: [...instance.machines, {}] }).cost, cost);
    });
  });
});

describe('the general search', () => {
  it('gives one output for one input', () => {
    for (const seed of [1, 2, 3, 4])
      assert.deepEqual(solve(mixedShop(seed, 30, 3), SHORT), solve(mixedShop(seed, 30, 3), SHORT));
  });

  it('keeps to the machines and the maintenances allowed, at any size and with any time [slow]', () => {
    const sizes = [
      [30, SHORT],
      [120, { ...SHORT, effort: 0.005 }],
      [2000, { ...SHORT, effort: 0.01 }],
      [2000, { timeLimit: 0 }],
    ];
    for (let seed = 0; seed < 12; seed++) {
      const [count, options] = sizes[seed % sizes.length];
      const instance = mixedShop(seed, count, 2 + (seed % 5), { isRestricted: true });
      const solution = solve(instance, options);
      // A plan is checked for missing jobs and for wrong machines.
      assertSameCost(evaluate(instance, { sequence: sequenceOf(instance, solution) }).cost, solution.cost);
      assert.ok(
        solution.machines.every(({ maintenances }) => maintenances <= (instance.maintenance?.maxCount ?? 0)),
      );
      assert.ok(solution.lowerBound <= solution.cost);
    }
  });

  it('is never worse than the plan, even with no time', () => {
    for (let seed = 1; seed <= 6; seed++) {
      const instance = mixedShop(seed, 25, 2);
      const good = solve(instance, SHORT);
      assertNoHigher(
        solve({ ...instance, plan: { sequence: sequenceOf(instance, good) } }, { timeLimit: 0 }).cost,
        good.cost,
      );
    }
  });

  it('reports costs that only fall and bounds that only rise, and claims no proof when it is stopped', () => {
    const seen = [];
    const instance = seededShop(3, 60, 3, { promised: 0.5, wear: 1 });
    const solution = solve(instance, {
      onProgress: (progress) => seen.push(progress),
      shouldStop: () => seen.length > 10,
    });
    assert.equal(solution.status, 'feasible');
    assert.ok(seen.length > 10 && solution.lowerBound < solution.cost);
    seen.slice(1).forEach(({ cost, lowerBound }, index) => {
      assertNoHigher(cost, seen[index].cost);
      assertNoHigher(seen[index].lowerBound, lowerBound);
    });
  });

  it('prefers a lower total among schedules with the same worst job', () => {
    // The first job is 90 late whatever follows it.
    const jobs = [
      { time: 100, due: 10, weight: 9 },
      { time: 30, due: 100 },
      { time: 10, due: 101 },
    ];
    const { cost, totalCost, worstJob } = solve({ slk: 2, objective: 'worst', jobs });
    assert.deepEqual([cost, totalCost, worstJob], [810, 810 + 9 + 40, '1']);
  });
});
