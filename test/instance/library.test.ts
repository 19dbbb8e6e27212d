import assert from 'node:assert/strict';
import fc from 'fast-check';
import { evaluate, InputError, parse, solve } from '../../src/index';
import { costAtBestWindow, costOf } from '../support/enumerate';
import { ARTICLE, assertClose, holds, smallInstances } from '../support/instances';
import { NAMED } from '../support/text';

describe('the library', () => {
  for (const [change, message] of [
    [{ jobs: [1, -2] }, /"jobs\[1\]" is -2/],
    [{ jobs: [{ id: 'a', time: NaN }] }, /"jobs\[0\].time" is NaN/],
    [{ jobs: ['7'] }, /"jobs\[0\]" is "7". Write a number/],
    [{ jobs: [] }, /"jobs" is empty/],
    [{ jobs: [1, { id: 1, time: 2 }] }, /Job 2 has the id "1"/],
    [{ costs: { ...ARTICLE.costs, windowSize: undefined } }, /"costs.windowSize" is missing/],
    [{ maintenance: { baseTime: Infinity } }, /"maintenance.baseTime" is Infinity/],
    [{ maintenance: null }, /"maintenance" is null/],
    [{ deteriation: 1 }, /"deteriation" is not a field. Write "deterioration"/],
    [{ dueWindow: 'toString' }, /"slack" or "common"/],
    [{ plan: { sequence: [1, 99] } }, /"plan.sequence\[1\]": No job has the id "99"/],
  ]) {
    it(`names the field: ${message.source}`, () => {
      assert.throws(
        () => solve({ ...ARTICLE, ...change }),
        (error) => error instanceof InputError && message.test(error.message),
      );
    });
  }

  it('refuses what is no instance, plan or time limit', () => {
    assert.throws(() => solve(undefined), /Pass an object/);
    assert.throws(() => evaluate(ARTICLE), /There is no plan/);
    assert.throws(() => solve(ARTICLE, { timeLimit: NaN }), /"timeLimit" is NaN/);
  });

  it('takes a Float64Array, leaves it alone, and gives typed columns', () => {
    const jobs = Float64Array.from(ARTICLE.jobs);
    const { cost, schedule } = solve({ ...ARTICLE, jobs });
    assert.deepEqual([cost, [...jobs]], [solve(ARTICLE).cost, ARTICLE.jobs]);
    assert.ok(Object.values(schedule).every(ArrayBuffer.isView));
  });

  it("prices a file's plan with the solution", () => {
    const { instance } = parse(NAMED);
    assert.deepEqual(solve(instance).plan, evaluate(instance));
  });

  it('prices any plan as the definition does, at its own window or its best', () => {
    const plans = smallInstances(fc.constant(9), 7).chain((instance) => {
      const all = [...instance.jobs.keys()];
      return fc.tuple(
        fc.constant(instance),
        fc.shuffledSubarray(all, { minLength: all.length }),
        fc.subarray(all),
        fc.nat(200),
        fc.nat(200),
      );
    });
    return holds(plans, 300, ([instance, order, maintainAfter, start, size]) => {
      const sequence = order.flatMap((job, position) =>
        maintainAfter.includes(position) ? ['maintenance', job + 1] : [job + 1],
      );
      const times = order.map((job) => instance.jobs[job]);
      const window = { start, end: start + size };
      assertClose(
        evaluate(instance, { sequence }).cost + 1,
        costAtBestWindow(instance, times, maintainAfter) + 1,
      );
      assertClose(
        evaluate(instance, { sequence, window }).cost + 1,
        costOf(instance, times, maintainAfter, window) + 1,
      );
    });
  });

  it('takes a job that meets a typed edge, but for rounding, as on time', () => {
    const { schedule } = evaluate(
      { jobs: [0.1, 0.2, 1], costs: ARTICLE.costs },
      { sequence: [1, 2, 3], window: { start: 0, end: 0.3 } },
    );
    assert.deepEqual([schedule.start[2] > 0.3, schedule.tardiness[2]], [true, 0]);
  });
});
