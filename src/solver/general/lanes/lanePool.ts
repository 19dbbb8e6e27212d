import { MAINTENANCE_STEP } from '../../../model/decision';
import { firstCondition, MachineCursor } from '../../../model/step';
import type { Budget } from '../budget';
import type { Shop } from '../shop';
import { MasterProgram, type Column } from './masterProgram';

/** The programme keeps this many columns for each job, and forgets some when it has twice as many. */
const COLUMNS_PER_JOB = 8;

export interface LaneColumn extends Column {
  /** Absent in the columns that leave a job out or run it once too often. */
  lane?: { machine: number; steps: readonly number[]; jobs: readonly number[]; cost: number };
}

export type KnownLane = NonNullable<LaneColumn['lane']>;

/** The lanes that have been found, and the programme that mixes those that are allowed at present. */
export class LanePool {
  readonly program: MasterProgram<LaneColumn>;
  private readonly known = new Map<string, LaneColumn>();
  private readonly shortfalls: LaneColumn[];
  private readonly surpluses: LaneColumn[];
  private readonly cursor: MachineCursor;

  /** @param caps By job: what it costs to leave it out of every lane. */
  constructor(
    private readonly shop: Shop,
    readonly caps: Float64Array,
  ) {
    const { jobCount, machines } = shop;
    // A machine's unit column is its empty lane.
    const units = [...caps, ...machines.map(() => 0)].map((cost, row) => ({
      cost,
      rows: Int32Array.of(row),
      sign: 1,
      lane: undefined,
    }));
    this.shortfalls = units.slice(0, jobCount);
    this.surpluses = this.shortfalls.map(({ rows }) => ({ cost: 0, rows, sign: -1, lane: undefined }));
    this.program = new MasterProgram<LaneColumn>(
      units.map(() => 1),
      units,
      jobCount,
    );
    this.program.columns.push(...this.surpluses);
    this.cursor = new MachineCursor(shop.problem);
  }

  /** The lanes in the programme's mix, and how much of each. */
  get mix(): (KnownLane & { amount: number })[] {
    return this.program.mix.flatMap(({ column: { lane }, amount }) => (lane ? [{ ...lane, amount }] : []));
  }

  /** The lanes that make up most of their machine's part in the mix. */
  get mainLanes(): KnownLane[] {
    return this.mix
      .sort((one, other) => other.amount - one.amount)
      .filter(({ machine }, index, all) => all.findIndex((lane) => lane.machine === machine) === index);
  }

  /** Whether the limits on the prices keep the mix from being as dear as it would be. */
  get isHeldBack(): boolean {
    return this.program.mix.some(
      ({ column: { lane, rows, sign, cost } }) => !lane && (sign < 0 ? cost < 0 : cost < this.caps[rows[0]]),
    );
  }

  /** Keeps each job's price within some distance of a given one. */
  limitPrices(centre: Float64Array, distanceOf: (job: number) => number): void {
    centre.forEach((price, job) => {
      this.shortfalls[job].cost = Math.min(this.caps[job], price + distanceOf(job));
      this.surpluses[job].cost = Math.min(0, distanceOf(job) - price);
    });
  }

  /** @returns Whether the lane would make the mix cheaper. */
  add(machine: number, steps: readonly number[]): boolean {
    const { shop, cursor, program } = this;
    const key = keyOf(machine, steps);
    if (steps.length === 0 || this.known.has(key)) return false;
    const jobs = steps.filter((step) => step !== MAINTENANCE_STEP);
    let cost = 0;
    cursor.resume(firstCondition(shop.problem, machine));
    for (const step of steps) {
      const { clock, setup } = cursor.take(step);
      if (step !== MAINTENANCE_STEP) cost += shop.leastCost(step, clock, 0) + shop.rates.setup * setup;
    }
    if (!(cost < Infinity)) return false;
    const column = {
      cost,
      rows: Int32Array.from([...jobs, shop.jobCount + machine]),
      sign: 1,
      lane: { machine, steps, jobs, cost },
    };
    this.known.set(key, column);
    program.columns.push(column);
    return program.wouldGainBy(column);
  }

  /** A lane that is not allowed may still be in the basis, so it is made dearer than leaving its jobs out. */
  allowOnly(isAllowed: (lane: KnownLane) => boolean): void {
    const { program, caps } = this;
    program.columns = program.columns.filter(({ lane }) => !lane);
    for (const column of this.known.values()) {
      const { lane } = column;
      if (!lane) continue;
      const allowed = isAllowed(lane);
      column.cost = allowed ? lane.cost : lane.jobs.reduce((sum, job) => sum + 2 * caps[job], 1 + lane.cost);
      if (allowed) program.columns.push(column);
    }
  }

  solve(budget: Budget): void {
    this.program.solve(budget);
    this.forgetSome();
  }

  private forgetSome(): void {
    const { program, known } = this;
    const room = COLUMNS_PER_JOB * this.shop.jobCount;
    const forget = (columns: Iterable<LaneColumn>): void => {
      for (const { lane } of columns) if (lane) known.delete(keyOf(lane.machine, lane.steps));
    };
    if (program.columns.length > 2 * room) forget(program.keepOnly(room, ({ lane }) => !lane));
    if (known.size <= 8 * room) return;
    const inUse = new Set([...program.columns, ...program.basis]);
    forget([...known.values()].slice(0, 4 * room).filter((column) => !inUse.has(column)));
  }

  /** What the bound at some prices would be, if no lane were cheaper than the known ones. */
  estimateAt(prices: Float64Array, budget: Budget): number {
    budget.spend(this.program.columns.length * (10 + (2 * prices.length) / this.shop.machines.length));
    return [...prices, ...this.cheapestAt(prices)].reduce((sum, part) => sum + part, 0);
  }

  /** By machine: the cheapest of its allowed lanes, where each job earns its price. */
  cheapestAt(prices: Float64Array): Float64Array {
    const cheapest = new Float64Array(this.shop.machines.length);
    for (const { lane, rows } of this.program.columns) {
      if (!lane) continue;
      let { cost } = lane;
      for (let index = 0; index < rows.length - 1; index++) cost -= prices[rows[index]];
      if (cost < cheapest[lane.machine]) cheapest[lane.machine] = cost;
    }
    return cheapest;
  }
}

function keyOf(machine: number, steps: readonly number[]): string {
  return `${machine} ${steps.join()}`;
}
