import { firstWhere } from '../model/firstWhere';
import type { Schedule, ScheduledMaintenance } from '../model/schedule';

/** A schedule's jobs and maintenances as one numbered list, without an object for each job. */
export class Steps {
  readonly count: number;

  constructor(private readonly priced: Schedule) {
    this.count = priced.schedule.job.length + priced.maintenance.length;
  }

  /** How many of the steps before this one are maintenances. */
  maintenancesBefore(step: number): number {
    const { maintenance } = this.priced;
    return firstWhere(0, maintenance.length, (index) => maintenance[index].afterPosition + index >= step);
  }

  /** The maintenance at a step, or else the job's row in the schedule's columns. */
  at(step: number): ScheduledMaintenance | number {
    const before = this.maintenancesBefore(step);
    const next = this.priced.maintenance[before];
    return next?.afterPosition + before === step ? next : step - before;
  }

  ofRow(row: number): number {
    const { maintenance } = this.priced;
    return row + firstWhere(0, maintenance.length, (index) => maintenance[index].afterPosition > row);
  }

  timesAt(step: number): { start: number; end: number } {
    const at = this.at(step);
    return typeof at === 'number'
      ? { start: this.priced.schedule.start[at], end: this.priced.schedule.end[at] }
      : at;
  }
}
