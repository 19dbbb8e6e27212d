// The better schedules that stand beside a plan.

import type { MovePoint } from '../../analysis/byMoves';
import type { Problem } from '../../model/problem';
import { keepsToNext } from '../../model/progress/fixedSteps';
import { isGain } from '../../model/progress/gain';
import type { Schedule } from '../../model/schedule';

/** The offer that is made unasked is the smallest that wins this share of all that there is to save. */
const WORTH_OFFERING = 0.6;
const ROUNDING = 1e-9;

export type Offer = MovePoint & { cost: number };

/** The points of the curve that beat the plan and the point before. Of a plan that breaks `next`, the first one does in any case. */
export function offersAmong(problem: Problem, plan: Schedule, points: readonly MovePoint[]): Offer[] {
  const offers: Offer[] = [];
  const mustChange = !keepsToNext(problem, plan);
  for (const { cost, ...point } of points) {
    if (cost === null) continue;
    const last = offers.at(-1);
    if (last ? cost < last.cost * (1 - ROUNDING) : mustChange || isGain(plan, { ...point, cost }))
      offers.push({ ...point, cost });
  }
  return offers;
}

/** @param maxMoves What the user has picked. */
export function pickOffer(
  plan: Schedule,
  offers: readonly Offer[],
  maxMoves: number | undefined,
): Offer | undefined {
  const least = offers.at(-1)?.cost ?? 0;
  return (
    offers.find((offer) => offer.maxMoves === maxMoves) ??
    offers.find(({ cost }) => plan.cost - cost >= WORTH_OFFERING * (plan.cost - least)) ??
    offers.at(0)
  );
}
