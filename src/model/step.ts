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
  private readonly wearRate: number;
  private readonly maintenanceTime: number;
  private readonly maintenanceWearRate: number;

  constructor({ times, deterioration, maintenance }: Problem) {
    this.times = times;
    this.wearRate = deterioration;
    this.maintenanceTime = maintenance?.baseTime ?? 0;
    this.maintenanceWearRate = maintenance?.deterioration ?? 0;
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
   */
  take(step: number): this {
    if (step === MAINTENANCE_STEP) {
      this.duration = this.maintenanceTime + this.maintenanceWearRate * this.wear;
      this.wear = 0;
      this.maintenances++;
    } else {
      this.duration = this.times[step] + this.wearRate * this.wear;
      this.wear += this.duration;
    }
    this.start = this.clock;
    this.clock += this.duration;
    return this;
  }
}
