// Stoppages and own shifts, against a walk through the minutes of the wall clock.

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { evaluate } from '../../src/index';
import { holds } from '../support/instances';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const DAY = 1440;
/** A Monday. Minutes count from its midnight. */
const FIRST_DAY = Date.UTC(2027, 0, 11);

const stampOf = (minute) => new Date(FIRST_DAY + 60_000 * minute).toISOString().slice(0, 19);
const dateOf = (minute) => stampOf(minute).slice(0, 16).replace('T', ' ');
const hourOf = (hour) => `${String(hour).padStart(2, '0')}:00`;

const shifts = fc.array(
  fc.record({ days: fc.subarray(DAYS, { minLength: 2 }), from: fc.nat(23), to: fc.nat(23) }),
  { minLength: 1, maxLength: 2 },
);
const cases = fc.record({
  start: fc.nat(2 * DAY),
  usual: shifts,
  own: fc.option(shifts, { nil: undefined }),
  others: fc.option(shifts, { nil: undefined }),
  closed: fc.array(fc.nat(12), { maxLength: 3 }),
  down: fc.array(fc.tuple(fc.nat(200), fc.nat(40)), { maxLength: 4 }),
  jobs: fc.array(fc.record({ time: fc.nat(12), setup: fc.nat(3), release: fc.nat(150) }), {
    minLength: 1,
    maxLength: 5,
  }),
});

/** Whether some shift runs in a minute. A closed day drops the shifts that start on it. */
const isWithin = (list, closed, minute) =>
  [0, 1].some((back) => {
    const day = Math.floor(minute / DAY) - back;
    const hour = (minute - day * DAY) / 60;
    return (
      !closed.includes(day) &&
      list.some(
        ({ days, from, to }) =>
          days.includes(DAYS[(day + 7) % 7]) && hour >= from && hour < (to > from ? to : to + 24),
      )
    );
  });

/** Each job's times on the first machine, in the shop's working minutes. All lengths are whole hours, so edges are often hit. */
function walk({ start, usual, own, others = [], closed, down, jobs }) {
  const isShopAt = (minute) => isWithin([...usual, ...(own ?? []), ...others], closed, minute);
  const isUpAt = (minute) =>
    isWithin(own ?? usual, closed, minute) &&
    !down.some(([from, hours]) => minute >= 60 * from && minute < 60 * (from + hours));
  let [minute, worked] = [start, 0];
  const tick = () => (worked += Number(isShopAt(minute++)));
  const work = (length) => {
    for (let left = length; left > 0; tick()) if (isUpAt(minute)) left--;
  };
  return jobs.map(({ time, setup, release }) => {
    work(60 * setup);
    while (minute < 60 * release || !isUpAt(minute)) tick();
    const started = worked;
    work(60 * time);
    return [started, worked];
  });
}

function played({ start, usual, own, others, closed, down, jobs }) {
  const written = (list) => list?.map(({ days, from, to }) => ({ days, from: hourOf(from), to: hourOf(to) }));
  const instance = {
    slk: 3,
    timeUnit: 'min',
    objective: 'makespan',
    calendar: {
      start: dateOf(start),
      shifts: written(usual),
      closed: closed.map((day) => dateOf(day * DAY).slice(0, 10)),
    },
    machines: [
      {
        id: 'A',
        shifts: written(own),
        down: down.map(([from, hours]) => ({ from: dateOf(60 * from), to: dateOf(60 * (from + hours)) })),
      },
      { id: 'B', shifts: written(others) },
    ],
    jobs: jobs.map(({ time, setup, release }) => ({
      time: 60 * time,
      setup: 60 * setup,
      release: dateOf(60 * release),
    })),
  };
  return evaluate(instance, { sequence: jobs.map((_, job) => job + 1) });
}

const timesOf = ({ schedule }) => Array.from(schedule.start, (start, row) => [start, schedule.end[row]]);

describe("a machine's own time", () => {
  it('gives the times of a walk by minutes', () => {
    holds(cases, 150, (given) => {
      const priced = played(given);
      assert.deepEqual(timesOf(priced), walk(given));
      const [{ time, end }] = priced.machines;
      assert.equal(time.running + time.setup + time.maintenance + time.waiting + time.stopped, end);
    });
  });

  it('does so years ahead too, where weeks are no longer listed [slow]', () => {
    const week = {
      start: 0,
      usual: [{ days: DAYS.slice(0, 5), from: 6, to: 22 }],
      own: [{ days: ['Tue', 'Sat'], from: 20, to: 4 }],
    };
    // 16 hours a week, so the first job ends just as a shift does, in its 70th week.
    const jobs = [16 * 70 - 3, 3, 0, 16 * 30 + 5].map((time) => ({ time, setup: 0, release: 0 }));
    const given = { ...week, closed: [8], down: [[30, 40]], jobs };
    assert.deepEqual(timesOf(played(given)), walk(given));
  });

  const withStoppage = (jobs, more = {}) =>
    evaluate(
      { slk: 3, machines: [{ down: [{ from: 100, to: 150 }] }], costs: { lateJob: 1000 }, jobs, ...more },
      { sequence: jobs.map((_, job) => job + 1) },
    );

  it('is not carried over a stoppage, or made late, by rounding', () => {
    // In floating point, 0.1 + 0.2 is a little more than 0.3, and a thousand tenths a little less than 100.
    const tenths = Array.from({ length: 1000 }, () => ({ time: 0.1, due: 100 }));
    const { schedule, lateJobs } = withStoppage([...tenths, { time: 5, due: 155 }]);
    assert.deepEqual([schedule.start[1000], lateJobs], [150, 0]);
    const close = withStoppage(
      [
        { time: 0.1, due: 1 },
        { time: 0.2, due: 0.3 },
      ],
      { machines: [{ down: [{ from: 0.3, to: 9 }] }] },
    );
    assert.deepEqual([close.end, close.cost], [0.3, 0]);
  });

  it('puts a setup directly before its job, after the wait and across a stoppage', () => {
    const { schedule, machines } = withStoppage([{ time: 10, due: 0, setup: 30, release: 160 }]);
    assert.deepEqual([schedule.setupStart[0], schedule.start[0]], [80, 160]);
    assert.deepEqual(machines[0].time, { running: 10, setup: 30, maintenance: 0, waiting: 80, stopped: 50 });
  });
});
