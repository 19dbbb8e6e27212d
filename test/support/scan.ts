// The weights of docs/model.md, sorted afresh for every set of maintenances: no merge, no bound, no pruning.

import assert from 'node:assert/strict';
import { preferred, placements } from './enumerate';

export function costByWeights(instance, maintainAfter, ascending = Float64Array.from(instance.jobs).sort()) {
  const { costs, deterioration: b, maintenance } = instance;
  const n = ascending.length;
  const c = (j) =>
    Math.min(costs.earliness * j + n * costs.windowStart, n * costs.windowSize, costs.tardiness * (n - j));
  const weights = new Float64Array(n);
  let cost = 0;
  [...maintainAfter, n].forEach((end, segment) => {
    let later = 0;
    cost += maintenance.baseTime * c(end);
    for (let j = end; j > (maintainAfter[segment - 1] ?? 0); j--) {
      const own =
        (instance.dueWindow === 'common' ? c(j - 1) : costs.windowStart + c(j)) +
        maintenance.deterioration * c(end);
      weights[j - 1] = own + b * later;
      later += weights[j - 1];
    }
  });
  weights.sort().reverse();
  for (let rank = 0; rank < n; rank++) if (ascending[rank] > 0) cost += ascending[rank] * weights[rank];
  return cost;
}

export function scan(instance) {
  const ascending = Float64Array.from(instance.jobs).sort();
  const candidates = [...placements(instance)].map((maintainAfter) => ({
    maintainAfter,
    cost: costByWeights(instance, maintainAfter, ascending),
  }));
  return { ...preferred(candidates), candidates };
}

/** Checks a solution's cost against the scan's, and that the tie rule prefers no other optimum. */
export function assertMatchesScan(instance, solution) {
  const { cost, candidates } = scan(instance);
  // A simulated cost subtracts times, so it carries their rounding.
  const rounding = 1e-14 * solution.schedule.end.at(-1) * Math.max(...Object.values(instance.costs));
  assert.ok(Math.abs(solution.cost - cost) <= 1e-9 * cost + rounding, `${solution.cost} is not ${cost}`);
  const maintainAfter = String(solution.maintenance.map(({ afterPosition }) => afterPosition));
  const chosen = candidates.findIndex((candidate) => String(candidate.maintainAfter) === maintainAfter);
  const firstTie = candidates.findIndex((candidate) => candidate.cost <= cost * (1 + 1e-13));
  assert.ok(chosen <= firstTie, `[${maintainAfter}] was chosen over [${candidates[firstTie].maintainAfter}]`);
}
