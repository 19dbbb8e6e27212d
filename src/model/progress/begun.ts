// What has begun by `now`, found by playing the plan out.

import { MAINTENANCE_STEP, stepsOfLane, type Lane } from '../decision';
import type { BegunSteps, Problem } from '../problem';
import { isBefore } from '../stoppages';
import { LaneCursor } from './laneCursor';

export type JobState = 'done' | 'running' | 'planned';

/** The same problem, in which each machine knows the steps of the plan that have begun. */
export function withBegunSteps(problem: Problem): Problem {
  const { plan, now } = problem;
  if (!plan || now === undefined) return problem;
  const unbegun = withoutProgress(problem);
  return {
    ...problem,
    machines: unbegun.machines.map((own, machine) => {
      const begun = begunSteps(unbegun, machine, plan.lanes[machine], now);
      return begun.steps.length > 0 ? { ...own, begun } : own;
    }),
  };
}

/** The same problem before anything has begun. A plan plays out in it as it is written. */
export function withoutProgress(problem: Problem): Problem {
  const machines = problem.machines.map((own) => (own.begun ? { ...own, begun: undefined } : own));
  return { ...problem, machines, now: undefined };
}

/** The `end` of a step, or NaN. */
export function givenEndOf({ ends }: Problem, step: number): number {
  return ends && step !== MAINTENANCE_STEP ? ends[step] : NaN;
}

function begunSteps(problem: Problem, machine: number, lane: Lane, now: number): BegunSteps {
  const steps = stepsOfLane(lane);
  const lastEnded = steps.findLastIndex((step) => givenEndOf(problem, step) >= 0);
  const cursor = new LaneCursor(problem, machine, lane.waits);
  const [setup, setupStart, start, duration, end, wear] = Array.from({ length: 6 }, (): number[] => []);
  for (const [index, step] of steps.entries()) {
    cursor.take(step);
    if (index > lastEnded && !isBefore(cursor.setupStart, now)) break;
    setup.push(cursor.setup);
    setupStart.push(cursor.setupStart);
    start.push(cursor.start);
    duration.push(cursor.duration);
    wear.push(cursor.wear);
    if (givenEndOf(problem, step) >= 0) cursor.clock = givenEndOf(problem, step);
    end.push(cursor.clock);
  }
  // Nothing before a job can have gone on after that job's `end`.
  for (let index = lastEnded, cut = Infinity; index >= 0; index--) {
    if (givenEndOf(problem, steps[index]) < cut) cut = end[index];
    for (const column of [setupStart, start, end]) column[index] = Math.min(column[index], cut);
  }
  return {
    steps: steps.slice(0, end.length),
    setup: Float64Array.from(setup),
    setupStart: Float64Array.from(setupStart),
    start: Float64Array.from(start),
    duration: Float64Array.from(duration),
    end: Float64Array.from(end),
    wear: Float64Array.from(wear),
  };
}

const knownStates = new WeakMap<Problem, Map<number, JobState>>();

export function stateOf(problem: Problem, job: number): JobState {
  let states = knownStates.get(problem);
  if (!states) knownStates.set(problem, (states = statesOfBegun(problem)));
  return states.get(job) ?? 'planned';
}

function statesOfBegun({ machines, now = 0 }: Problem): Map<number, JobState> {
  const states = new Map<number, JobState>();
  for (const { begun } of machines)
    begun?.steps.forEach((step, index) =>
      states.set(step, isBefore(now, begun.end[index]) ? 'running' : 'done'),
    );
  states.delete(MAINTENANCE_STEP);
  return states;
}

export function hasBegun(problem: Problem, job: number): boolean {
  return stateOf(problem, job) !== 'planned';
}

/** How many of a machine's steps have begun. They are the first of its lane in every schedule. */
export function begunCountOn({ machines }: Problem, machine: number): number {
  return machines[machine].begun?.steps.length ?? 0;
}

export function begunStartsOf({ machines }: Problem): ArrayLike<number>[] {
  return machines.map(({ begun }) => begun?.setupStart ?? []);
}
