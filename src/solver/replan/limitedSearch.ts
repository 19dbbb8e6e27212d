import { laneOf } from '../../model/decision';
import { TimedJobs } from '../../model/timedJobs';
import { visit, type Candidate } from '../general/local/candidate';
import { JobPrices, SHARE_OF_EARLIER_ENDS } from '../general/local/jobPrices';
import { kickMaintenance } from '../general/local/kick';
import { lanesFor, wholeLanes } from '../general/local/lanesFor';
import { Move } from '../general/local/moves/move';
import { relocate } from '../general/local/moves/relocate';
import type { WorkingLanes } from '../general/local/workingLanes';
import type { Random } from '../general/random';
import type { SearchContext, Stage } from '../general/searchContext';
import { LimitedDescent } from './limitedDescent';
import type { PlanDistance } from './planDistance';

const MOST_PUT_BACK = 4;
const SHARE_WITH_NEW_MAINTENANCE = 0.15;
const SHARE_WITH_RANDOM_MOVE = 0.5;
/** Each further move is the best of so many kept jobs: of all in the first round, and later of a few, for variety. */
const FIRST_SAMPLE = 300;
const LARGEST_LATER_SAMPLE = 24;
/** A worse schedule is taken up to about this share of the cost. */
const ACCEPTANCE_THRESHOLD = 0.1;
/** Under `worst` and `makespan`: the shares of the cost that the moves aim to bring every job below. */
const TARGETS = [0.7, 0.9, 0.97, 0.995];
const WORK_PER_MARKED_JOB = 100;

/**
 * An iterated local search among the schedules with at most so many moves. Each round puts a few moved jobs back, and spends
 * the moves that this frees on the best of some other jobs.
 */
export class LimitedSearch implements Stage {
  private readonly lanes: WorkingLanes;
  private readonly descent: LimitedDescent;
  private readonly timed: TimedJobs;
  private readonly isKept: Uint8Array;
  private readonly jobs: number[];
  private moves = 0;

  constructor(
    private readonly context: SearchContext,
    private readonly random: Random,
    private readonly distance: PlanDistance,
    private readonly maxMoves: number,
  ) {
    const { shop, incumbent, budget } = context;
    const prices = new JobPrices(shop);
    prices.setWindow(incumbent.schedule.window);
    this.lanes = lanesFor(...wholeLanes(shop, prices, incumbent.decision));
    this.isKept = new Uint8Array(shop.jobCount);
    this.descent = new LimitedDescent(this.lanes, budget, this.isKept);
    this.timed = new TimedJobs(shop.problem, shop.jobCount);
    this.jobs = [...shop.times.keys()];
  }

  advance(work: number): void {
    const { budget, incumbent } = this.context;
    const { lanes, random } = this;
    const until = budget.spent + work;
    this.descent.until = until + work;
    this.markKept();
    this.aimBelow(incumbent.cost);
    this.descent.wakeAll(random);
    let current = this.descend(FIRST_SAMPLE);
    while (budget.spent < until && !incumbent.isSettled) {
      this.aimBelow(current.cost);
      this.kick();
      const found = this.descend(1 + random.below(LARGEST_LATER_SAMPLE));
      const leeway = ACCEPTANCE_THRESHOLD * random.next() * ((until - budget.spent) / work);
      if (found.cost <= Math.max(current.cost, incumbent.cost * (1 + leeway))) current = found;
      else {
        lanes.prices.setWindow(current.window);
        current.steps.forEach((steps, lane) => lanes.write(lane, steps));
        this.markKept();
      }
    }
  }

  private aimBelow(cost: number): void {
    const { lanes } = this;
    if (!lanes.shop.isWorst) return;
    const target = TARGETS[this.random.below(TARGETS.length)] * cost;
    lanes.prices.setTarget(target, lanes.shop.isMakespan ? SHARE_OF_EARLIER_ENDS : undefined);
    for (let lane = 0; lane < lanes.count; lane++) lanes.refresh(lane);
  }

  private kick(): void {
    const { lanes, random, descent, distance, isKept } = this;
    const moved = random.shuffle(this.jobs.filter((job) => !isKept[job]));
    for (const job of moved.slice(0, 1 + random.below(MOST_PUT_BACK))) {
      const machine = distance.machineOf(job);
      if (machine === undefined) this.moveAtRandom(job);
      else this.put(job, lanes.first[machine] + distance.homeOf(job, lanes.stepsOf(machine), isKept));
      this.markKept();
    }
    // A move that loses by itself may pay with the next.
    if (this.moves < this.maxMoves && random.next() < SHARE_WITH_RANDOM_MOVE) {
      this.moveAtRandom(random.below(this.jobs.length));
      this.markKept();
    }
    if (lanes.shop.maxCount > 0 && random.next() < SHARE_WITH_NEW_MAINTENANCE) {
      const lane = random.below(lanes.count);
      kickMaintenance(
        descent,
        random,
        lane,
        lanes.first[lane] + random.below(lanes.end[lane] - lanes.first[lane]),
      );
    }
  }

  private moveAtRandom(job: number): void {
    const { lanes, random } = this;
    const lane = random.below(lanes.count);
    const level = lanes.placeAt(lane, lanes.clock[lanes.placeOf[job]]) + random.below(7) - 3;
    this.put(job, Math.max(lanes.first[lane], Math.min(lanes.end[lane], level)));
  }

  private put(job: number, before: number): void {
    const place = this.lanes.placeOf[job];
    if (before !== place && before !== place + 1)
      this.descent.force(relocate(new Move(this.lanes), place, before));
  }

  /** Spends the moves that are left, and offers the result where it is the best so far. */
  private descend(sampleSize: number): Candidate {
    const { incumbent, budget } = this.context;
    const { descent, random, isKept } = this;
    for (let hasMoved = true; hasMoved;) {
      const sample = random.shuffle(this.jobs.filter((job) => isKept[job])).slice(0, sampleSize);
      hasMoved = this.moves < this.maxMoves && descent.moveBestOf(sample);
      if (hasMoved) this.markKept();
      // The free jobs settle once the moves are spent, so that none goes straight back from where a kick put it.
      if (hasMoved && this.moves < this.maxMoves) continue;
      for (const job of this.jobs) if (!isKept[job]) descent.wake(job);
      const before = this.moves;
      if (descent.run(random)) this.markKept();
      hasMoved = this.moves < before;
    }
    const found = visit(this.lanes, this.timed, budget);
    if (found.cost < incumbent.cost - incumbent.tolerance)
      incumbent.offer({ lanes: found.steps.map(laneOf) }, budget);
    return found;
  }

  private markKept(): void {
    const { lanes } = this;
    this.moves = this.distance.markKept(
      lanes.specs.map((_, lane) => lanes.stepsOf(lane)),
      this.isKept,
    );
    this.context.budget.spend(WORK_PER_MARKED_JOB * (this.jobs.length + 10 * lanes.count));
  }
}
