import { COST_KEYS, hasOpenJobs, type Problem } from '../model/problem';

/** A number of the problem that can be varied. */
export interface Parameter {
  /** Its path in the file. */
  path: string;
  value: number;
  /** A typical size, to take steps in where the value is 0. */
  scale: number;
  with(value: number): Problem;
}

export function parametersOf(problem: Problem): Parameter[] {
  const { times, maintenance, costs } = problem;
  const parameters: Parameter[] = [
    {
      path: 'deterioration',
      value: problem.deterioration,
      scale: 1 / times.length,
      with: (deterioration) => ({ ...problem, deterioration }),
    },
  ];
  if (maintenance?.maxCount) {
    const meanTime = times.reduce((sum, time) => sum + time / times.length, 0);
    for (const key of ['baseTime', 'deterioration'] as const) {
      parameters.push({
        path: `maintenance.${key}`,
        value: maintenance[key],
        scale: (key === 'baseTime' ? meanTime : problem.deterioration) || 1,
        with: (value) => ({ ...problem, maintenance: { ...maintenance, [key]: value } }),
      });
    }
  }
  for (const key of hasOpenJobs(problem) ? COST_KEYS : (['tardiness'] as const)) {
    parameters.push({
      path: `costs.${key}`,
      value: costs[key],
      scale: Math.max(...COST_KEYS.map((other) => costs[other])) || 1,
      with: (value) => ({ ...problem, costs: { ...costs, [key]: value } }),
    });
  }
  return parameters;
}
