import assert from 'node:assert/strict';
import { toProblem } from '../../src/instance/toProblem';
import { wrongBounds } from '../../src/solver/boundCheck';
import { engineFor } from '../../src/solver/solve';
import { ARTICLE, assertClose } from '../support/instances';

const ENGINES = {
  general: {
    slk: 2,
    machines: 2,
    jobs: [30, 20, 50, 40, 10].map((time) => ({ time, due: 40 })),
  },
  positional: { ...ARTICLE, maintenance: { ...ARTICLE.maintenance, maxCount: 3 } },
};

for (const [name, instance] of Object.entries(ENGINES)) {
  describe(`a bound above a schedule's cost, in the ${name} engine`, () => {
    const search = (options) => engineFor(toProblem(instance)).search({ effort: 0.01, ...options });
    // An earlier result is the one way in for a bound from outside.
    const searchWithBound = (factor) => {
      const best = search({});
      return [best, search({ from: { ...best, isProven: false, lowerBound: factor * best.cost } })];
    };

    it('throws in the tests', () => {
      assert.throws(() => searchWithBound(1.001), /The lower bound .* passes the cost/);
    });

    it('is dropped in the product, which then claims no proof', () => {
      wrongBounds.throws = false;
      try {
        const [best, { cost, lowerBound, isProven }] = searchWithBound(1.001);
        assertClose(cost, best.cost);
        assert.deepEqual([best.isProven, isProven, lowerBound], [true, false, 0]);
      } finally {
        wrongBounds.throws = true;
      }
    });

    it('is a proof where it passes by rounding alone', () => {
      assert.equal(searchWithBound(1 + 1e-13)[1].isProven, true);
    });
  });
}
