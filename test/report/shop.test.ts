import assert from 'node:assert/strict';
import Papa from 'papaparse';
import { toProblem } from '../../src/instance/toProblem';
import { layOutLanes, wholeSpan } from '../../src/report/charts/laneLayout';
import { renderAs } from '../../src/report/exports/formats';
import { renderTerminal } from '../../src/report/exports/terminal';
import { FORMATS } from '../../src/report/report';
import { Steps } from '../../src/report/steps';
import { solveProblem } from '../../src/solver/solve';
import { holds } from '../support/instances';
import { example } from '../support/paths';
import { seededShop, smallShops } from '../support/shops';
import { reportOf, SHOP } from '../support/text';

const UNDATED = FORMATS.filter((format) => format !== 'ics');
const render = async (format, report) => [...(await renderAs(format, report))].join('');

describe('the reports of a shop', () => {
  it('give JSON the fields of format 2', async () => {
    const { plan } = JSON.parse(await render('json', reportOf(SHOP.replace('{', '{ "objective": "worst",'))));
    assert.deepEqual(
      [plan.cost, plan.totalCost, plan.worstJob, plan.end, plan.lateJobs],
      [42, 42, 'axle', 51, 1],
    );
    assert.deepEqual(plan.maintenance, [
      { machine: 'Saw', afterPosition: 1, afterJob: 'cam', start: 10, end: 11 },
      { machine: 'Mill', afterPosition: 0, afterJob: null, start: 5, end: 6 },
    ]);
    assert.deepEqual(plan.schedule[1], {
      id: 'axle',
      machine: 'Saw',
      weight: 2,
      due: 30,
      start: 11,
      duration: 40,
      end: 51,
      windowStart: 0,
      windowEnd: 30,
      earliness: 0,
      tardiness: 21,
      cost: 42,
      info: {},
    });
    const mixed = JSON.parse(await render('json', reportOf(example('promised-and-open.slk'))));
    assert.equal(mixed.schedule.find(({ id }) => id === 'hub').due, null);
  });

  it('list the CSV machine by machine, with each maintenance on its own machine', async () => {
    const rows = Papa.parse(await render('csv', reportOf(SHOP)), { header: true, skipEmptyLines: true }).data;
    assert.deepEqual(
      rows
        .filter(({ schedule }) => schedule === 'plan')
        .map(({ machine, position, job, due }) => [machine, position, job, due].join()),
      ['Saw,1,cam,90', 'Saw,,,', 'Saw,2,axle,30', 'Mill,,,', 'Mill,1,bolt,30'],
    );
  });

  it('keep a machine’s id as text', async () => {
    const report = reportOf(SHOP.replaceAll('"Saw"', '"=<b>\\u001b"'));
    for (const text of [
      ...(await Promise.all(UNDATED.map((format) => render(format, report)))),
      [...renderTerminal(report)].join(''),
    ])
      assert.ok(text.includes('\\u001b') && !text.includes('\u001b'));
    for (const format of ['html', 'svg']) assert.doesNotMatch(await render(format, report), /<b>/);
    assert.match(await render('csv', report), /"'=<b>/);
  });

  it('show no NaN and no Infinity, for any fields', async () => {
    const reports = [];
    holds(smallShops(), 60, (instance) => void reports.push(reportOf(JSON.stringify(instance))));
    for (const report of reports) {
      for (const format of UNDATED)
        assert.doesNotMatch(await render(format, report), /NaN|Infinity|undefined/);
      assert.doesNotMatch([...renderTerminal(report)].join(''), /NaN|Infinity|undefined/);
    }
  });

  it('draw every step of a long schedule once, in few bars', () => {
    const problem = toProblem(seededShop(7, 5000, 4, { wear: 0.5 }));
    const priced = solveProblem(problem, { timeLimit: 0 });
    const bars = layOutLanes(problem, priced, 800, wholeSpan(problem, priced)).lanes.flatMap(
      (lane) => lane.bars,
    );
    assert.ok(bars.length < 400);
    assert.equal(
      bars.reduce((next, { first, count }) => (assert.equal(first, next), first + count), 0),
      new Steps(priced).count,
    );
    assert.equal(
      bars.reduce((sum, { lateJobs }) => sum + lateJobs, 0),
      priced.lateJobs,
    );
  });
});
