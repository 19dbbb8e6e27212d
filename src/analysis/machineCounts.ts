import type { Solution } from '../model/answer';
import { laneOf, type BoundedDecision, type Decision } from '../model/decision';
import { workingMachines } from '../model/machineRules';
import type { Problem } from '../model/problem';
import { fixedSteps } from '../model/progress/fixedSteps';
import type { Schedule } from '../model/schedule';
import { isComputable, simulate } from '../model/simulate';
import type { SearchOptions } from '../solver/engine';
import { machineGroups, twinMachines } from '../solver/general/shortcuts';
import { AnalysisClock } from './analysisClock';
import { searchVariant } from './searchVariant';

/** Of machines that differ, at most this many are tried as the one to do without: the least busy. */
const MOST_TRIED = 4;

export interface MachineCost {
  /** How many machines there are. */
  machines: number;
  /** For one fewer: the id of the machine that is missed least. */
  without?: string;
  /** The least cost found, or null where it overflows. Then `end` and `lateJobs` are null too. */
  cost: number | null;
  end: number | null;
  lateJobs: number | null;
  status: Solution['status'];
}

/**
 * The best cost with one machine fewer, as it is, and with one more, within one time limit. The new machine is fresh, has
 * nothing of its own, is free as early as any, and takes the jobs that name none. "One fewer" is left out where no machine can be spared.
 */
export function machineCosts(
  problem: Problem,
  best: BoundedDecision,
  options: SearchOptions = {},
): MachineCost[] {
  const clock = new AnalysisClock(options);
  const { lanes } = best.decision;
  const spare = spareMachines(problem, simulate(problem, best.decision));
  const tried = spare.slice(0, MOST_TRIED);
  clock.expect(tried.length + 1);
  const solve = (variant: Problem, start?: Decision): MachineCost =>
    pointOf(variant, searchVariant(variant, start, { ...options, ...clock.nextSearch() }));

  const more = solve(withOneMore(problem), { lanes: [...lanes, laneOf([])] });
  const fewer = tried.flatMap((machine, index) => {
    if (index > 0 && clock.isOver) return [];
    const start =
      lanes[machine].order.length === 0
        ? { lanes: lanes.filter((_, other) => other !== machine) }
        : undefined;
    return { ...solve(withoutMachine(problem, machine), start), without: problem.machines[machine].id };
  });
  const isProven = fewer.length === spare.length && fewer.every(({ status }) => status === 'optimal');
  const cheapest = fewer
    .sort((one, other) => (one.cost ?? Number.MAX_VALUE) - (other.cost ?? Number.MAX_VALUE))
    .slice(0, 1);
  return [
    ...cheapest.map((point): MachineCost => ({ ...point, status: isProven ? 'optimal' : 'feasible' })),
    pointOf(problem, best),
    more,
  ];
}

function pointOf(problem: Problem, { decision, isProven }: BoundedDecision): MachineCost {
  const priced = simulate(problem, decision);
  const { cost, end, lateJobs } = isComputable(priced) ? priced : { cost: null, end: null, lateJobs: null };
  return {
    machines: problem.machines.length,
    cost,
    end,
    lateJobs,
    status: isProven ? 'optimal' : 'feasible',
  };
}

/** One of each kind of machine that no job depends on, and that has no begun or next step, the least busy first. */
function spareMachines(problem: Problem, { machines: loads }: Schedule): number[] {
  const { machines, allowedOn = [] } = problem;
  const working = workingMachines(problem);
  const sets = [
    working,
    ...[...new Set(allowedOn)].flatMap((set) =>
      set ? [set.filter((machine) => working.includes(machine))] : [],
    ),
  ];
  const twinOf = twinMachines(problem, machineGroups(problem));
  const busy = (machine: number): number => loads[machine].end - loads[machine].start;
  const spare = [...machines.keys()]
    .filter((machine) => fixedSteps(problem, machine).length === 0)
    .filter((machine) => !sets.some((set) => set.length === 1 && set[0] === machine))
    .sort((one, other) => busy(one) - busy(other) || other - one);
  const kinds = spare.map((machine) => twinOf[machine]);
  return spare.filter((_, index) => kinds.indexOf(kinds[index]) === index);
}

function withOneMore(problem: Problem): Problem {
  const { machines } = problem;
  const freeAt = Math.min(...machines.map((machine) => machine.freeAt));
  return {
    ...problem,
    format: problem.format === 1 ? 2 : problem.format,
    machines: [...machines, { id: '', wear: 0, freeAt }],
  };
}

function withoutMachine(problem: Problem, gone: number): Problem {
  const renumbered = new Map(
    [...new Set(problem.allowedOn)].map((set) => [
      set,
      set?.filter((machine) => machine !== gone).map((machine) => (machine > gone ? machine - 1 : machine)),
    ]),
  );
  return {
    ...problem,
    machines: problem.machines.filter((_, machine) => machine !== gone),
    allowedOn: problem.allowedOn?.map((set) => renumbered.get(set)),
  };
}
