import assert from 'node:assert/strict';
import fc from 'fast-check';
import { planForQuote, quoteOrder } from '../../src/analysis/quote/quote';
import { editsForQuote, readOrder } from '../../src/editing/week/quotedOrder';
import { evaluate, InputError, planOf, quote, solve } from '../../src/index';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';
import { idOf } from '../../src/model/problem';
import { pricePlan } from '../../src/model/simulate';
import { isBefore, normalised } from '../support/enumerateShop';
import { forEachSchedule } from '../support/enumerateWeek';
import { assertSameCost, holds } from '../support/instances';
import { example, fixtureText } from '../support/paths';
import { smallWeeks } from '../support/weeks';

const LONG = { timeLimit: 200 };

describe('a quote', () => {
  it('has the stored ends for each case, proven', () => {
    for (const { instance, job, ...ends } of JSON.parse(fixtureText('quotes.json'))) {
      const found = quote(instance, job, LONG);
      for (const key of ['harmless', 'soonest']) {
        assertSameCost(found[key].end, ends[key]);
        assert.equal(found[key].status, 'optimal');
      }
      assert.deepEqual(found.harmless.delayed, []);
      assert.equal(found.soonest.delayed.length > 0, isBefore(ends.soonest, ends.harmless));
    }
  });

  it('equals enumeration with any fields, waits, real ends and pins', () => {
    const jobs = fc.record(
      {
        time: fc.integer({ min: 0, max: 60 }),
        family: fc.constantFrom('white', 'grey', 'new', '2'),
        setup: fc.nat(30),
        release: fc.nat(100),
      },
      { requiredKeys: ['time'] },
    );
    holds(fc.tuple(smallWeeks(4, 2), jobs), 60, ([week, job]) => {
      let instance;
      try {
        instance = { ...week, plan: planOf(week, solve(week, LONG)) };
      } catch (error) {
        // A random week can contradict itself.
        if (error instanceof InputError) return;
        throw error;
      }
      const { schedule } = evaluate(instance);
      const shop = normalised({ ...instance, jobs: [...instance.jobs, { ...job, id: 'order' }] });
      const least = { harmless: Infinity, soonest: Infinity };
      forEachSchedule(shop, (runsByLane) => {
        const runs = runsByLane.flat();
        const { completion } = runs.find((run) => run.job.id === 'order');
        const isHarmed = (run) => {
          const row = schedule.job.indexOf(shop.jobs.indexOf(run.job));
          return row >= 0 && isBefore(Math.max(schedule.end[row], schedule.windowEnd[row]), run.completion);
        };
        least.soonest = Math.min(least.soonest, completion);
        if (!runs.some(isHarmed)) least.harmless = Math.min(least.harmless, completion);
      });
      const found = quote(instance, job, LONG);
      assertSameCost(found.harmless.end, least.harmless);
      assertSameCost(found.soonest.end, least.soonest);
    });
  });

  it('is kept by the plan that is written with the order, and the past and the comments stay', () => {
    const text = example('tuesday.slk');
    const whole = readDocument(text);
    const reference = planForQuote(whole.problem) ?? pricePlan(whole.problem, whole.problem.plan);
    const typed = { time: '2 h', release: 'Tue 12:00', machines: ['press b', 'Press C'] };
    const found = quoteOrder(whole.problem, reference, readOrder(whole, typed), { timeLimit: 0.5 });
    for (const quoted of [found.harmless, found.soonest]) {
      const after = readDocument(applyEdits(text, editsForQuote(whole, 'NEW-1', typed, quoted).edits));
      const { job, end, tardiness } = pricePlan(after.problem, after.problem.plan).schedule;
      const row = job.findIndex((own) => idOf(after.problem, own) === 'NEW-1');
      assertSameCost(end[row], quoted.end);
      assert.equal(tardiness[row], 0);
      assert.deepEqual(
        after.problem.machines.map(({ begun }) => begun),
        whole.problem.machines.map(({ begun }) => begun),
      );
      assert.deepEqual(after.text.match(/\/\/.*/g), text.match(/\/\/.*/g));
    }
  });

  it('takes the best schedule where there is no plan, and needs no cost rates', () => {
    const shop = {
      slk: 2,
      jobs: [
        { id: 'A', time: 10, due: 10 },
        { id: 'B', time: 10, due: 40 },
      ],
    };
    assert.deepEqual(quote(shop, { time: 5 }), {
      harmless: { end: 15, machine: 'machine 1', status: 'optimal', moves: 0, delayed: [] },
      soonest: { end: 5, machine: 'machine 1', status: 'optimal', moves: 0, delayed: ['A'] },
    });
  });

  it('says what is wrong with a job', () => {
    const calendar = { start: '2027-01-11 06:00' };
    const shop = {
      slk: 3,
      timeUnit: 'min',
      calendar,
      machines: [{ id: 'M' }, { id: 'Idle', shifts: [] }],
      jobs: [{ time: 10, due: 10 }],
    };
    for (const [job, message] of [
      [{ time: -1 }, /"job.time" is -1/],
      [{ time: NaN }, /"job.time" is NaN/],
      [{}, /time/],
      [undefined, /Give one like/],
      [{ time: 1, machine: 'X' }, /"X", but no machine has that id/],
      [{ time: 1, machine: 'Idle' }, /No machine can run/],
      [{ time: 1, release: 'soon' }, /not a date/],
      [{ time: 1e300 }, /too large|9999/],
    ])
      assert.throws(() => quote(shop, job), { name: 'InputError', message });
  });
});
