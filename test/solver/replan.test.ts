import assert from 'node:assert/strict';
import weeks from '../fixtures/floor-weeks.json';
import cases from '../fixtures/replans.json';
import { byMoves, counts, evaluate, planOf, sensitivity, solve, whatIf } from '../../src/index';
import { weekOptima } from '../support/enumerateWeek';
import { assertNoHigher, assertSameCost, holds, someOf } from '../support/instances';
import { runsOf, smallWeeks, withRushOrder } from '../support/weeks';

const UNLIMITED = { timeLimit: Infinity };
/** The proofs of small shops need little of the usual work. */
const QUICK = { timeLimit: Infinity, effort: 0.02 };

const begunIn = (instance, result) =>
  Object.entries(runsOf(instance, result))
    .filter(([, { state }]) => state !== 'planned')
    .map(([id]) => id)
    .sort();

/** @param least By limit on moves. Null or Infinity where `next` needs more. */
function assertReplanned(instance, begun, least) {
  const optimum = least.at(-1);
  const best = solve(instance, QUICK);
  assert.equal(best.status, 'optimal');
  assertSameCost(best.cost, optimum);
  assert.deepEqual(begunIn(instance, best), begun.toSorted());
  const fewest = least.findIndex((cost) => cost !== null && cost <= optimum * (1 + 1e-9) + 1e-9);
  assert.equal(best.moves, fewest);
  const limits = [...least.keys()].filter((limit) => limit <= fewest && Number.isFinite(least[limit]));
  const curve = byMoves(instance, QUICK);
  assert.deepEqual(
    curve.map(({ maxMoves, status }) => [maxMoves, status]),
    limits.map((limit) => [limit, 'optimal']),
  );
  for (const { maxMoves, cost } of curve) {
    assertSameCost(cost, least[maxMoves]);
    const limited = solve(instance, { ...QUICK, maxMoves });
    assertSameCost(limited.cost, least[maxMoves]);
    assert.ok(limited.status === 'optimal' && limited.moves <= maxMoves);
  }
  if (limits[0] > 0)
    assert.throws(() => solve(instance, { maxMoves: limits[0] - 1 }), {
      code: 'too-few-moves',
      message: new RegExp(`takes ${limits[0]}\\.`),
    });
}

/** A runs from 0 to 10, and then the machine has nothing to do. */
const IDLE = {
  slk: 3,
  now: 100,
  jobs: [
    { id: 'A', time: 10, due: 10 },
    { id: 'B', time: 5, due: 100 },
  ],
  plan: { sequence: ['A'] },
};

describe('planning a week again', () => {
  it('gives the stored optimum, begun jobs and costs by moves [slow]', () => {
    for (const { instance, begun, byMoves: least } of someOf(cases)) assertReplanned(instance, begun, least);
  });

  it('equals enumeration with any fields, waits, real ends and pins', () => {
    holds(smallWeeks(5, 2), 100, (instance) => {
      const { begun, byMoves: least } = weekOptima(instance);
      assertReplanned(instance, begun, least);
    });
  });

  it('saves a result as a plan that plays out to the same times, with the same jobs begun', () => {
    holds(smallWeeks(7), 150, (instance) => {
      const best = solve(instance, { timeLimit: Infinity, effort: 0.001 });
      const plan = planOf(instance, best);
      const saved = evaluate(instance, plan);
      assert.deepEqual(runsOf(instance, saved), runsOf(instance, best));
      // The same plan again needs no further wait.
      assert.deepEqual(planOf({ ...instance, plan }, saved), plan);
    });
  });

  it('holds a new job back until now, with a wait only where it would slip into the past', () => {
    const best = solve(IDLE);
    assert.deepEqual(
      [best.cost, best.moves, best.schedule.change, best.schedule.state],
      [5, 0, [null, 'new'], ['done', 'planned']],
    );
    assert.deepEqual(planOf(IDLE, best).sequence, ['A', { waitUntil: 100 }, 'B']);
    assert.deepEqual(planOf(IDLE, solve(IDLE, { now: 5 }), { now: 5 }).sequence, ['A', 'B']);
  });

  it('prices a plan that lacks jobs with them at the best of all their places', () => {
    holds(smallWeeks(5, 2), 100, (week) => {
      // With no pins, waits or maintenances, the places of the new jobs are all that 0 moves leave to choose.
      const plain = { maintenance: undefined, next: undefined };
      const sequence = week.plan.sequence.filter(
        (item) => typeof item === 'string' && item !== 'maintenance',
      );
      const instance = {
        ...week,
        maintenance: undefined,
        machines: week.machines.map((own) => ({ ...own, ...plain })),
        plan: { sequence },
      };
      assertSameCost(evaluate(instance).cost, weekOptima(instance).byMoves[0]);
    });
  });

  it('never gives a dearer week for more moves', () => {
    const instance = withRushOrder(weeks[4]);
    const results = [0, 1, 2, 4, 7, 12].map((maxMoves) => ({
      maxMoves,
      ...solve(instance, { timeLimit: Infinity, effort: 0.01, maxMoves }),
    }));
    assertNoHigher(results[0].cost, results[0].plan.cost);
    assert.ok(results.at(-1).cost < results[0].cost);
    results.forEach(({ cost, moves, maxMoves }, index) =>
      assert.ok(moves <= maxMoves && cost <= (results[index - 1]?.cost ?? Infinity)),
    );
  });

  it('keeps the past in the analyses', () => {
    const instance = {
      ...IDLE,
      machines: 2,
      deterioration: 0.1,
      maintenance: { baseTime: 1, maxCount: 2 },
      jobs: [...IDLE.jobs, { id: 'C', time: 20, due: 0 }],
      plan: { sequence: ['C', 'maintenance', 'A'] },
    };
    // C is 20 late and A 21. B runs from now on a fresh machine, and is 5 late.
    assert.equal(solve(instance).cost, 46);
    assert.deepEqual(
      whatIf(instance, UNLIMITED).map(({ cost, without }) => [cost, without]),
      [
        [47, 'machine 2'],
        [46, undefined],
        [46, undefined],
      ],
    );
    assert.deepEqual(
      counts(instance, UNLIMITED).map(({ maxCount, cost }) => [maxCount, cost]),
      [
        [1, 46],
        [2, 46],
      ],
    );
    const { parameters } = sensitivity(instance, UNLIMITED);
    const { lower, higher } = parameters.find(({ path }) => path === 'maintenance.baseTime');
    assert.deepEqual([lower.cost, higher.cost], [46, 46]);
  });

  it('refuses a limit on moves that has no meaning', () => {
    assert.throws(() => solve({ ...IDLE, plan: undefined }, { maxMoves: 1 }), /has no "plan"/);
    assert.throws(() => solve(IDLE, { maxMoves: 1.5 }), /"maxMoves" is 1.5. Give a whole number/);
  });
});
