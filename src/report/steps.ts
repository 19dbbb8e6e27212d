import { firstWhere } from '../model/firstWhere';
import { machineOfRow, type Schedule, type ScheduledMaintenance } from '../model/schedule';

/** A run of steps. */
export interface StepRange {
  first: number;
  count: number;
}

/** A schedule's jobs and maintenances as one numbered list, machine by machine, without an object for each job. */
export class Steps {
  readonly count: number;
  /** By machine. */
  readonly lanes: (StepRange & { firstRow: number })[];
  /** By maintenance: how many of all the machines' jobs stand before it. */
  private readonly rowsBefore: Uint32Array;

  constructor(private readonly priced: Schedule) {
    this.count = priced.schedule.job.length + priced.maintenance.length;
    this.rowsBefore = new Uint32Array(priced.maintenance.length);
    let [firstRow, index] = [0, 0];
    this.lanes = priced.machines.map(({ jobs, maintenances }) => {
      const lane = { first: firstRow + index, count: jobs + maintenances, firstRow };
      for (const end = index + maintenances; index < end; index++)
        this.rowsBefore[index] = firstRow + priced.maintenance[index].afterPosition;
      firstRow += jobs;
      return lane;
    });
  }

  /** How many of the steps before this one are maintenances. */
  maintenancesBefore(step: number): number {
    return firstWhere(0, this.rowsBefore.length, (index) => this.ofMaintenance(index) >= step);
  }

  /** The maintenance at a step, or else the job's row in the schedule's columns. */
  at(step: number): ScheduledMaintenance | number {
    const before = this.maintenancesBefore(step);
    return this.ofMaintenance(before) === step ? this.priced.maintenance[before] : step - before;
  }

  ofMaintenance(index: number): number {
    return this.rowsBefore[index] + index;
  }

  ofRow(row: number): number {
    return row + firstWhere(0, this.rowsBefore.length, (index) => this.rowsBefore[index] > row);
  }

  machineAt(step: number): number {
    return firstWhere(
      0,
      this.lanes.length,
      (machine) => this.lanes[machine].first + this.lanes[machine].count > step,
    );
  }

  /** A job's place on its machine, from 1. */
  positionOf(row: number): number {
    return row - this.lanes[machineOfRow(this.priced, row)].firstRow + 1;
  }

  timesAt(step: number): { start: number; end: number } {
    const at = this.at(step);
    return typeof at === 'number'
      ? { start: this.priced.schedule.start[at], end: this.priced.schedule.end[at] }
      : at;
  }
}
