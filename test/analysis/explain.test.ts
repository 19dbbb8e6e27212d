import assert from 'node:assert/strict';
import fc from 'fast-check';
import { explainLateness } from '../../src/analysis/lateness/explain';
import { evaluate, explain, InputError, parse } from '../../src/index';
import { toProblem } from '../../src/instance/toProblem';
import { reasonsOf, whyLate } from '../../src/report/lateReasons';
import { solveProblem } from '../../src/solver/solve';
import { isBefore, normalised } from '../support/enumerateShop';
import { forEachSchedule } from '../support/enumerateWeek';
import { smallFloors } from '../support/floors';
import { holds, randomStream, RUNS } from '../support/instances';
import { example } from '../support/paths';
import { smallWeeks } from '../support/weeks';

const LONG = { timeLimit: 200 };

/** Whether some schedule has these jobs all on time. */
function onTimeOracle(instance) {
  const shop = normalised(instance);
  const sets = new Set();
  forEachSchedule(shop, (runsByLane) =>
    sets.add(
      runsByLane
        .flat()
        .reduce(
          (set, { job, completion }) =>
            isBefore(job.due, completion) ? set : set | (1 << shop.jobs.indexOf(job)),
          0,
        ),
    ),
  );
  const bitOf = (id) => 1 << shop.jobs.findIndex((job) => String(job.id) === id);
  return (ids) => [...sets].some((set) => ids.every((id) => set & bitOf(id)));
}

/** Most jobs get a due date that is tight, but not by itself. */
function withTightDues([instance, seed]) {
  const random = randomStream(seed);
  const share = 45 * (instance.jobs.length / instance.machines.length) + (instance.now ?? 0);
  const dueOf = ({ time, release = 0 }) => Math.round(time + release + (0.3 + 0.7 * random()) * share);
  return {
    ...instance,
    jobs: instance.jobs.map((job) => (random() < 0.85 ? { ...job, due: dueOf(job) } : job)),
  };
}

function assertConflicts(shops, runs) {
  let groups = 0;
  holds(fc.tuple(shops, fc.noBias(fc.nat())).map(withTightDues), runs, (instance) => {
    let conflicts;
    try {
      ({ conflicts } = explain(instance, LONG));
    } catch (error) {
      // A random week can contradict itself.
      if (error instanceof InputError) return;
      throw error;
    }
    const isPossible = onTimeOracle(instance);
    const promised = normalised(instance).jobs.filter(({ due }) => due !== undefined);
    assert.equal(conflicts.length === 0, isPossible(promised.map(({ id }) => String(id))));
    for (const { jobs, isMinimal, cause, overload } of conflicts) {
      assert.ok(!isPossible(jobs), `${jobs} can all be on time.`);
      assert.ok(
        isMinimal && jobs.every((gone) => isPossible(jobs.filter((id) => id !== gone))),
        `${jobs} is not minimal.`,
      );
      assert.equal(cause !== undefined, jobs.length === 1);
      assert.ok(!overload || overload.needed > overload.available);
      if (jobs.length > 1) groups++;
    }
  });
  if (RUNS >= 1) assert.ok(groups >= 3, `Only ${groups} conflicts have several jobs.`);
}

function sentencesOf(instance) {
  const problem = toProblem(instance);
  return reasonsOf(problem, explainLateness(problem, solveProblem(problem, LONG), LONG)).map(
    ({ text }) => text,
  );
}

describe('conflicts', () => {
  it('are listed just where some job must be late, and each is proven and minimal, with any fields', () =>
    assertConflicts(smallFloors(5, 2), 80));

  it('are so in a week in progress too', () => assertConflicts(smallWeeks(6, 2), 80));

  it('are so with 8 jobs', () => {
    const jobs = [30, 25, 25, 20, 20, 15, 10, 5].map((time, index) => ({ time, due: index < 6 ? 70 : 200 }));
    const instance = { slk: 3, machines: 2, deterioration: 0.1, jobs };
    const isPossible = onTimeOracle(instance);
    const [{ jobs: found }] = explain(instance, LONG).conflicts;
    assert.ok(!isPossible(found) && found.every((gone) => isPossible(found.filter((id) => id !== gone))));
  });

  it('count a job in between that shortens a setup, but only as far as it can be there', () => {
    const shop = (release) => ({
      slk: 3,
      machines: [{ id: 'M', family: 'black' }],
      jobs: [
        { id: 'white', time: 10, due: 30, family: 'white' },
        { id: 'grey', time: 5, due: 500, family: 'grey', release },
      ],
      setups: { to: ['white', 'grey'], from: { black: [90, 2], grey: [3, 0] } },
    });
    assert.deepEqual(explain(shop(0)).conflicts, []);
    assert.deepEqual(explain(shop(40)).conflicts, [{ jobs: ['white'], isMinimal: true, cause: 'setup' }]);
  });
});

describe('the reasons for late jobs', () => {
  it('give the sum where it shows the conflict, and then its core', () => {
    const [first, second] = sentencesOf(parse(example('week.slk')).instance);
    assert.equal(
      first,
      'These 6 orders due on Mon 11 Jan cannot all be on time: they need 27 h, and the machines have 25 h.',
    );
    assert.match(second, /^Even these [45] of them cannot all be on time/);
  });

  it('give no sum where the work would fit if it could be split', () => {
    const jobs = [6, 6, 6].map((time) => ({ time, due: 10 }));
    assert.deepEqual(sentencesOf({ slk: 2, machines: 2, jobs }), [
      'These 3 orders due at 10.00 cannot all be on time.',
    ]);
  });

  const alone = (job, more = {}) => ({
    slk: 3,
    jobs: [
      { id: 'A', time: 10, due: 20, ...job },
      { id: 'B', time: 30, due: 900 },
    ],
    ...more,
  });
  const plan = (...sequence) => ({ plan: { sequence } });
  for (const [cause, words, instance] of [
    ['length', /it takes 25.00, and only 20.00 are left/, alone({ time: 25 })],
    ['release', /before its release, 15.00/, alone({ release: 15 })],
    ['stoppage', /stand still/, alone({}, { machines: [{ id: 'M', down: [{ from: 5, to: 30 }] }] })],
    ['busy', /busy/, alone({}, { now: 1, ...plan('B', 'A') })],
    ['passed', /has passed/, alone({}, { now: 25 })],
    ['begun', /has begun/, alone({ end: 22 }, { now: 5, ...plan('A', 'B') })],
    ['done', /A was done late/, alone({ end: 22 }, { now: 25, ...plan('A', 'B') })],
    ['pinned', /pinned/, alone({}, { machines: [{ id: 'M', next: ['B', 'A'] }] })],
    ['setup', /setup/, alone({ setup: 15 })],
    ['wear', /wear/, alone({}, { deterioration: 0.1, machines: [{ id: 'M', wear: 200 }] })],
  ])
    it(`name the cause "${cause}" of a job that is late by itself`, () => {
      assert.deepEqual(explain(instance).conflicts, [{ jobs: ['A'], isMinimal: true, cause }]);
      assert.match(sentencesOf(instance)[0], words);
    });

  it('say what the others would pay for a job that is in no conflict', () => {
    // Both can be on time only with a long setup, which costs more than the lateness does.
    const jobs = [
      { id: 'A', time: 10, due: 10, family: 'x' },
      { id: 'B', time: 10, due: 25, family: 'y' },
      { id: 'C', time: 10, due: 45, family: 'x' },
    ];
    const instance = {
      slk: 3,
      jobs,
      machines: [{ id: 'M', family: 'x' }],
      setups: { default: 5 },
      costs: { tardiness: 1, setup: 10 },
    };
    assert.deepEqual(explain(instance), {
      late: ['B'],
      conflicts: [],
      tradeOffs: [{ job: 'B', becomeLate: [], becomeLater: [], cost: 100 }],
    });

    const three = {
      slk: 2,
      jobs: ['A', 'B', 'C'].map((id, index) => ({ id, time: 10, due: [10, 20, 20][index] })),
      plan: { sequence: ['C', 'B', 'A'] },
    };
    const problem = toProblem(three);
    assert.match(
      whyLate(problem, explainLateness(problem, evaluate(three)), 0),
      /^These 3 orders due by 20.00 cannot all be on time: they need 30.00, and the machine has 20.00. They are A, B and C.$/,
    );
  });
});
