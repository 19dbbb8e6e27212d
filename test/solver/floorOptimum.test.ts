import assert from 'node:assert/strict';
import fc from 'fast-check';
import weeks from '../fixtures/floor-weeks.json';
import cases from '../fixtures/small-floors.json';
import { evaluate, solve } from '../../src/index';
import { toProblem } from '../../src/instance/toProblem';
import { decisionBehind } from '../../src/model/schedule';
import { sequenceOf } from '../../src/model/sequence';
import { shopCostOf, shopOptimum } from '../support/enumerateShop';
import { mixedFloor, seededFloor, smallFloors } from '../support/floors';
import { assertNoHigher, assertSameCost, holds, someOf } from '../support/instances';
import { smallShops } from '../support/shops';

const UNLIMITED = { timeLimit: Infinity };
const SHORT = { effort: 0.01, timeLimit: Infinity };

function assertOptimal(instance, optimum = shopOptimum(instance)) {
  const solution = solve(instance, UNLIMITED);
  assert.equal(solution.status, 'optimal');
  assertSameCost(solution.cost, optimum);
  assertSameCost(solution.cost, shopCostOf(instance, solution).atOwnWindow);
}

describe("a shop floor's optimum", () => {
  it('is the stored one for small floors [slow]', () => {
    for (const { instance, optimum } of someOf(cases)) assertOptimal(instance, optimum);
  });

  it('is proven, and equal to enumeration, for any combination of fields', () => {
    holds(smallFloors(4, 3), 150, (instance) => assertOptimal(instance));
    holds(smallFloors(5, 2), 25, (instance) => assertOptimal(instance));
  });

  it('never falls with a later release, where all jobs are promised', () => {
    holds(fc.tuple(smallFloors(6), fc.nat(5), fc.nat(80)), 40, ([floor, delayed, by]) => {
      const jobs = floor.jobs.map((job) => ({ ...job, due: job.due ?? 50 }));
      const later = jobs.map((job, index) =>
        index === delayed ? { ...job, release: (job.release ?? 0) + by } : job,
      );
      assertNoHigher(solve({ ...floor, jobs }).cost, solve({ ...floor, jobs: later }).cost);
    });
  });

  it('is that of format 2 with a release of 0, a speed of 1, an empty "down" and setups of no time', () => {
    holds(smallShops(5), 40, (shop) => {
      const neutral = {
        ...shop,
        slk: 3,
        setups: {},
        machines: shop.machines.map((machine) => ({ ...machine, speed: 1, down: [] })),
        jobs: shop.jobs.map((job) => ({ ...job, release: 0, setup: 0, family: 'white' })),
      };
      const [before, after] = [solve(shop), solve(neutral)];
      assert.equal(after.status, 'optimal');
      assertSameCost(after.cost, before.cost);
    });
  });

  it('goes through a third family where that is quicker than the direct change', () => {
    // Black to white takes 90, but by way of grey only 5 + 1 + 5.
    const setups = { to: ['grey', 'white'], from: { black: [5, 90], grey: [0, 5] }, default: 99 };
    const jobs = [
      { time: 1, due: 0, family: 'white' },
      { time: 1, due: 0, weight: 0, family: 'grey' },
    ];
    assert.equal(solve({ slk: 3, machines: [{ family: 'black' }], setups, jobs }).cost, 12);
  });

  it('takes one order that is very late over several that just miss, with a charge for each', () => {
    const jobs = [{ time: 5, due: 5 }, ...[20, 40, 60].map((due) => ({ time: 20, due }))];
    assert.equal(solve({ slk: 3, jobs }).lateJobs, 3);
    // The job that is due at 20 gives way, and ends at 65.
    const { lateJobs, cost } = solve({ slk: 3, jobs, costs: { lateJob: 240 } });
    assert.deepEqual([lateJobs, cost], [1, 240 + 45]);
  });

  it('has the least setup time among the schedules in which nothing is late', () => {
    const jobs = Array.from({ length: 30 }, (_, job) => ({
      time: 10,
      due: 5000 + job,
      family: `F${job % 3}`,
    }));
    const { cost, machines } = solve({ slk: 3, setups: { default: 20 }, jobs });
    assert.deepEqual([cost, machines[0].time.setup], [0, 60]);
  });

  it('leaves out a machine that never works', () => {
    const calendar = { start: '2027-01-11' };
    const machines = [{ id: 'idle', shifts: [] }, { id: 'busy' }];
    const solution = solve({
      slk: 3,
      timeUnit: 'h',
      calendar,
      machines,
      objective: 'makespan',
      jobs: [1, 2, 3],
    });
    assert.deepEqual([solution.status, solution.cost, solution.machines[0].jobs], ['optimal', 6, 0]);
  });
});

describe('the search on a shop floor', () => {
  it('prices the stored weeks as their maker did', () => {
    for (const { instance, sequence, bestKnown } of weeks)
      assertSameCost(evaluate(instance, { sequence }).cost, bestKnown);
  });

  it('gives one output for one input', () => {
    for (const seed of [1, 2, 3])
      assert.deepEqual(solve(mixedFloor(seed, 30, 3), SHORT), solve(mixedFloor(seed, 30, 3), SHORT));
  });

  it('gives a schedule that a plan may hold, at any size and with any time [slow]', () => {
    const sizes = [
      [30, SHORT],
      [120, { ...SHORT, effort: 0.002 }],
      [1600, { ...SHORT, effort: 0.005 }],
      [1600, { timeLimit: 0 }],
    ];
    for (const seed of [0, 1, 2, 3, 5, 8, 9, 11]) {
      const [count, options] = sizes[seed % sizes.length];
      const floor =
        seed < 8
          ? mixedFloor(seed, count, 1 + (seed % 5), { isRestricted: true })
          : seededFloor(seed, count, 4);
      // Steep wear on a long lane would overflow.
      const instance = {
        ...floor,
        machines: floor.machines.map((own) => ({ ...own, deterioration: own.deterioration && 1 / count })),
      };
      const solution = solve(instance, options);
      const sequence = sequenceOf(toProblem(instance), decisionBehind(solution));
      assertSameCost(evaluate(instance, { sequence }).cost, solution.cost);
      assert.ok(solution.lowerBound <= solution.cost);
    }
  });
});
