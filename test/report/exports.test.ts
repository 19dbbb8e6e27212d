import assert from 'node:assert/strict';
import fc from 'fast-check';
import Papa from 'papaparse';
import { countCosts } from '../../src/analysis/counts';
import { analyseSensitivity } from '../../src/analysis/sensitivity';
import { boundedDecisionOf } from '../../src/model/answer';
import { fittingTicks } from '../../src/report/charts/axis';
import { ganttRows } from '../../src/report/charts/ganttRows';
import { textWidth } from '../../src/report/charts/palette';
import { renderAs } from '../../src/report/exports/formats';
import { renderTerminal } from '../../src/report/exports/terminal';
import { Steps } from '../../src/report/steps';
import { componentTable } from '../../src/report/tables/costTables';
import { allRows } from '../../src/report/tables/table';
import { ARTICLE, awkwardInstances, holds, smallInstances } from '../support/instances';
import { CLEAN, NAMED, reportOf } from '../support/text';

const render = async (format, report) =>
  [...(format === 'terminal' ? renderTerminal(report) : await renderAs(format, report))].join('');
const IDS = ['=1+1', '<b>bold</b>', 'Gehäuse;=2', '\x1b[2J\x9b', '@x, "y"'];
const hostile = reportOf(
  JSON.stringify({ ...ARTICLE, timeUnit: '<i>', jobs: IDS.map((id, job) => ({ id, time: job + 1 })) }),
  '</title><script>',
);

describe('exports', () => {
  it('writes a CSV that Excel reads as text and numbers', async () => {
    const csv = await render('csv', hostile);
    assert.ok(csv.startsWith('\ufeffschedule,') && csv.includes('"Gehäuse;\'=2"'));
    const rows = Papa.parse(csv, { header: true, skipEmptyLines: true }).data;
    assert.deepEqual(rows.map((row) => row.job).sort(), [
      "'=1+1",
      '\'@x, "y"',
      '<b>bold</b>',
      "Gehäuse;'=2",
      '\\u001b[2J\\u009b',
    ]);
  });

  it('lists the maintenance and the plan in the CSV', async () => {
    assert.match(
      await render('csv', reportOf(CLEAN)),
      /optimum,job,1,7,55,0,55,55,134\.5,209\.1\d+,79\.5,0,1438\.\d+\r\noptimum,maintenance,,,10,55,15\.5,70\.5,/,
    );
    assert.match(await render('csv', reportOf(NAMED)), /\r\nplan,job,1,bolt,30,/);
  });

  it('keeps text as text in the SVG and the HTML, which load nothing', async () => {
    for (const format of ['svg', 'html']) {
      const markup = await render(format, hostile);
      assert.match(markup, /&lt;b>bold&lt;\/b>/);
      assert.doesNotMatch(
        markup.replaceAll('xmlns="http://www.w3.org/2000/svg"', ''),
        /<(b|i|script)>|https?:|\bsrc=|href=/,
      );
    }
  });

  it('sends no control character to a terminal, and keeps ids whole in JSON', async () => {
    for (const format of ['terminal', 'json', 'csv', 'svg', 'html'])
      assert.doesNotMatch(await render(format, hostile), /[^\P{Cc}\r\n]/u);
    assert.deepEqual(
      JSON.parse(await render('json', hostile))
        .schedule.map(({ id }) => id)
        .sort(),
      IDS.toSorted(),
    );
  });

  it('never shows NaN, Infinity or undefined', () =>
    holds(
      fc.oneof(smallInstances(fc.nat(2)), awkwardInstances(1, 60, fc.constant(1))),
      40,
      async (instance) => {
        const report = reportOf(JSON.stringify(instance));
        report.counts = countCosts(report.problem, boundedDecisionOf(report.answer.solution), {
          timeLimit: 0,
        });
        report.sensitivity = analyseSensitivity(report.problem, boundedDecisionOf(report.answer.solution), {
          timeLimit: 0,
        });
        for (const format of ['terminal', 'json', 'csv', 'svg', 'html'])
          assert.doesNotMatch(await render(format, report), /NaN|Infinity|undefined/);
      },
    ));
});

describe('tables and charts', () => {
  it('shows components that add up to the total shown', () =>
    holds(smallInstances(fc.constant(1), 9), 300, (instance) => {
      const { problem, answer } = reportOf(
        JSON.stringify({ ...instance, jobs: instance.jobs.map((time) => 1 + time / 7) }),
      );
      const table = componentTable(problem, answer.solution);
      const cents = (cells) => Math.round(100 * Number(cells[3].replaceAll(',', '')));
      fc.pre(Object.values(answer.solution.costs).every((part) => part === 0 || part >= 0.1));
      assert.equal(
        allRows(table).reduce((sum, cells) => sum + cents(cells), 0),
        cents(table.total),
      );
    }));

  it('covers every step with bars that follow on from each other', () =>
    holds(awkwardInstances(1, 150, fc.nat(4), [1, 10]), 50, (instance) => {
      const { problem, answer } = reportOf(JSON.stringify(instance));
      const { count } = new Steps(answer.solution);
      const rows = ganttRows(problem, answer.solution, { first: 0, count }, 20);
      assert.equal(
        rows.reduce((sum, row) => sum + row.count, 0),
        count,
      );
      assert.equal(rows.flatMap((row) => row.maintenances).length, answer.solution.maintenance.length);
      assert.deepEqual(
        rows.slice(1).map((row) => row.start),
        rows.slice(0, -1).map((row) => row.end),
      );
    }));

  it('spaces axis labels so that they do not touch', () =>
    holds(
      fc.tuple(
        fc.integer({ min: -6, max: 30 }),
        fc.nat(1e5),
        fc.integer({ min: 1, max: 999 }),
        fc.integer({ min: 80, max: 900 }),
      ),
      500,
      ([power, from, span, width]) => {
        const ticks = fittingTicks([from * 10 ** power, (from + span) * 10 ** power], width);
        ticks.slice(1).forEach(({ value, label }, index) => {
          assert.ok(((value - ticks[index].value) / (span * 10 ** power)) * width > textWidth(label));
          assert.notEqual(label, ticks[index].label);
        });
      },
    ));
});
