import { MAINTENANCE_STEP } from './decision';
import { rulesOf, type MachineRules } from './machineRules';
import { NO_FAMILY, type Problem } from './problem';
import { SAME_TIME } from './stoppages';

/** All that a machine's next step depends on. */
export interface MachineCondition {
  machine: number;
  /** When the machine is free, in the shop's working time. */
  clock: number;
  /** How long it has run since its last maintenance. */
  wear: number;
  /** How many maintenances it has had in this schedule. */
  maintenances: number;
  /** The family that it is set up for. It is only kept up where setups take time. */
  family: number;
}

export function firstCondition({ machines }: Problem, machine: number): MachineCondition {
  const { freeAt, wear, family = NO_FAMILY } = machines[machine];
  return { machine, clock: freeAt, wear, maintenances: 0, family };
}

/** A machine on its way through a lane. It changes in place, because a search takes millions of steps a second. */
export class MachineCursor implements MachineCondition {
  machine = 0;
  clock = 0;
  wear = 0;
  maintenances = 0;
  family = NO_FAMILY;
  /** When the last step began, after its setup, and how long it took without pauses. It ended at `clock`. */
  start = 0;
  duration = 0;
  /** How long its setup took. */
  setup = 0;
  private rules: MachineRules;
  /** Copies from `rules`, which every step reads. */
  private column: Float64Array | undefined;
  private wearRate = 0;
  /** Whether each step starts as the last one ends, and runs through. */
  private runsStraight: boolean;
  private readonly allRules: readonly MachineRules[];
  private readonly families: Int32Array | undefined;
  private readonly releases: Float64Array | undefined;

  constructor(problem: Problem) {
    this.allRules = rulesOf(problem);
    this.rules = this.allRules[0];
    this.column = this.rules.column;
    this.wearRate = this.rules.wearRate;
    this.families = problem.families?.ofJob;
    this.releases = problem.releases;
    this.runsStraight =
      !this.releases && this.allRules.every(({ setups, stoppages }) => !setups && !stoppages);
  }

  get condition(): MachineCondition {
    const { machine, clock, wear, maintenances, family } = this;
    return { machine, clock, wear, maintenances, family };
  }

  /** When the last job's setup began. It lies directly before the job, after any wait. */
  get setupStart(): number {
    const { stoppages } = this.rules;
    if (this.setup === 0) return this.start;
    if (!stoppages) return Math.max(0, this.start - this.setup);
    return stoppages.startAt(Math.max(0, stoppages.ownTimeAt(this.start) - this.setup));
  }

  resume({ machine, clock, wear, maintenances, family }: MachineCondition): this {
    if (machine !== this.machine) {
      this.machine = machine;
      this.rules = this.allRules[machine];
      this.column = this.rules.column;
      this.wearRate = this.rules.wearRate;
    }
    this.clock = clock;
    this.wear = wear;
    this.maintenances = maintenances;
    this.family = family;
    return this;
  }

  /**
   * The step function: the one rule by which a machine moves on.
   * @param step A job, or `MAINTENANCE_STEP`.
   * @param baseTime For a caller that has fetched it already.
   */
  take(step: number, baseTime = this.baseTimeOf(step)): this {
    this.duration = this.durationAt(step, this.wear, baseTime);
    if (this.runsStraight) {
      this.start = this.clock;
      this.clock += this.duration;
    } else this.setUpAndRun(step);
    if (step !== MAINTENANCE_STEP) this.wear += this.duration;
    else {
      this.wear = 0;
      this.maintenances++;
    }
    return this;
  }

  /** How long a step takes on a machine with this much wear. */
  durationAt(step: number, wear: number, baseTime = this.baseTimeOf(step)): number {
    return baseTime + (step === MAINTENANCE_STEP ? this.rules.maintenanceWearRate : this.wearRate) * wear;
  }

  baseTimeOf(step: number): number {
    if (step === MAINTENANCE_STEP) return this.rules.maintenanceTime;
    return this.column !== undefined ? this.column[step] : this.rules.baseTimeOf(step);
  }

  private setUpAndRun(step: number): void {
    const { setups, stoppages } = this.rules;
    const isJob = step !== MAINTENANCE_STEP;
    const release = isJob && this.releases ? this.releases[step] : 0;
    this.setup = 0;
    if (isJob && setups) {
      const family = this.families ? this.families[step] : NO_FAMILY;
      this.setup = setups.between(this.family, family, step);
      this.family = family;
    }
    if (!stoppages) {
      this.start = Math.max(this.clock + this.setup, release);
      this.clock = this.start + this.duration;
      return;
    }
    const ready = stoppages.ownTimeAt(this.clock) + this.setup;
    const own = release > this.clock ? Math.max(ready, stoppages.ownTimeAt(release)) : ready;
    this.start = Math.max(stoppages.startAt(own), this.clock, release);
    this.clock = Math.max(this.start, stoppages.endAt(own + this.duration));
  }
}

/** What a slack window judges: a job's end less its duration. That is its start, unless it pauses or has an `end`. */
export function slackMark(start: number, duration: number, end: number): number {
  const straight = start + duration;
  return end > straight || end < straight * (1 - SAME_TIME) ? end - duration : start;
}
