import assert from 'node:assert/strict';
import fc from 'fast-check';
import { editsForAction } from '../../src/editing/week/applyAction';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';
import { parse } from '../../src/index';
import { begunStartsOf } from '../../src/model/progress/begun';
import { imported, questionOf } from '../support/imports';
import { holds } from '../support/instances';

const HEAD = 'Order,Minutes,Due,Machine,Status';
const MONDAY = [
  'A,60,100,P1,open',
  'B,30,200,P1,open',
  'C,45,300,P1,open',
  'D,50,100,P2,open',
  'E,20,400,,open',
];
const listOf = (rows, head = HEAD) => [head, ...rows].join('\n');
const act = (text, action) => applyEdits(text, editsForAction(readDocument(text), action).edits);
const update = (like, rows, head, more) => imported(listOf(rows, head), { like, keepsPlan: true, ...more });

/** At 40, A and D are running. */
async function week(...actions) {
  const { text } = await imported(listOf(MONDAY), { all: true, remember: true, where: ['Status != done'] });
  const planned = text.replace(
    '"slk": 3,',
    '"slk": 3, "now": 40, "plan": { "sequence": ["P1", "A", "B", "C", "P2", "D", "E"] },',
  );
  return actions.reduce(act, planned);
}

describe('a remembered recipe', () => {
  it('names headings, and so reads an export whose columns have moved', async () => {
    const first = await imported('No,Qty,"Rate, net",7,Note\nA-1,10,4,x,hi', {
      id: '1',
      header: '1',
      time: '[2]/[3]',
      info: '4,5',
      unit: 'h',
      remember: true,
    });
    const { listed, ...recipe } = first.instance.source;
    assert.deepEqual(recipe, {
      list: 'jobs.csv',
      id: 'No',
      time: 'Qty/["Rate, net"]',
      unit: 'h',
      info: '"7",Note',
    });
    assert.deepEqual(
      [listed, parse(first.text).diagnostics.filter(({ code }) => code !== 'starter-value')],
      [
        [
          ['id', 'time'],
          ['A-1', 2.5],
        ],
        [],
      ],
    );
    const { instance } = await imported('Orders,of,week,12,,\n7,Note,Due,"Rate, net",No,Qty\ny,,5,2,A-2,12', {
      like: first.text,
    });
    assert.deepEqual(instance.jobs, [{ id: 'A-2', time: 6, info: { 7: 'y' } }]);
  });

  it('asks about each column that has gone, and never guesses', async () => {
    const { questions, answers } = await questionOf(
      listOf(MONDAY, 'Order,Minutes (net),Deadline,Machine,State'),
      { like: await week() },
    );
    assert.deepEqual(
      questions.map(({ message }) => /no column "(\w+)"/.exec(message)[1]),
      ['Minutes', 'Due', 'Status'],
    );
    assert.deepEqual(
      answers.map(({ choice }) => choice),
      [{ column: 'Minutes (net)' }, { due: 'Deadline' }, { where: ['State != done'] }],
    );
  });

  it('takes a column that is blank today, the order of dates that it has seen, and asks about a new status', async () => {
    const head = 'Job,Minutes,Due,Release,Status';
    const { text: like } = await imported(`${head}\nA,5,01/13/2027,01/12/2027,open`, {
      all: true,
      start: '2027-01-11',
      remember: true,
    });
    assert.deepEqual((await imported(`${head}\nB,5,02/03/2027,,open`, { like })).instance.jobs, [
      { id: 'B', time: 5, due: '2027-02-03' },
    ]);
    assert.match(
      (await questionOf(`${head}\nB,5,02/03/2027,,open\nC,6,02/03/2027,,Cancelled`, { like })).message,
      /planned again/,
    );
  });

  it('keeps the weights of ranks on a day that lacks the least urgent', async () => {
    const { text: like } = await imported('Job,Time,Rank\nA,5,1\nB,6,4', { all: true, remember: true });
    assert.deepEqual((await imported('Job,Time,Rank\nA,5,1\nC,7,2', { like })).field('weight'), [4, 3]);
  });

  it('leaves a key of the user’s own as it is', async () => {
    const like =
      '{ "slk": 3, "source": "ERP", "sources": 1, "objective": "makespan", "jobs": [{ "time": 1, "source": "mail" }] }';
    assert.deepEqual(
      parse(like).diagnostics.map(({ severity }) => severity),
      ['warning', 'warning'],
    );
    const { instance, warnings } = await imported('Job,Time\nA,5', { like, remember: true });
    assert.deepEqual([instance.source, /recipe was not stored/.test(warnings)], ['ERP', true]);
  });

  it('names a mistake in it', async () => {
    const like = await week();
    for (const [wrong, message] of [
      ['"dew": "Due"', /"dew" is no option/],
      ['"due": ["Due"]', /Write "due" as text/],
      ['"unit": "days"', /--unit is "days"/],
    ])
      await assert.rejects(update(like.replace('"due": "Due"', wrong), MONDAY), { message });
  });
});

describe('an update from the order list', () => {
  it('changes nothing where the list is the same', async () => {
    const like = await week();
    const { text, changes } = await update(like, MONDAY);
    assert.deepEqual([text, changes], [like, {}]);
  });

  it('tells what is new, changed and gone, and keeps the plan, the past and the pins', async () => {
    const like = (await week({ kind: 'pin', job: 'C', machine: 'P1' })).replace(
      '{ "id": "E"',
      '// ask first\n{ "id": "E"',
    );
    const { instance, text, changes } = await update(like, [
      'A,60,100,P1,done',
      'C,55,300,P1,open',
      'D,99,90,P2,open',
      'E,20,400,,open',
      'F,5,50,,open',
    ]);
    assert.deepEqual(changes, {
      New: 'F',
      Changed: 'C (time 45 → 55), D (due 100 → 90)',
      Gone: 'B',
      'Gone from the list, and kept because begun': 'A',
      'Changed in the list, but begun already': 'D (time 50 → 99)',
    });
    assert.deepEqual(
      [
        instance.now,
        instance.plan.sequence.join(' '),
        instance.machines[0].next,
        instance.jobs.map(({ time }) => time),
        text.includes('// ask first'),
      ],
      [40, 'P1 A C P2 D E', ['C'], [60, 55, 50, 20, 5], true],
    );
  });

  it('keeps what was typed by hand, until the list changes that very value', async () => {
    const like = await week(
      { kind: 'rush', job: 'RUSH', time: '15', at: '90' },
      { kind: 'longer', job: 'B', time: '10' },
      { kind: 'release', job: 'C', at: '120' },
      { kind: 'cancel', job: 'E' },
    );
    const first = await update(like, MONDAY.with(1, 'B,30,250,P1,open'));
    assert.deepEqual(
      [first.ids, first.instance.jobs[1].time, first.instance.jobs[1].due, first.field('release')[2]],
      ['A B C D RUSH', 40, 250, 120],
    );
    const second = await update(first.text, MONDAY.with(1, 'B,35,250,P1,open'));
    assert.deepEqual(
      [second.ids, second.changes['Changed over what was typed']],
      ['A B C D RUSH', 'B (time 40 → 35)'],
    );
  });

  it('takes a job out of a place that it may no longer have', async () => {
    const { instance, warnings } = await update(
      await week({ kind: 'pin', job: 'B', machine: 'P1' }),
      MONDAY.with(1, 'B,30,200,P2,open'),
    );
    assert.deepEqual([instance.plan.sequence.includes('B'), instance.machines[0].next], [false, undefined]);
    assert.match(warnings, /no longer allows "B"/);
  });

  it('works on an instance with no recipe, and needs ids', async () => {
    const like =
      '{ "slk": 2, "jobs": [{ "time": 5, "due": 9 }, { "time": 6, "due": 9, "weight": 2 }], "plan": { "sequence": [2, 1] } }';
    const { instance } = await update(like, ['2,7,9', '3,1,4'], 'Job,Time,Due', { all: true });
    assert.deepEqual(
      [instance.jobs, instance.plan.sequence],
      [
        [
          { time: 7, due: 9, weight: 2, id: 2 },
          { id: '3', time: 1, due: 4 },
        ],
        [2],
      ],
    );
    await assert.rejects(update(like, ['7,9'], 'Time,Due', { all: true }), /known again by its id/);
    assert.deepEqual(
      (await update(like.replace(/, "plan.*\}(?= \})/, ''), ['7,9'], 'Time,Due', { all: true })).times,
      [7],
    );
  });

  it('never changes what has begun, and leaves nothing for a second update to do', async () => {
    const like = await week({ kind: 'release', job: 'E', at: '200' }, { kind: 'now', at: '95' });
    const pastOf = (text) => begunStartsOf(readDocument(text).problem).map((starts) => [...starts]);
    const row = fc.tuple(
      fc.constantFrom(...'ABCDEFG'),
      fc.integer({ min: 1, max: 90 }),
      fc.nat(400),
      fc.constantFrom('P1', 'P2', ''),
      fc.nat(150),
    );
    await holds(fc.uniqueArray(row, { minLength: 1, selector: ([id]) => id }), 60, async (cells) => {
      const rows = cells.map((own) => `${own},open`);
      const [head, more] = ['Order,Minutes,Due,Machine,Release,Status', { release: 'Release', keep: 'all' }];
      const { text } = await update(like, rows, head, more);
      assert.deepEqual(pastOf(text), pastOf(like));
      assert.equal((await update(text, rows, head, more)).text, text);
    });
  });
});
