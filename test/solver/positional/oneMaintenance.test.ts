import assert from 'node:assert/strict';
import fc from 'fast-check';
import { solve } from '../../../src/index';
import { toProblem } from '../../../src/instance/toProblem';
import { Matcher } from '../../../src/solver/positional/matching';
import { ExactPricing } from '../../../src/solver/positional/one/pivot';
import { PositionBounds } from '../../../src/solver/positional/one/positionBounds';
import { prefixSums, SampledPricing } from '../../../src/solver/positional/one/sampledPricing';
import { raiseBySliding } from '../../../src/solver/positional/one/slidingBound';
import { placeMaintenances } from '../../../src/solver/positional/placeMaintenances';
import {
  ARTICLE,
  assertClose,
  awkwardInstances,
  holds,
  JOB_KINDS,
  jobsOfKind,
} from '../../support/instances';
import { assertMatchesScan, costByWeights, scan } from '../../support/scan';

const ONE = fc.constant(1);

function search(instance) {
  const problem = toProblem(instance);
  const matcher = new Matcher(problem);
  return { ...placeMaintenances(problem, {}, matcher), evaluations: matcher.evaluations, matcher };
}

function assertFew({ evaluations }, kind) {
  assert.ok(evaluations <= 150, `${evaluations} evaluations for jobs of the kind "${kind}"`);
}

describe('the search for one maintenance', () => {
  it('agrees with a scan of every position', () =>
    holds(awkwardInstances(2, 250, ONE), 300, (instance) => assertMatchesScan(instance, solve(instance))));

  it('agrees with a scan at sizes where it samples [slow]', () =>
    holds(awkwardInstances(6200, 9000, ONE, [0.01, 0.3, 1, 3, 10]), 6, (instance) => {
      const { cost, matcher } = search(instance);
      let least = matcher.cost([]);
      for (let after = 1; after < instance.jobs.length; after++)
        least = Math.min(least, matcher.cost([after]));
      assertClose(cost, least, 1e-11);
    }));

  it('never bounds a position above its cost, priced exactly or from samples', () => {
    const picks = fc.tuple(
      awkwardInstances(20, 200, ONE, [0, 0.01, 1, 3, 15]),
      fc.nat(),
      fc.nat(),
      fc.nat(),
      fc.integer({ min: -8, max: 12 }),
    );
    return holds(picks, 500, ([instance, a, b, c, stride]) => {
      const [first, pivot, last] = [a, b, c]
        .map((pick) => 1 + (pick % (instance.jobs.length - 1)))
        .sort((x, y) => x - y);
      const range = { first, pivot, last };
      const matcher = new Matcher(toProblem(instance));
      const bounds = new PositionBounds(matcher);
      const pricing =
        stride < 2
          ? new ExactPricing(matcher).fit(range, matcher.cost([pivot]))
          : new SampledPricing(matcher, prefixSums(matcher.jobs.values), range, stride);
      bounds.raise(range, pricing);
      if (pricing instanceof ExactPricing) raiseBySliding(matcher, pricing, range, bounds.least);
      for (let after = first; after <= last; after++) {
        assert.ok(bounds.least[after] <= costByWeights(instance, [after]) * (1 + 1e-12), `position ${after}`);
      }
      if (stride < 2) assertClose(bounds.least[pivot], costByWeights(instance, [pivot]));
    });
  });

  it('finds the best where only some positions overflow [slow]', () => {
    for (const kind of ['uniform', 'some of no length', '12 orders of magnitude']) {
      const instance = { ...ARTICLE, jobs: jobsOfKind(kind, 1700), deterioration: 1 };
      const expected = scan(instance);
      assert.equal(costByWeights(instance, [1]), Infinity);
      assertClose(solve(instance).cost, expected.cost);
      assertFew(search(instance), kind);
    }
  });

  it('names the rate and the job count where every position overflows', () => {
    const instance = { ...ARTICLE, jobs: jobsOfKind('uniform', 40_000) };
    assert.throws(() => solve(instance), { code: 'overflow', message: /rate of 0\.05 and 40,000 jobs/ });
    assertFew(search(instance), 'uniform');
  });

  const COUNT = 20_000;
  const free = { baseTime: 0, deterioration: 0 };
  const plateaus = {
    'ordinary rates': {},
    'no wear': { deterioration: 0, maintenance: free },
    'wear below rounding': { deterioration: 1e-20, maintenance: free },
    'barely any wear': { deterioration: 1e-15, maintenance: free },
    'steep wear': { deterioration: 300 / COUNT },
    'no costs': { costs: { earliness: 0, tardiness: 0, windowStart: 0, windowSize: 0 } },
    'a free window size': { costs: { ...ARTICLE.costs, windowSize: 0 }, maintenance: free },
    'free earliness': { costs: { ...ARTICLE.costs, earliness: 0, windowStart: 0 } },
    'free tardiness': { costs: { ...ARTICLE.costs, tardiness: 0 } },
  };
  for (const [title, change] of Object.entries(plateaus)) {
    it(`needs few evaluations of ${COUNT} positions with ${title}`, () => {
      for (const kind of Object.keys(JOB_KINDS)) {
        assertFew(
          search({ ...ARTICLE, jobs: jobsOfKind(kind, COUNT), deterioration: 1 / COUNT, ...change }),
          kind,
        );
      }
    });
  }

  it('needs few evaluations on any awkward instance', () =>
    holds(awkwardInstances(5000, 12_000, ONE), 100, (instance) => assertFew(search(instance), 'any')));
});
