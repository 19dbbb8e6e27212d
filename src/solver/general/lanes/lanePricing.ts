import type { Budget } from '../budget';
import type { Shop } from '../shop';
import type { CycleMemory } from './cycleMemory';
import type { LanePool } from './lanePool';
import { LaneSearch } from './laneSearch';
import { viewsOf, type MachineView } from './machineView';
import { RestTable } from './restTable';
import { TableShape } from './tableShape';

const FIRST_CELLS_PER_JOB = 6;
const MOST_CELLS_PER_JOB = 200;
const MOST_BYTES = 1.2e8;
/** A quick look keeps about so many labels for each mean job's length of time. */
const QUICK_LABELS_PER_JOB = 16;
const QUICK_GROWTH = 1.3;
/** The work of the looks between two fillings of the tables, as a multiple of a filling. */
const LOOKING_PER_FILLING = 2;
/** An old table is taken to be too high by this share of what the prices have risen since, for each machine. */
const DOUBT = 0.2;
const FIRST_WIDTH = 16;
const MOST_WIDTH = 4096;
const ROUNDING = 1e-13;

/** By machine: the jobs that it may run, shortest first. */
export type Assignment = readonly (readonly number[])[];

export interface Priced {
  /** No schedule that keeps to the assignment costs less. It is −Infinity where the tables were of other prices. */
  bound: number;
  /** Whether a lane was found that makes the mix cheaper. */
  hasGained: boolean;
}

/** Looks for the machines' cheapest lanes at some prices, as finely as it has been told to. */
export class LanePricing {
  private readonly views: MachineView[];
  private readonly search: LaneSearch;
  private readonly shortestJob: number;
  private cellLength: number;
  private readonly tables = new Map<MachineView, RestTable>();
  private filledAt: Float64Array = new Float64Array(0);
  /** Whether the tables are coarser than `cellLength`. */
  private isOutdated = false;
  private width = FIRST_WIDTH;
  private quickLabels = QUICK_LABELS_PER_JOB;
  private work = { ofFilling: 0, sinceFilling: 0 };

  constructor(
    private readonly shop: Shop,
    private readonly horizon: number,
    private readonly pool: LanePool,
    memory: CycleMemory,
  ) {
    this.views = viewsOf(shop);
    this.search = new LaneSearch(shop, memory);
    this.shortestJob = Math.min(...shop.times);
    this.cellLength = Math.min(this.shortestJob, shop.meanTime / FIRST_CELLS_PER_JOB);
  }

  get everyJob(): Assignment {
    return this.views.map(({ jobs }) => jobs);
  }

  get fits(): boolean {
    return this.fitsAt(this.cellLength);
  }

  /** Tables of somewhat other prices still tell which labels are promising, so they are filled only now and then. */
  lookQuickly(prices: Float64Array, assignment: Assignment, budget: Budget): Priced {
    const fills = this.work.sinceFilling >= LOOKING_PER_FILLING * this.work.ofFilling;
    return this.look(prices, assignment, this.quickWidth, fills, budget);
  }

  /** A quick look with new tables. */
  lookAfresh(prices: Float64Array, assignment: Assignment, budget: Budget): Priced {
    return this.look(prices, assignment, this.quickWidth, true, budget);
  }

  lookThoroughly(prices: Float64Array, assignment: Assignment, budget: Budget): Priced {
    return this.look(prices, assignment, this.width, true, budget);
  }

  /**
   * After a thorough look that gave up too many labels: widens the search or refines the tables, whichever costs less.
   * @param isFarOff Whether it lost so much that no wider search would make up for it.
   */
  sharpen(isFarOff: boolean): boolean {
    const finer = this.cellLength / 2;
    const canRefine = finer * MOST_CELLS_PER_JOB >= this.shop.meanTime && this.fitsAt(finer);
    if (
      this.width < MOST_WIDTH &&
      (!canRefine || (!isFarOff && this.work.sinceFilling < this.work.ofFilling))
    )
      this.width *= 3;
    else if (canRefine) {
      this.cellLength = finer;
      this.isOutdated = true;
    } else return false;
    return true;
  }

  /** After a thorough look that found much which the quick ones had missed. */
  widenQuickLooks(): void {
    this.quickLabels *= QUICK_GROWTH;
  }

  /** How much too high the tables may be at other prices. */
  doubtAt(prices: Float64Array): number {
    const risen = prices.reduce((sum, price, job) => sum + Math.max(0, price - this.filledAt[job]), 0);
    return (DOUBT * risen) / this.views.length;
  }

  private get quickWidth(): number {
    return Math.min(this.width, Math.ceil((this.quickLabels * this.cellLength) / this.shop.meanTime));
  }

  private fitsAt(cellLength: number): boolean {
    return (
      [...new Set(this.views)].reduce(
        (sum, view) => sum + new TableShape(view, this.horizon, cellLength).bytes,
        0,
      ) < MOST_BYTES
    );
  }

  private look(
    prices: Float64Array,
    assignment: Assignment,
    width: number,
    fills: boolean,
    budget: Budget,
  ): Priced {
    const { pool, work } = this;
    if (fills) this.fill(prices, assignment, budget);
    const before = budget.spent;
    const known = pool.cheapestAt(prices);
    let bound = prices.reduce((sum, price) => sum + price * (1 - ROUNDING), 0);
    const doubt = this.doubtAt(prices);
    let hasGained = false;
    assignment.forEach((jobs, machine) => {
      const { lanes, least } = this.search.run(
        {
          machine,
          jobs,
          prices,
          table: this.tables.get(this.views[machine]) as RestTable,
          toBeat: known[machine],
          width,
          doubt,
        },
        budget,
      );
      bound += least;
      for (const steps of lanes) hasGained = pool.add(machine, steps) || hasGained;
    });
    work.sinceFilling += budget.spent - before;
    return { bound: fills ? bound : -Infinity, hasGained };
  }

  private fill(prices: Float64Array, assignment: Assignment, budget: Budget): void {
    const before = budget.spent;
    this.filledAt = prices;
    if (this.isOutdated) this.tables.clear();
    this.isOutdated = false;
    for (const view of new Set(this.views)) {
      const table =
        this.tables.get(view) ?? new RestTable(new TableShape(view, this.horizon, this.cellLength));
      const jobs = view.jobs.filter((job) =>
        view.machines.some((machine) => assignment[machine].includes(job)),
      );
      table.fill(prices, jobs, budget);
      this.tables.set(view, table);
    }
    this.work.ofFilling = budget.spent - before;
    this.work.sinceFilling = 0;
  }
}
