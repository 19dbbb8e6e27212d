import assert from 'node:assert/strict';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse, solve } from '../../src/index';
import { imported, questionOf } from '../support/imports';
import { example } from '../support/paths';
import { CLEAN, NAMED } from '../support/text';

const START = '2027-01-11 06:00';
const ORDERS = `Order;Customer;Qty;Min per piece;Ship by;Importance;Press
W-1;North;200;0,5;12.01.2027;3;Press B
W-2;"East ""2""";1.200;0,25;13.01.2027 14:00;;press b, Press A
W-3;;15;2;11.01.2027;1,5;`.replace(';Press\n', ';Machine\n');

describe('importing whole orders', () => {
  it('carries every field over, and makes nothing up', async () => {
    const { instance, text } = await imported(ORDERS, { all: true, info: 'customer', start: START });
    assert.deepEqual(instance, {
      slk: 2,
      timeUnit: 'min',
      machines: ['Press A', 'Press B'],
      calendar: { start: START },
      jobs: [
        {
          id: 'W-1',
          time: 100,
          due: '2027-01-12',
          weight: 3,
          machine: 'Press B',
          info: { Customer: 'North' },
        },
        {
          id: 'W-2',
          time: 300,
          due: '2027-01-13 14:00',
          machine: ['Press B', 'Press A'],
          info: { Customer: 'East "2"' },
        },
        { id: 'W-3', time: 30, due: '2027-01-11', weight: 1.5 },
      ],
    });
    assert.deepEqual(parse(text).diagnostics, []);
    assert.equal(solve(parse(text).instance).status, 'optimal');
  });

  it('leaves comments that are sound once their // is taken away', async () => {
    const { text } = await imported(ORDERS, { all: true, start: START });
    const { instance, diagnostics } = parse(text.replace(/^( +)\/\/ (?= *["}])/gm, '$1'));
    assert.deepEqual(
      [
        instance.calendar.shifts.length,
        instance.maintenance.maxCount,
        [...new Set(diagnostics.map(({ code }) => code))],
      ],
      [1, 1, ['starter-value']],
    );
  });

  it('gives starter costs, but no wear, where a job has no due date', async () => {
    for (const [list, choices] of [
      ['Job,Time,Due\nA,5,9\nB,6,', { all: true }],
      ['Job,Time\nA,5\nB,6', { machines: '2' }],
    ]) {
      const { instance } = await imported(list, choices);
      assert.deepEqual(
        [instance.slk, instance.deterioration, instance.maintenance, instance.costs.earliness],
        [2, undefined, undefined, 4],
      );
    }
  });

  it('warns of each thing that it drops, with the option that takes it', async () => {
    const { warnings, instance } = await imported(ORDERS);
    for (const option of ['"quantity":"3"', '"due":"5"', '"weight":"6"', '"machine":"7"'])
      assert.ok(warnings.includes(option), option);
    assert.equal(instance.slk, undefined);
    assert.match((await imported('job,p,tardiness_unit_time_cost\nA,5,2')).warnings, /"weight":"3"/);
    assert.match((await imported('Työ,Kesto,Valmis\nA,5,2027-01-12')).warnings, /"Valmis".*"due":"3"/);
    assert.equal(
      (await imported('Job,Time,Weight (kg),Order date,Ship to\nA,5,3,2027-01-02,North', { all: true }))
        .warnings,
      'Ignored the dates in column 4 ("Order date"). {"due":"4"} {"release":"4"}',
    );
  });

  it('asks what a priority means, and turns ranks into weights', async () => {
    const list = 'Job,Time,Priority\nA,5,1\nB,6,4\nC,7,2';
    const { candidates } = await questionOf(list, { all: true });
    const weights = await Promise.all(
      candidates.map(async ({ choice }) => (await imported(list, { all: true, ...choice })).field('weight')),
    );
    assert.deepEqual(weights, [
      [1, 4, 2],
      [4, 1, 3],
      [undefined, undefined, undefined],
    ]);
    assert.deepEqual(
      (await imported('Job,Time,Prio\nA,5,niedrig\nB,6,High\nC,7,medium', { all: true })).field('weight'),
      [1, 3, 2],
    );
  });

  it('multiplies by a quantity unless the time is for all pieces', async () => {
    for (const [list, choices, times, warning = /^$/] of [
      ['Job,Qty,Time\nA,10 pcs,2', { all: true }, [20], /Multiplied.*"ignore":"2"/],
      ['Job,Qty,Total time\nA,10,2', { all: true }, [2]],
      ['Job,Qty,Cycle time,Run time\nA,10,2,20\nB,3,3,9', { all: true }, [20, 9]],
      ['Job,Qty,Cycle time,Run time\nA,10,2,20\nB,3,3,9', { quantity: 'Qty' }, [20, 9]],
      ['Job,Qty,Minutes per 100 pcs\nA,250,2', { all: true }, [5]],
      ['Job,Qty\nA,3\nB,10\nTotal,13', { each: '1m30s' }, [270, 900], /a total/],
      ['Job,Qty,Time each\nA,3,0.1', { all: true }, [0.3]],
    ]) {
      const own = await imported(list, choices);
      assert.deepEqual(own.times, times, list);
      assert.match(own.warnings, warning, list);
    }
  });

  it('reads due dates in the spellings that programs export', async () => {
    for (const date of [
      '12 Jan 2027',
      'Jan 12, 2027',
      '12-Jan-27',
      'Di, 12. Januar 2027',
      '12 janvier 2027',
      '12 de enero de 2027',
      '20270112',
      '2027/1/12',
      '2027年1月12日',
      '2027-01-12T00:00:00Z',
      '12. 1. 2027',
    ])
      assert.deepEqual(
        (await imported(`Job;Minutes;Due\nA;5;${date}`, { all: true, start: START })).field('due'),
        ['2027-01-12'],
        date,
      );
    const serial = 'Job,Minutes,Due\nA,5,46399';
    const { candidates } = await questionOf(serial, { all: true });
    const dues = candidates.map(
      async ({ choice }) => (await imported(serial, { all: true, start: START, ...choice })).field('due')[0],
    );
    assert.deepEqual(await Promise.all(dues), ['2027-01-12', 46399]);
    assert.deepEqual((await imported('Job,Time (min),Due (h)\nA,5,2', { all: true })).field('due'), [120]);
  });

  it('asks for what a calendar needs', async () => {
    const list = 'Job,Time,Due\nA,5,2027-01-12';
    assert.deepEqual((await questionOf(list, { all: true })).candidates[0].choice, { unit: 'min' });
    assert.deepEqual(Object.keys((await questionOf(list, { all: true, unit: 'h' })).candidates[0].choice), [
      'start',
    ]);
  });

  it('takes working hours, also in place of an instance’s', async () => {
    const shifts = [
      { days: ['Sun', 'Mon'], from: '22:00', to: '06:00' },
      { from: '08:30', to: '12:00' },
    ];
    const bare = (await imported(ORDERS, { all: true, start: START })).text;
    for (const like of [undefined, CLEAN, bare, example('week.slk')]) {
      const { instance, warnings } = await imported(ORDERS, {
        all: true,
        start: START,
        shifts: 'sun-Monday 22-6, 8:30-12:00',
        like,
      });
      assert.deepEqual(instance.calendar, { start: START, shifts });
      assert.doesNotMatch(warnings, /round the clock/);
    }
    await assert.rejects(
      imported(ORDERS, { start: START, shifts: 'Mon 6-14, Fry 6-12' }),
      /--shifts has "Fry 6-12"/,
    );
    await assert.rejects(imported(ORDERS, { shifts: '6-14' }), /Give --start/);
  });

  it('keeps machines and jobs apart where both are numbers', async () => {
    const { instance } = await imported('Job,Machine,Time\n1,2,5\n2,1,6', { all: true, machines: '3' });
    assert.deepEqual(
      [instance.machines, instance.jobs[0].machine],
      [['machine 1', 'machine 2', 'machine 3'], 'machine 2'],
    );
  });

  it('names the place, the value and the remedy of a bad field', async () => {
    for (const [list, choices, message] of [
      [
        'Job,Minutes,Due\nA,5,2027-01-12\nB,6,soon\nC,7,2027-01-13',
        {},
        /"Due"\), row 3 \(job "B"\) has "soon".*2027-01-12/,
      ],
      ['Job,Time,Weight\nA,5,-1', {}, /row 2 .*"-1".*0 or more/],
      ['Job,Qty,Time each\nA,,5\nB,2,6', {}, /row 2 .*lacks a quantity/],
      [`Job,Time\n${'x'.repeat(10_001)},5`, {}, /row 2.*limit of 10,000/],
      ['Job,Time\nA,5', { skip: '7' }, /--skip names 7.*up to 2/],
      ['Job,Time\nA,5', { keep: '1' }, /--header/],
      ['Job,Time\nA,5', { column: '2', due: 'time' }, /both --column and --due/],
      ['Job,Qty\nA,5', { each: 'soon' }, /--each is "soon"/],
      ['Job,Minutes\nA,5', { start: '11.1.' }, /--start is "11.1."/],
    ])
      await assert.rejects(
        imported(list, { all: true, start: list.includes('Minutes') ? START : undefined, ...choices }),
        { message },
      );
  });

  it('takes the weights and due dates of an OR-Library wt file', async () => {
    const { instance } = await imported(
      '1 2\n3 4\n5 6\n7 8\n2 3\n9 10',
      { instance: '2', all: true },
      'wt2.txt',
    );
    assert.deepEqual(instance, {
      slk: 2,
      jobs: [
        { time: 7, due: 9, weight: 2 },
        { time: 8, due: 10, weight: 3 },
      ],
    });
  });
});

describe('importing into an instance', () => {
  const week = example('week.slk');
  const NEXT = 'Job,Time (h),Due,Machine\nX-1,2,2027-01-19,press c\nX-2,0.5,2027-01-18,';

  it('keeps its machines, calendar and rates, and moves its start on request', async () => {
    const { text, instance } = await imported(NEXT, { all: true, like: week, start: '2027-01-18 06:00' });
    const [old, now] = [week, text].map((own) => parseJsonc(own));
    assert.deepEqual(
      { ...now, jobs: [] },
      { ...old, jobs: [], calendar: { ...old.calendar, start: '2027-01-18 06:00' } },
    );
    assert.deepEqual(instance.jobs[0], { id: 'X-1', time: 120, due: '2027-01-19', machine: 'Press C' });
    assert.match(text, /\/\/ A lunch break/);
    assert.match(
      (await imported(NEXT, { all: true, like: week })).warnings,
      /starts on 2027-01-11 06:00.*"start"/,
    );
  });

  it('drops the account of the list that it replaces', async () => {
    const { text } = await imported('Job,Time\nA,1\nB,2\nTotal,3');
    assert.match(text, /\/\/ Left out row 4/);
    assert.doesNotMatch((await imported('5\n6', { like: text })).text, /Left out/);
  });

  it('switches format 1 on to format 2 only where the jobs need it', async () => {
    assert.equal((await imported(NEXT, { like: NAMED })).instance.slk, undefined);
    const { instance } = await imported(NEXT, { all: true, like: NAMED, start: START });
    assert.deepEqual(
      [instance.slk, instance.timeUnit, instance.machines, instance.plan],
      [2, 'h', ['press c'], undefined],
    );
  });

  it('refuses what would change the instance’s meaning, or leave it unsound', async () => {
    for (const [list, choices, message] of [
      [
        NEXT.replace('press c', 'Saw'),
        { all: true, like: week },
        /names "Saw", but the instance has only "Press A"/,
      ],
      [NEXT, { like: week }, /--due or --all/],
      ['Job,Time (days)\nA,1', { like: week }, /no fixed length/],
      [NEXT, { machine: '4', like: CLEAN.replace('{', '{ "objective": "worst",') }, /own key in line 1/],
    ])
      await assert.rejects(imported(list, choices), { message });
  });
});
