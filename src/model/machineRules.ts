import { clockOf } from './calendar';
import { uses } from './features';
import { firstWhere } from './firstWhere';
import { maintenanceOf, wearRateOf, type MachineState, type Problem, type TimesOn } from './problem';
import { setupTableOf, SetupTimes, takesTime, type SetupTable } from './setups';
import { Stoppages } from './stoppages';

/** Up to this many base times in all, each machine with times of its own gets them as a whole column. */
const MOST_IN_COLUMNS = 4e6;

/** How one machine works: its own values where it has them, and otherwise the shop's. */
export class MachineRules {
  readonly wearRate: number = 0;
  readonly maintenanceTime: number = 0;
  readonly maintenanceWearRate: number = 0;
  /** By job, the base times here, where they need no search and no division. */
  readonly column: Float64Array | undefined;
  private readonly times: Float64Array;
  private readonly speed: number = 1;
  /** Only where a whole column would take too much memory. */
  private readonly timesOn: TimesOn | undefined;

  /**
   * @param setups Absent where no setup takes any time.
   * @param stoppages Absent where the machine works whenever the shop does.
   */
  constructor(
    problem: Problem,
    machine: number,
    readonly setups: SetupTimes | undefined,
    readonly stoppages: Stoppages | undefined,
  ) {
    const { speed = 1, timesOn } = problem.machines[machine];
    const maintenance = maintenanceOf(problem, machine);
    this.wearRate = wearRateOf(problem, machine);
    this.maintenanceTime = maintenance?.baseTime ?? 0;
    this.maintenanceWearRate = maintenance?.deterioration ?? 0;
    const hasColumn = timesOn && problem.times.length * problem.machines.length <= MOST_IN_COLUMNS;
    this.times = hasColumn ? problem.times.map((time) => time / speed) : problem.times;
    if (hasColumn) timesOn.jobs.forEach((job, index) => (this.times[job] = timesOn.times[index]));
    this.speed = hasColumn ? 1 : speed;
    this.timesOn = hasColumn ? undefined : timesOn;
    this.column = this.speed === 1 && !this.timesOn ? this.times : undefined;
  }

  /** How long a job takes here with no wear. */
  baseTimeOf(job: number): number {
    return (this.timesOn && timeIn(this.timesOn, job)) ?? this.times[job] / this.speed;
  }
}

export function timeIn({ jobs, times }: TimesOn, job: number): number | undefined {
  const index = firstWhere(0, jobs.length, (other) => jobs[other] >= job);
  return jobs[index] === job ? times[index] : undefined;
}

const known = new WeakMap<Problem, readonly MachineRules[]>();

/** By machine. */
export function rulesOf(problem: Problem): readonly MachineRules[] {
  let rules = known.get(problem);
  if (!rules) known.set(problem, (rules = makeRules(problem)));
  return rules;
}

function makeRules(problem: Problem): MachineRules[] {
  const tables = new Map<SetupTable, SetupTimes | undefined>();
  return problem.machines.map((own, machine) => {
    const table = setupTableOf(problem, machine);
    if (!tables.has(table))
      tables.set(table, takesTime(table, problem.setupTimes) ? new SetupTimes(problem, table) : undefined);
    return new MachineRules(problem, machine, tables.get(table), stoppagesOf(problem, own));
  });
}

function stoppagesOf({ calendar }: Problem, { down = [], shifts }: MachineState): Stoppages | undefined {
  const worked = shifts ?? calendar?.usualShifts;
  return worked || down.some(({ start, end }) => end > start)
    ? new Stoppages(down, calendar, worked)
    : undefined;
}

/** By job: its base time on the quickest machine that it may run on. */
export function leastBaseTimes(problem: Problem): Float64Array {
  const { machines, times, allowedOn } = problem;
  if (!uses(problem, 'unlikeTimes')) return times;
  const rules = rulesOf(problem);
  const hasOwnTimes = new Uint8Array(times.length);
  for (const { timesOn } of machines) timesOn?.jobs.forEach((job) => (hasOwnTimes[job] = 1));
  const highestSpeed = Math.max(...machines.map(({ speed = 1 }) => speed));
  const everywhere = [...machines.keys()];
  return times.map((time, job) => {
    const allowed = allowedOn?.[job];
    if (!allowed && !hasOwnTimes[job]) return time / highestSpeed;
    return (allowed ?? everywhere).reduce(
      (least, machine) => Math.min(least, rules[machine].baseTimeOf(job)),
      Infinity,
    );
  });
}

export function workingMachines(problem: Problem): number[] {
  return [...problem.machines.keys()].filter((machine) => !neverWorks(problem, machine));
}

/** Whether a machine has no working time after it is free. With a calendar, time ends with the year 9999. */
export function neverWorks(problem: Problem, machine: number): boolean {
  const { stoppages } = rulesOf(problem)[machine];
  if (!stoppages) return false;
  const end = problem.calendar ? clockOf(problem.calendar).capacity : Infinity;
  return stoppages.startAt(stoppages.ownTimeAt(problem.machines[machine].freeAt)) >= end;
}
