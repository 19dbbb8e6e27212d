import type { Schedule } from '../../../model/schedule';
import type { Shop } from '../shop';
import { PathTable } from './gridPaths';
import { TimeGrid } from './timeGrid';

/** For each grid: the cells that a mean job takes, and into how many bands the end of a maintenance is rounded. */
const RUNGS = [
  { cellsPerJob: 12, bands: 16 },
  { cellsPerJob: 30, bands: 32 },
  { cellsPerJob: 80, bands: 64 },
  { cellsPerJob: 250, bands: 128 },
];
const MOST_TRANSITIONS = 4e7;
/** Rounding hides most of what promised jobs cost, so up to these transitions they skip the coarse grids. */
const MOST_EXACT_AT_ONCE = 2e6;
const MOST_STATES = 2e6;
/** The grid runs this far past the best schedule's end. */
const REACH = 1.08;

export interface Rung {
  grid: TimeGrid;
  table: PathTable;
}

/** Ever finer grids over the length of a good schedule, each made when it is first wanted. */
export class GridLadder {
  readonly horizon: number;
  /** A long job's price moves further than a short one's. */
  readonly priceScales: Float64Array;

  private readonly rungs: (Rung | undefined)[] = [];
  private readonly meanDuration: number;

  constructor(
    private readonly shop: Shop,
    { end, schedule }: Schedule,
  ) {
    this.meanDuration = schedule.duration.reduce((sum, duration) => sum + duration / shop.jobCount, 0);

    this.horizon = Math.min(REACH * end + this.meanDuration, shop.latestEnd);
    this.priceScales = shop.times.map((time) => (0.1 + time / this.meanDuration) ** 2);
  }

  /** Undefined where a grid would be too large, or no better than the one before. */
  at(level: number): Rung | undefined {
    if (!(level in this.rungs)) {
      const grid = this.make(level);
      this.rungs[level] = grid && { grid, table: new PathTable(grid) };
    }
    return this.rungs[level];
  }

  private make(level: number): TimeGrid | undefined {
    const { shop, horizon } = this;
    if (level >= RUNGS.length || (level > 0 && this.at(level - 1)?.grid.isExact)) return undefined;
    const { cellsPerJob, bands } = RUNGS[level];
    const wanted = this.meanDuration / cellsPerJob;
    // A grid on which nothing is rounded is worth a few times the work.
    const isExact =
      shop.timeUnit > wanted / 3 ||
      (shop.openWeight === 0 && (horizon / shop.timeUnit) * shop.jobCount < MOST_EXACT_AT_ONCE);
    const cellLength = isExact ? shop.timeUnit : wanted;
    const cells = Math.ceil(horizon / cellLength);
    if (!(cells * shop.jobCount < MOST_TRANSITIONS)) return undefined;
    const grid = new TimeGrid(shop, cellLength, cells, bands);
    return grid.size < MOST_TRANSITIONS && grid.rows.length * cells < MOST_STATES ? grid : undefined;
  }
}
