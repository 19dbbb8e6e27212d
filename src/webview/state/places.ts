// Where a step can be moved to, among the machines.

import { MAINTENANCE_STEP } from '../../model/decision';
import { firstWhere } from '../../model/firstWhere';
import { neverWorks } from '../../model/machineRules';
import { idOf, maxCountOf, mayRunOn, type Problem } from '../../model/problem';
import { begunCountOn } from '../../model/progress/begun';
import { fixedSteps } from '../../model/progress/fixedSteps';
import type { Schedule } from '../../model/schedule';
import type { Steps } from '../../report/steps';
import { formatList } from '../../text/format';
import { quote } from '../../text/printable';

/** `position` counts the machine's steps before it, without the one that moves. */
export interface LanePlace {
  machine: number;
  position: number;
}

export function placeOf(steps: Steps, step: number): LanePlace {
  const machine = steps.machineAt(step);
  return { machine, position: step - steps.lanes[machine].first };
}

/** The number that a step has once it stands at a place. */
export function stepAfterMove(steps: Steps, step: number, { machine, position }: LanePlace): number {
  return steps.lanes[machine].first + position - (steps.machineAt(step) < machine ? 1 : 0);
}

/** The place at which a step would have a given number. */
export function placeForNumber(steps: Steps, step: number, wanted: number): LanePlace {
  const { machine, position } = placeOf(steps, wanted);
  return { machine, position: position + (steps.machineAt(step) < machine ? 1 : 0) };
}

/** The place on a machine, behind its fixed steps, at which a step would start nearest to a time. */
export function placeNear(
  problem: Problem,
  schedule: Schedule,
  steps: Steps,
  step: number,
  machine: number,
  time: number,
): LanePlace {
  const { first, count } = steps.lanes[machine];
  const own = steps.timesAt(step);
  const isOwnLane = steps.machineAt(step) === machine;
  const passed = firstWhere(0, count - (isOwnLane ? 1 : 0), (position) => {
    const closesUp = isOwnLane && first + position >= step;
    const { start, end } = steps.timesAt(first + position + (closesUp ? 1 : 0));
    return (start + end) / 2 - (closesUp ? own.end - own.start : 0) > time;
  });
  return { machine, position: Math.max(passed, fixedCountOn(problem, schedule, steps, machine)) };
}

/** How many of a machine's first steps stay where they are: the begun ones, and the pinned ones that follow them. */
export function fixedCountOn(problem: Problem, schedule: Schedule, steps: Steps, machine: number): number {
  const { first, count } = steps.lanes[machine];
  const fixed = fixedSteps(problem, machine);
  const differing = fixed.findIndex((step, position) => {
    const at = position < count ? steps.at(first + position) : undefined;
    return (
      at === undefined || step !== (typeof at === 'number' ? schedule.schedule.job[at] : MAINTENANCE_STEP)
    );
  });
  return differing < 0 ? fixed.length : differing;
}

/** Why a step may not move at all, if it may not. */
function whyFixed(problem: Problem, schedule: Schedule, steps: Steps, step: number): string | undefined {
  const { machine, position } = placeOf(steps, step);
  if (position >= fixedCountOn(problem, schedule, steps, machine)) return undefined;
  const at = steps.at(step);
  const subject =
    typeof at === 'number' ? `Job ${quote(idOf(problem, schedule.schedule.job[at]))}` : 'This maintenance';
  return position < begunCountOn(problem, machine)
    ? `${subject} has begun, so it stays where it is.`
    : `${subject} is pinned to run next. Let it go first.`;
}

/** Why a step may not move to a machine, if it may not. */
export function whyNotOn(
  problem: Problem,
  schedule: Schedule,
  steps: Steps,
  step: number,
  machine: number,
): string | undefined {
  const at = steps.at(step);
  const nameOf = (index: number): string => quote(problem.machines[index].id);
  const fixed = whyFixed(problem, schedule, steps, step);
  if (fixed || machine === steps.machineAt(step)) return fixed;
  if (neverWorks(problem, machine)) return `${nameOf(machine)} never works.`;
  if (typeof at !== 'number')
    return schedule.machines[machine].maintenances < maxCountOf(problem, machine)
      ? undefined
      : `${nameOf(machine)} has all the maintenances that "maxCount" allows.`;
  const job = schedule.schedule.job[at];
  if (mayRunOn(problem, job, machine)) return undefined;
  return `Job ${quote(idOf(problem, job))} may run only on ${formatList(problem.allowedOn?.[job]?.map(nameOf) ?? [], 'or')}.`;
}
