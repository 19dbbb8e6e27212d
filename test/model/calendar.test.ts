import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { evaluate, parse, solve } from '../../src/index';
import { ARTICLE, assertClose, holds, steps } from '../support/instances';
import { ROOT } from '../support/paths';
import { DATED } from '../support/text';

const NAMES = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Australia/Lord_Howe', 'Pacific/Kiritimati'];
const isoAt = (minute) => new Date(minute * 60_000).toISOString().slice(0, 19);
const dateAt = (day) => isoAt(day * 1440).slice(0, 10);
const clockAt = (minute) => (minute === 1440 ? '24:00' : isoAt(minute).slice(11, 16));

function inZone(zone, task) {
  const before = process.env.TZ;
  process.env.TZ = zone;
  try {
    task();
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
}

/** Every working minute from the start on, found by looking at each minute in turn. */
function workingMinutes({ start, shifts, closed }, wanted, until) {
  const covers = (day, minute) =>
    !closed.some(([first, length]) => day >= first && day <= first + length) &&
    (shifts.length > 0 ? shifts : [{ days: NAMES, from: 0, to: 1440 }]).some(
      ({ days, from, to }) =>
        days.includes(NAMES[(day + 4) % 7]) &&
        minute >= day * 1440 + from &&
        minute < day * 1440 + to + (to > from ? 0 : 1440),
    );
  const minutes = [];
  for (let minute = start; minutes.length <= wanted || minute < until; minute++) {
    const day = Math.floor(minute / 1440);
    if (covers(day, minute) || covers(day - 1, minute)) minutes.push(minute);
  }
  return minutes;
}

/** The weeks in which Europe and America change their clocks, and a leap day. */
const calendars = fc
  .constantFrom(Date.UTC(2027, 2, 12), Date.UTC(2027, 2, 25), Date.UTC(2027, 9, 29), Date.UTC(2028, 1, 26))
  .chain((from) => {
    const day = fc.integer({ min: from / 864e5 - 2, max: from / 864e5 + 9 });
    const moment = fc.tuple(day, steps(47, 30)).map(([own, minute]) => 1440 * own + minute);
    return fc.record({
      start: moment,
      shifts: fc.array(
        fc.record({ days: fc.subarray(NAMES, { minLength: 2 }), from: steps(23, 60), to: steps(24, 60) }),
        { maxLength: 3 },
      ),
      closed: fc.array(fc.tuple(day, fc.nat(3)), { maxLength: 3 }),
      jobs: fc.array(fc.record({ time: steps(10, 60), due: moment, isDay: fc.boolean() }), {
        minLength: 1,
        maxLength: 5,
      }),
    });
  });

const run = (calendar, ...jobs) => {
  const { schedule } = evaluate(
    {
      slk: 2,
      timeUnit: 'min',
      calendar,
      jobs: jobs.map((job) => ({ due: 0, ...(job.time ? job : { time: job }) })),
    },
    { sequence: jobs.map((_, job) => job + 1) },
  );
  return {
    ...schedule,
    spans: schedule.startAt.map((start, row) => `${start.slice(5, 16)} ${schedule.endAt[row].slice(5, 16)}`),
  };
};

describe('the calendar', () => {
  it('gives the stored schedules, from a file and from an object', () => {
    for (const { instance, schedule } of JSON.parse(
      readFileSync(join(ROOT, 'test', 'fixtures', 'calendars.json'), 'utf8'),
    )) {
      for (const { schedule: found } of [
        evaluate(instance),
        evaluate(parse(JSON.stringify(instance)).instance),
      ]) {
        schedule.forEach(({ startAt, endAt, due, tardiness }, row) => {
          assert.deepEqual([found.startAt[row], found.endAt[row]], [startAt, endAt]);
          assertClose(found.due[row], due);
          assertClose(found.tardiness[row], tardiness);
        });
      }
    }
  });

  for (const zone of ZONES) {
    it(`agrees with a walk minute by minute, in ${zone}`, () =>
      inZone(zone, () =>
        holds(calendars, 40, (given) => {
          const calendar = {
            start: isoAt(given.start),
            shifts: given.shifts.map(({ days, from, to }) => ({
              days,
              from: clockAt(from),
              to: clockAt(to),
            })),
            closed: given.closed.map(([first, length]) =>
              length ? { from: dateAt(first), to: dateAt(first + length) } : dateAt(first),
            ),
          };
          const dues = given.jobs.map(({ due, isDay }) =>
            isDay ? 1440 * (Math.floor(due / 1440) + 1) : due,
          );
          const jobs = given.jobs.map(({ time, due, isDay }) => ({
            time,
            due: isoAt(due)
              .slice(0, isDay ? 10 : 16)
              .replace('T', ' '),
          }));
          const { schedule } = evaluate(
            { slk: 2, timeUnit: 'min', calendar, jobs },
            { sequence: jobs.map((_, job) => job + 1) },
          );
          const minutes = workingMinutes(given, schedule.end.at(-1), Math.max(...dues));
          jobs.forEach(({ time }, row) => {
            const start = minutes[schedule.start[row]];
            const end = time > 0 ? minutes[schedule.end[row] - 1] + 1 : start;
            assert.deepEqual(
              [schedule.startAt[row], schedule.endAt[row], schedule.due[row]],
              [isoAt(start), isoAt(end), minutes.filter((minute) => minute < dues[row]).length],
            );
          });
        }),
      ));
  }

  const office = parse(DATED).instance.calendar;
  it('starts nothing on a closed Sunday', () =>
    assert.deepEqual(run({ ...office, start: '2027-01-10' }, 60).spans, ['01-11T07:00 01-11T08:00']));
  it('pauses over lunch', () => assert.deepEqual(run(office, 330).spans, ['01-14T07:00 01-14T13:00']));
  it('knows a short Friday, and a closed Monday', () =>
    assert.deepEqual(run({ ...office, start: '2027-01-15' }, 330).spans, ['01-15T07:00 01-19T07:30']));
  it('works through a shift over midnight, also into a closed day', () =>
    assert.deepEqual(
      run(
        {
          start: '2027-01-11',
          shifts: [{ days: ['Mon'], from: '22:00', to: '06:00' }],
          closed: ['2027-01-12'],
        },
        480,
      ).spans,
      ['01-11T22:00 01-12T06:00'],
    ));
  it('loses no minute at 24:00', () =>
    assert.deepEqual(run({ start: '2027-01-11', shifts: [{ from: '16:00', to: '24:00' }] }, 480, 1).spans, [
      '01-11T16:00 01-12T00:00',
      '01-12T16:00 01-12T16:01',
    ]));
  it('is not moved by the zone, or by a change of the clocks', () =>
    inZone('Europe/Berlin', () => {
      assert.notEqual(new Date(2027, 2, 27).getTimezoneOffset(), new Date(2027, 2, 29).getTimezoneOffset());
      assert.deepEqual(run({ start: '2027-03-28' }, 150, 1290).spans, [
        '03-28T00:00 03-28T02:30',
        '03-28T02:30 03-29T00:00',
      ]);
    }));
  it('gives a job that is due today the whole day', () =>
    assert.deepEqual(
      [...run(office, { time: 510, due: '2027-01-14' }, { time: 1, due: '2027-01-14' }).tardiness],
      [0, 1],
    ));
  it('ends a job with its shift, also after rounding', () =>
    assert.deepEqual(run(office, ...Array(3).fill(170.00000000001), 5).spans.slice(2), [
      '01-14T13:10 01-14T16:00',
      '01-15T07:00 01-15T07:05',
    ]));

  it('takes a date alone as the beginning of the day for a machine', () =>
    assert.equal(
      solve({
        slk: 2,
        timeUnit: 'h',
        calendar: office,
        machines: [{ freeAt: '2027-01-15' }],
        jobs: [{ time: 1.5, due: 0 }],
      }).endAt,
      '2027-01-15T08:30:00',
    ));

  it('reaches the year 9999 without a walk, and refuses to pass it', () => {
    assert.equal(
      run({ start: '2027-01-11', closed: [{ from: '2027-01-12', to: '9999-12-29' }] }, 1500).endAt[0],
      '9999-12-30T01:00:00',
    );
    assert.throws(() => run(office, 2e9), { code: 'past-calendar' });
    assert.throws(
      () =>
        solve({
          ...ARTICLE,
          slk: 2,
          timeUnit: 'h',
          calendar: office,
          deterioration: 50,
          maintenance: undefined,
        }),
      { code: 'past-calendar' },
    );
  });
});
