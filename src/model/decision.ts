import { maxCountOf, type Problem, type TimeWindow } from './problem';

/** What runs on one machine. Positions count from 1, jobs from 0. */
export interface Lane {
  /** The jobs in running order. */
  order: Uint32Array;
  /** The positions that a maintenance follows, ascending. 0 is before the first job. */
  maintainAfter: readonly number[];
  /** Only in a plan, in running order. */
  waits?: readonly PlacedWait[];
}

/** Holds a machine's next step, and its setup, back until a time. */
export interface Wait {
  waitUntil: number;
}

export interface PlacedWait extends Wait {
  /** How many of the lane's jobs and maintenances stand before it. */
  afterSteps: number;
}

/** What a plan lists for a machine: a job, `MAINTENANCE_STEP`, or a wait. */
export type PlanItem = number | Wait;

/** What a planner decides. */
export interface Decision {
  /** One for each machine. */
  lanes: readonly Lane[];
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

/** Stands between two machines' steps. */
export const NEXT_MACHINE = -2;

/** A lane's jobs and maintenances as one list in running order. */
export function stepsOfLane({ order, maintainAfter }: Lane): Int32Array {
  const steps = new Int32Array(order.length + maintainAfter.length).fill(MAINTENANCE_STEP);
  let from = 0;
  [...maintainAfter, order.length].forEach((to, maintenancesBefore) => {
    steps.set(order.subarray(from, to), from + maintenancesBefore);
    from = to;
  });
  return steps;
}

export function laneOf(steps: ArrayLike<number>): Lane {
  const order = new Uint32Array(steps.length);
  const maintainAfter: number[] = [];
  let placed = 0;
  for (let step = 0; step < steps.length; step++) {
    if (steps[step] === MAINTENANCE_STEP) maintainAfter.push(placed);
    else order[placed++] = steps[step];
  }
  return { order: order.slice(0, placed), maintainAfter };
}

export function itemsOfLane(lane: Lane): PlanItem[] {
  const steps = stepsOfLane(lane);
  const items: PlanItem[] = [];
  let placed = 0;
  for (const { afterSteps, waitUntil } of lane.waits ?? []) {
    while (placed < afterSteps) items.push(steps[placed++]);
    items.push({ waitUntil });
  }
  while (placed < steps.length) items.push(steps[placed++]);
  return items;
}

export function laneOfItems(items: readonly PlanItem[]): Lane {
  const steps: number[] = [];
  const waits: PlacedWait[] = [];
  for (const item of items) {
    if (typeof item === 'number') steps.push(item);
    else waits.push({ afterSteps: steps.length, waitUntil: item.waitUntil });
  }
  return { ...laneOf(steps), ...(waits.length > 0 && { waits }) };
}

/** A whole decision as one list, machine by machine. */
export function stepsOf({ lanes }: Decision): number[] {
  return lanes.flatMap((lane, machine) => [...(machine > 0 ? [NEXT_MACHINE] : []), ...stepsOfLane(lane)]);
}

export function decisionOf(steps: readonly number[]): Decision {
  const lanes: Lane[] = [];
  for (let from = 0, to = 0; to <= steps.length; to++) {
    if (to < steps.length && steps[to] !== NEXT_MACHINE) continue;
    lanes.push(laneOf(steps.slice(from, to)));
    from = to + 1;
  }
  return { lanes };
}

/** A decision for some of its jobs, which are numbered by their places in the list. The maintenances stay. */
export function withOnly(jobs: readonly number[], decision: Decision): Decision {
  const numberOf = new Map(jobs.map((job, number) => [job, number]));
  return decisionOf(stepsOf(decision).flatMap((step) => (step < 0 ? step : (numberOf.get(step) ?? []))));
}

export function jobCountOf({ lanes }: Decision): number {
  return lanes.reduce((count, { order }) => count + order.length, 0);
}

/** Of the machine that has most. */
export function mostMaintenances({ lanes }: Decision): number {
  return Math.max(...lanes.map(({ maintainAfter }) => maintainAfter.length));
}

/** A decision without the maintenances that would only be idle time: those on a fresh machine, or before no job. */
export function asSolverWould(problem: Problem, { lanes }: Decision): Decision {
  return {
    lanes: lanes.map(({ order, maintainAfter }, machine) => ({
      order,
      maintainAfter: maintainAfter
        .filter(
          (after, index) =>
            after < order.length &&
            after !== maintainAfter[index - 1] &&
            (after > 0 || problem.machines[machine].wear > 0),
        )
        .slice(0, maxCountOf(problem, machine)),
    })),
  };
}
