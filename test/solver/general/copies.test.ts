// Some inner loops keep a copy of the step function or the cost function, or of their slopes.

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toProblem } from '../../../src/instance/toProblem';
import { simulate } from '../../../src/model/simulate';
import { TimedJobs } from '../../../src/model/timedJobs';
import { JobPrices } from '../../../src/solver/general/local/jobPrices';
import { Shop } from '../../../src/solver/general/shop';
import { slopesOf } from '../../../src/solver/general/slopes';
import { shopCostOf } from '../../support/enumerateShop';
import { assertNoHigher, assertSameCost, holds } from '../../support/instances';
import { smallFloors } from '../../support/floors';
import { smallShops, withDecisions } from '../../support/shops';

const anyShops = fc.oneof(smallShops(7), smallFloors(7));
/** The search's own tables never hold a makespan: it takes that for the worst job's cost. */
const withJobCosts = anyShops.filter(({ objective }) => objective !== 'makespan');

const forSchedules = (shops, check) =>
  holds(withDecisions(shops), 300, ({ instance, decision }) => {
    const problem = toProblem(instance);
    check({ instance, problem, decision, priced: simulate(problem, decision) });
  });

describe('the step function and the cost function', () => {
  it("give what the problem's definition gives", () =>
    forSchedules(anyShops, ({ instance, priced }) =>
      assertSameCost(priced.cost, shopCostOf(instance, priced).atOwnWindow),
    ));

  it("agree with the moves' table of costs, and are never below a job's least cost", () =>
    forSchedules(withJobCosts, ({ problem, decision, priced }) => {
      const shop = new Shop(problem);
      const prices = new JobPrices(shop);
      prices.setWindow(decision.window);
      const { job, start, duration, end, cost, setup } = priced.schedule;
      job.forEach((own, row) => {
        if (!setup) assertSameCost(prices.cost(own, end[row], duration[row]), cost[row]);
        assertSameCost(prices.floorCost(own, end[row], duration[row], setup?.[row] ?? 0), cost[row]);
        assertNoHigher(shop.leastCost(own, start[row], duration[row]), cost[row]);
      });
    }));

  it('agree with the costs by which a window is searched for', () =>
    forSchedules(withJobCosts, ({ problem, decision, priced }) => {
      const { job, start, duration, end, cost, setup } = priced.schedule;
      const timed = new TimedJobs(problem, job.length);
      job.forEach((own, row) => timed.add(own, start[row], duration[row], end[row], setup?.[row]));
      const { total, worst } = timed.costsAt(decision.window);
      assertSameCost(total, priced.totalCost ?? priced.cost);
      assertSameCost(worst, Math.max(...cost));
    }));

  it('have the slopes that the search takes', () =>
    forSchedules(smallShops(7), ({ problem, decision, priced }) => {
      const { perTime } = slopesOf(new Shop(problem), priced);
      const totalAt = (job, shift) => {
        const times = problem.times.map((time, other) => (other === job ? time + shift : time));
        return simulate({ ...problem, times, objective: 'total' }, decision).cost;
      };
      // The total is convex in a job's time, so its slope lies between those of the chords on either side.
      priced.schedule.job.forEach((job, row) => {
        const [less, same, more] = [-0.5, 0, 0.5].map((shift) => totalAt(job, shift));
        const rounding = 1e-9 * (1 + same);
        assert.ok(same - less - rounding <= perTime[row] / 2 && perTime[row] / 2 <= more - same + rounding);
      });
    }));
});
