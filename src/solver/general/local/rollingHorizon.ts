import {
  jobCountOf,
  laneOf,
  MAINTENANCE_STEP,
  stepsOfLane,
  type Decision,
  type Lane,
} from '../../../model/decision';
import { firstWhere } from '../../../model/firstWhere';
import type { Random } from '../random';
import type { Shop } from '../shop';
import { slopesOf, type Slopes } from '../slopes';
import type { SearchContext, Stage } from '../searchContext';
import { Descent } from './descent';
import { JobPrices } from './jobPrices';
import { WorkingLanes, type LaneSpec } from './workingLanes';

const MOST_MACHINES = 3;
const FIRST_STRETCH = 12;
const LONGEST_STRETCH = 200;
/** How many jobs are swept over before the whole is priced again and offered. */
const JOBS_PER_OFFER = 30_000;

/** Where a machine stands in a sweep: the steps done, those still to come, and its state between them. */
interface Front {
  machine: number;
  done: number[];
  pending: number[];
  rest: Int32Array;
  /** How many steps of `rest` have been taken, and the row of its next job. */
  taken: number;
  row: number;
  clock: number;
  wear: number;
  spareMaintenances: number;
}

/**
 * Improves a long schedule stretch by stretch, a few machines at a time, so that a move costs the same however many
 * jobs there are. What follows a stretch is priced by its slopes, so a sweep counts only once the whole has been priced.
 */
export class RollingHorizon implements Stage {
  private readonly prices: JobPrices;
  private readonly placeOf: Int32Array;
  private readonly isWaiting: Uint8Array;
  private stretch = FIRST_STRETCH;
  private groups: number[][] = [];

  constructor(
    private readonly context: SearchContext,
    private readonly random: Random,
  ) {
    this.prices = new JobPrices(context.shop);
    this.placeOf = new Int32Array(context.shop.jobCount);
    this.isWaiting = new Uint8Array(context.shop.jobCount);
  }

  advance(work: number): void {
    const { budget, incumbent, shop } = this.context;
    for (const until = budget.spent + work; budget.spent < until && !incumbent.isSettled;) {
      const { schedule, decision } = incumbent;
      this.prices.setWindow(schedule.window);
      const target = (0.99 - 0.1 * this.random.next()) * incumbent.cost;
      if (shop.isWorst) this.prices.setTarget(target);
      const { job, end, duration } = schedule.schedule;
      const slopes = slopesOf(shop, schedule, (row) => {
        this.prices.costWithSlopes(job[row], end[row], duration[row]);
        return this.prices.perDelay;
      });
      const lanes = [...decision.lanes];
      let fronts: Front[] = [];
      try {
        for (let swept = 0; swept < JOBS_PER_OFFER;) {
          fronts = this.nextGroup().map((machine) => frontOf(shop, decision, machine));
          swept += fronts.reduce((sum, { rest }) => sum + rest.length, 0);
          this.sweep(fronts, slopes);
          for (const front of fronts.splice(0)) lanes[front.machine] = laneSoFar(front);
          if (this.groups.length === 0) break;
        }
      } finally {
        // Also when the time is up, so that half a sweep is not lost.
        for (const front of fronts) lanes[front.machine] = laneSoFar(front);
        incumbent.offer({ lanes });
      }
      budget.spend(200 * shop.jobCount);
      if (this.groups.length === 0) this.stretch = Math.min(LONGEST_STRETCH, Math.ceil(1.6 * this.stretch));
    }
  }

  private nextGroup(): number[] {
    if (this.groups.length === 0) {
      const machines = this.random.shuffle([...this.context.shop.machines.keys()]);
      while (machines.length > 0) this.groups.push(machines.splice(0, MOST_MACHINES));
    }
    return this.groups.pop() ?? [];
  }

  private sweep(fronts: Front[], { perClock, perWear }: Slopes): void {
    const { shop, budget } = this.context;
    for (
      let active = fronts;
      active.length > 0;
      active = active.filter(({ rest, taken }) => taken < rest.length)
    ) {
      const specs = active.map((front): LaneSpec => {
        const { machine, clock, wear, pending, rest } = front;
        // A stretch ends on a job, and before one, so that no maintenance is cut off from its neighbours.
        while (
          front.taken < rest.length &&
          (pending.length < this.stretch ||
            pending.at(-1) === MAINTENANCE_STEP ||
            rest[front.taken] === MAINTENANCE_STEP)
        ) {
          if (rest[front.taken] !== MAINTENANCE_STEP) front.row++;
          pending.push(rest[front.taken++]);
        }
        const tail =
          front.taken < rest.length
            ? { perClock: perClock[front.row], perWear: perWear[front.row] }
            : undefined;
        const allowance =
          front.spareMaintenances + pending.filter((step) => step === MAINTENANCE_STEP).length;
        return { machine, steps: pending, clock, wear, allowance, tail };
      });
      const lanes = new WorkingLanes(shop, this.prices, specs, this.placeOf, this.stretch);
      const descent = new Descent(lanes, budget, this.isWaiting);
      descent.wakeAll(this.random);
      descent.run(this.random);
      budget.spend(20_000);
      // The lanes move on to the same moment, and the later half of the stretch is looked at again with the next.
      const middles = active.map((_, lane) => lanes.clock[(lanes.first[lane] + lanes.end[lane] + 1) >> 1]);
      const moment = Math.min(...middles);
      active.forEach((front, lane) => {
        const [first, end] = [lanes.first[lane], lanes.end[lane]];
        const cut =
          middles[lane] === moment
            ? (first + end + 1) >> 1
            : firstWhere(first, end, (place) => lanes.clock[place] >= moment);
        front.done.push(...lanes.steps.subarray(first, cut));
        front.pending = [...lanes.steps.subarray(cut, end)];
        front.clock = lanes.clock[cut];
        front.wear = lanes.wear[cut];
        front.spareMaintenances = specs[lane].allowance - lanes.maintenancesIn(lane);
      });
    }
  }
}

function frontOf(shop: Shop, { lanes }: Decision, machine: number): Front {
  const { freeAt, wear } = shop.machines[machine];
  return {
    machine,
    done: [],
    pending: [],
    rest: stepsOfLane(lanes[machine]),
    taken: 0,
    row: jobCountOf({ lanes: lanes.slice(0, machine) }),
    clock: freeAt,
    wear,
    spareMaintenances: shop.maxCount - lanes[machine].maintainAfter.length,
  };
}

function laneSoFar({ done, pending, rest, taken }: Front): Lane {
  return laneOf([...done, ...pending, ...rest.subarray(taken)]);
}
