import assert from 'node:assert/strict';
import { problemWith } from '../../src/editing/week/shopChanges';
import { evaluate, planOf, remedies, solve } from '../../src/index';
import { toProblem } from '../../src/instance/toProblem';
import { readDocument } from '../../src/language/reading/document';
import { pricePlan } from '../../src/model/simulate';
import { withStamps } from '../../src/model/stamps';
import { DAY, HOUR } from '../../src/text/dates';

const LONG = { timeLimit: 200 };
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const calendar = { start: '2027-01-11 06:00', shifts: [{ days: WEEKDAYS, from: '06:00', to: '14:00' }] };
const shop = (jobs, more = {}) => ({
  slk: 2,
  timeUnit: 'min',
  calendar,
  machines: [{ id: 'A' }],
  jobs,
  ...more,
});
const ofKind = (kind, instance) => remedies(instance, LONG).filter((remedy) => remedy.kind === kind);

describe('a remedy', () => {
  it('says how much overtime is needed, and leaves nothing late once it is written', () => {
    // Monday has 8 h, and the jobs need 9 h 20 min.
    const [remedy] = ofKind('overtime', shop([300, 260].map((time) => ({ time, due: '2027-01-11' }))));
    assert.equal(remedy.text, '1 h 30 min more on Mon 11 Jan (14:00 to 15:30), and nothing is late.');
    assert.deepEqual([remedy.saved, remedy.isEstimate, solve(remedy.instance).lateJobs], [1, false, 0]);
  });

  it('may be an extra shift on a day off', () => {
    const [remedy] = ofKind('overtime', shop([{ time: 5 * 480 + 60, due: '2027-01-17' }])).filter(
      ({ from }) => from > '2027-01-16',
    );
    assert.equal(remedy.text, 'An extra shift of 1 h on Sat 16 Jan (06:00 to 07:00), and nothing is late.');
  });

  it('moves the due date that saves most, and keeps it a day', () => {
    // The long job pushes both short ones into Tuesday, since it counts more.
    const jobs = [
      { id: 'long', time: 480, due: '2027-01-11', weight: 9 },
      ...['a', 'b'].map((id) => ({ id, time: 60, due: '2027-01-11' })),
    ];
    const found = ofKind('due', shop(jobs));
    assert.equal(found[0].text, 'long due on Tue 12 Jan, and nothing is late.');
    assert.deepEqual(
      [found[0].saved, found[0].instance.jobs[0].due, found[0].instance.slk],
      [2, '2027-01-12', 2],
    );
  });

  it('allows one more maintenance only where the limit forbids it', () => {
    const worn = (maxCount) => ({
      slk: 2,
      machines: [{ id: 'A', wear: 100 }],
      deterioration: 0.5,
      maintenance: { baseTime: 5, maxCount },
      jobs: [
        { time: 10, due: 20 },
        { time: 99, due: 1, weight: 0.001 },
      ],
    });
    const [remedy] = ofKind('maintenance', worn(0));
    assert.deepEqual(
      [remedy.text, solve(remedy.instance).lateJobs],
      ['One more maintenance, and 1 fewer is late.', 1],
    );
    assert.deepEqual(ofKind('maintenance', worn(5)), []);
  });

  it('comes with its plan where the file has one', () => {
    const given = shop(
      [300, 260, 100].map((time) => ({ time, due: '2027-01-11' })),
      { machines: [{ id: 'A' }] },
    );
    const found = remedies({ ...given, plan: planOf(given, solve(given)) }, LONG);
    assert.ok(found.length > 1);
    for (const { instance, lateJobs } of found) assert.equal(evaluate(instance).lateJobs, lateJobs);
    assert.deepEqual(remedies(shop([{ time: 10, due: 20 }])), []);
  });
});

describe('overtime on one machine', () => {
  // In its second week. Every moment is a number, and one lies between two seconds.
  const week = shop(
    [
      { id: 'done', time: 2000, due: 2400, end: 2500.123456 },
      { id: 'next', time: 2900, due: 3000 },
      { id: 'other', time: 400, due: 3500, release: 3000 },
      { id: 'overdue', time: 3000, due: -100 },
    ],
    {
      slk: 3,
      now: 2600,
      machines: [
        { id: 'A', freeAt: 30 },
        { id: 'B', down: [{ from: 3100, to: 3200 }] },
      ],
      plan: {
        sequence: ['A', 'done', { waitUntil: 2600 }, 'next', 'B', { waitUntil: 2900 }, 'other', 'overdue'],
      },
    },
  );
  const from = Date.UTC(2027, 0, 18, 14) / 1000;
  const changed = () =>
    problemWith(readDocument(JSON.stringify(week)), {
      kind: 'overtime',
      machine: 0,
      from,
      to: from + HOUR,
      onceUntil: from + 20 * DAY,
    });
  const timesOf = (problem) => {
    const { schedule } = withStamps(problem, pricePlan(problem, problem.plan));
    return [...schedule.job].map((_, row) => [
      schedule.startAt[row],
      schedule.endAt[row],
      schedule.windowEndAt[row],
    ]);
  };

  it('leaves the past, the due dates and the other machines as they were by the clock, and comes only once', () => {
    const [before, after] = [toProblem(week), changed()].map(timesOf);
    assert.deepEqual(after.toSpliced(1, 1), before.toSpliced(1, 1));
    // It runs over two Mondays, and ends one hour sooner.
    assert.deepEqual(
      [before[1], after[1]].map(([, end]) => end),
      ['2027-01-26T09:40:00', '2027-01-26T08:40:00'],
    );
  });
});
