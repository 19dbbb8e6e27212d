// A made-up feature, as it would stand when half built: a job may have a `discount`, by which the step function shortens it.
// It breaks every bound, since jobs are quicker than their times say, and it makes jobs differ that look alike.

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toProblem } from '../../src/instance/toProblem';
import { laneOf } from '../../src/model/decision';
import { featuresOf, FORMAT_2 } from '../../src/model/features';
import { hasOneQueue } from '../../src/model/oneQueue';
import { problemKey } from '../../src/model/problemKey';
import { simulate } from '../../src/model/simulate';
import { MachineCursor } from '../../src/model/step';
import { CHRONOLOGICAL_SEARCH } from '../../src/solver/general/exact/chronological';
import { predecessors } from '../../src/solver/general/exact/dominance';
import { GeneralEngine } from '../../src/solver/general/generalEngine';
import { PRECISION_GAUGE } from '../../src/solver/general/precision';
import { Shop } from '../../src/solver/general/shop';
import { engineFor } from '../../src/solver/solve';
import { ARTICLE, assertSameCost, holds } from '../support/instances';
import { smallShops } from '../support/shops';

const SHOP = {
  slk: 2,
  machines: 2,
  maintenance: { baseTime: 5 },
  jobs: [30, 30, 50, 40, 10].map((time) => ({ time, due: 20 })),
};

/** Each gives a problem a field or a value that no part of the solver has heard of. */
const MADE_UP = {
  discounts: (problem, value = 0.5) => ({ ...problem, discounts: problem.times.map(() => value) }),
  tools: (problem, value = 1) => ({ ...problem, tools: Int32Array.from(problem.times, () => value) }),
  crews: (problem, value = 1) => ({ ...problem, crews: new Map([['early', value]]) }),
  'machines.power': (problem, value = 2) => ({
    ...problem,
    machines: problem.machines.map((machine) => ({ ...machine, power: value })),
  }),
  'costs.energy': (problem, value = 1) => ({ ...problem, costs: { ...problem.costs, energy: value } }),
  'maintenance.crew': (problem, value = 1) => ({
    ...problem,
    maintenance: { ...problem.maintenance, crew: value },
  }),
  longest: (problem, value = 'longest') => ({ ...problem, objective: String(value) }),
};

function withDiscounts(discounts, run) {
  const { durationAt } = MachineCursor.prototype;
  MachineCursor.prototype.durationAt = function (step, wear) {
    return durationAt.call(this, step, wear) * (step < 0 ? 1 : discounts[step]);
  };
  try {
    return run();
  } finally {
    MachineCursor.prototype.durationAt = durationAt;
  }
}

function naming(validities, run) {
  for (const { features } of validities) features.add('discounts');
  try {
    return run();
  } finally {
    for (const { features } of validities) features.delete('discounts');
  }
}

/** Every way to deal the jobs out in order, for shops without maintenance. */
function optimumOf(problem, lanes = problem.machines.map(() => []), job = 0) {
  if (job === problem.times.length) return simulate(problem, { lanes: lanes.map(laneOf) }).cost;
  const costs = lanes.flatMap((lane, machine) =>
    problem.allowedOn?.[job]?.includes(machine) === false
      ? []
      : Array.from({ length: lane.length + 1 }, (_, place) =>
          optimumOf(problem, lanes.with(machine, lane.toSpliced(place, 0, job)), job + 1),
        ),
  );
  return Math.min(...costs);
}

const search = (problem) => new GeneralEngine(problem).search({ timeLimit: Infinity, effort: 0.004 });

describe('a feature that no part names', () => {
  for (const [feature, add] of Object.entries(MADE_UP)) {
    it(`is found, refused by the engines, and part of the key: ${feature}`, () => {
      for (const problem of [ARTICLE, SHOP].map((instance) => toProblem(instance))) {
        assert.ok(featuresOf(problem).every((own) => FORMAT_2.includes(own)));
        assert.ok(featuresOf(add(problem)).includes(feature));
        assert.throws(() => engineFor(add(problem)), { message: `No engine is valid with ${feature}.` });
        const keys = [problem, add(problem), add(problem, 7), add(problem, 7)].map(problemKey);
        assert.deepEqual([new Set(keys).size, keys[2]], [3, keys[3]]);
      }
    });
  }

  it('switches every shortcut off', () => {
    const factsOf = (change) => {
      const { maxCount, twinOf, timeUnit, costUnit, latestEnd } = new Shop(change(toProblem(SHOP)));
      const hasPrecedence = predecessors(
        new Shop(change(toProblem({ ...SHOP, machines: 1, maintenance: undefined }))),
      ).some(Boolean);
      return [
        maxCount,
        twinOf,
        timeUnit,
        costUnit,
        latestEnd,
        hasPrecedence,
        hasOneQueue(change(toProblem(ARTICLE))),
      ];
    };
    assert.deepEqual(
      factsOf((problem) => problem),
      [0, [0, 0], 10, 10, 105, true, true],
    );
    assert.deepEqual(factsOf(MADE_UP.discounts), [1, [0, 1], 0, 0, Infinity, false, false]);
  });

  const discounted = fc.tuple(
    smallShops(4, 2),
    fc.array(fc.constantFrom(0.1, 0.5, 1), { minLength: 4, maxLength: 4 }),
  );
  const holdsWithDiscounts = (check) =>
    holds(discounted, 60, ([shop, discounts]) => {
      const problem = { ...toProblem({ ...shop, maintenance: undefined }), discounts };
      withDiscounts(discounts, () => check(problem, optimumOf(problem)));
    });

  it('would make the bounds wrong, if they did not see it', () => {
    const discounts = [0.5, 0.5, 0.5, 0.5, 0.5];
    assert.throws(() => withDiscounts(discounts, () => search(toProblem(SHOP))), /The lower bound/);
  });

  it('leaves the general engine its moves, and no bound or proof', () => {
    holdsWithDiscounts((problem, optimum) => {
      const { cost, lowerBound, isProven } = search(problem);
      assert.deepEqual([lowerBound, isProven], [0, false]);
      if (problem.objective === 'total' && problem.dues?.every(Number.isFinite))
        assertSameCost(cost, optimum);
    });
  });

  it('is solved exactly by a search that names it, with its bounds and dominance rules off', () => {
    naming([CHRONOLOGICAL_SEARCH, PRECISION_GAUGE], () =>
      holdsWithDiscounts((problem, optimum) => {
        const { cost, isProven } = search(problem);
        assert.ok(isProven);
        assertSameCost(cost, optimum);
      }),
    );
  });
});

describe('the key of a problem', () => {
  it('leaves out the names and the plan', () => {
    const named = {
      ...SHOP,
      name: 'Week',
      machines: [{ id: 'A' }, { id: 'B' }],
      jobs: SHOP.jobs.map((job, index) => ({ ...job, id: `order ${index}` })),
    };
    const plan = { lanes: [laneOf([0, 1, 2]), laneOf([3, 4])] };
    assert.equal(problemKey({ ...toProblem(named), plan }), problemKey(toProblem(SHOP)));
  });
});
