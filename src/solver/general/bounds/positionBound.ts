import { FORMAT_2, Validity } from '../../../model/features';
import { sortWithOrigins, type Sorted } from '../../../model/sort';
import { assignJobs, rankWeights } from '../../positional/matching';
import { Prices } from '../../positional/prices';
import type { Shop } from '../shop';
import type { SearchContext, Stage } from '../searchContext';

const MOST_WORK_PER_ROUND = 1.5e9;
const WORK_PER_WEIGHT = 12;
const MOST_ROUNDS = 80;

export const POSITION_BOUND = new Validity(FORMAT_2, { except: ['dueDates', 'unequalWeights', 'worstCost'] });

/** How many jobs a machine runs, and where it is maintained. */
interface Shape {
  size: number;
  maintainAfter: number[];
}

/**
 * A bound for open jobs of one weight on several machines. Each machine gets a window of its own, and pays a share of the
 * windows' cost. Then a job pays its time times the weight of its position, as on one machine, and the best order is an
 * assignment of jobs to positions (Horn, 1973). That assignment is also offered as a schedule.
 *
 * Why it holds: the shared window is one choice open to every machine, so windows of their own cost no more. The prices
 * are a feasible dual solution of the assignment, whatever the shapes. So each machine may pick its cheapest shape alone,
 * and the charges less the rebates never pass the cost of any schedule.
 */
export class PositionBound implements Stage {
  private readonly jobs: Sorted;
  private readonly prices: Prices;
  private readonly scratch: Float64Array;
  /** By machine. They sum to 1. */
  private shares: number[];
  /** Where the maintenances would take too long, wear is left out, which only lowers the bound. */
  private readonly hasWear: boolean;
  private round = 0;

  static suits(shop: Shop): boolean {
    return POSITION_BOUND.holdsFor(shop.problem) && workOf(shop, shop.jobCount) < MOST_WORK_PER_ROUND;
  }

  constructor(private readonly context: SearchContext) {
    const { shop } = context;
    this.jobs = sortWithOrigins(shop.times);
    this.prices = new Prices(this.jobs.values);
    this.scratch = new Float64Array(shop.jobCount + 2);
    this.shares = shop.machines.map(() => 1 / shop.machines.length);
    this.hasWear = workOf(shop, (shop.jobCount ** 2 * shop.maxCount) / 3) < MOST_WORK_PER_ROUND;
  }

  advance(work: number): void {
    const { shop, incumbent, budget } = this.context;
    for (
      const until = budget.spent + work;
      budget.spent < until && this.round < MOST_ROUNDS && !incumbent.isSettled;
      this.round++
    ) {
      if (this.round === 0) {
        const { lanes } = incumbent.decision;
        this.shares = averagedOverTwins(
          shop,
          lanes.map(({ order }) => order.length / shop.jobCount),
        );
        this.match(
          lanes.map(({ order, maintainAfter }) => ({
            size: order.length,
            maintainAfter: this.hasWear ? [...maintainAfter] : [],
          })),
          1,
        );
      }
      const { charges, shapes } = this.cheapestShapes();
      incumbent.raiseBound(shop.weights[0] * (charges * (1 - 1e-12) - this.prices.totalRebate * (1 + 1e-12)));
      this.match(shapes, 1 / (this.round + 3));
    }
  }

  /** Deals the jobs out over some shapes, and moves the prices a share of the way to those that suit them. */
  private match(shapes: Shape[], share: number): void {
    const { shop, incumbent, budget } = this.context;
    const weights = new Float64Array(shop.jobCount + 1);
    let offset = 0;
    shapes.forEach(({ size, maintainAfter }, machine) => {
      let start = 0;
      for (const end of [...maintainAfter, size]) {
        this.fill(machine, size, start, end);
        start = end;
      }
      weights.set(this.scratch.subarray(1, size + 1), offset + 1);
      offset += size;
    });
    const [byRank, positionByRank] = [new Float64Array(shop.jobCount), new Uint32Array(shop.jobCount)];
    rankWeights(weights, byRank, positionByRank);
    if (byRank[0] < Infinity) this.prices.fit(byRank, share);
    if (shop.problem.allowedOn) return;
    const order = assignJobs(this.jobs, positionByRank);
    offset = 0;
    incumbent.offer(
      {
        lanes: shapes.map(({ size, maintainAfter }) => ({
          order: order.subarray(offset, (offset += size)),
          maintainAfter,
        })),
      },
      budget,
    );
  }

  /** The sizes, summing to all jobs, whose machines are charged least. */
  private cheapestShapes(): { charges: number; shapes: Shape[] } {
    const { jobCount, machines, twinOf } = this.context.shop;
    const bySize: ReturnType<PositionBound['cheapestShape']>[][] = [];
    let reached = new Float64Array(jobCount + 1).fill(Infinity, 1);
    const choices = machines.map((_, machine) => {
      const own = (bySize[machine] =
        bySize[twinOf[machine]] ?? Array.from(reached, (_, size) => this.cheapestShape(machine, size)));
      const [before, choice] = [reached, new Int32Array(jobCount + 1)];
      reached = before.map((_, jobs) => {
        let least = Infinity;
        for (let size = 0; size <= jobs; size++) {
          if (before[jobs - size] + own[size].charges >= least) continue;
          least = before[jobs - size] + own[size].charges;
          choice[jobs] = size;
        }
        return least;
      });
      this.context.budget.spend(jobCount ** 2);
      return choice;
    });
    const shapes: Shape[] = [];
    let left = jobCount;
    for (let machine = machines.length - 1; machine >= 0; machine--) {
      shapes[machine] = bySize[machine][machine > 0 ? choices[machine][left] : left];
      left -= shapes[machine].size;
    }
    return { charges: reached[jobCount] < Infinity ? reached[jobCount] : 0, shapes };
  }

  private cheapestShape(machine: number, size: number): Shape & { charges: number } {
    const { shop, budget } = this.context;
    const { scratch } = this;
    const { wear, freeAt } = shop.machines[machine];
    const most = this.hasWear && shop.wearRate > 0 ? Math.min(shop.maxCount, size) : 0;
    if (size === 0) return { size, maintainAfter: [], charges: 0 };
    // By the most maintenances so far, then by position: the least charges with one there, and the one before it.
    const least = Array.from({ length: most + 2 }, () => new Float64Array(size + 1).fill(Infinity));
    const previous = least.map(() => new Int32Array(size + 1).fill(-1));
    if (wear > 0)
      for (const layer of least.slice(1))
        layer[0] = shop.maintenanceLength(wear) * this.delay(machine, size, 0);
    for (let end = most > 0 ? 1 : size; end <= size; end++) {
      const perWear = this.fill(machine, size, 0, end);
      this.prices.charge(scratch, 0, end);
      let charges = shop.maintenanceTime * this.delay(machine, size, end);
      for (let start = end - 1; start >= 0; start--) {
        charges += scratch[start + 1];
        for (let count = 1; count <= most; count++) {
          if (!(least[count][start] + charges < least[count + 1][end])) continue;
          least[count + 1][end] = least[count][start] + charges;
          previous[count + 1][end] = start;
        }
      }
      const unmaintained = charges + (wear > 0 ? wear * perWear : 0);
      for (let count = 1; count <= most + 1; count++) {
        if (!(unmaintained <= least[count][end])) continue;
        least[count][end] = unmaintained;
        previous[count][end] = -1;
      }
      budget.spend(end * (WORK_PER_WEIGHT + 2 * most));
    }
    const maintainAfter: number[] = [];
    let position = previous[most + 1][size];
    for (let count = most; position >= 0; count--) {
      maintainAfter.unshift(position);
      position = previous[count][position];
    }
    return { size, maintainAfter, charges: least[most + 1][size] + freeAt * this.delay(machine, size, 0) };
  }

  /** The cost of a unit of time after a position, at the machine's own best window. */
  private delay(machine: number, size: number, position: number): number {
    const { rates, jobCount } = this.context.shop;
    const payers = jobCount * this.shares[machine];
    return Math.min(
      rates.earliness * position + rates.windowStart * payers,
      rates.windowSize * payers,
      rates.tardiness * (size - position),
    );
  }

  /** Writes the weights of the segment (start, end], and returns what a unit of wear at its start costs. */
  private fill(machine: number, size: number, start: number, end: number): number {
    const { isSlack, rates, wearRate, maintenanceWearRate } = this.context.shop;
    const byMaintenance = maintenanceWearRate * this.delay(machine, size, end);
    let perWear = byMaintenance;
    for (let position = end; position > start; position--) {
      const own = isSlack
        ? rates.windowStart + this.delay(machine, size, position)
        : this.delay(machine, size, position - 1);
      this.scratch[position] = own + perWear;
      if (this.hasWear) perWear += wearRate * this.scratch[position];
    }
    return perWear;
  }
}

function workOf({ jobCount, twinOf }: Shop, weightsPerSize: number): number {
  return (
    (WORK_PER_WEIGHT * new Set(twinOf).size * jobCount * weightsPerSize) / 2 + twinOf.length * jobCount ** 2
  );
}

function averagedOverTwins({ twinOf }: Shop, values: number[]): number[] {
  return twinOf.map((first) => {
    const own = values.filter((_, machine) => twinOf[machine] === first);
    return own.reduce((sum, value) => sum + value / own.length, 0);
  });
}
