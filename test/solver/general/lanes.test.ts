// The parts of the lane bound, each against a list of every lane.

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toProblem } from '../../../src/instance/toProblem';
import { firstCondition } from '../../../src/model/step';
import { Budget } from '../../../src/solver/general/budget';
import { CycleMemory } from '../../../src/solver/general/lanes/cycleMemory';
import { LaneSearch } from '../../../src/solver/general/lanes/laneSearch';
import { viewsOf } from '../../../src/solver/general/lanes/machineView';
import { MasterProgram } from '../../../src/solver/general/lanes/masterProgram';
import { RestTable } from '../../../src/solver/general/lanes/restTable';
import { TableShape } from '../../../src/solver/general/lanes/tableShape';
import { Shop } from '../../../src/solver/general/shop';
import { jobsAlone } from '../../../src/solver/jobsAlone';
import { solveProblem } from '../../../src/solver/solve';
import { costAtBestWindow, normalised, runOn, shopOptimum } from '../../support/enumerateShop';
import { promisedFloors } from '../../support/floors';
import { assertNoHigher, assertSameCost, holds, randomStream } from '../../support/instances';

const HORIZON = 400;

/** The least that any lane of a machine costs, where each job earns its price. */
function cheapestLane(instance, machine, prices) {
  const shop = normalised(instance);
  const own = shop.machines[machine];
  const restFrom = (state, left) =>
    Math.min(
      0,
      ...left.flatMap((job) =>
        (state.wear > 0 && state.count < own.maintenance.maxCount ? [false, true] : [false]).map(
          (isMaintained) => {
            const run = runOn(own, state, shop.jobs[job], isMaintained);
            if (run.completion > HORIZON) return 0;
            const others = left.filter((other) => other !== job);
            return costAtBestWindow(shop, [run]) - prices[job] + restFrom(run, others);
          },
        ),
      ),
    );
  const allowed = [...shop.jobs.keys()].filter((job) =>
    [shop.jobs[job].machine ?? own.id].flat().includes(own.id),
  );
  return restFrom({ clock: own.freeAt, wear: own.wear, family: own.family, count: 0 }, allowed);
}

describe('the lanes of one machine', () => {
  const withLengths = (instance) => ({
    ...instance,
    jobs: instance.jobs.map(({ timeOn, ...job }) => ({
      ...job,
      time: 12 + job.time,
      ...(timeOn && {
        timeOn: Object.fromEntries(Object.entries(timeOn).map(([id, time]) => [id, 6 + time])),
      }),
    })),
  });
  const cases = fc.tuple(promisedFloors(5, 2).map(withLengths), fc.noBias(fc.nat()));

  it('are bounded by the table and by a narrow search, and found exactly by a wide one', () => {
    let tight = 0;
    holds(cases, 120, ([instance, seed]) => {
      const random = randomStream(seed);
      const shop = new Shop(toProblem(instance));
      const prices = shop.times.map((time, job) =>
        Math.min(shop.leastCost(job, HORIZON, 0), 8 * time * random()),
      );
      const [memory, budget] = [new CycleMemory(shop.jobCount), new Budget(Infinity)];
      for (const job of shop.times.keys())
        memory.forbidRepeatsIn([job, ...[...shop.times.keys()].filter((other) => other !== job), job]);
      viewsOf(shop).forEach((view, machine) => {
        const least = cheapestLane(instance, machine, prices);
        const table = new RestTable(new TableShape(view, HORIZON, 1 + 5 * random()));
        table.fill(prices, view.jobs, budget);
        const { clock, wear, family } = firstCondition(shop.problem, machine);
        const byTable = table.leastFrom(
          view.ownTimeAt(clock),
          wear,
          shop.maxCountOn(machine),
          view.indexOfFamily(family),
        );
        const run = (width, own) =>
          new LaneSearch(shop, own).run(
            { machine, jobs: view.jobs, prices, table, doubt: 0, toBeat: 0, width },
            budget,
          );
        assertNoHigher(-least, -byTable);
        assertNoHigher(-least, -run(1, memory).least);
        assertNoHigher(-least, -run(1000, new CycleMemory(shop.jobCount)).least);
        assertSameCost(-run(1000, memory).least, -least);
        if (least < -1 && byTable > 1.5 * least) tight++;
      });
    });
    assert.ok(tight > 0, 'The table never comes near the cheapest lane.');
  });
});

describe('the programme that mixes lanes', () => {
  it('takes half of each pair to cover three jobs, and prices each job at half a pair', () => {
    const column = (cost, ...rows) => ({ cost, rows: Int32Array.from(rows), sign: 1 });
    const program = new MasterProgram(
      [1, 1, 1],
      [0, 1, 2].map((row) => column(10, row)),
      3,
    );
    program.columns.push(column(4, 0, 1), column(4, 1, 2), column(4, 0, 2));
    program.solve(new Budget(Infinity));
    assert.deepEqual([...program.prices, program.cost], [2, 2, 2, 6]);
    assert.deepEqual(
      program.mix.map(({ amount }) => amount.toFixed(3)),
      ['0.500', '0.500', '0.500'],
    );
  });
});

describe('some jobs alone', () => {
  it('cost no more than they do among the others', () => {
    holds(fc.tuple(promisedFloors(5, 2), fc.nat(30)), 60, ([instance, mask]) => {
      const isKept = (job) => ((mask + 1) >> job) & 1;
      const jobs = [...instance.jobs.keys()].filter(isKept);
      if (jobs.length === 0) return;
      const among = {
        ...instance,
        jobs: instance.jobs.map((job, index) => (isKept(index) ? job : { ...job, weight: 0 })),
      };
      assertNoHigher(
        solveProblem(jobsAlone(toProblem(instance), jobs).problem, { timeLimit: 200 }).cost,
        shopOptimum(among),
      );
    });
  });

  it('take a setup by its shortest way, through a job that is left out', () => {
    const problem = toProblem({
      slk: 3,
      machines: [{ id: 'M', family: 'black' }],
      jobs: [
        { time: 10, due: 0, family: 'white' },
        { time: 5, due: 0, family: 'grey' },
      ],
      setups: { to: ['white', 'grey'], from: { black: [90, 2], grey: [3, 0] } },
    });
    const { problem: alone, isExact } = jobsAlone(problem, [0]);
    assert.deepEqual([solveProblem(alone).cost, isExact], [2 + 5 + 3 + 10, false]);
  });
});
