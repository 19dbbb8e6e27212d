import assert from 'node:assert/strict';
import { writeXlsx } from 'hucre';
import { imported, questionOf } from '../support/imports';

const HEAD = ['Job', 'Time'];
const ROWS = [HEAD, ['A', 12], ['B', 7], ['C', 30]];

/** @param styles By `row,column`, from 0. */
const sheet = (rows, { styles = {}, ...more } = {}) => ({
  name: 'Jobs',
  rows,
  cells: new Map(Object.entries(styles).map(([place, style]) => [place, { style }])),
  ...more,
});
const book = (...sheets) => writeXlsx({ sheets });
const formatted = (value, numFmt) => book(sheet([HEAD, ['A', value]], { styles: { '1,1': { numFmt } } }));

describe('a workbook, as its user sees it', () => {
  it('has no hidden sheet, unless that is chosen', async () => {
    const bytes = await book(sheet([HEAD, ['Z', 99]], { name: 'Old', hidden: true }), sheet(ROWS));
    const { times, notes } = await imported(bytes);
    assert.deepEqual(times, [12, 7, 30]);
    assert.match(notes, /not "Old" \(hidden\)/);
    assert.deepEqual((await imported(bytes, { sheet: 'old' })).times, [99]);
  });

  it('has its hidden rows only on request', async () => {
    const bytes = await book(sheet(ROWS, { rowDefs: new Map([[2, { hidden: true }]]) }));
    const times = [{}, { hidden: 'keep' }, { keep: '3' }].map(
      async (choices) => (await imported(bytes, choices)).times,
    );
    assert.deepEqual(await Promise.all(times), [
      [12, 30],
      [12, 7, 30],
      [12, 7, 30],
    ]);
  });

  it('has no job in a total, whether its formula or its hidden rows give it away', async () => {
    const rows = [HEAD, ['axle', 12], ['bolt', 7], ['cap', 30], ['kaikki', 49]];
    const rowDefs = new Map([[2, { hidden: true }]]);
    const cells = new Map([['4,1', { formula: 'SUM(B2:B4)', formulaResult: 49 }]]);
    const { times, warnings } = await imported(await book(sheet(rows, { rowDefs, cells })));
    assert.deepEqual(times, [12, 30]);
    assert.match(warnings, /row 5 .*a formula over other rows/);
    assert.match((await questionOf(await book(sheet(rows, { rowDefs })))).message, /Row 5 .*a total/);
  });

  it('is asked about where its times are hidden, or a row is struck through', async () => {
    assert.match(
      (await questionOf(await book(sheet(ROWS, { columns: [{}, { hidden: true }] })))).message,
      /column 2 .* is hidden/,
    );
    const struck = { font: { strikethrough: true } };
    assert.match(
      (await questionOf(await book(sheet(ROWS, { styles: { '2,0': struck, '2,1': struck } })))).message,
      /Row 3 .*struck through/,
    );
  });

  it('has exact durations, and the units that its formats add', async () => {
    for (const [value, format, time, unit] of [
      [0.0625, 'h:mm', 90, 'min'],
      [90 / 86_400, 'mm:ss', 90, 's'],
      [1.5 / 86_400, 'mm:ss.0', 1.5, 's'],
      [75.5, '[h]:mm:ss', 108_720, 'min'],
      [1.234, '0.0 "h"', 1.234, 'h'],
      [1200, '#,##0', 1200, undefined],
      [130, '0000', undefined, undefined],
    ]) {
      const bytes = await formatted(value, format);
      if (time === undefined) await questionOf(bytes);
      else
        assert.deepEqual(
          await imported(bytes).then(({ times, instance }) => [times, instance.timeUnit]),
          [[time], unit],
          format,
        );
    }
  });

  it('has no time in a date or a percentage', async () => {
    for (const format of ['yyyy-mm-dd', '0%'])
      await assert.rejects(imported(await formatted(46_399, format)), { name: 'InputError' });
  });

  it('has dates in either date system, and a merged machine beside each of its jobs', async () => {
    const due = new Date(Date.UTC(2027, 0, 12));
    const rows = [
      ['Machine', 'Job', 'Minutes', 'Due'],
      ['Saw', 'A', 12, due],
      [null, 'B', 7, due],
    ];
    for (const dateSystem of ['1900', '1904']) {
      const bytes = await writeXlsx({
        dateSystem,
        sheets: [sheet(rows, { merges: [{ startRow: 1, endRow: 2, startCol: 0, endCol: 0 }] })],
      });
      const { instance } = await imported(bytes, { all: true, start: '2027-01-11' });
      assert.deepEqual(instance.jobs[1], { id: 'B', time: 7, due: '2027-01-12', machine: 'Saw' });
    }
  });
});
