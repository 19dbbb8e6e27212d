import assert from 'node:assert/strict';
import { analyseSensitivity } from '../../src/analysis/sensitivity';
import { boundedDecisionOf } from '../../src/model/answer';
import { mostInfluentialSentence, tornadoBars } from '../../src/report/charts/tornadoBars';
import { sensitivityTable } from '../../src/report/tables/analysisTables';
import { allRows } from '../../src/report/tables/table';
import { CLEAN, reportOf } from '../support/text';

describe('the sensitivity, as shown', () => {
  const { problem, answer } = reportOf(CLEAN);
  const { cost } = answer.solution;
  const best = boundedDecisionOf(answer.solution);

  it('ranks the parameters by what 10% does to the cost', () => {
    const bars = tornadoBars(analyseSensitivity(problem, best).parameters, cost);
    const raised = reportOf(CLEAN.replace('"windowStart": 5', '"windowStart": 5.5')).answer.solution.cost;
    const { higher } = bars.find(({ label }) => label === 'Window start');
    assert.ok(Math.abs(higher - (raised / cost - 1)) < 1e-12);
    const swings = bars.map((bar) => Math.max(-bar.lower, bar.higher));
    assert.deepEqual(
      swings,
      swings.toSorted((one, other) => other - one),
    );
    assert.ok(mostInfluentialSentence(bars).startsWith(`${bars[0].label} matters most`));
  });

  it('claims that nothing changes only where that is proven', () => {
    const { problem, answer } = reportOf(CLEAN.replace('10,', '9999,'));
    const best = boundedDecisionOf(answer.solution);
    const text = (isProven) =>
      allRows(sensitivityTable(analyseSensitivity(problem, { ...best, isProven }).parameters, cost)).join();
    assert.match(text(true), /no change/);
    assert.doesNotMatch(text(false), /no change|any value/);
    assert.match(text(false), /estimate.*not known/);
  });
});
