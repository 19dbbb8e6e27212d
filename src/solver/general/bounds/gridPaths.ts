import { dueRoundingOf, TYPED_ROUNDING } from '../../../model/jobPricer';
import type { Budget } from '../budget';
import { CarryPrices } from './carryPrices';
import type { TimeGrid } from './timeGrid';
import type { MarkPrice } from './windowPrices';

const WORK_PER_TRANSITION = 5;
const ROUNDING = 1e-12;
/** Due dates lie later here, by so many times their rounding. However heavy a job is, it must not be late where it is on time. */
const DUE_ROUNDINGS = 4;
/** In cells. A charge for being late is not levied for so little. */
const LATE_BY_ROUNDING = 1e-7;
const HORIZON_ROUNDING = 1e-9;
/** No job: a path that ends at once, or no job that is barred. */
const NONE = -1;
/** The first job of a second-best path, which the table does not keep. It equals no real job. */
const UNKNOWN_JOB = -2;
/** The first step of a path that begins with a maintenance. */
const MAINTAINS = -3;

/** Room for the cheapest path from each state, and for the cheapest that begins with another job. */
export class PathTable {
  readonly best: Float64Array;
  readonly second: Float64Array;
  readonly firstJob: Int32Array;

  constructor({ rows, cells }: TimeGrid) {
    this.best = new Float64Array(rows.length * (cells + 1));
    this.second = new Float64Array(this.best.length);
    this.firstJob = new Int32Array(this.best.length);
  }
}

/**
 * The Lagrangian relaxation of "each job runs once" (Abdul-Razaq and Potts, 1988; Tanaka, Fujikuma and Araki, 2009). A job
 * may run any number of times, though not twice in a row, and earns its price each time. Each machine then takes a
 * cheapest path through the grid.
 *
 * Why it holds: each lane of a real schedule is such a path, and on the grid its jobs are no later and cost no more. In a
 * real schedule each job earns its price just once. So the sum of the prices plus the cheapest paths is no more than its
 * cost, at any prices.
 */
export class GridPaths {
  /** By job: the highest price that keeps the bound valid. It is the least that the job costs off the grid, where it earns nothing. */
  readonly caps: Float64Array;
  /** At first all 0, so that every duration is just rounded down. */
  carry: CarryPrices;
  /** How far into its cell a time can lie. */
  private readonly blur: number;
  /** By cell: what an open job of weight 1 pays for a mark there. */
  private readonly markPrices: Float64Array;
  /** By job, in cells: its time, its due date and rate if it is promised, and its weight if it is open. */
  private readonly table: Float64Array;
  /** By job: its charge for being late at all. */
  private readonly fees: Float64Array | undefined;
  /** By job: the cell of its release. Only an exact grid has them, since a wait would upset the carrying of fractions. */
  private readonly releases: Int32Array | undefined;

  /** Whether the step that `settle` has just chosen is rounded up into the next cell. */
  private carries = false;

  /** @param target Only what a job costs above this counts. */
  constructor(
    readonly grid: TimeGrid,
    readonly markPrice: MarkPrice,
    private readonly target?: number,
  ) {
    const { shop, cellLength, cells, lag, nudge } = grid;
    this.carry = new CarryPrices(new Float64Array(cells + 1));
    this.blur = grid.isExact ? 0 : cellLength;
    this.markPrices = lag.map((late, cell) =>
      shop.openWeight > 0 ? markPrice(cell * cellLength, cell * cellLength + this.blur + late) : 0,
    );
    this.table = new Float64Array(4 * shop.jobCount);
    const { lateJob } = shop.rates;
    this.fees = lateJob > 0 ? shop.weights.map((weight) => weight * lateJob) : undefined;
    const releases = grid.isExact ? shop.problem.releases : undefined;
    this.releases =
      releases && Int32Array.from(releases, (release) => Math.min(cells + 1, release / cellLength + nudge));
    const leniency = 1 + DUE_ROUNDINGS * dueRoundingOf(shop.problem);
    const mostWear = cells * cellLength + Math.max(...shop.machines.map(({ wear }) => wear));
    this.caps = shop.times.map((time, job) => {
      const [length, isOpen, weight] = [time / cellLength + nudge, shop.isOpen(job), shop.weights[job]];
      const rate = weight * shop.rates.tardiness * cellLength;
      this.table.set(
        isOpen
          ? [length, 0, 0, weight]
          : [length, Math.max(shop.dues[job], shop.dues[job] * leniency) / cellLength + nudge, rate, 0],
        4 * job,
      );
      if (length >= 1 && cells * cellLength >= shop.latestEnd) return Infinity;
      const end = length < 1 ? time : Math.max(time, (cells + 1) * cellLength * (1 - HORIZON_ROUNDING));
      return this.cost(
        job,
        Math.max(0, end - time - (isOpen && shop.isSlack ? shop.wearRate * mostWear : 0)),
        time,
        Infinity,
      );
    });
  }

  /** What a job costs here, if it starts at some time or up to `later` after that. */
  cost(job: number, start: number, duration: number, later = 0): number {
    const { shop } = this.grid;
    const mark = shop.isSlack ? start : start + duration;
    const cost = shop.isOpen(job)
      ? shop.weights[job] *
        (this.markPrice(mark, mark + later) + (shop.isSlack ? shop.rates.windowStart * duration : 0))
      : shop.leastCost(job, start, duration);
    return this.target === undefined ? cost : Math.max(0, cost - this.target);
  }

  /** About what a path on the grid pays for the same, given how far the grid's times may be off. */
  costOnGrid(job: number, start: number, duration: number): number {
    const { lag, cells, cellLength } = this.grid;
    return this.cost(job, start, duration, this.blur + lag[Math.min(cells, Math.floor(start / cellLength))]);
  }

  /**
   * The bound at some prices. It fills the table of paths.
   * @param shortfall By job, it is set to 1 less the number of times that the job runs, which is the bound's subgradient.
   */
  solve(prices: Float64Array, paths: PathTable, budget: Budget, shortfall?: Float64Array): number {
    const { cells, starts, size } = this.grid;
    for (let cell = cells; cell >= 0; cell--) {
      this.settleRows(cell, prices, paths);
      if (cell % 64 === 0) budget.spend((WORK_PER_TRANSITION * size * Math.min(64, cells + 1)) / (cells + 1));
    }
    let bound = this.priceSum(prices);
    shortfall?.fill(1);

    for (const start of starts.filter(({ cell }) => cell <= cells)) {
      bound += paths.best[start.row * (cells + 1) + start.cell] - this.carry.allowance[start.cell];
      if (shortfall) this.follow(start.row, start.cell, prices, paths, shortfall);
    }
    return bound;
  }

  /** The sum of the prices, less all that rounding can add to a bound in which they cancel against the paths. */
  priceSum(prices: Float64Array): number {
    const { shop, cells, cellLength } = this.grid;
    const { earliness, tardiness, windowStart, windowSize } = shop.rates;
    const ofMarks =
      TYPED_ROUNDING *
      cells *
      cellLength *
      shop.openWeight *
      (earliness + tardiness + windowStart + windowSize);
    const ofCarries = ROUNDING * shop.jobCount * this.carry.allowance[0];
    return prices.reduce((sum, price) => sum + price - ROUNDING * Math.abs(price), -ofMarks - ofCarries);
  }

  private settleRows(cell: number, prices: Float64Array, paths: PathTable): void {
    const { rows } = this.grid;
    for (let row = 0; row < rows.length; row++)
      if (cell >= rows[row].first) this.settle(row, cell, prices, paths, NONE, true);
  }

  /** Walks along a machine's cheapest path, and counts its jobs off the shortfall. */
  private follow(
    firstRow: number,
    firstCell: number,
    prices: Float64Array,
    paths: PathTable,
    shortfall: Float64Array,
  ): void {
    const { rows, shop, cells } = this.grid;
    let row = firstRow;
    let cell = firstCell;
    let previous = NONE;
    for (let steps = 0; steps < 4 * cells; steps++) {
      const step = this.settle(row, cell, prices, paths, previous, false);
      if (step === NONE) return;
      const wear = Math.max(0, cell - rows[row].origin);
      if (step === MAINTAINS) {
        cell = Math.floor(this.endOfMaintenance(cell, wear)) + Number(this.carries);
        row = this.grid.rowAfter(rows[row].afterMaintenance, cell + 1);
      } else {
        if (this.releases) cell = Math.max(cell, this.releases[step]);
        cell += Math.floor(this.table[4 * step] + shop.wearRate * wear) + Number(this.carries);
        shortfall[step]--;
        previous = step;
      }
    }
  }

  private endOfMaintenance(cell: number, wear: number): number {
    const { shop, cellLength } = this.grid;
    return cell + shop.maintenanceLength(wear * cellLength) / cellLength;
  }

  /**
   * Finds the cheapest paths from a state that do not begin with the job `barred`, and may store them.
   * @returns The first step of the cheapest: a job, `MAINTAINS`, or `NONE`.
   */
  private settle(
    row: number,
    cell: number,
    prices: Float64Array,
    paths: PathTable,
    barred: number,
    stores: boolean,
  ): number {
    const { grid, table, markPrices, target, fees, releases } = this;
    const { shop, cells } = grid;
    const { best, second, firstJob } = paths;
    const { jobs, origin, afterMaintenance } = grid.rows[row];
    const base = row * (cells + 1);
    const wear = cell > origin ? cell - origin : 0;
    const added = shop.wearRate * wear;
    const perDuration = shop.isSlack ? shop.rates.windowStart * grid.cellLength : 0;
    // The cheapest path and its first job, and the cheapest path whose first job is another.
    let least = 0;
    let leader = NONE;
    let next = 0;
    let step = NONE;

    const carryPrice = this.carry.perCell[cell];
    const lastCarrying = grid.isExact ? -1 : cells - 1;
    let carries = false;

    const maintained = afterMaintenance < 0 ? Infinity : this.endOfMaintenance(cell, wear);
    for (let after = Math.floor(maintained); after <= cells && after <= maintained + 1; after++) {
      const renewed = grid.rowAfter(afterMaintenance, after + 1) * (cells + 1) + after;
      if (renewed === base + cell) continue;
      const payment = carryPrice * (maintained - after);
      const isBarred = barred !== NONE && firstJob[renewed] === barred;
      const value = payment + (isBarred ? second[renewed] : best[renewed]);
      const first = isBarred ? UNKNOWN_JOB : firstJob[renewed];
      next = Math.min(next, payment + second[renewed], first === leader ? 0 : Math.max(least, value));
      if (value < least) {
        least = value;
        leader = first;
        step = MAINTAINS;
        carries = after > maintained;
      }
    }
    const horizon = cells + 1;
    const { isSlack } = shop;
    for (let index = 0; index < jobs.length; index++) {
      const job = jobs[index];
      const duration = table[4 * job] + added;
      let end = cell + duration;
      if (end >= horizon) break;
      if (releases !== undefined && releases[job] > cell) {
        end = releases[job] + duration;
        if (end >= horizon) continue;
      }
      const reached = end | 0;
      const late = end - table[4 * job + 1];
      let value = late > 0 ? table[4 * job + 2] * late : 0;
      if (fees !== undefined && late > LATE_BY_ROUNDING) value += fees[job];
      let carried = value;
      const weight = table[4 * job + 3];
      if (weight > 0) {
        value = weight * (markPrices[isSlack ? cell : reached] + perDuration * (duration - grid.nudge));
        carried = isSlack || reached > lastCarrying ? value : weight * markPrices[reached + 1];
      }
      if (target !== undefined) {
        value = value > target ? value - target : 0;
        carried = carried > target ? carried - target : 0;
      }
      const state = base + reached;
      const mayCarry = reached <= lastCarrying;
      const forFraction = carryPrice * (end - reached);
      const price = prices[job];
      carried -= carryPrice;
      // Most jobs lose even if the cheapest path may follow them, so there is no need to ask which job that begins with.
      const losesWhole = value + best[state] + forFraction - price >= next;
      const losesCarried = !mayCarry || carried + best[state + 1] + forFraction - price >= next;
      // One test of both is easier for the processor to predict than two tests.
      if (Number(losesWhole) & Number(losesCarried)) continue;
      value += firstJob[state] === job ? second[state] : best[state];
      carried = mayCarry
        ? carried + (firstJob[state + 1] === job ? second[state + 1] : best[state + 1])
        : Infinity;
      const isCarried = carried < value;
      value = (isCarried ? carried : value) + forFraction - price;
      if (value >= next || job === barred) continue;
      if (value < least) {
        if (job !== leader) next = least;
        least = value;
        step = leader = job;
        carries = isCarried;
      } else if (job !== leader) next = value;
    }
    this.carries = carries;
    if (stores) {
      best[base + cell] = least;
      second[base + cell] = next;
      firstJob[base + cell] = leader;
    }
    return step;
  }
}
