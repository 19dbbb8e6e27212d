// Makes whole decisions of those that lack jobs.

import {
  itemsOfLane,
  jobCountOf,
  laneOf,
  laneOfItems,
  MAINTENANCE_STEP,
  stepsOfLane,
  type Decision,
  type PlanItem,
} from '../decision';
import { JobIndex } from '../jobIndex';
import { neverWorks } from '../machineRules';
import { idOf, maxCountOf, mayRunOn, type Problem } from '../problem';
import { begunCountOn } from './begun';
import { fixedSteps, maintenancesAmong, pinnedSteps } from './fixedSteps';
import { insertJobs, type OpenLane } from './insertJobs';

const completed = new WeakMap<Problem, Decision>();

/** The plan as it is written, with the new jobs put in: where `next` says, and otherwise at their best places. */
export function completePlan(problem: Problem, plan: Decision): Decision {
  if (jobCountOf(plan) === problem.times.length) return plan;
  const known = plan === problem.plan && completed.get(problem);
  if (known) return known;
  const isNew = new Set(
    missingFrom(
      problem,
      plan.lanes.map(({ order }) => order),
    ),
  );
  const lanes = plan.lanes.map((lane, machine) => withNewPins(problem, machine, itemsOfLane(lane), isNew));
  const whole = { ...withMissingJobs(problem, lanes, plan), window: plan.window };
  if (plan === problem.plan) completed.set(problem, whole);
  return whole;
}

/** The place among a lane's items that follows so many steps. */
export function placeAfterSteps(items: readonly PlanItem[], steps: number): number {
  let place = 0;
  for (let passed = 0; passed < steps; place++) if (typeof items[place] === 'number') passed++;
  return place;
}

function withNewPins(problem: Problem, machine: number, items: PlanItem[], isNew: Set<number>): OpenLane {
  let firstFree = placeAfterSteps(items, begunCountOn(problem, machine));
  const pinned = pinnedSteps(problem, machine);
  pinned.forEach((step, index) => {
    const following = items.findIndex((item, place) => place >= firstFree && typeof item === 'number');
    const mayAdd =
      step === MAINTENANCE_STEP
        ? isNew.has(pinned[index + 1]) && maintenancesAmong(items) < maxCountOf(problem, machine)
        : isNew.has(step);
    if (items[following] === step) firstFree = following + 1;
    else if (mayAdd) items.splice(firstFree++, 0, step);
  });
  return { items, firstFree };
}

/**
 * The schedule nearest to some lanes that the solver may choose. It begins with the fixed steps, has no waits, keeps to the
 * jobs' machines and to `maxCount`, and has the jobs that are missing at their best places.
 */
export function nearestAllowed(problem: Problem, { lanes }: Decision): Decision {
  const fixed = problem.machines.map((_, machine) => fixedSteps(problem, machine));
  const isFixed = new Set(fixed.flat());
  const open = fixed.map((first, machine): OpenLane => {
    const given = neverWorks(problem, machine) ? [] : [...stepsOfLane(lanes[machine])];
    const items = [...first];
    // A maintenance among the lane's first steps is one of the fixed ones, and must not come again.
    let repeated = Math.min(maintenancesAmong(first), maintenancesAmong(given.slice(0, first.length)));
    let allowance = maxCountOf(problem, machine) - maintenancesAmong(first);
    for (const step of given) {
      if (step !== MAINTENANCE_STEP) {
        if (!isFixed.has(step) && mayRunOn(problem, step, machine)) items.push(step);
        continue;
      }
      const isFresh =
        items.length > 0 ? items.at(-1) === MAINTENANCE_STEP : problem.machines[machine].wear === 0;
      if (repeated-- <= 0 && !isFresh && allowance-- > 0) items.push(step);
    }
    if (items.length > first.length && items.at(-1) === MAINTENANCE_STEP) items.pop();
    return { items, firstFree: first.length };
  });
  return withMissingJobs(problem, open);
}

/** What a problem calls its jobs and machines. */
export type Names = Pick<Problem, 'ids'> & { machines: readonly { id: string }[] };

/** A decision of another version of a problem, matched by ids. It lacks the jobs that are new, or whose machine has gone. */
export function matchedByIds(problem: Problem, before: Names, { lanes }: Decision): Decision {
  const index = new JobIndex(problem);
  const find = (step: number): number | undefined =>
    step === MAINTENANCE_STEP ? step : index.find(idOf(before, step));
  const places = new Map(before.machines.map(({ id }, machine) => [id, machine]));
  return {
    lanes: problem.machines.map(({ id }) => {
      const lane = lanes.at(places.get(id) ?? lanes.length);
      return laneOf(Array.from(lane ? stepsOfLane(lane) : [], find).filter((step) => step !== undefined));
    }),
  };
}

function missingFrom({ times }: Problem, lanes: readonly Iterable<PlanItem>[]): number[] {
  const isThere = new Uint8Array(times.length);
  for (const items of lanes)
    for (const item of items) if (typeof item === 'number' && item >= 0) isThere[item] = 1;
  return [...times.keys()].filter((job) => !isThere[job]);
}

function withMissingJobs(
  problem: Problem,
  lanes: OpenLane[],
  { window }: Pick<Decision, 'window'> = {},
): Decision {
  insertJobs(
    problem,
    lanes,
    missingFrom(
      problem,
      lanes.map(({ items }) => items),
    ),
    window,
  );
  return { lanes: lanes.map(({ items }) => laneOfItems(items)) };
}
