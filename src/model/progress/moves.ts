// How far a schedule is from the plan.

import { jobCountOf, type Decision } from '../decision';
import { firstWhere } from '../firstWhere';
import type { Problem } from '../problem';
import { decisionBehind, type Schedule } from '../schedule';

export type JobChange = 'moved' | 'new' | null;

export const NOT_PLANNED = -1;

/**
 * Where the plan has each job. Moves are the planned jobs, less each machine's longest common subsequence with the plan.
 * No job stands twice, so that is the longest subsequence whose places in the plan rise.
 */
export class PlanPlaces {
  /** By job: its machine, or `NOT_PLANNED`, and its place there. */
  readonly machineOf: Int32Array;
  readonly placeOf: Int32Array;
  readonly plannedCount: number;

  constructor(jobCount: number, plan: Decision) {
    this.machineOf = new Int32Array(jobCount).fill(NOT_PLANNED);
    this.placeOf = new Int32Array(jobCount);
    this.plannedCount = jobCountOf(plan);
    plan.lanes.forEach(({ order }, machine) =>
      order.forEach((job, place) => {
        this.machineOf[job] = machine;
        this.placeOf[job] = place;
      }),
    );
  }

  /** The most jobs of a machine's order that can count as not moved, the last one first. */
  keptIn(machine: number, order: ArrayLike<number>): number[] {
    const { machineOf, placeOf } = this;
    // By length: the index at which the rising subsequence of that length ends that ends lowest (patience sorting).
    const lastOf: number[] = [];
    const previous = new Int32Array(order.length);
    for (let index = 0; index < order.length; index++) {
      const job = order[index];
      if (machineOf[job] !== machine) continue;
      const length = firstWhere(0, lastOf.length, (other) => placeOf[order[lastOf[other]]] > placeOf[job]);
      previous[index] = length > 0 ? lastOf[length - 1] : -1;
      lastOf[length] = index;
    }
    const kept: number[] = [];
    for (let index = lastOf.at(-1) ?? -1; index >= 0; index = previous[index]) kept.push(order[index]);
    return kept;
  }

  movesTo({ lanes }: Decision): number {
    return lanes.reduce(
      (moves, { order }, machine) => moves - this.keptIn(machine, order).length,
      this.plannedCount,
    );
  }
}

export function movesFromPlan({ times, plan }: Problem, decision: Decision): number | undefined {
  return plan && new PlanPlaces(times.length, plan).movesTo(decision);
}

const known = new WeakMap<Schedule['schedule'], JobChange[]>();

/** By job: how a schedule changes the plan. Nothing without a plan. */
export function changesIn({ times, plan }: Problem, priced: Schedule): readonly JobChange[] | undefined {
  if (!plan) return undefined;
  let changes = known.get(priced.schedule);
  if (changes) return changes;
  const places = new PlanPlaces(times.length, plan);
  changes = Array.from(places.machineOf, (machine) => (machine === NOT_PLANNED ? 'new' : 'moved'));
  for (const [machine, { order }] of decisionBehind(priced).lanes.entries())
    for (const job of places.keptIn(machine, order)) changes[job] = null;
  known.set(priced.schedule, changes);
  return changes;
}
