import {
  jobCountOf,
  laneOf,
  MAINTENANCE_STEP,
  stepsOfLane,
  type Decision,
  type Lane,
} from '../../../model/decision';
import { firstWhere } from '../../../model/firstWhere';
import type { Schedule } from '../../../model/schedule';
import { firstCondition } from '../../../model/step';
import type { Random } from '../random';
import type { Shop } from '../shop';
import { slopesOf } from '../slopes';
import type { SearchContext, Stage } from '../searchContext';
import { BlockDescent } from './blockDescent';
import { Descent } from './descent';
import { FloorLanes } from './floorLanes';
import { JobPrices, SHARE_OF_EARLIER_ENDS } from './jobPrices';
import { lanesFor } from './lanesFor';
import { SetupFilter } from './setupFilter';
import type { LaneSpec, Tail } from './workingLanes';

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
  family: number;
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
  private readonly filter = new SetupFilter();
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
      const { job, start, end, duration } = schedule.schedule;
      const { perClock, perWear } = slopesOf(shop, schedule, (row) => {
        this.prices.costWithSlopes(job[row], end[row], duration[row]);
        return this.prices.perDelay;
      });
      const headroom = headroomOf(schedule);
      const tailAt = (machine: number, row: number): Tail => ({
        job: job[row],
        perClock: perClock[row],
        perWear: perWear[row],
        earliestStart: start[row] - (headroom?.[row] ?? start[row]),
        length: schedule.machines[machine].end - start[row],
      });
      const lanes = [...decision.lanes];
      let fronts: Front[] = [];
      try {
        for (let swept = 0; swept < JOBS_PER_OFFER;) {
          fronts = this.nextGroup().map((machine) => frontOf(shop, decision, machine));
          swept += fronts.reduce((sum, { rest }) => sum + rest.length, 0);
          this.sweep(fronts, tailAt);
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

  private descentOn(specs: LaneSpec[]): Descent {
    const { shop, budget } = this.context;
    const { prices, placeOf, stretch, isWaiting } = this;
    if (!BlockDescent.suits(shop))
      return new Descent(lanesFor(shop, prices, specs, placeOf, stretch), budget, isWaiting);
    const lanes = new FloorLanes(shop, prices, specs, placeOf, stretch);
    if (shop.isMakespan) {
      // With the target at the mean of their ends, the lanes even out as they get shorter.
      const ends = specs.map(({ tail }, lane) => lanes.clock[lanes.end[lane]] + (tail?.length ?? 0));
      prices.setTarget(
        ends.reduce((sum, end) => sum + end / ends.length, 0),
        SHARE_OF_EARLIER_ENDS,
      );
      specs.forEach((_, lane) => lanes.refresh(lane));
    }
    return new BlockDescent(lanes, budget, isWaiting, this.random, this.filter);
  }

  private sweep(fronts: Front[], tailAt: (machine: number, row: number) => Tail): void {
    const { budget } = this.context;
    for (
      let active = fronts;
      active.length > 0;
      active = active.filter(({ rest, taken }) => taken < rest.length)
    ) {
      const specs = active.map((front): LaneSpec => {
        const { machine, clock, wear, family, pending, rest } = front;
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
        const tail = front.taken < rest.length ? tailAt(machine, front.row) : undefined;
        const allowance =
          front.spareMaintenances + pending.filter((step) => step === MAINTENANCE_STEP).length;
        return { machine, steps: pending, clock, wear, family, allowance, tail };
      });
      const descent = this.descentOn(specs);
      const { lanes } = descent;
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
        front.family = lanes.family[cut];
        front.spareMaintenances = specs[lane].allowance - lanes.maintenancesIn(lane);
      });
    }
  }
}

/** By row: how much sooner the rest of its lane could run before a job would wait. Nothing where no job has a release. */
function headroomOf({ schedule: { start, release, machine } }: Schedule): Float64Array | undefined {
  const headroom = release?.map((own, row) => start[row] - own);
  for (let row = start.length - 2; headroom && row >= 0; row--)
    if (machine?.[row] === machine?.[row + 1]) headroom[row] = Math.min(headroom[row], headroom[row + 1]);
  return headroom;
}

function frontOf(shop: Shop, { lanes }: Decision, machine: number): Front {
  const { clock, wear, family } = firstCondition(shop.problem, machine);
  return {
    machine,
    done: [],
    pending: [],
    rest: stepsOfLane(lanes[machine]),
    taken: 0,
    row: jobCountOf({ lanes: lanes.slice(0, machine) }),
    clock,
    wear,
    family,
    spareMaintenances: shop.maxCountOn(machine) - lanes[machine].maintainAfter.length,
  };
}

function laneSoFar({ done, pending, rest, taken }: Front): Lane {
  return laneOf([...done, ...pending, ...rest.subarray(taken)]);
}
