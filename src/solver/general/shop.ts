import { MAINTENANCE_STEP } from '../../model/decision';
import { JobPricer } from '../../model/jobPricer';
import { mayRunOn, type CostRates, type MachineState, type Problem } from '../../model/problem';
import { MachineCursor } from '../../model/step';
import {
  costUnitOf,
  latestUsefulEnd,
  machineGroups,
  timeUnitOf,
  twinMachines,
  usefulMaintenances,
} from './shortcuts';

/** A problem as the general search reads it: every column present, and what follows from them worked out once. */
export class Shop {
  readonly jobCount: number;
  readonly machines: readonly MachineState[];
  readonly times: Float64Array;
  readonly dues: Float64Array;
  readonly weights: Float64Array;
  readonly rates: CostRates;
  readonly wearRate: number;
  /** For each machine. It is 0 where no maintenance can pay. */
  readonly maxCount: number;
  readonly maintenanceTime: number;
  readonly maintenanceWearRate: number;
  readonly isSlack: boolean;
  readonly isWorst: boolean;
  readonly openWeight: number;
  /** By machine: the first machine that may run the same jobs, and the first that also starts alike. */
  readonly groupOf: readonly number[];
  readonly twinOf: readonly number[];
  /** Every time in a schedule is a multiple of `timeUnit`, and every cost of `costUnit`. 0 where that is not so. */
  readonly timeUnit: number;
  readonly costUnit: number;
  /** Some best schedule has ended by then. Infinity where that is not known. */
  readonly latestEnd: number;
  private readonly cursor: MachineCursor;
  private readonly pricer: JobPricer;

  constructor(readonly problem: Problem) {
    const { times, machines, costs, deterioration, maintenance } = problem;
    this.cursor = new MachineCursor(problem);
    this.pricer = new JobPricer(problem);
    this.jobCount = times.length;
    this.machines = machines;
    this.times = times;
    this.dues = problem.dues ?? new Float64Array(times.length).fill(Infinity);
    this.weights = problem.weights ?? new Float64Array(times.length).fill(1);
    this.rates = costs;
    this.wearRate = deterioration;
    this.maintenanceTime = maintenance?.baseTime ?? 0;
    this.maintenanceWearRate = maintenance?.deterioration ?? 0;
    this.isSlack = problem.dueWindow === 'slack';
    this.isWorst = problem.objective === 'worst';
    this.openWeight = this.weights.reduce((sum, weight, job) => (this.isOpen(job) ? sum + weight : sum), 0);
    this.maxCount = usefulMaintenances(problem);
    this.groupOf = machineGroups(problem);
    this.twinOf = twinMachines(problem, this.groupOf);
    this.timeUnit = timeUnitOf(problem);
    this.costUnit = costUnitOf(problem, this.timeUnit);
    this.latestEnd = latestUsefulEnd(problem);
  }

  isOpen(job: number): boolean {
    return this.dues[job] === Infinity;
  }

  mayRun(job: number, machine: number): boolean {
    return mayRunOn(this.problem, job, machine);
  }

  maintenanceLength(wear: number): number {
    return this.cursor.durationAt(MAINTENANCE_STEP, wear);
  }

  /** The least that an open job of weight 1 pays for each unit of its mark, even with a window of its own. */
  get leastOpenRate(): number {
    return Math.min(this.rates.windowStart, this.rates.windowSize, this.rates.tardiness);
  }

  /** What a job costs at least when it runs so, whatever the window. */
  leastCost(job: number, start: number, duration: number): number {
    if (!this.isOpen(job)) return this.pricer.cost(job, start, duration, start + duration);
    const own = this.isSlack
      ? this.leastOpenRate * start + this.rates.windowStart * duration
      : this.leastOpenRate * (start + duration);
    return this.weights[job] * own;
  }
}
