import assert from 'node:assert/strict';
import { counts, evaluate, positions, sensitivity, solve, whatIf } from '../../src/index';
import { toProblem } from '../../src/instance/toProblem';
import { decisionBehind } from '../../src/model/schedule';
import { sequenceOf } from '../../src/model/sequence';
import { isPositional } from '../../src/solver/positional/positionalEngine';
import { shopOptimum } from '../support/enumerateShop';
import { ARTICLE, assertClose, assertSameCost, holds, RUNS } from '../support/instances';
import { smallShops } from '../support/shops';

const withValue = (instance, path, value) => {
  const [key, inner] = path.split('.');
  return { ...instance, [key]: inner ? { ...instance[key], [inner]: value } : value };
};

describe('the analyses of a shop agree with enumeration:', () => {
  it('one machine more, and one fewer', () => {
    holds(smallShops(4, 2), 60, (given) => {
      const machines = given.machines.map((machine, index) => ({ ...machine, id: `machine ${index + 1}` }));
      const points = whatIf({ ...given, machines });
      const freeAt = Math.min(...machines.map((machine) => machine.freeAt ?? 0));
      assertSameCost(
        points.at(-1).cost,
        shopOptimum({ ...given, machines: [...machines, { id: 'new', freeAt }] }),
      );
      const fewer = machines.flatMap(({ id }) => {
        const jobs = given.jobs.map((job) => ({
          ...job,
          machine: job.machine?.includes(id) && job.machine.length === 1 ? 'stuck' : undefined,
        }));
        const others = given.machines.filter((_, index) => machines[index].id !== id);
        return others.length > 0 && jobs.every(({ machine }) => !machine)
          ? [shopOptimum({ ...given, jobs, machines: others })]
          : [];
      });
      assert.equal(points.length, fewer.length > 0 ? 3 : 2);
      if (fewer.length > 0) assertSameCost(points[0].cost, Math.min(...fewer));
      assert.ok(points.every(({ status }) => status === 'optimal'));
    });
  });

  it('the cost by the number of maintenances, with a plan for each', () => {
    holds(smallShops(4, 2), 40, (instance) => {
      for (const { maxCount, cost, sequence } of counts(instance)) {
        const limited = withValue(instance, 'maintenance.maxCount', maxCount);
        assertSameCost(cost, shopOptimum(limited));
        if (sequence) assertSameCost(evaluate(limited, { sequence }).cost, cost);
      }
    });
  });

  it('the cost at 10% more, and how far the schedule stays the best [slow]', () => {
    let limits = 0;
    holds(smallShops(3, 2), 16, (instance) => {
      const problem = toProblem(instance);
      const plan = { sequence: sequenceOf(problem, decisionBehind(solve(instance))) };
      for (const { path, value, higher, scheduleChanges } of sensitivity(instance, { timeLimit: 1000 })
        .parameters) {
        assertSameCost(higher.cost, shopOptimum(withValue(instance, path, higher.value)));
        if (!scheduleChanges.above || isPositional(problem)) continue;
        const [inside, past] = [
          value + 0.99 * (scheduleChanges.above.value - value),
          scheduleChanges.above.value,
        ].map((trial) => withValue(instance, path, trial));
        assertClose(evaluate(inside, plan).cost, shopOptimum(inside), 1e-4);
        assert.ok(evaluate(past, plan).cost > shopOptimum(past));
        limits++;
      }
    });
    assert.ok(limits > 5 * RUNS);
  });

  it('the positions and the break-even, on a worn machine with weights and under "worst"', () => {
    for (const objective of ['total', 'worst']) {
      const jobs = [30, 12, 44, 21].map((time) => ({ time, weight: 3 }));
      const instance = {
        ...ARTICLE,
        slk: 2,
        jobs,
        deterioration: 0.3,
        dueWindow: 'common',
        machines: [{ wear: 90 }],
        objective,
      };
      const points = positions(instance);
      assert.deepEqual(
        points.map(({ after }) => after),
        [0, 1, 2, 3, 4],
      );
      assertSameCost(Math.min(...points.map(({ cost }) => cost)), shopOptimum(instance));
      const { baseTime } = sensitivity(instance).breakEven;
      const saving = (factor) =>
        points[4].cost - shopOptimum(withValue(instance, 'maintenance.baseTime', factor * baseTime));
      assert.ok(saving(0.999) > 1e-6 && saving(1.001) < 1e-6);
    }
  });
});
