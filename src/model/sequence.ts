import { MAINTENANCE_STEP, stepsOfLane, type Decision } from './decision';
import { idOf, MAINTENANCE, type Problem } from './problem';

/** A decision in the words of a plan. Of several machines, each that has steps is named before them. */
export function sequenceOf(problem: Problem, { lanes }: Decision): string[] {
  return lanes.flatMap((lane, machine) => {
    const steps = Array.from(stepsOfLane(lane), (step) =>
      step === MAINTENANCE_STEP ? MAINTENANCE : idOf(problem, step),
    );
    return lanes.length > 1 && steps.length > 0 ? [problem.machines[machine].id, ...steps] : steps;
  });
}
