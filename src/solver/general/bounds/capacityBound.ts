import { FORMAT_3, Validity } from '../../../model/features';
import { SAME_TIME } from '../../../model/stoppages';
import type { Shop } from '../shop';
import { leastSetupTime } from './leastSetups';

const MOST_CELLS = 4e6;
/** All rounds together look at about this many base times. */
const WORK = 4e6;
const MOST_ROUNDS = 60;
const BISECTIONS = 50;

export const CAPACITY_BOUND = new Validity(FORMAT_3);

/**
 * A bound on the makespan. Each machine's time has a price, and each job buys its time where that is cheapest.
 *
 * Why it holds: by the last end, each machine has had enough of its own time for its jobs and their setups. Priced and
 * summed, that time is worth at least what the jobs pay, at any prices ≥ 0 (van de Velde, 1993).
 * @param ceiling The makespan of some schedule.
 */
export function capacityBound(shop: Shop, ceiling: number): number {
  const { problem, machines, rules, jobCount } = shop;
  const cells = jobCount * machines.length;
  if (!shop.isMakespan || !CAPACITY_BOUND.holdsFor(problem) || cells > MOST_CELLS || !(ceiling < Infinity))
    return 0;
  const setupTime = leastSetupTime(shop);
  const ownTimeBy = (machine: number, end: number): number => {
    const [{ stoppages }, { freeAt }] = [rules[machine], machines[machine]];
    return Math.max(0, stoppages ? stoppages.ownTimeAt(end) - stoppages.ownTimeAt(freeAt) : end - freeAt);
  };
  const prices = machines.map(({ speed = 1 }) => speed);
  let best = 0;
  for (let round = 0; round < Math.min(MOST_ROUNDS, WORK / cells); round++) {
    const loads = cheapestLoads(shop, prices);
    const paid = loads.reduce(
      (sum, load, machine) => sum + prices[machine] * load,
      Math.min(...prices) * setupTime,
    );
    let [low, high] = [0, ceiling];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (
        prices.reduce((sum, price, machine) => sum + price * ownTimeBy(machine, middle), 0) <
        paid * (1 - 2 * SAME_TIME)
      )
        low = middle;
      else high = middle;
    }
    best = Math.max(best, low);
    // A machine that is asked for more than it has gets dearer.
    loads.forEach((load, machine) => {
      const excess = (load - ownTimeBy(machine, low)) / (load + ownTimeBy(machine, low)) || 0;
      prices[machine] *= 1 + excess / (2 + round / 2);
    });
  }
  return best;
}

/** By machine: the base times of the jobs for which it is the cheapest. */
function cheapestLoads(shop: Shop, prices: readonly number[]): number[] {
  const loads = prices.map(() => 0);
  for (let job = 0; job < shop.jobCount; job++) {
    let [cheapest, least] = [0, Infinity];
    for (let machine = 0; machine < prices.length; machine++) {
      const price = prices[machine] * shop.rules[machine].baseTimeOf(job);
      if (price < least && shop.mayRun(job, machine)) [cheapest, least] = [machine, price];
    }
    loads[cheapest] += shop.rules[cheapest].baseTimeOf(job);
  }
  return loads;
}
