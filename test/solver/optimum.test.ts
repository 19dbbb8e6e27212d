import assert from 'node:assert/strict';
import fc from 'fast-check';
import { jobId, solve } from '../../src/index';
import optima from '../fixtures/optima.json';
import { costOf, enumerate } from '../support/enumerate';
import { ARTICLE, assertClose, holds, smallInstances } from '../support/instances';
import { mipSolver } from '../support/mip';

const placementOf = (solution) => solution.maintenance.map(({ afterPosition }) => afterPosition);
const orderOf = (instance, solution) =>
  Array.from(solution.schedule.job, (job) => jobId(instance, job)).join(' ');

describe('the optimum', () => {
  it("is the article's for its Example 1", () => {
    const solution = solve(ARTICLE);
    assert.equal(orderOf(ARTICLE, solution), '7 8 6 3 5 1 2 4 9');
    assert.deepEqual(solution.maintenance, [{ afterPosition: 1, afterJob: '7', start: 55, end: 70.5 }]);
    const rounded = (values) => Array.from(values, (value) => value.toFixed(2)).join(' ');
    assert.equal(
      rounded([solution.window.start, solution.window.end, solution.cost]),
      '79.50 154.12 17476.37',
    );
    assert.equal(
      rounded(solution.schedule.start),
      '0.00 70.50 79.50 98.95 125.37 154.12 220.30 308.79 402.70',
    );
  });

  it('has the known common window where the window size is prohibitive', () => {
    const costs = { earliness: 11, tardiness: 18, windowStart: 5, windowSize: 1000 };
    const solution = solve({ jobs: [3, 4, 6, 9, 14, 18, 20], costs, dueWindow: 'common' });
    assert.deepEqual([solution.window, solution.cost], [{ start: 34, end: 34 }, 2664]);
  });

  for (const { name, instance, cost } of optima) {
    it(`matches the reference for "${name}"`, () => {
      const solution = solve(instance);
      assertClose(solution.cost, cost, 1e-8);
      assert.deepEqual([solution.status, solution.lowerBound], ['optimal', solution.cost]);
    });
  }

  for (const [title, maxCount] of [
    ['at most one maintenance', fc.constantFrom(1, 1, 0)],
    ['several maintenances', fc.integer({ min: 2, max: 6 })],
  ]) {
    it(`equals enumeration with ${title}, and keeps the tie rule`, () =>
      holds(smallInstances(maxCount), 400, (instance) => {
        const solution = solve(instance);
        const expected = enumerate(instance);
        assertClose(solution.cost + 1, expected.cost + 1);
        assert.deepEqual(placementOf(solution), expected.maintainAfter);
        assert.equal(solution.status, 'optimal');
      }));
  }

  it('costs what it reports, in total, by component and by job', () =>
    holds(smallInstances(fc.nat(4), 12), 300, (instance) => {
      const solution = solve(instance);
      const { job, cost } = solution.schedule;
      assert.deepEqual([...job.toSorted()], [...instance.jobs.keys()]);
      const times = Array.from(job, (index) => instance.jobs[index]);
      assertClose(costOf(instance, times, placementOf(solution), solution.window) + 1, solution.cost + 1);
      for (const parts of [cost, Object.values(solution.costs)]) {
        assertClose(
          parts.reduce((sum, part) => sum + part),
          solution.cost,
        );
      }
    }));

  it('runs equal jobs in file order', () =>
    holds(smallInstances(fc.nat(3), 14), 200, (instance) => {
      const order = [...solve(instance).schedule.job];
      for (const time of instance.jobs) {
        const equals = order.filter((job) => instance.jobs[job] === time);
        assert.deepEqual(
          equals,
          equals.toSorted((one, other) => one - other),
        );
      }
    }));

  it('equals what HiGHS finds for the problem as a MIP [slow]', async () => {
    const solveMip = await mipSolver();
    holds(smallInstances(fc.integer({ min: 1, max: 3 }), 8), 40, (instance) => {
      const mip = solveMip(instance);
      assert.ok(mip.isProven);
      assertClose(solve(instance).cost + 1, mip.cost + 1, 1e-5);
    });
  });
});
