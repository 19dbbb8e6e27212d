import assert from 'node:assert/strict';
import { solve } from '../../src/index';
import { slk } from '../support/cli';
import { ARTICLE, jobsOfKind } from '../support/instances';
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

describe('--stats', () => {
  const run = (instance, flags) =>
    slk(`solve - --json ${flags}`.split(' '), { input: JSON.stringify(instance) });
  /** The columns are right-aligned, and a cell may be empty. */
  const cell = (table, stage, heading) => {
    const lines = table.split('\n');
    const end = lines[0].indexOf(heading) + heading.length;
    const line = lines.find((own) => own.startsWith(`${stage} `));
    return Number(/[\d,.]*$/.exec(line.padEnd(end).slice(0, end))[0].replaceAll(',', ''));
  };

  it('accounts for all that the general search gained, and leaves the result as it is', () => {
    const flags = '--time-limit 600 --effort 0.01';
    const { stdout, stderr } = run(SHOP, `${flags} --stats`);
    assert.equal(stdout, run(SHOP, flags).stdout);
    const { cost, lowerBound } = JSON.parse(stdout);
    const firstCost = solve(SHOP, { timeLimit: 0 }).cost;
    assert.ok(Math.abs(cell(stderr, 'Total', 'Cost lowered by') - (firstCost - cost)) < 0.01, stderr);
    assert.ok(Math.abs(cell(stderr, 'Total', 'Bound raised by') - lowerBound) < 0.01, stderr);
    for (const stage of ['Dispatch rules', 'Local search', 'Grid bound'])
      assert.ok(cell(stderr, stage, 'Work') > 0, stderr);
  });

  it('names the stages of a positional search, and the analyses', () => {
    const instance = {
      ...ARTICLE,
      jobs: jobsOfKind('uniform', 60),
      maintenance: { baseTime: 5, maxCount: 4 },
    };
    const { stdout, stderr } = run(instance, '--stats --counts');
    assert.match(stderr, /^Reading .*^One maintenance .*^Penalty bound .*^Counts .*^Writing /ms);
    const { cost, unmaintainedCost } = JSON.parse(stdout);
    assert.ok(Math.abs(cell(stderr, 'Total', 'Cost lowered by') - (unmaintainedCost - cost)) < 0.01, stderr);
  });
});
