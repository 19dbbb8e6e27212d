import { itemsOfLane, MAINTENANCE_STEP, type Decision, type PlanItem, type Wait } from './decision';
import { idOf, MAINTENANCE, type Problem } from './problem';

export function nameOfStep(problem: Problem, step: number): string {
  return step === MAINTENANCE_STEP ? MAINTENANCE : idOf(problem, step);
}

/** Lanes in the words of a plan. Of several machines, each that has steps is named before them. */
export function wordsOfLanes(problem: Problem, lanes: readonly PlanItem[][]): (string | Wait)[] {
  return lanes.flatMap((items, machine) => {
    const words = items.map((item) => (typeof item === 'number' ? nameOfStep(problem, item) : item));
    return lanes.length > 1 && words.length > 0 ? [problem.machines[machine].id, ...words] : words;
  });
}

/** The steps of a decision in the words of a plan. */
export function sequenceOf(problem: Problem, { lanes }: Decision): string[] {
  return wordsOfLanes(problem, lanes.map(itemsOfLane)).filter((word) => typeof word === 'string');
}
