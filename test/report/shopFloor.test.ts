import assert from 'node:assert/strict';
import ICAL from 'ical.js';
import Papa from 'papaparse';
import { hoverAt } from '../../src/editing/hover';
import { clockTicks } from '../../src/report/charts/clockTicks';
import { textWidth } from '../../src/report/charts/palette';
import { renderAs } from '../../src/report/exports/formats';
import { titleOf } from '../../src/report/report';
import { answerProblem } from '../../src/solver/solve';
import { formatDuration } from '../../src/text/dates';
import { example } from '../support/paths';
import { atCursor, CLEAN, DATED, reportOf, SHOP } from '../support/text';

const render = async (format, text = DATED, more = {}) =>
  [...(await renderAs(format, { ...reportOf(text), handsOutPlan: true, ...more }))].join('');
const rowsOf = (html) =>
  html
    .match(/<tbody>.*?<\/tbody>/gs)
    .map((body) =>
      (body.match(/<tr.*?<\/tr>/gs) ?? []).map((row) => row.replaceAll('</td>', '|').replace(/<[^>]*>/g, '')),
    );
const eventsOf = (ics) =>
  new ICAL.Component(ICAL.parse(ics)).getAllSubcomponents('vevent').map((event) => new ICAL.Event(event));
const HOSTILE = DATED.replace('"North"', String.raw`"=<b>a,b;c\\ \nEND:VEVENT ${'ä€'.repeat(60)}"`).replace(
  '"Drawing"',
  '"cost"',
);

describe('for the shop floor', () => {
  it('the run list has each step with its times and a box, and no cost', async () => {
    const html = await render('run-list');
    assert.deepEqual(rowsOf(html), [
      [
        '1|axle|North|7.10|Thu 14 Jan 07:00|Thu 14 Jan 16:00|Thu 14 Jan||',
        '|maintenance|||Fri 15 Jan 07:00|Fri 15 Jan 08:35|||',
        '2|bolt|||Fri 15 Jan 08:35|Fri 15 Jan 12:00|late · Fri 15 Jan 10:00||',
        '3|cam|||Tue 19 Jan 07:00|Tue 19 Jan 08:00|late · Tue 12 Jan||',
      ],
    ]);
    assert.equal(html.match(/class="box"/g).length, 4);
    assert.doesNotMatch(html, /cost/i);
  });

  it('the run list has a page for each machine, also without a calendar', async () => {
    assert.deepEqual(rowsOf(await render('run-list', SHOP)), [
      ['1|cam|0.00|10.00|90.00||', '|maintenance|10.00|11.00|||', '2|axle|11.00|51.00|late · 30.00||'],
      ['|maintenance|5.00|6.00|||', '1|bolt|6.00|26.00|30.00||'],
    ]);
  });

  it('an independent parser reads the events, in local time', async () => {
    const events = eventsOf(await render('ics', HOSTILE));
    assert.deepEqual(
      events.map(
        ({ summary, startDate, endDate }) => `${summary} ${startDate} ${endDate} ${startDate.zone.tzid}`,
      ),
      [
        'axle 2027-01-14T07:00:00 2027-01-14T16:00:00 floating',
        'Maintenance of machine 1 2027-01-15T07:00:00 2027-01-15T08:35:00 floating',
        'bolt 2027-01-15T08:35:00 2027-01-15T12:00:00 floating',
        'cam 2027-01-19T07:00:00 2027-01-19T08:00:00 floating',
      ],
    );
    assert.ok(events[0].description.startsWith(`Customer: =<b>a,b;c\\ \nEND:VEVENT ${'ä€'.repeat(60)}`));
    for (const line of (await render('ics', HOSTILE)).split('\r\n')) assert.ok(Buffer.byteLength(line) <= 75);
  });

  it('a job keeps its event’s id when the schedule changes, and a long list has them all', async () => {
    const idsOf = async (...how) =>
      Object.fromEntries(eventsOf(await render('ics', ...how)).map(({ summary, uid }) => [summary, uid]));
    const [before, after] = [
      await idsOf(DATED),
      await idsOf(
        DATED.replace('["axle", "maintenance", "bolt", "cam"]', '["cam", "bolt", "maintenance", "axle"]'),
      ),
    ];
    assert.deepEqual(before, after);
    const many = JSON.stringify({
      ...JSON.parse(DATED),
      plan: undefined,
      maintenance: undefined,
      jobs: Array(450).fill({ time: 0, due: 5 }),
    });
    assert.equal(new Set(Object.values(await idsOf(many))).size, 450);
  });

  it('a job’s texts stay text in the pages, the hover and the CSV', async () => {
    for (const format of ['run-list', 'html']) assert.match(await render(format, HOSTILE), /=&lt;b>a,b;c/);
    const { document, offset } = atCursor(HOSTILE.replace('"axle"', '"a|xle"'));
    assert.match(
      hoverAt(document, offset).figures(document.problem, answerProblem(document.problem)),
      /Customer\\: \\=\\<b\\>/,
    );
    const row = Papa.parse(await render('csv', HOSTILE), { header: true }).data.find(
      ({ schedule, job }) => schedule === 'plan' && job === 'axle',
    );
    assert.deepEqual(
      [row.Customer.slice(0, 10), row['cost (info)'], row.cost, row.endAt],
      ["'=<b>a,b;c", '7.10', '0', '2027-01-14 16:00:00'],
    );
  });

  it('the CSV with semicolons has the same cells, with decimal commas', async () => {
    const text = CLEAN.replace('62', '{ "id": "1.5;x", "time": 62.5 }');
    const [plain, european] = [await render('csv', text), await render('csv', text, { hasSemicolons: true })];
    assert.match(european, /;"1\.5;x";62,5;/);
    assert.deepEqual(
      Papa.parse(european, { delimiter: ';' }).data.map((cells) =>
        cells.map((cell) => cell.replace(/^(\d+),(\d+)$/, '$1.$2')),
      ),
      Papa.parse(plain, { delimiter: ',' }).data,
    );
  });

  it('the report names its instance, unit and period', async () => {
    assert.match(
      await render('html'),
      /<h1>Test<\/h1><p class="scope">3 jobs on 1 machine, from Thu 14 Jan 2027 to Fri 15 Jan 2027\./,
    );
    assert.match(
      await render('html', example('workshop.slk')),
      /7 jobs on 1 machine, from 0\.00 to [\d.]+ min\. Times are in min\./,
    );
    assert.equal(titleOf(reportOf(CLEAN).problem, undefined), 'Schedule of 9 jobs');
  });

  it('durations read as hours and minutes, and are never 0 unless they are', () =>
    assert.deepEqual(
      [5700, 3600, 3599, 20, 0.2, 0, 4e6].map((seconds) => formatDuration(seconds)),
      ['1 h 35 min', '1 h', '1 h', '20 s', 'under 1 s', '0 min', '1,111 h 7 min'],
    ));

  it('the axis has labels that do not touch, at any scale', () => {
    const { calendar } = reportOf(DATED).problem;
    for (const end of [3, 45, 510, 900, 4000, 1e5, 1e8]) {
      const { days, hours, breaks } = clockTicks(calendar, [end / 7, end], 600);
      assert.ok(days.length > 0 && breaks.length < 50);
      for (const ticks of [days, hours])
        ticks
          .slice(1)
          .forEach(({ value }, index) =>
            assert.ok(((value - ticks[index].value) * 700) / end > textWidth(ticks[index].label)),
          );
    }
    assert.deepEqual(clockTicks(calendar, [0, 900], 600).breaks, [300, 510, 810]);
  });
});
