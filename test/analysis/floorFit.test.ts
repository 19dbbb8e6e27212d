import assert from 'node:assert/strict';
import { fittedValues, fitWear } from '../../src/analysis/fit/fitWear';
import { withFittedValues } from '../../src/import/log/applyFit';
import { readLog } from '../../src/import/log/readLog';
import { parse } from '../../src/index';
import { toProblem } from '../../src/instance/toProblem';
import { fitSentences } from '../../src/report/fitSentences';
import { assertClose } from '../support/instances';
import { logCsv, simulatedLog } from '../support/logs';

const MACHINES = ['Press A', 'Press B', 'Press C'];
const logOf = async (text, instance) =>
  readLog(Buffer.from(text), {}, instance && toProblem({ slk: 3, jobs: [{ time: 1, due: 1 }], ...instance }))
    .log;

describe('fitting a shop floor', () => {
  it('gives each machine its own rate where they differ, and writes them in format 3', () => {
    const rates = [0.01, 0.02, 0.04];
    const fit = fitWear({ entries: simulatedLog(1, { machines: MACHINES, rates, rows: 600 }) });
    fit.machines.forEach(({ deterioration }, machine) =>
      assertClose(deterioration.value, rates[machine], 0.1),
    );
    assert.match(fitSentences(fit)[1], /different rates: 0\.0\d+ on "Press A"/);
    const shop = JSON.stringify({ slk: 2, machines: MACHINES, jobs: [{ time: 1, due: 1 }] });
    const { instance, diagnostics } = parse(withFittedValues(shop, fittedValues(fit)).text);
    assert.deepEqual([instance.slk, diagnostics], [3, []]);
    instance.machines.forEach(({ deterioration }, machine) =>
      assertClose(deterioration, rates[machine], 0.1),
    );
  });

  it('seldom takes chance for a difference', () => {
    const fits = Array.from({ length: 40 }, (_, seed) =>
      fitWear({ entries: simulatedLog(seed, { machines: MACHINES, rows: 200 }) }),
    );
    assert.ok(fits.filter(({ machines }) => machines[0].deterioration).length <= 1);
  });

  it('takes a name in another case for the same machine', async () => {
    const text = logCsv(simulatedLog(2, { machines: MACHINES }));
    const shouted = text.replaceAll('maintenance,Press A', 'maintenance,PRESS A');
    assert.deepEqual(await logOf(shouted), await logOf(text));
  });

  it("divides base times by a machine's speed, and takes its own shifts and stoppages out", async () => {
    const text =
      'Job,Machine,Base (min),Start,End\na,fast,100,2027-01-04 08:00,2027-01-04 12:00\nb,Slow,100,2027-01-04 08:00,2027-01-04 12:00';
    const machines = [
      { id: 'Fast', speed: 2, down: [{ from: '2027-01-04 09:00', to: '2027-01-04 11:30' }] },
      { id: 'Slow', shifts: [{ from: '10:00', to: '14:00' }] },
    ];
    const { entries } = await logOf(text, { timeUnit: 'min', calendar: { start: '2027-02-01' }, machines });
    assert.deepEqual(
      entries.map(({ base, actual }) => [base, actual]),
      [
        [50, 90],
        [100, 120],
      ],
    );
  });

  for (const isIncluded of [true, false])
    it(`sees that the durations ${isIncluded ? 'include' : 'leave out'} a column of setup times`, async () => {
      const lines = simulatedLog(3).map(({ row, base, actual }) => {
        const setup = base === undefined || row % 3 === 0 ? 0 : row % 9;
        return [
          base === undefined ? 'maintenance' : `W-${row}`,
          base ?? '',
          setup || '',
          (actual + (isIncluded ? setup : 0)).toFixed(2),
        ].join();
      });
      const fit = fitWear(await logOf(['Job,Base (min),Setup (min),Actual (min)', ...lines].join('\n')));
      assert.equal(fit.includesSetups, isIncluded);
      assertClose(fit.deterioration.value, 0.02, 0.05);
      assertClose(fit.scale.value, 1, 0.02);
    });
});
