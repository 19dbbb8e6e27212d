import assert from 'node:assert/strict';
import Papa from 'papaparse';
import { counts, parse, sensitivity, whatIf } from '../../src/index';
import { renderAs } from '../../src/report/exports/formats';
import { renderTerminal } from '../../src/report/exports/terminal';
import { mixedFloor } from '../support/floors';
import { FLOOR, reportOf } from '../support/text';

const render = async (format, text = FLOOR) =>
  [...(await renderAs(format, { ...reportOf(text), handsOutPlan: true }))].join('');
const terminal = (text) => [...renderTerminal(reportOf(text))].join('');

// On the line, the door is set up from 0 to 10 and runs until 50. The rail is set up from 65, starts at its release of 90,
// pauses from 100 to 130, and ends at 170: 50 late. In the booth the post is set up for 5, and runs for 20.
describe('the results of format 3', () => {
  it('give setups, releases and each machine’s time in the JSON', async () => {
    const { plan } = JSON.parse(await render('json'));
    assert.deepEqual(plan.costs, {
      earliness: 0,
      tardiness: 50,
      windowStart: 0,
      windowSize: 0,
      setup: 80,
      lateJob: 100,
    });
    assert.deepEqual(plan.machines[0].time, {
      running: 90,
      setup: 35,
      maintenance: 0,
      waiting: 15,
      stopped: 30,
    });
    assert.deepEqual(
      plan.schedule.map(({ family, release, setup, setupStart, start, duration, end }) => [
        family,
        release,
        setup,
        setupStart,
        start,
        duration,
        end,
      ]),
      [
        ['black', 0, 10, 0, 10, 40, 50],
        ['white', 90, 25, 65, 90, 50, 170],
        [null, 0, 5, 0, 5, 20, 25],
      ],
    );
  });

  it('give the same in the CSV, whose rows sum to a machine’s time', async () => {
    const rows = Papa.parse(await render('csv'), { header: true, dynamicTyping: true }).data.filter(
      ({ schedule }) => schedule === 'plan',
    );
    assert.deepEqual(
      rows.map(({ job, baseTime, setup, waiting, stopped }) => [job, baseTime, setup, waiting, stopped]),
      [
        ['door', 40, 10, 0, 0],
        ['rail', 50, 25, 15, 30],
        ['post', 20, 5, 0, 0],
      ],
    );
  });

  it('give the run list a line for each changeover, and say when a job may start', async () => {
    const text = (await render('run-list')).replace(/<[^>]*>/g, '|').replace(/\|+/g, '|');
    assert.match(
      text,
      /white → black, 10\.00 min\|0\.00\|10\.00\|1\|door\|.*black → white, 25\.00 min\|65\.00\|90\.00\|2\|rail\|Not before 90\.00 min/,
    );
    assert.match(text, /90\.00 min running, 35\.00 min setup, 15\.00 min waiting and 30\.00 min stopped/);
    assert.match(text, /set up for post, 5\.00 min/);
  });

  it('draw setups, waits, releases and stoppages, and frame a late job', async () => {
    const svg = await render('svg');
    const plan = svg.slice(svg.lastIndexOf('class="machine" data-machine="0"'));
    const countOf = (name) => plan.split(`class="${name}"`).length - 1;
    assert.deepEqual(['setup', 'wait', 'release', 'down', 'late-frame'].map(countOf), [3, 1, 1, 1, 1]);
  });

  it('keep a family’s name as text', async () => {
    const hostile = FLOOR.replaceAll('"black"', String.raw`"=<b>\u001b[2J"`);
    for (const format of ['html', 'svg', 'run-list'])
      assert.ok(!(await render(format, hostile)).includes('<b>'));
    assert.match(await render('csv', hostile), /"'=<b>/);
    assert.ok(!terminal(hostile).includes('\u001b'));
  });

  it('speak of time, and of no costs or windows, under the makespan', () => {
    const text = terminal(
      '{ "slk": 3, "timeUnit": "h", "objective": "makespan", "machines": 2, "jobs": [3, 3, 2, 2, 2] }',
    );
    assert.match(text, /Shortest makespan: 6\.00 h\. No schedule ends sooner\./);
    assert.doesNotMatch(text, /cost|due/i);
  });

  it('have no NaN in any format, whatever the fields', async () => {
    for (let seed = 1; seed <= 15; seed++) {
      const text = JSON.stringify(mixedFloor(seed, 5, 1 + (seed % 3)));
      const report = reportOf(text);
      for (const format of ['html', 'csv', 'json', 'svg', 'run-list'])
        assert.doesNotMatch([...(await renderAs(format, report))].join(''), /NaN|undefined|Infinity/, text);
    }
  });

  it('say in format 2 that an overdue order counts from the start', () => {
    const overdue =
      '{ "slk": 2, "timeUnit": "h", "calendar": { "start": "2027-01-13" }, "jobs": [{ "time": 3, "due": "2027-01-04" }] }';
    assert.match(
      terminal(overdue),
      /1 job was due before the start, and its lateness counts only from the start/,
    );
    assert.doesNotMatch(terminal(overdue.replace('2,', '3,')), /before the start/);
  });
});

describe('the analyses of format 3', () => {
  const { instance } = parse(FLOOR);

  it('vary the setup times and the new charges, and leave the cost rates out under the makespan', () => {
    const pathsOf = (changed) => sensitivity(changed).parameters.map(({ path }) => path);
    assert.deepEqual(pathsOf(instance), [
      'deterioration',
      'setups',
      'costs.tardiness',
      'costs.lateJob',
      'costs.setup',
    ]);
    assert.deepEqual(pathsOf({ ...instance, objective: 'makespan' }), ['deterioration', 'setups']);
  });

  it('price one machine more and fewer with its setups', () => {
    // With no table entry for a machine that is set up for nothing, only the post's own setup is left to pay.
    assert.deepEqual(
      whatIf(instance)
        .slice(1)
        .map(({ machines, cost }) => [machines, cost]),
      [
        [2, 30],
        [3, 10],
      ],
    );
  });

  it('count maintenances anew where a machine’s own limit is lower', () => {
    const maintenance = (maxCount) => ({ baseTime: 0, maxCount });
    const machines = [
      { id: 'A', maintenance: maintenance(0) },
      { id: 'B', maintenance: maintenance(1) },
    ];
    const jobs = ['A', 'A', 'B', 'B'].map((machine) => ({ time: 10, due: 20, machine }));
    assert.deepEqual(
      counts({ slk: 3, machines, deterioration: 0.5, jobs })
        .slice(0, 2)
        .map(({ cost }) => cost),
      [10, 0],
    );
  });
});
