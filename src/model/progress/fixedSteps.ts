// The steps that no schedule may change: those that have begun, and those that a machine runs next.

import { MAINTENANCE_STEP, stepsOfLane } from '../decision';
import type { Problem } from '../problem';
import { decisionBehind, type Schedule } from '../schedule';
import { hasBegun } from './begun';

/** A machine's `next` without some jobs, and without the maintenances before them. */
export function nextWithout(
  { machines }: Problem,
  machine: number,
  goes: (job: number) => boolean,
): number[] {
  const { next = [] } = machines[machine];
  return next.filter((step, index) => !goes(step === MAINTENANCE_STEP ? next[index + 1] : step));
}

/** What is left of a machine's `next`, once the steps are passed over that have begun. */
export function pinnedSteps(problem: Problem, machine: number): number[] {
  const { begun } = problem.machines[machine];
  const left = nextWithout(problem, machine, (job) => hasBegun(problem, job));
  return left[0] === MAINTENANCE_STEP && begun?.steps.at(-1) === MAINTENANCE_STEP ? left.slice(1) : left;
}

/** The steps with which a machine's lane begins in every schedule that the solver may choose. */
export function fixedSteps(problem: Problem, machine: number): number[] {
  return [...(problem.machines[machine].begun?.steps ?? []), ...pinnedSteps(problem, machine)];
}

/** Whether each machine runs its `next` directly after its begun steps. A plan need not. */
export function keepsToNext(problem: Problem, priced: Schedule): boolean {
  return decisionBehind(priced).lanes.every((lane, machine) => {
    const steps = stepsOfLane(lane);
    return fixedSteps(problem, machine).every((step, index) => steps[index] === step);
  });
}

export function isPinned(problem: Problem, job: number): boolean {
  return !hasBegun(problem, job) && problem.machines.some(({ next }) => next?.includes(job));
}

export function maintenancesAmong(steps: Iterable<unknown>): number {
  return [...steps].filter((step) => step === MAINTENANCE_STEP).length;
}
