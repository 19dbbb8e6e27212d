import assert from 'node:assert/strict';
import fc from 'fast-check';
import { solve } from '../../src/index';
import { shopOptimum } from '../support/enumerateShop';
import { exactCostOf, exactOptimum, toNumber } from '../support/exactShop';
import { holds } from '../support/instances';
import { smallShops } from '../support/shops';

/** Keeps a scaled number as short as a user would type it. */
const scaled = (value, power) => Number(`${Number(value.toPrecision(12))}e${power}`);
const powers = (count) =>
  fc.array(fc.constantFrom(0, 0, 0, 0, 0, 0, -12, -6, -1, 6, 9, 12, 14, 15, 18), {
    minLength: count,
    maxLength: count,
  });

const withWeights = (instance, power) => ({
  ...instance,
  jobs: instance.jobs.map((job, index) => ({ ...job, weight: scaled(job.weight ?? 1, power[index]) })),
});

/** A job's due date often follows its time, so that a giant job can still be just on time. */
const withTimes = (instance, power) => ({
  ...instance,
  jobs: instance.jobs.map(({ time, due, ...job }, index) => ({
    ...job,
    time: scaled(time, power[index]),
    ...(due !== undefined && {
      due: due % 10 === 0 ? scaled(time, power[index]) : scaled(due, power[4 + index]),
    }),
  })),
});

const withRates = (instance, power) => ({
  ...instance,
  deterioration: scaled(instance.deterioration, Math.min(power[4], 6)),
  costs: Object.fromEntries(
    Object.entries(instance.costs).map(([key, rate], index) => [key, scaled(rate, power[index])]),
  ),
});

const EXTREMES = {
  weights: withWeights,
  times: withTimes,
  rates: withRates,
  'weights, times and rates at once': (instance, power) =>
    withRates(withTimes(withWeights(instance, power.slice(8)), power), power.slice(12)),
};

const hasOpenJobs = ({ jobs }) => jobs.some(({ due }) => due === undefined);
const isNoHigher = (value, limit) => value <= limit * (1 + 1e-9);

describe('no false proof', () => {
  for (const [name, stretch] of Object.entries(EXTREMES)) {
    it(`with extreme ${name}, against enumeration in whole numbers`, () => {
      const statuses = [];
      holds(fc.tuple(smallShops(4, 2), powers(17)), 120, ([shop, power]) => {
        const instance = stretch({ ...shop, objective: hasOpenJobs(shop) ? 'total' : shop.objective }, power);
        const solution = solve(instance, { timeLimit: Infinity, effort: 0.02 });
        const [optimum, own] = [exactOptimum(instance), exactCostOf(instance, solution)].map(toNumber);
        if (solution.status === 'optimal') assert.ok(isNoHigher(own, optimum), `${own} is above ${optimum}`);
        else assert.ok(isNoHigher(solution.lowerBound, optimum), `The bound passes ${optimum}.`);
        statuses.push(solution.status);
      });
      // A solver that never claimed a proof would pass the check above.
      assert.ok(statuses.filter((status) => status === 'optimal').length > 0.6 * statuses.length);
    });
  }

  it('for the worst of open jobs with extreme weights', () => {
    holds(fc.tuple(smallShops(3, 2), powers(4)), 40, ([shop, power]) => {
      const instance = withWeights({ ...shop, objective: 'worst' }, power);
      const { lowerBound } = solve(instance, { timeLimit: Infinity, effort: 0.02 });
      // This enumeration finds the window by golden sections, so it can only be too high.
      assert.ok(isNoHigher(lowerBound, shopOptimum(instance) + 1e-7));
    });
  });

  const others = [
    { id: 'long', time: 100, due: 20 },
    { id: 'short', time: 10, due: 30 },
  ];

  it('beside a very heavy job that is on time, which leaves the proof alone', () => {
    // After the rush order, the short job is on time and the long one 100 late. The other way round costs 90 + 90.
    const { status, cost } = solve({ slk: 2, jobs: [{ time: 10, due: 10, weight: 1e15 }, ...others] });
    assert.deepEqual([status, cost], ['optimal', 100]);
  });

  it('beside a heavy job that must be late, whose cost would hide the others in a relative tolerance', () => {
    const rush = (weight) => ({ slk: 2, jobs: [{ time: 10, due: 9, weight }, ...others] });
    const { status, cost } = solve(rush(1e12));
    assert.deepEqual([status, cost], ['optimal', 1e12 + 100]);
    // Doubles near 10¹⁹ are 2,048 apart, so both orders of the others cost the same.
    assert.equal(solve(rush(1e19)).status, 'feasible');
  });

  it('where a short job is lost in the rounding of a long one', () => {
    // One of the two ends 1 late, but 10¹⁷ + 1 is 10¹⁷ in floating point.
    const jobs = [1e17, 1].map((time) => ({ time, due: 1e17 }));
    assert.equal(solve({ slk: 2, jobs }).status, 'feasible');
  });
});
