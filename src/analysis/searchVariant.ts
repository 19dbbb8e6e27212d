import type { BoundedDecision, Decision } from '../model/decision';
import type { Problem } from '../model/problem';
import { costOrNull, simulate } from '../model/simulate';
import type { EngineOptions } from '../solver/engine';
import { engineFor } from '../solver/solve';

/** Solves a changed problem, starting from a decision that suits it, where there is one. */
export function searchVariant(
  variant: Problem,
  start: Decision | undefined,
  options: Omit<EngineOptions, 'starts'>,
): BoundedDecision {
  const best = engineFor({ ...variant, plan: undefined }).search({ ...options, starts: start && [start] });
  return { ...best, cost: costOrNull(simulate(variant, best.decision)) ?? Infinity };
}
