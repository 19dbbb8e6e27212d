import { uses } from '../model/features';
import { COST_KEYS, costKeysOf, type MachineState, type Problem } from '../model/problem';
import type { SetupTable } from '../model/setups';

/** Each parameter takes its share of the analysis's time, so only so many machines' own rates are varied. */
const MOST_OWN_RATES = 4;

/** A number of the problem that can be varied. */
export interface Parameter {
  /** Its path in the file. `setups` stands for a factor on all setup times. */
  path: string;
  value: number;
  /** A typical size, to take steps in where the value is 0. */
  scale: number;
  with(value: number): Problem;
}

/** A value of the shop's is left out where every machine has its own, and the cost rates are under `makespan`. */
export function parametersOf(problem: Problem): Parameter[] {
  const setups: Parameter = {
    path: 'setups',
    value: 1,
    scale: 1,
    with: (factor) => withSetupsScaled(problem, factor),
  };
  return [
    ...wearRates(problem),
    ...ofMaintenance(problem),
    ...(uses(problem, 'setups') ? [setups] : []),
    ...costRates(problem),
  ];
}

function wearRates(problem: Problem): Parameter[] {
  const { times, machines } = problem;
  const scale = 1 / times.length;
  const own = machines.flatMap(({ deterioration: value }, index): Parameter[] => {
    const changed = (deterioration: number): MachineState[] =>
      machines.with(index, { ...machines[index], deterioration });
    return value === undefined
      ? []
      : [
          {
            path: `machines[${index}].deterioration`,
            value,
            scale,
            with: (rate) => ({ ...problem, machines: changed(rate) }),
          },
        ];
  });
  const shops: Parameter = {
    path: 'deterioration',
    value: problem.deterioration,
    scale,
    with: (deterioration) => ({ ...problem, deterioration }),
  };
  return [...(own.length < machines.length ? [shops] : []), ...own.slice(0, MOST_OWN_RATES)];
}

function ofMaintenance(problem: Problem): Parameter[] {
  const { times, maintenance, machines } = problem;
  if (!maintenance?.maxCount || machines.every((machine) => machine.maintenance)) return [];
  const meanTime = times.reduce((sum, time) => sum + time / times.length, 0);
  return (['baseTime', 'deterioration'] as const).map((key) => ({
    path: `maintenance.${key}`,
    value: maintenance[key],
    scale: (key === 'baseTime' ? meanTime : problem.deterioration) || 1,
    with: (value) => ({ ...problem, maintenance: { ...maintenance, [key]: value } }),
  }));
}

function costRates(problem: Problem): Parameter[] {
  const { costs } = problem;
  return costKeysOf(problem).map((key) => ({
    path: `costs.${key}`,
    value: costs[key] ?? 0,
    scale: Math.max(...COST_KEYS.map((other) => costs[other])) || 1,
    with: (value) => ({ ...problem, costs: { ...costs, [key]: value } }),
  }));
}

function withSetupsScaled(problem: Problem, factor: number): Problem {
  const scaled = (table: SetupTable | undefined): SetupTable | undefined =>
    table && { ...table, default: factor * table.default, times: table.times.map((time) => factor * time) };
  return {
    ...problem,
    setups: scaled(problem.setups),
    setupTimes: problem.setupTimes?.map((time) => factor * time),
    machines: problem.machines.map((machine) => ({ ...machine, setups: scaled(machine.setups) })),
  };
}
