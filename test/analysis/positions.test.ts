import assert from 'node:assert/strict';
import { PublishedAlgorithm } from '../../src/analysis/publishedAlgorithm';
import { positions, solve } from '../../src/index';
import { toProblem } from '../../src/instance/toProblem';
import { ARTICLE, assertClose, jobsOfKind } from '../support/instances';

describe('costs by position, and the published algorithm', () => {
  it("reproduces the article's Table 1 beside the true values", () => {
    const rows = positions(ARTICLE, { published: true });
    assert.deepEqual(
      rows.map(
        (row) => `${row.publishedSequence.join('')} ${row.published.toFixed(2)} ${row.cost.toFixed(2)}`,
      ),
      [
        '786351249 17476.37 17476.37',
        '758631249 17525.07 17506.69',
        '367851249 17634.66 17634.66',
        '683751249 17749.44 17749.44',
        '683571249 18157.92 18011.90',
        '683571249 18271.87 18271.87',
        '683571249 18347.63 18347.63',
        '683571249 18170.85 18170.85',
        '683571249 17519.13 17519.13',
      ],
    );
  });

  it('misses the optimum where the window should open after the maintenance', () => {
    const instance = {
      jobs: [79, 54, 26, 22, 15],
      deterioration: 0.3,
      maintenance: { baseTime: 16 },
      costs: { earliness: 13, tardiness: 14, windowStart: 3, windowSize: 7 },
    };
    assertClose(PublishedAlgorithm.for(toProblem(instance)).solve().cost, 4221.305);
    assertClose(solve(instance).cost, 4109.305);
  });

  it('gives null where k and l are out of range', () => {
    for (const change of [{ windowStart: 9 }, { windowSize: 20 }, { earliness: 0 }, { tardiness: 0 }]) {
      const rows = positions({ ...ARTICLE, costs: { ...ARTICLE.costs, ...change } }, { published: true });
      assert.deepEqual(new Set(rows.map((row) => row.published)), new Set([null]));
    }
  });

  it('forces a position, where the last means no maintenance', () => {
    for (const { after, cost } of positions(ARTICLE)) {
      const forced = solve(ARTICLE, { after });
      assert.equal(forced.cost, cost);
      assert.deepEqual(
        forced.maintenance.map(({ afterPosition }) => afterPosition),
        after < 9 ? [after] : [],
      );
    }
    assert.throws(() => solve(ARTICLE, { after: 10 }), /from 1 to 9/);
  });

  it('samples evenly above 5,000 jobs, and includes the best', () => {
    const instance = { ...ARTICLE, jobs: jobsOfKind('uniform', 5001), deterioration: 0.001 };
    const rows = positions(instance);
    assert.ok(rows.length <= 1001 && rows[0].sequence === undefined);
    assert.deepEqual([rows[0].after, rows.at(-1).after], [1, 5001]);
    assert.equal(Math.min(...rows.map((row) => row.cost)), solve(instance).cost);
  });

  it('says where it has no meaning', () => {
    assert.throws(() => positions({ ...ARTICLE, maintenance: undefined }), /allows no maintenance/);
    assert.throws(() => positions({ ...ARTICLE, maintenance: { baseTime: 1, maxCount: 3 } }), /allows 3/);
    assert.throws(
      () => positions({ ...ARTICLE, dueWindow: 'common' }, { published: true }),
      /for slack due windows/,
    );
  });
});
