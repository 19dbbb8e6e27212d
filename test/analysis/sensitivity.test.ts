import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sensitivity, solve } from '../../src/index';
import { ARTICLE, assertClose, holds, smallInstances } from '../support/instances';

const UNLIMITED = { timeLimit: Infinity };

function solveWith(instance, path, value) {
  const copy = structuredClone(instance);
  const [outer, inner] = path.split('.');
  if (inner) copy[outer][inner] = value;
  else copy[outer] = value;
  const solution = solve(copy, UNLIMITED);
  return {
    cost: solution.cost,
    order: [...solution.schedule.job],
    maintainAfter: solution.maintenance.map(({ afterPosition }) => afterPosition),
  };
}

describe('sensitivity', () => {
  it('has a break-even just below which maintaining pays, and just above which it does not', () => {
    const kinds = new Set();
    holds(smallInstances(fc.integer({ min: 1, max: 3 }), 7), 60, (instance) => {
      const { breakEven } = sensitivity(instance, UNLIMITED);
      const pays = (baseTime) =>
        solveWith(instance, 'maintenance.baseTime', baseTime).maintainAfter.length > 0;
      kinds.add(breakEven?.kind);
      if (!breakEven) assert.equal(instance.jobs.length, 1);
      else if (breakEven.kind === 'at') {
        assert.deepEqual(
          [pays(breakEven.baseTime * 0.9999), pays(breakEven.baseTime * 1.0001)],
          [true, false],
        );
      } else assert.deepEqual([pays(0), pays(1e6)], Array(2).fill(breakEven.kind === 'always'));
    });
    assert.deepEqual(kinds, new Set([undefined, 'at', 'never', 'always']));
  });

  for (const [title, instance] of [
    ['the article', ARTICLE],
    [
      'several maintenances and a common window',
      { ...ARTICLE, deterioration: 0.3, maintenance: { baseTime: 10, maxCount: 3 }, dueWindow: 'common' },
    ],
  ]) {
    it(`gives costs and limits that solving there confirms, for ${title}`, () => {
      const { parameters } = sensitivity(instance, UNLIMITED);
      assert.equal(parameters.length, 7);
      let limits = 0;
      for (const { path, value, lower, higher, maintenanceChanges, scheduleChanges } of parameters) {
        const now = solveWith(instance, path, value);
        const justBefore = (limit) => solveWith(instance, path, limit + (value - limit) * 0.02);
        for (const point of [lower ?? higher, higher])
          assertClose(point.cost, solveWith(instance, path, point.value).cost);
        for (const change of Object.values(maintenanceChanges)) {
          limits++;
          assert.deepEqual(solveWith(instance, path, change.value).maintainAfter, change.afterPositions);
          assert.notDeepEqual(change.afterPositions, now.maintainAfter);
          assert.deepEqual(justBefore(change.value).maintainAfter, now.maintainAfter);
        }
        for (const change of Object.values(scheduleChanges))
          assert.deepEqual(justBefore(change.value).order, now.order);
      }
      assert.ok(limits >= 7);
    });
  }
});
