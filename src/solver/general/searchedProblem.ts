import { uses } from '../../model/features';
import { workingMachines } from '../../model/machineRules';
import type { Problem } from '../../model/problem';

/** A problem in which every schedule costs the same as in the stated one, with fewer cases for the search to know of. */
export function searchedProblem(stated: Problem): Problem {
  return withoutIdleMachines(
    stated.objective === 'makespan' ? asWorstJob(stated) : withWeightlessPromised(stated),
  );
}

/** The last end is the worst lateness, if every job is due at 0 and counts alike. */
function asWorstJob(problem: Problem): Problem {
  return {
    ...problem,
    objective: 'worst',
    dues: new Float64Array(problem.times.length),
    weights: undefined,
    costs: { earliness: 0, tardiness: 1, windowStart: 0, windowSize: 0 },
  };
}

/** An open job of weight 0 has no say in the window, so it may as well be promised. */
function withWeightlessPromised(problem: Problem): Problem {
  const { weights, dues } = problem;
  if (!weights || !uses(problem, 'zeroWeights')) return problem;
  return { ...problem, dues: weights.map((weight, job) => (weight === 0 ? 0 : (dues?.[job] ?? Infinity))) };
}

function withoutIdleMachines(problem: Problem): Problem {
  const working = workingMachines(problem);
  if (working.length === problem.machines.length) return problem;
  const sets = new Map(
    [...new Set(problem.allowedOn)].map((set) => [set, set?.filter((machine) => working.includes(machine))]),
  );
  return {
    ...problem,
    allowedOn: Array.from(problem.times, (_, job) => sets.get(problem.allowedOn?.[job]) ?? working),
  };
}
