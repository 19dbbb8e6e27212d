import { slopesOf } from '../slopes';
import type { SearchContext } from '../searchContext';
import type { GridPaths, PathTable } from './gridPaths';

const SAMPLED_TIMES = 24;
/** How far to go from the least costs towards a guess. */
const SHARES = [1, 0.8, 0.5, 0];

/** By job: what the best schedule would save without it. Those are good first prices. */
export function marginalCosts({ shop, incumbent }: SearchContext, paths: GridPaths): Float64Array {
  const { job, start, duration } = incumbent.schedule.schedule;
  const reach = duration.reduce((sum, length) => sum + length / job.length, 0) || 1;
  const costAt = (row: number, shift: number): number =>
    paths.costOnGrid(job[row], Math.max(0, start[row] + shift), duration[row]);
  const slopeOf = (row: number): number =>
    (costAt(row, reach) - costAt(row, -reach)) / (reach + Math.min(reach, start[row]));
  const { perTime } = slopesOf(shop, incumbent.schedule, slopeOf);
  const prices = new Float64Array(job.length);
  job.forEach((own, row) => {
    const ownPart =
      shop.isSlack && shop.isOpen(own) ? shop.weights[own] * shop.rates.windowStart : slopeOf(row);
    prices[own] = costAt(row, 0) + duration[row] * (perTime[row] - ownPart);
  });
  return prices;
}

/**
 * A guess from the best schedule can be far off for another window. At each job's least cost no path gains anything,
 * which is always a sound start, so this takes the best of some points between the two.
 */
export function safeguarded(
  { shop, budget }: SearchContext,
  paths: GridPaths,
  table: PathTable,
  guess: Float64Array,
): Float64Array {
  const step = (paths.grid.cells * paths.grid.cellLength) / SAMPLED_TIMES;
  const least = shop.times.map((time, job) =>
    Math.min(
      ...Array.from({ length: SAMPLED_TIMES }, (_, index) => paths.costOnGrid(job, index * step, time)),
    ),
  );
  budget.spend(60 * SAMPLED_TIMES * shop.jobCount);
  let best = { prices: guess, value: -Infinity };
  for (const share of SHARES) {
    const prices = guess.map((price, job) =>
      Math.min(paths.caps[job], least[job] + share * (price - least[job])),
    );
    const value = paths.solve(prices, table, budget);
    if (!(value > best.value)) break;
    best = { prices, value };
  }
  return best.prices;
}
