import { SHOP_FLOOR, uses } from '../../model/features';
import { JobPricer } from '../../model/jobPricer';
import { leastBaseTimes, rulesOf, type MachineRules } from '../../model/machineRules';
import {
  allRates,
  highestWearRate,
  maxCountOf,
  mayRunOn,
  NO_FAMILY,
  type CostRates,
  type MachineState,
  type Problem,
} from '../../model/problem';
import { searchedProblem } from './searchedProblem';
import {
  costUnitOf,
  latestUsefulEnd,
  machineGroups,
  timeUnitOf,
  twinMachines,
  usefulMaintenances,
} from './shortcuts';

/**
 * A problem as the general search reads it: every column present, and what follows from them worked out once. Where the
 * machines differ, `times` and the rates of wear and maintenance are the least of any. So they describe a shop of like
 * machines on which no job ends later, which is what the bounds need.
 */
export class Shop {
  readonly problem: Problem;
  readonly jobCount: number;
  readonly machines: readonly MachineState[];
  readonly rules: readonly MachineRules[];
  readonly times: Float64Array;
  /** The mean of `times`, as a scale. It is 1 where no job takes any time. */
  readonly meanTime: number;
  readonly dues: Float64Array;
  readonly weights: Float64Array;
  readonly rates: Required<CostRates>;
  readonly wearRate: number;
  readonly hasWear: boolean;
  /** Of the machine that may have most. It is 0 where no maintenance can pay. */
  readonly maxCount: number;
  /** By machine. The exact searches ask at every node. */
  private readonly maxCounts: readonly number[];
  readonly maintenanceTime: number;
  readonly maintenanceWearRate: number;
  readonly isSlack: boolean;
  /** It holds under `makespan` too, where a job costs its end. */
  readonly isWorst: boolean;
  readonly isMakespan: boolean;
  /** Whether it has any feature that format 2 lacks. */
  readonly isFloor: boolean;
  readonly hasSetups: boolean;
  /** Whether a machine can stand idle between two steps, so that a delay need not carry through its lane. */
  readonly hasGaps: boolean;
  /** It counts the fixed marks too. */
  readonly openWeight: number;
  /** By machine: the first machine that may run the same jobs, and the first that also starts and works alike. */
  readonly groupOf: readonly number[];
  readonly twinOf: readonly number[];
  /** Every time in a schedule is a multiple of `timeUnit`, and every cost of `costUnit`. 0 where that is not so. */
  readonly timeUnit: number;
  readonly costUnit: number;
  /** Some best schedule has ended by then. Infinity where that is not known. */
  readonly latestEnd: number;
  private readonly pricer: JobPricer;

  constructor(readonly stated: Problem) {
    const problem = (this.problem = searchedProblem(stated));
    const { times, machines, costs } = problem;
    this.pricer = new JobPricer(problem);
    this.jobCount = times.length;
    this.machines = machines;
    this.rules = rulesOf(problem);
    this.times = leastBaseTimes(problem);
    this.meanTime = this.times.reduce((sum, time) => sum + time / times.length, 0) || 1;
    this.dues = problem.dues ?? new Float64Array(times.length).fill(Infinity);
    this.weights = problem.weights ?? new Float64Array(times.length).fill(1);
    this.rates = allRates(costs);
    this.wearRate = Math.min(...this.rules.map(({ wearRate }) => wearRate));
    this.hasWear = highestWearRate(problem) > 0;
    const maintained = this.rules.filter((_, machine) => maxCountOf(problem, machine) > 0);
    const leastOf = (key: 'maintenanceTime' | 'maintenanceWearRate'): number =>
      Math.min(...(maintained.length > 0 ? maintained : this.rules).map((rules) => rules[key]));
    this.maintenanceTime = leastOf('maintenanceTime');
    this.maintenanceWearRate = leastOf('maintenanceWearRate');
    this.isSlack = problem.dueWindow === 'slack';
    this.isWorst = problem.objective === 'worst';
    this.isMakespan = stated.objective === 'makespan';
    this.isFloor = this.isMakespan || uses(problem, ...SHOP_FLOOR);
    this.hasSetups = uses(problem, 'setups');
    this.hasGaps = uses(problem, 'releases', 'stoppages');
    const fixedWeight = problem.fixedMarks?.weights.reduce((sum, weight) => sum + weight) ?? 0;
    this.openWeight = this.weights.reduce(
      (sum, weight, job) => (this.isOpen(job) ? sum + weight : sum),
      fixedWeight,
    );
    this.maxCount = usefulMaintenances(problem);
    this.maxCounts = problem.machines.map((_, machine) =>
      Math.min(this.maxCount, maxCountOf(problem, machine)),
    );
    this.groupOf = machineGroups(problem);
    this.twinOf = twinMachines(problem, this.groupOf);
    this.timeUnit = timeUnitOf(problem);
    this.costUnit = costUnitOf(problem, this.timeUnit);
    this.latestEnd = latestUsefulEnd(problem);
  }

  maxCountOn(machine: number): number {
    return this.maxCounts[machine];
  }

  familyOf(job: number): number {
    return this.problem.families?.ofJob[job] ?? NO_FAMILY;
  }

  /** The setup for a job on a machine that is set up for a family. */
  setupFor(job: number, machine: number, family: number): number {
    return this.rules[machine].setups?.between(family, this.familyOf(job), job) ?? 0;
  }

  isOpen(job: number): boolean {
    return this.dues[job] === Infinity;
  }

  mayRun(job: number, machine: number): boolean {
    return mayRunOn(this.problem, job, machine);
  }

  /** The least that a maintenance takes on any machine. */
  maintenanceLength(wear: number): number {
    return this.maintenanceTime + this.maintenanceWearRate * wear;
  }

  /** The least that an open job of weight 1 pays for each unit of its mark, even with a window of its own. */
  get leastOpenRate(): number {
    return Math.min(this.rates.windowStart, this.rates.windowSize, this.rates.tardiness);
  }

  /** What a job costs at least when it runs so, whatever the window, and without its setup. */
  leastCost(job: number, start: number, duration: number): number {
    const end = start + duration;
    // The exact searches ask at every node, mostly of jobs that are on time.
    if (!this.isOpen(job)) return end <= this.dues[job] ? 0 : this.pricer.cost(job, start, duration, end);
    const own = this.isSlack
      ? this.leastOpenRate * start + this.rates.windowStart * duration
      : this.leastOpenRate * end;
    return this.weights[job] * own;
  }
}
