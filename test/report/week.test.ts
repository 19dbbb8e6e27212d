import assert from 'node:assert/strict';
import { toProblem } from '../../src/instance/toProblem';
import { decisionOf } from '../../src/model/decision';
import { pricePlan, simulate } from '../../src/model/simulate';
import { Steps } from '../../src/report/steps';
import {
  flagsOf,
  latePhrase,
  maintenanceChangeSentence,
  moveLines,
  nextPhrase,
  offerSentence,
} from '../../src/report/week';
import { offersAmong, pickOffer } from '../../src/webview/state/offers';

/** On A, "run" lasts until 10, the maintenance until 12, "long" until 42, and "short" until 47. B is idle. */
const WEEK = {
  slk: 3,
  now: 5,
  machines: ['A', 'B'],
  maintenance: { baseTime: 2 },
  jobs: [
    { id: 'run', time: 10, due: 10 },
    { id: 'long', time: 30, due: 40 },
    { id: 'short', time: 5, due: 20 },
  ],
  plan: { sequence: ['A', 'run', 'maintenance', 'long', 'short'] },
};
const problem = toProblem(WEEK);
const plan = pricePlan(problem, problem.plan);
const offer = simulate(problem, decisionOf([0, 1, -2, 2]));

describe('a week in words', () => {
  it('says what is late, and what runs next', () => {
    assert.equal(latePhrase(problem, plan), 'short by 27.00 and long by 2.00');
    const nextIn = (priced) =>
      [0, 1].map((machine) => nextPhrase(problem, priced, new Steps(priced), machine));
    assert.deepEqual(nextIn(plan), ['run until 10.00, then maintenance and long', 'nothing']);
    assert.deepEqual(nextIn(offer), ['run until 10.00, then long', 'short from 5.00']);
  });

  it('says what an offer does', () => {
    assert.equal(offerSentence(problem, plan, offer), 'Move 1 job, and none is late.');
    assert.deepEqual(moveLines(problem, offer), [{ job: 2, where: 'to B, first' }]);
    assert.equal(maintenanceChangeSentence(plan, offer), 'The maintenances change on A.');
    assert.deepEqual(
      [[...flagsOf(problem, plan, offer)], [...flagsOf(problem, offer)]],
      [[[2, 'offered']], [[2, 'moved']]],
    );
  });
});

describe('the offers beside a plan', () => {
  const points = [28.9, 20, 20, 5, 0].map((cost, maxMoves) => ({ maxMoves, cost, lateJobs: 2 }));
  const movesOf = (offers) => offers.map(({ maxMoves }) => maxMoves);

  it('each gain on the plan of 29 and on the one before, and the first shown wins most of the saving', () => {
    const offers = offersAmong(problem, plan, points);
    assert.deepEqual(movesOf(offers), [1, 3, 4]);
    assert.deepEqual(
      movesOf([pickOffer(plan, offers), pickOffer(plan, offers, 1), pickOffer(plan, offers, 2)]),
      [3, 1, 3],
    );
  });

  it('include a dearer one where the plan does not keep to "next"', () => {
    const pinned = toProblem({ ...WEEK, machines: ['A', { id: 'B', next: ['long'] }] });
    assert.deepEqual(
      movesOf(offersAmong(pinned, pricePlan(pinned, pinned.plan), [{ maxMoves: 1, cost: 99, lateJobs: 3 }])),
      [1],
    );
  });
});
