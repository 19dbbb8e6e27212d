import assert from 'node:assert/strict';
import fc from 'fast-check';
import { counts, solve } from '../../../src/index';
import { toProblem } from '../../../src/instance/toProblem';
import { simulate } from '../../../src/model/simulate';
import { engineFor } from '../../../src/solver/solve';
import { Incumbent } from '../../../src/solver/positional/incumbent';
import { Matcher } from '../../../src/solver/positional/matching';
import { layeredPath } from '../../../src/solver/positional/several/layeredPath';
import { penaltyPath } from '../../../src/solver/positional/several/penaltyPath';
import { Search } from '../../../src/solver/positional/several/state';
import { ARTICLE, assertClose, awkwardInstances, holds, jobsOfKind, RUNS } from '../../support/instances';
import { assertMatchesScan, scan } from '../../support/scan';

const allowing = (instance, maxCount) => ({
  ...instance,
  maintenance: { ...instance.maintenance, maxCount },
});
const UNLIMITED = { timeLimit: Infinity };
const stopAfterPolls = (polls) => ({ ...UNLIMITED, shouldStop: () => polls-- <= 0 });

describe('the search for several maintenances', () => {
  for (const [jobs, most, runs] of [
    [13, 12, 150],
    [30, 3, 100],
    [110, 2, 25],
  ]) {
    it(`agrees with a scan of every set of up to ${most} maintenances among ${jobs} jobs`, () =>
      holds(awkwardInstances(jobs >> 1, jobs, fc.integer({ min: 2, max: most })), runs, (instance) => {
        const solution = solve(instance, UNLIMITED);
        assertMatchesScan(instance, solution);
        assert.equal(solution.status, 'optimal');
      }));
  }

  it('bounds validly where ends are priced in blocks', () =>
    holds(
      fc.tuple(awkwardInstances(110, 130, fc.constant(2), [0.01, 1, 3, 15]), fc.nat(3)),
      20,
      ([instance, tenths]) => {
        const expected = scan(instance);
        const matcher = new Matcher(toProblem(instance));
        const best = new Incumbent(1e-12);
        const search = new Search(matcher, best, 2, { isOver: () => false, report: () => {} });
        search.learnFrom(expected.maintainAfter, 1);
        const count = instance.jobs.length;
        const path = layeredPath(search, [
          { first: 1, last: count },
          { first: 2, last: count },
        ]);
        assert.ok(path.bound <= expected.cost * (1 + 1e-12));
        path.slots.forEach(({ first, last }, index) => {
          const after = expected.maintainAfter[index] ?? count;
          assert.ok(first <= after && after <= last, `the optimum's position ${after} was dropped`);
        });
        const penalty = (expected.cost * tenths) / 100;
        assert.ok(penaltyPath(search, penalty).bound - 2 * penalty <= expected.cost * (1 + 1e-12));
      },
    ));

  it('never costs more when more maintenances are allowed', () =>
    holds(awkwardInstances(20, 60, fc.constant(0)), 20, (instance) => {
      const costs = [0, 1, 2, 3, 5, 9, 1000].map(
        (maxCount) => solve(allowing(instance, maxCount), UNLIMITED).cost,
      );
      costs.slice(1).forEach((cost, index) => assert.ok(cost <= costs[index] * (1 + 1e-9), String(costs)));
    }));

  it('keeps a valid bound, an honest status and the best single maintenance when stopped early', () => {
    let stopped = 0;
    holds(fc.tuple(awkwardInstances(10, 26, fc.constant(3)), fc.nat(300)), 200, ([instance, polls]) => {
      const optimum = scan(instance).cost;
      const { cost, lowerBound, status } = solve(instance, stopAfterPolls(polls));
      assert.ok(lowerBound >= 0 && lowerBound <= optimum * (1 + 1e-9));
      assert.ok(cost <= solve(allowing(instance, 1)).cost * (1 + 1e-9));
      if (status === 'optimal') assertClose(cost, optimum);
      else stopped++;
    });
    assert.ok(stopped > 20 * RUNS);
  });

  it('proves 200 jobs with up to 50 maintenances within a bounded amount of work', () =>
    holds(
      awkwardInstances(150, 200, fc.integer({ min: 10, max: 50 }), [0.01, 0.3, 1, 3, 10]),
      25,
      (instance) => {
        assert.equal(solve(instance, stopAfterPolls(3e6)).status, 'optimal');
      },
    ));

  it('reports costs that only fall and bounds that only rise', () => {
    const reports = [];
    const instance = { ...ARTICLE, jobs: jobsOfKind('uniform', 300), deterioration: 0.01 };
    const solution = solve(allowing(instance, 6), {
      ...UNLIMITED,
      onProgress: (progress) => reports.push(progress),
    });
    assert.ok(reports.length > 2);
    reports.slice(1).forEach(({ cost, lowerBound }, index) => {
      assert.ok(cost <= reports[index].cost && lowerBound >= reports[index].lowerBound * (1 - 1e-9));
    });
    assertClose(reports.at(-1).cost, solution.cost);
  });

  it('hands out whole decisions as it goes, without changing its course', () => {
    const problem = toProblem(
      allowing({ ...ARTICLE, jobs: jobsOfKind('uniform', 300), deterioration: 0.01 }, 6),
    );
    const handedOut = [];
    const watched = engineFor(problem).search({ ...UNLIMITED, onImprove: (best) => handedOut.push(best()) });
    assert.deepEqual(watched, engineFor(problem).search(UNLIMITED));
    assert.ok(handedOut.length > 2);
    for (const { decision, cost } of handedOut) assertClose(simulate(problem, decision).cost, cost);
  });

  it('goes on from an earlier result, never to a worse one, and still to the optimum', () =>
    holds(
      fc.tuple(awkwardInstances(10, 26, fc.constant(3)), fc.nat(300), fc.nat(30)),
      100,
      ([instance, polls, more]) => {
        const search = (options) => engineFor(toProblem(instance)).search(options);
        const from = search(stopAfterPolls(polls));
        const next = search({ ...stopAfterPolls(more), from });
        // Of costs that only rounding parts, the tie rule may prefer the higher.
        assert.ok(
          next.cost <= from.cost * (1 + 1e-12) && next.lowerBound >= Math.min(from.lowerBound, next.cost),
        );
        const last = search({ ...UNLIMITED, from: next });
        assert.ok(last.isProven);
        assertClose(last.cost, scan(instance).cost);
      },
    ));

  it('has an answer with no time at all, even where one maintenance would overflow', () => {
    const instance = allowing({ ...ARTICLE, jobs: jobsOfKind('uniform', 40_000) }, 400);
    const solution = solve(instance, { timeLimit: 0 });
    assert.equal(solution.status, 'feasible');
    assert.ok(solution.lowerBound <= solution.cost && solution.cost < Infinity);
  });

  it('lists the best cost for each number allowed, and looks two further', () => {
    const instance = allowing({ ...ARTICLE, deterioration: 0.4 }, 2);
    const points = counts(instance);
    assert.deepEqual(
      points.map((point) => point.maxCount),
      [0, 1, 2, 3, 4],
    );
    for (const { maxCount, cost } of points) assertClose(cost, scan(allowing(instance, maxCount)).cost);
  });
});
