import type { TimeWindow } from './problem';

/** What a planner decides. Positions count from 1, jobs from 0. */
export interface Decision {
  /** The jobs in running order. */
  order: Uint32Array;
  /** The positions that a maintenance follows, ascending. */
  maintainAfter: readonly number[];
  /** Absent: the best window for the rest of the decision. */
  window?: TimeWindow;
}

/** What an engine gives: a decision, and how far from the best it can be. It is small enough to post. */
export interface BoundedDecision {
  decision: Decision;
  /** As the engine reckons it, which may differ from the simulation by rounding. */
  cost: number;
  /** No decision costs less. */
  lowerBound: number;
  isProven: boolean;
}

/** Stands for a maintenance among the jobs in a list of steps. */
export const MAINTENANCE_STEP = -1;

/** The jobs and maintenances of a decision as one list in running order. */
export function stepsOf({ order, maintainAfter }: Decision): Int32Array {
  const steps = new Int32Array(order.length + maintainAfter.length).fill(MAINTENANCE_STEP);
  let from = 0;
  [...maintainAfter, order.length].forEach((to, maintenancesBefore) => {
    steps.set(order.subarray(from, to), from + maintenancesBefore);
    from = to;
  });
  return steps;
}

export function decisionOf(steps: ArrayLike<number>): Decision {
  const order = new Uint32Array(steps.length);
  const maintainAfter: number[] = [];
  let placed = 0;
  for (let step = 0; step < steps.length; step++) {
    if (steps[step] === MAINTENANCE_STEP) maintainAfter.push(placed);
    else order[placed++] = steps[step];
  }
  return { order: order.slice(0, placed), maintainAfter };
}
