// Each part runs alone, from a poor schedule, so that no good schedule can hide a bound that is too high.

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toProblem } from '../../../src/instance/toProblem';
import { readDocument } from '../../../src/language/reading/document';
import { capacityBound } from '../../../src/solver/general/bounds/capacityBound';
import { leastSetupTime } from '../../../src/solver/general/bounds/leastSetups';
import { GridBound } from '../../../src/solver/general/bounds/gridBound';
import { LoadBound } from '../../../src/solver/general/bounds/loadBound';
import { PositionBound } from '../../../src/solver/general/bounds/positionBound';
import { Budget } from '../../../src/solver/general/budget';
import { ChronologicalSearch } from '../../../src/solver/general/exact/chronological';
import { CompletionBounds } from '../../../src/solver/general/exact/completionBounds';
import { SubsetSearch } from '../../../src/solver/general/exact/subsets';
import { LaneBound } from '../../../src/solver/general/lanes/laneBound';
import { IteratedLocalSearch } from '../../../src/solver/general/local/iteratedLocalSearch';
import { Random } from '../../../src/solver/general/random';
import { Shop } from '../../../src/solver/general/shop';
import { Incumbent } from '../../../src/solver/general/incumbent';
import { FirstSchedules } from '../../../src/solver/general/start/firstSchedules';
import { Remaining } from '../../../src/solver/replan/remaining';
import { solveProblem } from '../../../src/solver/solve';
import { shopOptimum } from '../../support/enumerateShop';
import { weekOptima } from '../../support/enumerateWeek';
import { promisedFloors, smallFloors, withFloor } from '../../support/floors';
import { assertNoHigher, assertSameCost, holds, RUNS } from '../../support/instances';
import { mixedShop, seededShop, smallShops } from '../../support/shops';
import { inProgress } from '../../support/weeks';

const contextOf = (instance) => contextFor(toProblem(instance));

function contextFor(problem) {
  const shop = new Shop(problem);
  const incumbent = new Incumbent(shop, new FirstSchedules(shop).first());
  const bounds = [];
  const raise = incumbent.raiseBound.bind(incumbent);
  incumbent.raiseBound = (bound) => (bounds.push(bound), raise(bound));
  return { shop, incumbent, budget: new Budget(Infinity), bounds };
}

/** Also checks that the bound is of use: a bound of 0 would hold too. */
function assertBounds(shops, runs, leastMeanShare, run) {
  const shares = [];
  holds(shops, runs, (instance) => {
    const context = contextOf(instance);
    run(context);
    const [bound, optimum] = [Math.max(0, ...context.bounds), shopOptimum(instance)];
    assertNoHigher(bound, optimum);
    if (optimum > 1e-6) shares.push(bound / optimum);
  });
  const mean = shares.reduce((sum, share) => sum + share / shares.length, 0);
  // The mean of a few cases says little.
  if (RUNS >= 1) assert.ok(mean > leastMeanShare, `The bound reaches only ${mean} of the optimum.`);
}

const totalsOf = (shops) => shops.map((instance) => ({ ...instance, objective: 'total' }));

describe('a bound by itself never passes the optimum:', () => {
  it('by the load', () => {
    assertBounds(smallShops(), 200, 0.5, ({ shop, incumbent }) =>
      incumbent.raiseBound(new LoadBound(shop).bound(incumbent.cost)),
    );
  });

  it('by prices on time', () => {
    assertBounds(totalsOf(smallShops()), 200, 0.3, ({ shop, incumbent }) =>
      incumbent.raiseBound(new LoadBound(shop).byTimePrices(incumbent.cost).bound),
    );
    // With many jobs it is nearly tight, so an error would show against any good schedule.
    for (let seed = 1; seed <= 6; seed++) {
      const problem = toProblem(seededShop(seed, 90, seed, { isUneven: true }));
      const { cost } = solveProblem(problem, { effort: 0.002 });
      assertNoHigher(new LoadBound(new Shop(problem)).byTimePrices(cost).bound, cost);
    }
  });

  it('by positions', () => {
    const open = totalsOf(smallShops()).map((instance) => ({
      ...instance,
      jobs: instance.jobs.map((job) => ({ ...job, due: undefined, weight: 1.5 })),
    }));
    assertBounds(open, 200, 0.7, (context) => new PositionBound(context).advance(1e8));
  });

  it('by the time grid', () => {
    assertBounds(smallShops(), 80, 0.8, (context) => new GridBound(context).advance(3e7));
  });
});

describe('on a shop floor, a bound by itself never passes the optimum:', () => {
  const changed = (change) => smallFloors().map((instance) => ({ ...instance, ...change(instance) }));
  const promised = changed(({ jobs }) => ({
    jobs: jobs.map((job, index) => ({ ...job, due: job.due ?? 20 * index })),
  }));

  it('by the load', () => {
    assertBounds(smallFloors(), 200, 0.5, ({ shop, incumbent }) =>
      incumbent.raiseBound(new LoadBound(shop).bound(incumbent.cost)),
    );
  });

  it('by prices on time', () => {
    assertBounds(totalsOf(smallFloors()), 150, 0.2, ({ shop, incumbent }) =>
      incumbent.raiseBound(new LoadBound(shop).byTimePrices(incumbent.cost).bound),
    );
  });

  it("by the machines' capacity, for the makespan", () => {
    assertBounds(
      changed(() => ({ objective: 'makespan' })),
      300,
      0.5,
      ({ shop, incumbent }) => incumbent.raiseBound(capacityBound(shop, incumbent.cost)),
    );
  });

  it('by the least setups', () => {
    const setupsOnly = changed(({ jobs }) => ({
      objective: 'total',
      costs: { tardiness: 0, setup: 1 },
      jobs: jobs.map((job) => ({ ...job, due: 0 })),
    }));
    assertBounds(setupsOnly, 400, 0.3, ({ shop, incumbent }) => incumbent.raiseBound(leastSetupTime(shop)));
  });

  it('by the time grid', () => {
    assertBounds(promised, 150, 0.5, (context) => new GridBound(context).advance(1e7));
  });

  it('by lanes with exact times', () => {
    assertBounds(promisedFloors(), 100, 0.75, (context) => new LaneBound(context).advance(2e7));
  });

  it('by lanes, in a week in progress', () => {
    holds(fc.tuple(promisedFloors(5, 2), fc.noBias(fc.nat())), 40, ([shop, seed]) => {
      const week = inProgress(shop, seed);
      const { problem } = readDocument(JSON.stringify(week));
      const remaining = problem && new Remaining(problem);
      if (!remaining?.jobs.length) return;
      const context = contextFor(remaining.problem);
      new LaneBound(context).advance(2e7);
      assertNoHigher(remaining.wholeCost(Math.max(0, ...context.bounds)), weekOptima(week).byMoves.at(-1));
    });
  });

  it('by lanes, with enough jobs to remember repeats and to branch [slow]', () => {
    let proofs = 0;
    holds(fc.noBias(fc.nat()), 8, (seed) => {
      const shop = mixedShop(seed, 9, 1 + (seed % 3), { objective: 'total' });
      const jobs = shop.jobs.map((job, index) => ({
        ...job,
        time: 10 + job.time,
        due: 60 * (1 + (index % 3)),
      }));
      const instance = seed % 2 ? withFloor({ ...shop, jobs }, seed) : { ...shop, jobs };
      const context = contextOf({ ...instance, objective: 'total' });
      new LaneBound(context).advance(1.5e8);
      const exact = contextOf({ ...instance, objective: 'total' });
      new IteratedLocalSearch(exact, new Random(1)).advance(5e6);
      assert.ok(new SubsetSearch(exact, undefined).run(Infinity));
      assertNoHigher(Math.max(0, ...context.bounds), exact.incumbent.cost);
      if (context.incumbent.isSettled) proofs++;
    });
    assert.ok(proofs > 0);
  });

  it('by the time grid, which is exact in the releases', () => {
    const released = promised.map(({ machines, jobs, costs }) => ({
      slk: 3,
      machines: machines.length,
      costs,
      jobs: jobs.map(({ time, due, weight, release }, index) => ({
        time,
        due,
        weight,
        release: release ?? 15 * index,
      })),
    }));
    assertBounds(released, 100, 0.9, (context) => new GridBound(context).advance(1e7));
  });
});

describe('an exact search by itself finds the optimum:', () => {
  it('SubsetSearch, where some jobs must come before others', () => {
    const promised = smallShops(6, 1).map((instance) => ({
      ...instance,
      maintenance: undefined,
      jobs: instance.jobs.map((job, index) => ({ due: 20 * index, ...job })),
    }));
    holds(promised, 80, (instance) => {
      const context = contextOf(instance);
      assert.ok(new SubsetSearch(context, undefined).run(Infinity));
      assertSameCost(context.incumbent.cost, shopOptimum(instance));
    });
  });

  it('SubsetSearch, with more jobs than the bits of a word', () => {
    // With equal times and one due date, the heaviest job goes first.
    const jobs = Array.from({ length: 50 }, (_, job) => ({ time: 2, due: 0, weight: 1 + ((job * 7) % 50) }));
    const context = contextOf({ slk: 2, jobs });
    context.incumbent = new Incumbent(context.shop, {
      lanes: [{ order: Uint32Array.from(jobs.keys()), maintainAfter: [] }],
    });
    assert.ok(new SubsetSearch(context, undefined).run(Infinity));
    assert.equal(
      context.incumbent.cost,
      jobs.reduce((sum, { weight }) => sum + weight * 2 * (51 - weight), 0),
    );
  });

  for (const Search of [ChronologicalSearch, SubsetSearch]) {
    for (const gridWork of [0, 1e7]) {
      it(`${Search.name}, ${gridWork ? 'with' : 'without'} the time grid's bounds`, () => {
        const shops = fc
          .oneof(smallShops(), smallFloors(), smallFloors(5, 2))
          .filter((instance) => Search.suits(new Shop(toProblem(instance))));
        holds(shops, 120, (instance) => {
          const context = contextOf(instance);
          const grid = new GridBound(context);
          if (gridWork) grid.advance(gridWork);
          assert.ok(
            new Search(context, CompletionBounds.of(grid.openRelaxations, context.budget, Infinity)).run(
              Infinity,
            ),
          );
          assertSameCost(context.incumbent.cost, shopOptimum(instance));
        });
      });
    }
  }
});
