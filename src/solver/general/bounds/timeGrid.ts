import { sortWithOrigins } from '../../../model/sort';
import type { MachineCondition } from '../../../model/step';
import type { Shop } from '../shop';

/** A machine may be maintained this often before the grid stops counting. */
const MOST_COUNTED = 3;
const ON_THE_LINE = 1e-9;

/** The states of a machine that differ only in the clock. Times are in cells. */
export interface GridRow {
  /** The jobs on the grid that the machine may run, shortest first. */
  jobs: Int32Array;
  /** The wear is taken as the time since this, which is never more than the true wear. */
  origin: number;
  /** The earliest cell that a machine can be at in this row. */
  first: number;
  /** The first of the rows that a maintenance leads to, one for each band of time, or −1. */
  afterMaintenance: number;
}

/**
 * A machine's states, with the clock rounded down to a cell, and the end of the last maintenance up to a
 * band of cells. Jobs shorter than a cell are left out. So a real schedule is never earlier than its image here.
 */
export class TimeGrid {
  /** A row stands before those that lead to it. */
  readonly rows: GridRow[] = [];
  /** By machine: its row, and its cell. */
  readonly starts: { row: number; cell: number }[];
  /** By cell: how much later than that cell a real schedule can be. */
  readonly lag: Float64Array;
  /** The transitions in one pass over all states. */
  readonly size: number;
  readonly band: number;
  /** Whether every time is a whole number of cells, so that nothing is rounded. */
  readonly isExact: boolean;
  /**
   * Added to a time in cells before it is rounded down. On an exact grid it keeps a whole number from falling by one.
   * On any other it is 0, since it could make a job later than it is.
   */
  readonly nudge: number;
  private readonly jobsOfGroup: Int32Array[] = [];
  private readonly layers = new Map<string, number>();

  constructor(
    readonly shop: Shop,
    readonly cellLength: number,
    readonly cells: number,
    bands: number,
  ) {
    const { machines, times, wearRate, maxCount } = shop;
    this.band = Math.ceil((cells + 1) / bands);
    this.isExact = shop.timeUnit === cellLength;
    this.nudge = this.isExact ? ON_THE_LINE : 0;
    const byTime = Int32Array.from(sortWithOrigins(times).origins).filter(
      (job) => times[job] / cellLength + this.nudge >= 1,
    );
    const firstRows = new Map<string, number>();
    this.starts = machines.map(({ wear, freeAt }, machine) => {
      const group = shop.groupOf[machine];
      const jobs = (this.jobsOfGroup[group] ??= byTime.filter((job) => shop.mayRun(job, group)));
      const cell = Math.min(cells + 1, Math.floor(freeAt / cellLength + this.nudge));
      const origin = wearRate > 0 || maxCount > 0 ? cell - wear / cellLength : 0;
      const key = `${group} ${origin}`;
      if (!firstRows.has(key)) {
        const afterMaintenance = this.layer(group, 1);
        firstRows.set(key, this.rows.push({ jobs, origin, first: cell, afterMaintenance }) - 1);
      }
      const row = firstRows.get(key) ?? 0;
      this.rows[row].first = Math.min(this.rows[row].first, cell);
      return { row, cell };
    });
    this.size = this.rows.reduce((sum, { jobs, first }) => sum + (cells + 1 - first) * (4 + jobs.length), 0);
    this.lag = this.lags(byTime);
  }

  /** The row after a maintenance that has ended by a time. A layer's rows run from the last band to the first. */
  rowAfter(firstOfLayer: number, cell: number): number {
    return firstOfLayer + Math.ceil((this.cells + 1) / this.band) - Math.ceil(Math.max(0, cell) / this.band);
  }

  /** A state of the grid that is no later and no more worn than a machine's real one. */
  indexOf(machine: number, { clock, wear, maintenances }: MachineCondition): number | undefined {
    const { cellLength, cells, shop } = this;
    const start = this.starts[machine];
    // Until a maintenance the grid takes all time for wear. So where a machine also idles, only its running may count.
    const { freeAt, wear: firstWear } = shop.machines[machine];
    const elapsed = shop.isFloor && shop.hasWear ? wear - firstWear : clock - freeAt;
    const cell =
      maintenances > 0
        ? Math.floor(clock / cellLength + this.nudge)
        : start.cell + Math.floor(elapsed / cellLength + this.nudge);
    if (!(cell <= cells)) return undefined;
    const row =
      maintenances > 0
        ? this.rowAfter(this.layer(shop.groupOf[machine], maintenances), cell - wear / cellLength)
        : start.row;
    return row * (cells + 1) + cell;
  }

  /** The first of a group's rows after so many maintenances. They are made on first use. */
  private layer(group: number, maintenances: number): number {
    const { maxCount } = this.shop;
    if (maintenances > maxCount) return -1;
    const isCounted = maxCount <= MOST_COUNTED;
    const key = `${group} ${isCounted ? maintenances : 1}`;
    const known = this.layers.get(key);
    if (known !== undefined) return known;
    const afterMaintenance = isCounted ? this.layer(group, maintenances + 1) : this.rows.length;
    const firstOfLayer = this.rows.length;
    for (let band = Math.ceil((this.cells + 1) / this.band); band >= 0; band--)
      this.rows.push({
        jobs: this.jobsOfGroup[group],
        origin: band * this.band,
        first: Math.max(0, (band - 1) * this.band),
        afterMaintenance,
      });
    this.layers.set(key, firstOfLayer);
    return firstOfLayer;
  }

  /**
   * The grid falls behind a real schedule in three ways: by under a cell at the start, by under a cell for each job that is
   * left out, and at each step by what the wear that it overlooks would have added.
   */
  private lags(byTime: Int32Array): Float64Array {
    const { cellLength, cells, band, shop } = this;
    const { wearRate, maintenanceWearRate, maxCount } = shop;
    const lag = new Float64Array(cells + 1);
    if (this.isExact) return lag;
    const left = shop.jobCount - byTime.length;
    const mostWorn = Math.max(...shop.machines.map(({ wear }) => wear)) / cellLength;
    let [jobs, filled] = [0, 0];
    return lag.map((_, cell) => {
      while (jobs < byTime.length && filled + Math.floor(shop.times[byTime[jobs]] / cellLength) <= cell)
        filled += Math.floor(shop.times[byTime[jobs++]] / cellLength);
      const maintenances = Math.min(maxCount, jobs + left + 1);
      const unseen = 1 + (maxCount > 0 ? band + 1 : 0);
      // A step adds its rate times all that is lost and unseen so far.
      const growth = (1 + wearRate) ** (jobs + left) * (1 + maintenanceWearRate) ** maintenances;
      return cellLength * ((1 + unseen + left * (1 + wearRate * (cell + mostWorn))) * growth - unseen);
    });
  }
}
