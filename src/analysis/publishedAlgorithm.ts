// Algorithm 1 of Cheng and Cheng (2018) as printed, in the article's notation. It is not optimal, and is
// here only to be compared with: docs/model.md explains its two faults.

import type { Problem } from '../model/problem';
import type { Schedule } from '../model/schedule';
import { simulate } from '../model/simulate';
import { sortWithOrigins } from '../model/sort';
import { assignJobs, rankWeights } from '../solver/positional/matching';

export class PublishedAlgorithm {
  /** The algorithm for a problem, or nothing where its k and l are outside 0 ≤ k ≤ l ≤ n. */
  static for(problem: Problem): PublishedAlgorithm | undefined {
    const n = problem.times.length;
    const { earliness: α, tardiness: β, windowStart: γ, windowSize: δ } = problem.costs;
    const k = Math.floor((n * (δ - γ)) / α);
    const l = Math.floor((n * (β - δ)) / β);
    return 0 <= k && k <= l && l <= n ? new PublishedAlgorithm(problem, k, l) : undefined;
  }

  private readonly jobs;

  private constructor(
    private readonly problem: Problem,
    private readonly k: number,
    private readonly l: number,
  ) {
    this.jobs = sortWithOrigins(problem.times);
  }

  /** The whole algorithm: one sort of the weights for each position i, keeping the best. */
  solve(): Schedule {
    const a = this.jobs.values;
    const n = a.length;
    let best = { i: n, Z: Infinity };
    for (let i = 1; i <= n; i++) {
      const { fixed, W } = this.weights(i);
      const ascending = W.subarray(1).sort();
      let Z = fixed;
      for (let j = 0; j < n; j++) Z += a[j] * ascending[n - 1 - j];
      if (Z < best.Z) best = { i, Z };
    }
    return this.scheduleAt(best.i);
  }

  /** Its schedule with the maintenance after position i. The window runs between two completion times. */
  scheduleAt(i: number, spare?: Schedule): Schedule {
    const n = this.jobs.values.length;
    const positionByRank = new Uint32Array(n);
    rankWeights(this.weights(i).W, new Float64Array(n), positionByRank);
    const decision = {
      lanes: [{ order: assignJobs(this.jobs, positionByRank), maintainAfter: i < n ? [i] : [] }],
    };
    const draft = simulate(this.problem, decision, spare);
    const C = (position: number): number => (position > 0 ? draft.schedule.end[position - 1] : 0);
    return simulate(this.problem, { ...decision, window: { start: C(this.k), end: C(this.l) } }, draft);
  }

  private weights(i: number): { fixed: number; W: Float64Array } {
    const { problem, k, l } = this;
    const n = problem.times.length;
    const { earliness: α, tardiness: β, windowStart: γ, windowSize: δ } = problem.costs;
    const { baseTime: μ = 0, deterioration: σ = 0 } = problem.maintenance ?? {};
    const b = problem.deterioration;
    const maintenancePrice = i < k ? α * i + n * γ : i < l ? n * δ : β * (n - i);
    const W = new Float64Array(n + 1);
    let G = 0;
    for (let j = n; j >= 1; j--) {
      if (j === i) G = 0;
      const c = j <= k ? α * j + n * γ : j <= l ? n * δ : β * (n - j);
      W[j] = γ + c + (j <= i ? σ * maintenancePrice : 0) + b * G;
      G += W[j];
    }
    return { fixed: μ * maintenancePrice, W };
  }
}
