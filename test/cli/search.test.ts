import assert from 'node:assert/strict';
import { solve } from '../../src/index';
import { slk } from '../support/cli';
import { seededShop } from '../support/shops';

/** Too large for a proof, so its search ends only with its work or its time. */
const SHOP = seededShop(3, 80, 3, { wear: 0.5, promised: 0.5 });

describe('--seed', () => {
  const limits = { timeLimit: 600, effort: 0.005 };

  it('gives one result for one seed, the same as the library, and 0 is the default', () => {
    const costs = [0, 1, 2, 3].map((seed) => solve(SHOP, { ...limits, seed }).cost);
    assert.ok(new Set(costs).size > 2, `The seeds gave ${costs}.`);
    assert.equal(solve(SHOP, limits).cost, costs[0]);
    const { stdout } = slk('solve - --json --time-limit 600 --effort 0.005 --seed 2'.split(' '), {
      input: JSON.stringify(SHOP),
    });
    assert.equal(JSON.parse(stdout).cost, costs[2]);
  });

  it('is refused by the library where it is no whole number from 0', () => {
    for (const seed of [-1, 0.5, NaN, '7'])
      assert.throws(() => solve(SHOP, { seed }), { code: 'bad-option', message: /"seed" is .*whole number/ });
  });
});
