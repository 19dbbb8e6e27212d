// A plan says only what runs after what. Its waits keep the past true when it is played out again.

import { itemsOfLane, laneOfItems, type Decision, type PlanItem } from '../decision';
import type { Problem } from '../problem';
import { isBefore } from '../stoppages';
import { begunCountOn, begunStartsOf, givenEndOf, withoutProgress } from './begun';
import { placeAfterSteps } from './completePlan';
import { LaneCursor } from './laneCursor';

/** A decision as a plan must state it: with the plan's waits before its begun steps, and with those that keep the past. */
export function asPlan(problem: Problem, decision: Decision): Decision {
  if (problem.now === undefined) return decision;
  const lanes = decision.lanes.map((lane, machine) => {
    const count = begunCountOn(problem, machine);
    const [planned, own] = [problem.plan?.lanes[machine] ?? lane, lane].map(itemsOfLane);
    return [...planned.slice(0, placeAfterSteps(planned, count)), ...own.slice(placeAfterSteps(own, count))];
  });
  return { ...decision, lanes: keepingPast(problem, lanes, begunStartsOf(problem)).map(laneOfItems) };
}

/**
 * Adds a wait wherever a step would otherwise slip into the past, and only there.
 * @param begunStarts By machine: when each of its first steps began, with its setup. No later step starts before `now`.
 */
export function keepingPast(
  problem: Problem,
  lanes: readonly PlanItem[][],
  begunStarts: readonly ArrayLike<number>[],
): PlanItem[][] {
  const unbegun = withoutProgress(problem);
  return lanes.map((items, machine) => {
    const starts = begunStarts[machine];
    const cursor = new LaneCursor(unbegun, machine);
    let taken = 0;
    return items.flatMap((item): PlanItem[] => {
      if (taken > starts.length) return [item];
      if (typeof item !== 'number') {
        cursor.waitUntil(item.waitUntil);
        return [item];
      }
      const earliest = starts[taken++] ?? problem.now ?? 0;
      const { condition } = cursor;
      const slips = isBefore(cursor.take(item).setupStart, earliest);
      if (slips) {
        cursor.resume(condition).waitUntil(earliest);
        cursor.take(item);
      }
      if (givenEndOf(problem, item) >= 0) cursor.clock = givenEndOf(problem, item);
      return slips ? [{ waitUntil: earliest }, item] : [item];
    });
  });
}
