import assert from 'node:assert/strict';
import { countCosts } from '../../src/analysis/counts';
import { machineCosts } from '../../src/analysis/machineCounts';
import { parametersOf } from '../../src/analysis/parameters';
import { positionCosts } from '../../src/analysis/positions';
import { analyseSensitivity } from '../../src/analysis/sensitivity';
import { toProblem } from '../../src/instance/toProblem';
import { simulate } from '../../src/model/simulate';
import { engineFor } from '../../src/solver/solve';
import { ARTICLE, jobsOfKind } from '../support/instances';
import { seededShop } from '../support/shops';

const TICK = 0.05;

/** Runs a task against a clock that moves on by a tick whenever it is read, and gives the seconds that it showed. */
function onSlowComputer(task) {
  let seconds = 0;
  performance.now = () => 1000 * (seconds += TICK);
  try {
    return { result: task(), seconds };
  } finally {
    delete performance.now;
  }
}

function solved(instance) {
  const problem = toProblem(instance);
  return [problem, engineFor(problem).search({ effort: 0.002 })];
}

describe('the time of an analysis', () => {
  const queue = (count, maxCount) => ({
    ...ARTICLE,
    jobs: jobsOfKind('uniform', count),
    deterioration: 2 / count,
    maintenance: { baseTime: 2, maxCount },
  });
  const PROBLEMS = {
    'one maintenance': () => queue(40, 1),
    'several maintenances': () => queue(60, 20),
    'a shop': () => seededShop(3, 40, 4, { wear: 0.5, promised: 0.5, isUneven: true }),
  };

  for (const [name, instance] of Object.entries(PROBLEMS)) {
    it(`stays within one time limit, for ${name}`, () => {
      const [problem, best] = solved(instance());
      for (const analyse of [analyseSensitivity, countCosts, machineCosts]) {
        const { seconds } = onSlowComputer(() => analyse(problem, best, { timeLimit: 4 }));
        // Each step that is given up still reads the clock.
        assert.ok(seconds <= 4 + 25 * TICK, `${analyse.name} took ${seconds} s.`);
      }
    });
  }

  it('prices the present schedule where there is no time to solve, and calls that an estimate', () => {
    const [problem, best] = solved(queue(40, 1));
    const { parameters } = analyseSensitivity(problem, best, { shouldStop: () => true });
    assert.deepEqual(
      parameters.map(({ path, status, higher, scheduleChanges }) => [
        path,
        status,
        higher.cost,
        scheduleChanges,
      ]),
      parametersOf(problem).map((parameter, index) => {
        const { cost } = simulate(parameter.with(parameters[index].higher.value), best.decision);
        return [parameter.path, 'feasible', cost, {}];
      }),
    );
  });

  it('calls no row optimal that differs from the one with all the time it needs', () => {
    const [problem, best] = solved(queue(40, 1));
    const whole = analyseSensitivity(problem, best, { timeLimit: 600 }).parameters;
    const cut = onSlowComputer(() => analyseSensitivity(problem, best, { timeLimit: 30 })).result.parameters;
    assert.deepEqual(new Set(cut.map(({ status }) => status)), new Set(['optimal', 'feasible']));
    for (const [index, row] of cut.entries()) {
      assert.deepEqual(row.higher, whole[index].higher);
      if (row.status === 'optimal') assert.deepEqual(row, whole[index]);
    }
  });

  it('thins a sample of positions evenly, and keeps the best and both ends', () => {
    const [problem, { decision }] = solved(queue(6000, 1));
    const positions = onSlowComputer(() => positionCosts(problem, false, { timeLimit: 2 })).result.map(
      ({ after }) => after,
    );
    assert.ok(positions.length < 50);
    assert.deepEqual([positions[0], positions.at(-1)], [1, 6000]);
    assert.ok(positions.includes(decision.lanes[0].maintainAfter[0]));
    assert.ok(
      positions.slice(1).every((after, index) => after > positions[index] && after - positions[index] < 400),
    );
  });
});
