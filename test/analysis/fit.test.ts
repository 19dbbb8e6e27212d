import assert from 'node:assert/strict';
import { fittedValues, fitWear } from '../../src/analysis/fit/fitWear';
import { fitSentences } from '../../src/report/fitSentences';
import { assertClose } from '../support/instances';
import { simulatedLog, TRUE_WEAR } from '../support/logs';

const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
const fitOf = (seed, options) => fitWear({ entries: simulatedLog(seed, options) });

describe('fitting the wear', () => {
  it('is close on seeded logs with breakdowns, and its interval is honest [slow]', () => {
    const { rate } = TRUE_WEAR;
    const rates = Array.from({ length: 200 }, (_, seed) => fitOf(seed + 1).deterioration);
    const covered = rates.filter(({ low, high }) => low <= rate && rate <= high).length / rates.length;
    assert.ok(median(rates.map(({ value }) => Math.abs(value / rate - 1))) <= 0.03);
    assert.ok(rates.every(({ low, high }) => high - low <= 0.2 * rate));
    assert.ok(covered >= 0.9 && covered <= 0.99, String(covered));
  });

  it('finds every value of a log without noise, and exactly its breakdowns', () => {
    const entries = simulatedLog(3, { noise: 0, scale: 1.1, machines: ['A', 'B'] });
    const fit = fitWear({ entries });
    [fit.deterioration, fit.scale, fit.maintenance.baseTime, fit.maintenance.deterioration].forEach(
      ({ value }, index) => assertClose(value, [0.02, 1.1, 30, 0.03][index], 1e-6),
    );
    const fitted = new Set(fit.points.map(({ row }) => row));
    assert.deepEqual(
      fit.outliers,
      entries.filter(({ row, isBreakdown }) => isBreakdown && fitted.has(row)).map(({ row }) => row),
    );
    const onA = entries.filter(({ machine }) => machine === 'A');
    assertClose(
      fit.machines[0].wear,
      onA.slice(onA.findLastIndex(({ base }) => !base) + 1).reduce((sum, { actual }) => sum + actual, 0),
    );
  });

  it('says that there is no wear, and never gives a negative rate', () => {
    for (const options of [{ rate: 0 }, { rate: 0, noise: 0 }, { rate: -0.003, maintenanceRate: -0.01 }]) {
      const fit = fitOf(2, options);
      assert.match(fitSentences(fit)[0], /^The log shows no wear/);
      assert.equal(fittedValues(fit).deterioration, 0);
      assert.ok(fit.deterioration.value >= 0 && fit.maintenance.deterioration.value >= 0);
    }
  });

  it('says what more it needs', () => {
    const rows = (count, entryAt) => ({
      entries: Array.from({ length: count }, (_, row) => ({ row, machine: '', ...entryAt(row) })),
    });
    assert.throws(
      () => fitWear(rows(5, () => ({ base: 5, actual: 6 }))),
      /has 5 jobs. It needs at least 3 more/,
    );
    assert.throws(
      () => fitWear(rows(60, (row) => (row % 2 ? { base: row, actual: row } : { actual: 9 }))),
      /wear hardly varies.*soon and long after/,
    );
    const fresh = fitWear(rows(30, (row) => ({ base: 5 + (row % 7), actual: 5 + (row % 7) + row / 9 })));
    assert.deepEqual([fresh.startsFresh, fresh.maintenance], [true, null]);
  });
});
