import { MAINTENANCE_STEP } from './decision';
import type { Problem } from './problem';

/** All that a machine's next step depends on. */
export interface MachineCondition {
  /** When the machine is free. */
  clock: number;
  /** How long it has run since its last maintenance. */
  wear: number;
  /** How many maintenances it has had in this schedule. */
  maintenances: number;
}

export function firstCondition({ machines }: Problem, machine: number): MachineCondition {
  return { clock: machines[machine].freeAt, wear: machines[machine].wear, maintenances: 0 };
}

/** A machine on its way through a lane. It changes in place, because a search takes millions of steps a second. */
export class MachineCursor implements MachineCondition {
  clock = 0;
  wear = 0;
  maintenances = 0;
  /** When the last step began, and how long it took. It ended at `clock`. */
  start = 0;
  duration = 0;
  private readonly times: Float64Array;
  private readonly wearRate: number = 0;
  private readonly maintenanceTime: number = 0;
  private readonly maintenanceWearRate: number = 0;

  constructor({ times, deterioration, maintenance }: Problem) {
    this.times = times;
    this.wearRate = deterioration;
    this.maintenanceTime = maintenance?.baseTime ?? 0;
    this.maintenanceWearRate = maintenance?.deterioration ?? 0;
  }

  get condition(): MachineCondition {
    return { clock: this.clock, wear: this.wear, maintenances: this.maintenances };
  }

  resume({ clock, wear, maintenances }: MachineCondition): this {
    this.clock = clock;
    this.wear = wear;
    this.maintenances = maintenances;
    return this;
  }

  /**
   * The step function: the one rule by which a machine moves on.
   * @param step A job, or `MAINTENANCE_STEP`.
   * @param baseTime For a caller that has fetched it already.
   */
  take(step: number, baseTime = this.baseTimeOf(step)): this {
    this.start = this.clock;
    this.duration = this.durationAt(step, this.wear, baseTime);
    this.clock += this.duration;
    if (step !== MAINTENANCE_STEP) this.wear += this.duration;
    else {
      this.wear = 0;
      this.maintenances++;
    }
    return this;
  }

  /** How long a step takes on a machine with this much wear. */
  durationAt(step: number, wear: number, baseTime = this.baseTimeOf(step)): number {
    return baseTime + (step === MAINTENANCE_STEP ? this.maintenanceWearRate : this.wearRate) * wear;
  }

  baseTimeOf(step: number): number {
    return step === MAINTENANCE_STEP ? this.maintenanceTime : this.times[step];
  }
}
