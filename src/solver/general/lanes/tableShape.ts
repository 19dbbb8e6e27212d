import type { MachineView } from './machineView';
import { PLANE } from './planeGrid';

/** With more maintenances left than this, a machine counts as having any number. */
const MOST_COUNTED = 2;
/** A band of wear is at most this many cells wide. */
const CELLS_PER_BAND = 8;
/** In mean jobs. */
const SPAN = 0.25;

/** The shape of a table, which is known before any memory is taken. */
export class TableShape {
  readonly cells: number;
  readonly bandWidth: number;
  readonly bands: number;
  /** One for each number of maintenances left that is told apart. */
  readonly layers: number;
  readonly isLastUnlimited: boolean;

  /** @param cellLength No longer than the shortest job. */
  constructor(
    readonly view: MachineView,
    readonly horizon: number,
    readonly cellLength: number,
  ) {
    const { wearRate, maintenanceWearRate } = view.shop.rules[view.machines[0]];
    this.cells = Math.ceil(view.ownTimeAt(horizon) / cellLength) + 1;
    this.bandWidth = cellLength * Math.min(CELLS_PER_BAND, 1 / Math.max(wearRate, maintenanceWearRate));
    this.bands = wearRate > 0 ? this.topAt(this.cells) : 0;
    this.isLastUnlimited = wearRate > 0 && view.mostMaintenances > MOST_COUNTED;
    this.layers = wearRate > 0 && !this.isLastUnlimited ? view.mostMaintenances + 1 : 1;
  }

  /** Whole cells, over which the same jobs are worth trying. */
  get spanLength(): number {
    return this.cellLength * Math.ceil((SPAN * this.view.shop.meanTime) / this.cellLength);
  }

  /** Slopes are taken over so many cells. */
  get slopeSpan(): number {
    return 2 + Math.round(this.spanLength / this.cellLength);
  }

  /** A power of 2 that is more than the cells which any step can pass over. */
  get planeCells(): number {
    const { view, cells, bands, bandWidth, cellLength } = this;
    const { wearRate, maintenanceTime, maintenanceWearRate } = view.shop.rules[view.machines[0]];
    const longest = Math.max(
      maintenanceTime,
      ...view.jobs.map((job) => view.releases[job] + view.times[job]),
    );
    const jump = longest + view.longestSetup + Math.max(wearRate, maintenanceWearRate) * bands * bandWidth;
    return 2 ** Math.ceil(Math.log2(Math.min(cells, jump / cellLength) + 3));
  }

  get bytes(): number {
    const { cells, planeCells, bands, layers, view } = this;
    return (
      Float64Array.BYTES_PER_ELEMENT *
      (cells + PLANE * planeCells) *
      (bands + 2) *
      layers *
      view.families.length
    );
  }

  /** The node above all the wear that a machine can have in a cell. */
  topAt(cell: number): number {
    return Math.ceil((this.view.mostFirstWear + (cell + 1) * this.cellLength) / this.bandWidth) + 1;
  }
}
