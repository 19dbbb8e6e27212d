import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { toProblem } from '../../../src/instance/toProblem';
import { laneOf, MAINTENANCE_STEP } from '../../../src/model/decision';
import { simulate } from '../../../src/model/simulate';
import { JobPrices } from '../../../src/solver/general/local/jobPrices';
import { lanesFor, wholeLanes } from '../../../src/solver/general/local/lanesFor';
import { crossExchange } from '../../../src/solver/general/local/moves/crossExchange';
import { exchangeBlocks } from '../../../src/solver/general/local/moves/exchangeBlocks';
import { insertMaintenance } from '../../../src/solver/general/local/moves/insertMaintenance';
import { Move } from '../../../src/solver/general/local/moves/move';
import { relocate } from '../../../src/solver/general/local/moves/relocate';
import { remove } from '../../../src/solver/general/local/moves/remove';
import { swap } from '../../../src/solver/general/local/moves/swap';
import { swapTails } from '../../../src/solver/general/local/moves/swapTails';
import { PlayedLanes } from '../../../src/solver/general/local/playedLanes';
import { Shop } from '../../../src/solver/general/shop';
import { smallFloors } from '../../support/floors';
import { assertNoHigher, assertSameCost, holds, RUNS } from '../../support/instances';
import { ROOT } from '../../support/paths';
import { smallShops, withDecisions } from '../../support/shops';

/**
 * For each operator: the same change on plain lists of steps. `one` and `other` each hold a list and an index in it,
 * which may be its end. It gives the operator's arguments, or nothing where the operator does not apply.
 */
const OPERATORS = new Map([
  [
    relocate,
    (one, other) => {
      if (one.isEnd) return undefined;
      const [step] = one.steps.splice(one.index, 1);
      other.steps.splice(other.index - Number(one.steps === other.steps && other.index > one.index), 0, step);
      return [one.place, other.place];
    },
  ],
  [
    swap,
    (one, other) => {
      if (one.isEnd || other.isEnd || one.place === other.place) return undefined;
      [one.steps[one.index], other.steps[other.index]] = [other.steps[other.index], one.steps[one.index]];
      return [one.place, other.place];
    },
  ],
  [
    swapTails,
    (one, other) => {
      if (one.steps === other.steps) return undefined;
      const tail = one.steps.splice(one.index);
      one.steps.push(...other.steps.splice(other.index, Infinity, ...tail));
      return [one.place, other.place];
    },
  ],
  [
    crossExchange,
    (one, other) => {
      if (one.steps === other.steps || one.index + 2 > one.steps.length || other.isEnd) return undefined;
      const pair = one.steps.splice(one.index, 2, other.steps[other.index]);
      other.steps.splice(other.index, 1, ...pair);
      return [one.place, 2, other.place, 1];
    },
  ],
  [
    exchangeBlocks,
    (one, other) => {
      const overlaps = one.steps === other.steps && other.index >= one.index && other.index < one.index + 2;
      if (overlaps || one.index + 2 > one.steps.length || other.isEnd) return undefined;
      const [pair, single] = [one.steps.slice(one.index, one.index + 2), other.steps[other.index]];
      // In one list the later block goes first, so that the earlier one keeps its index.
      const edits = [
        () => one.steps.splice(one.index, 2, single),
        () => other.steps.splice(other.index, 1, ...pair),
      ];
      for (const edit of one.index > other.index ? edits : edits.reverse()) edit();
      return [one.place, 2, other.place, 1];
    },
  ],
  [insertMaintenance, (one) => (one.steps.splice(one.index, 0, MAINTENANCE_STEP), [one.place])],
  [remove, (one) => (one.isEnd ? undefined : (one.steps.splice(one.index, 1), [one.place]))],
]);

function workingLanesOf(problem, decision, target, isPlayed) {
  const shop = new Shop(problem);
  const prices = new JobPrices(shop);
  prices.setWindow(decision.window);
  if (target !== undefined) prices.setTarget(target, 0.25);
  const given = wholeLanes(shop, prices, decision);
  return isPlayed ? new PlayedLanes(...given) : lanesFor(...given);
}

function stepsAfter({ steps, first }, { lane, cut, segmentCount, froms, tos }) {
  const segments = Array.from({ length: segmentCount }, (_, segment) => [
    ...steps.subarray(froms[segment], tos[segment]),
  ]);
  return [...steps.subarray(first[lane], cut), ...segments.flat()];
}

/** What `simulate` gives for one machine's steps. With a target, the moves mostly count the excess over it. */
function simulatedCost(problem, machine, steps, window, target) {
  const alone = { ...problem, objective: 'total', machines: [problem.machines[machine]] };
  const { schedule, machines } = simulate(alone, { lanes: [laneOf(steps)], window });
  const costs = problem.objective !== 'makespan' ? schedule.cost : steps.length > 0 ? [machines[0].end] : [];
  return costs.reduce(
    (sum, cost) => sum + (target === undefined ? cost : 0.25 * cost + Math.max(0, cost - target)),
    0,
  );
}

const maintainsFreshMachine = (steps, { wear }) =>
  steps.some(
    (step, index) => step === MAINTENANCE_STEP && (index > 0 ? steps[index - 1] === step : wear === 0),
  );

describe("a move's estimate is at most its price, and its price is what the simulation gives:", () => {
  const cases = fc.tuple(
    withDecisions(fc.oneof(smallShops(7), smallFloors(7), smallFloors(7, 1))),
    fc.option(fc.nat(500), { nil: undefined, freq: 2 }),
    fc.nat(9),
  );

  for (const [operator, onLists] of OPERATORS) {
    it(operator.name, () => {
      let priced = 0;
      holds(cases, 250, ([{ instance, decision }, wanted, draw]) => {
        const problem = toProblem(instance);
        // A search sets a target only for the worst job, or for the last end.
        const target = problem.objective === 'total' ? undefined : wanted;
        const isPlayed = draw === 0 && problem.objective !== 'makespan';
        const lanes = workingLanesOf(problem, decision, target, isPlayed);
        const spots = decision.lanes.flatMap((_, lane) =>
          Array.from({ length: lanes.stepsOf(lane).length + 1 }, (__, index) => ({ lane, index })),
        );
        for (const pair of spots.flatMap((one) => spots.map((other) => [one, other]))) {
          const lists = decision.lanes.map((_, lane) => [...lanes.stepsOf(lane)]);
          const places = onLists(
            ...pair.map(({ lane, index }) => ({
              steps: lists[lane],
              index,
              place: lanes.first[lane] + index,
              isEnd: index === lists[lane].length,
            })),
          );
          for (const rewrite of places ? operator(new Move(lanes), ...places).rewrites : []) {
            const steps = lists[rewrite.lane];
            assert.deepEqual(stepsAfter(lanes, rewrite), steps);
            const [estimate, price] = [lanes.estimate(rewrite), lanes.price(rewrite)];
            if (maintainsFreshMachine(steps, problem.machines[rewrite.lane])) {
              assert.ok(price === Infinity || !lanes.allows(rewrite));
              continue;
            }
            assertNoHigher(estimate, price);
            assertSameCost(price, simulatedCost(problem, rewrite.lane, steps, decision.window, target));
            // Giving up early must never lose a move that is within its slack.
            assertSameCost(lanes.price(rewrite, price - estimate + 1e-6 * (1 + price)), price);
            priced++;
          }
        }
      });
      assert.ok(priced > 300 * RUNS, `Only ${priced} moves were priced.`);
    });
  }

  it('and no operator is left out here', () => {
    const files = readdirSync(join(ROOT, 'src/solver/general/local/moves')).filter(
      (file) => file !== 'move.ts',
    );
    assert.deepEqual(files.sort(), [...OPERATORS.keys()].map(({ name }) => `${name}.ts`).sort());
  });
});
