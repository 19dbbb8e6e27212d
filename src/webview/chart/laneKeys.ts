import { firstWhere } from '../../model/firstWhere';
import type { Steps } from '../../report/steps';
import { clamp } from '../gestures';
import { placeNear, whyNotOn } from '../state/places';
import type { ShownSchedule } from '../state/shownSchedule';

const ACROSS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };
const ALONG: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

/** Arrows select the neighbour in their direction, with Alt they move the selected step there, and Enter goes to the editor. */
export function handleLaneKey(event: KeyboardEvent, onShow: ShownSchedule): void {
  const { steps, selectedStep: step } = onShow;
  const [across, along] = [ACROSS[event.key], ALONG[event.key]];
  if (event.key === 'Enter' && step !== undefined) onShow.select(step, true);
  else if (across === undefined && along === undefined) return;
  else if (step === undefined) onShow.select(0);
  else if (along !== undefined) {
    const { first, count } = steps.lanes[steps.machineAt(step)];
    const target = clamp(step + along, first, first + count - 1);
    if (event.altKey) onShow.move(step, target);
    else onShow.select(target);
  } else if (across !== undefined) (event.altKey ? moveAcross : selectAcross)(onShow, step, across);
  event.preventDefault();
  event.stopPropagation();
}

function machinesBeyond(steps: Steps, step: number, direction: number): number[] {
  const [all, own] = [[...steps.lanes.keys()], steps.machineAt(step)];
  return direction > 0 ? all.slice(own + 1) : all.slice(0, own).reverse();
}

/** To the next machine that may take the step. Where none may, the nearest one says why. */
export function moveAcross(
  { priced, schedule, steps, moveTo }: ShownSchedule,
  step: number,
  direction: number,
): void {
  const machines = machinesBeyond(steps, step, direction);
  const machine =
    machines.find((other) => !whyNotOn(priced.problem, schedule, steps, step, other)) ?? machines.at(0);
  if (machine === undefined) return;
  moveTo(step, placeNear(priced.problem, schedule, steps, step, machine, steps.timesAt(step).start));
}

function selectAcross({ steps, select }: ShownSchedule, step: number, direction: number): void {
  const lane = machinesBeyond(steps, step, direction)
    .map((machine) => steps.lanes[machine])
    .find(({ count }) => count > 0);
  const { start, end } = steps.timesAt(step);
  if (lane)
    select(
      firstWhere(
        lane.first,
        lane.first + lane.count - 1,
        (other) => steps.timesAt(other).end > (start + end) / 2,
      ),
    );
}
