import { MAINTENANCE_STEP } from '../model/decision';
import { dueRoundingOf } from '../model/jobPricer';
import { dueOf, maxCountOf, mayRunOn, type Problem } from '../model/problem';
import { firstCondition, MachineCursor } from '../model/step';

export interface NextRun {
  end: number;
  machine: number;
  /** The job, perhaps after a maintenance. */
  steps: number[];
}

const withoutSetups = new WeakMap<Problem, Problem>();

/**
 * How a job ends soonest if it is the first on its machine. With no setups, no schedule has it end sooner.
 * @param problem It has no begun or next steps.
 */
export function endIfNext(problem: Problem, job: number, hasSetups = true): NextRun {
  const cursor = new MachineCursor(hasSetups ? problem : setupFree(problem));
  let best: NextRun = { end: Infinity, machine: 0, steps: [job] };
  problem.machines.forEach(({ wear }, machine) => {
    if (!mayRunOn(problem, job, machine)) return;
    for (const steps of wear > 0 && maxCountOf(problem, machine) > 0
      ? [[job], [MAINTENANCE_STEP, job]]
      : [[job]]) {
      cursor.resume(firstCondition(problem, machine));
      for (const step of steps) cursor.take(step);
      if (cursor.clock < best.end) best = { end: cursor.clock, machine, steps };
    }
  });
  return best;
}

export function isLateAt(problem: Problem, job: number, end: number): boolean {
  const due = dueOf(problem, job);
  return end > due + dueRoundingOf(problem) * Math.abs(due);
}

function setupFree(problem: Problem): Problem {
  const free = withoutSetups.get(problem) ?? {
    ...problem,
    setups: undefined,
    setupTimes: undefined,
    machines: problem.machines.map((own) => ({ ...own, setups: undefined })),
  };
  withoutSetups.set(problem, free);
  return free;
}
