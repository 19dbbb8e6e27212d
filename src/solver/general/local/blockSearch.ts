import { laneOf, stepsOfLane } from '../../../model/decision';
import type { Random } from '../random';
import type { SearchContext, Stage } from '../searchContext';
import type { Shop } from '../shop';
import { BlockDescent } from './blockDescent';
import { kickBlocks } from './blockKicks';
import { FloorLanes } from './floorLanes';
import { JobPrices, SHARE_OF_EARLIER_ENDS } from './jobPrices';
import { wholeLanes } from './lanesFor';
import { SetupFilter } from './setupFilter';

/** The temperature at the start of a cycle, as a share of what a round usually loses, and the share of it that is left at the end. */
const HOT = 0.4;
const COOLING = 0.2;
const LOSSES_REMEMBERED = 200;
/** The work of a cycle, for each pair of jobs. Even on a slow computer, the longest fits into the default time limit. */
const CYCLE_WORK = 1e5;
const LONGEST_CYCLE = 2e9;
/** Every second cycle is short and cool, the first too. It gives a good schedule soon, and finds the small gains that heat hides. */
const SHORT_CYCLE = { share: 0.06, heat: 0.15 };
/** Under `makespan`, a lane pays in full for ending after this share of the best end. */
const TARGET = 0.97;
/** To break ties, a unit of setup time costs this share of the least that a unit of delay can. */
const TIE_RATE = 1e-4;
const MOST_FOR_PLAIN_SEARCH = 100;
const IDLE_ROUNDS_PER_JOB = 10;
const WORK_PER_OFFERED_JOB = 200;

/**
 * The iterated local search for shops with setups, and other large ones. Whether it goes on from a worse schedule is drawn as
 * in simulated annealing, in cycles that each start from the best schedule and cool down.
 */
export class BlockSearch implements Stage {
  private readonly lanes: FloorLanes;
  private readonly descent: BlockDescent;
  private readonly current: Int32Array[] = [];
  private currentCost = Infinity;
  private cycle = { work: 0, done: 0, heat: 0 };
  /** The mean logarithm of what the last rounds have lost. It sets the scale of the temperature. */
  private logLoss = -Infinity;
  private losses = 0;

  /** Without setups the plain search does better on a small shop, since it prices every move and guesses at none. */
  static suits(shop: Shop): boolean {
    return (
      BlockDescent.suits(shop) && (shop.hasSetups || shop.isMakespan || shop.jobCount > MOST_FOR_PLAIN_SEARCH)
    );
  }

  /** @param workLeft What it will be given in all, so that its last cycle can cool in time. */
  constructor(
    private readonly context: SearchContext,
    private readonly random: Random,
    private workLeft: number,
  ) {
    const { shop, incumbent, budget } = context;
    this.lanes = new FloorLanes(...wholeLanes(shop, new JobPrices(shop), incumbent.decision));
    this.descent = new BlockDescent(
      this.lanes,
      budget,
      new Uint8Array(shop.jobCount),
      random,
      new SetupFilter(),
    );
  }

  advance(work: number): void {
    const { budget, incumbent } = this.context;
    for (const until = budget.spent + work; budget.spent < until && !incumbent.isSettled;) {
      const before = budget.spent;
      if (this.cycle.done >= this.cycle.work) this.beginCycle();
      else this.round();
      this.cycle.done += budget.spent - before;
    }
  }

  /** Lowers the setup time of the best schedule, and keeps its cost. */
  lowerSetupTime(work: number): void {
    const { shop, incumbent, budget } = this.context;
    const { lanes, random } = this;
    if (!shop.hasSetups) return;
    const lightest = shop.weights.reduce(
      (least, weight) => (weight > 0 && weight < least ? weight : least),
      1,
    );
    lanes.prices.setupRate = shop.rates.setup + TIE_RATE * lightest * (shop.rates.tardiness || 1);
    lanes.prices.setTarget(shop.isMakespan ? incumbent.cost : Infinity, 0);
    const until = budget.spent + work;
    this.goToBest();
    for (let idle = 0, least = this.currentCost; idle < IDLE_ROUNDS_PER_JOB * shop.jobCount; idle++) {
      this.descent.run(random, idle > 0 ? this.currentCost : NaN);
      if (lanes.totalCost < least) {
        [least, idle] = [lanes.totalCost, 0];
        this.offer();
      }
      this.settle(0);
      if (budget.spent > until) break;
      kickBlocks(this.descent, random);
    }
    lanes.prices.setupRate = shop.rates.setup;
  }

  private beginCycle(): void {
    const isFirst = this.cycle.work === 0;
    const usual = Math.min(LONGEST_CYCLE, CYCLE_WORK * this.context.shop.jobCount ** 2);
    this.workLeft -= this.cycle.done;
    const work = this.workLeft > 0 ? this.workLeft / Math.ceil(this.workLeft / usual) : usual;
    const isShort = this.cycle.heat !== SHORT_CYCLE.heat;
    const share = isShort ? SHORT_CYCLE.share : 1 - SHORT_CYCLE.share;
    this.cycle = { work: share * work, done: 0, heat: isShort ? SHORT_CYCLE.heat : 1 };
    // The time limit may end the search at any moment, so the ties of the best schedule are not left to the end.
    if (!isFirst) this.lowerSetupTime(0);
    this.aim();
    this.goToBest();
    this.descend(Infinity);
  }

  private round(): void {
    const { work, done, heat } = this.cycle;
    const temperature = HOT * heat * COOLING ** (done / work) * Math.exp(this.logLoss);
    kickBlocks(this.descent, this.random);
    this.descend(-temperature * Math.log(1 - this.random.next()));
  }

  private goToBest(): void {
    const { lanes } = this;
    this.context.incumbent.decision.lanes.forEach((lane, index) =>
      lanes.write(index, (this.current[index] = stepsOfLane(lane))),
    );
    this.currentCost = lanes.totalCost;
    this.descent.wakeAll(this.random);
  }

  private descend(leeway: number): void {
    const { incumbent } = this.context;
    const { lanes } = this;
    const { version } = incumbent;
    try {
      this.descent.run(this.random, this.currentCost);
    } finally {
      // Also when the time is up, since the first descent of a long schedule gains much.
      if (this.trueCost < incumbent.cutoff) this.offer();
    }
    const loss = lanes.totalCost - this.currentCost;
    if (loss > incumbent.tolerance && loss < Infinity) {
      const weight = 1 / Math.min(LOSSES_REMEMBERED, ++this.losses);
      this.logLoss = weight * Math.log(loss) + (weight < 1 ? (1 - weight) * this.logLoss : 0);
    }
    if (incumbent.version !== version) this.aim();
    this.settle(incumbent.version === version ? leeway : Infinity);
  }

  /** Goes on from the lanes as they are, unless they have lost more than the leeway. */
  private settle(leeway: number): void {
    const { lanes, current } = this;
    const isTaken = lanes.totalCost <= this.currentCost + leeway;
    for (let lane = 0; lane < lanes.count; lane++) {
      if (lanes.holds(lane, current[lane])) continue;
      if (isTaken) current[lane] = lanes.stepsOf(lane);
      else lanes.write(lane, current[lane]);
    }
    if (isTaken) this.currentCost = lanes.totalCost;
    this.context.budget.spend(700 + 3 * lanes.shop.jobCount + 20 * lanes.count);
  }

  private get trueCost(): number {
    const { shop, end, first, clock, totalCost } = this.lanes;
    if (!shop.isMakespan) return totalCost;
    return end.reduce(
      (latest, place, lane) => (place > first[lane] ? Math.max(latest, clock[place]) : latest),
      0,
    );
  }

  private offer(): void {
    const { incumbent, budget } = this.context;
    const { lanes } = this;
    incumbent.offer({ lanes: lanes.specs.map((_, lane) => laneOf(lanes.stepsOf(lane))) });
    budget.spent += WORK_PER_OFFERED_JOB * lanes.shop.jobCount;
  }

  /** Most moves leave the last end as it is, so the lanes are steered by how far each ends above a target. */
  private aim(): void {
    const { lanes } = this;
    if (!lanes.shop.isMakespan) return;
    lanes.prices.setTarget(TARGET * this.context.incumbent.cost, SHARE_OF_EARLIER_ENDS);
    for (let lane = 0; lane < lanes.count; lane++) lanes.refresh(lane);
  }
}
