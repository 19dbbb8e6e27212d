import { laneOf, stepsOfLane } from '../../../model/decision';
import { TimedJobs } from '../../../model/timedJobs';
import type { Random } from '../random';
import type { SearchContext, Stage } from '../searchContext';
import { visit, type Candidate } from './candidate';
import { Descent } from './descent';
import { JobPrices } from './jobPrices';
import { kick } from './kick';
import { lanesFor, wholeLanes } from './lanesFor';

const MOST_KICKED = 3;
/** A worse schedule is taken up to about this share of a job's mean cost. */
const ACCEPTANCE_THRESHOLD = 0.05;
/** After this many rounds for each job without a better schedule, the search goes back to the best and kicks hard. */
const PATIENCE = 4;
const HARD = 0.2;
/** A hard kick may also move the window, by up to this many mean jobs. */
const SHARE_WITH_NEW_WINDOW = 0.6;
const WINDOW_REACH = 1.5;
/** Under `worst`: the shares of the worst cost that the moves aim to bring every job below. */
const TARGETS = [0.7, 0.9, 0.97, 0.995, 0.99999];

/** Makes a few random moves (a kick), descends to a local optimum, and goes on from there unless it is much worse. */
export class IteratedLocalSearch implements Stage {
  private readonly prices: JobPrices;
  private readonly timed: TimedJobs;
  private descent: Descent;
  private current: Candidate;
  private seenVersion = -1;
  private idleRounds = 0;
  /** The least cost since the last hard kick. */
  private record = Infinity;

  constructor(
    private readonly context: SearchContext,
    private readonly random: Random,
  ) {
    const { shop } = context;
    this.prices = new JobPrices(shop);
    this.timed = new TimedJobs(shop.problem, shop.jobCount);
    this.descent = this.descentFromBest();
    this.current = this.visit();
  }

  advance(work: number): void {
    const { budget, incumbent, shop } = this.context;
    const { random } = this;
    for (const until = budget.spent + work; budget.spent < until && !incumbent.isSettled;) {
      if (this.seenVersion !== incumbent.version) this.restart(0);
      else if (this.idleRounds > PATIENCE * shop.jobCount) this.restart(Math.ceil(HARD * shop.jobCount));
      else
        this.round(
          TARGETS[random.below(TARGETS.length)],
          (cost) => (ACCEPTANCE_THRESHOLD * cost * random.next()) / (shop.isWorst ? 4 : shop.jobCount),
        );
    }
  }

  /** Under `worst`: lowers the total, and keeps the worst cost. */
  lowerTotal(work: number): void {
    const { budget } = this.context;
    this.descent = this.descentFromBest();
    this.current = this.visit();
    this.descent.wakeAll(this.random);
    const until = budget.spent + work;
    for (let round = 0; budget.spent < until && round < 20 * this.context.shop.jobCount; round++)
      this.round(1, undefined, round === 0 ? 0 : undefined);
  }

  private round(
    target: number,
    leeway?: (cost: number) => number,
    kicks = 1 + this.random.below(MOST_KICKED),
  ): void {
    const { current } = this;
    if (this.context.shop.isWorst) this.aimAt(target * current.cost, leeway ? undefined : 1e-7);
    kick(this.descent, this.random, kicks);
    const found = this.descend();
    this.idleRounds = found.cost < this.record - this.context.incumbent.tolerance ? 0 : this.idleRounds + 1;
    this.record = Math.min(this.record, found.cost);
    const isTaken = leeway
      ? found.cost <= current.cost + leeway(current.cost)
      : isBetter(found, current, this.context.incumbent.tolerance);
    if (isTaken) this.current = found;
    else this.goTo(current);
  }

  private restart(kicks: number): void {
    const { incumbent, shop } = this.context;
    this.descent = this.descentFromBest();
    this.seenVersion = incumbent.version;
    if (kicks > 0 && shop.openWeight > 0 && this.random.next() < SHARE_WITH_NEW_WINDOW) this.shiftWindow();
    if (shop.isWorst) this.aimAt(TARGETS[1] * incumbent.cost);
    for (let made = 0; made < kicks; made += 2) kick(this.descent, this.random, 2);
    this.descent.wakeAll(this.random);
    this.current = this.descend();
    this.idleRounds = 0;
    this.record = this.current.cost;
  }

  /** The jobs gather at the window's edges and the window follows them, so no move of jobs alone leads to another. */
  private shiftWindow(): void {
    const { incumbent, shop } = this.context;
    const { window, end } = incumbent.schedule;
    const reach = (WINDOW_REACH * end * shop.machines.length) / shop.jobCount;
    const shifted = (time: number): number => Math.max(0, time + reach * (2 * this.random.next() - 1));
    const closes = shifted(window.end);
    const opens =
      window.start === window.end ? closes : window.start && Math.min(closes, shifted(window.start));
    this.goTo({ steps: incumbent.decision.lanes.map(stepsOfLane), window: { start: opens, end: closes } });
  }

  /** Descends, and offers the result where it is the best so far. */
  private descend(): Candidate {
    const { incumbent, budget, shop } = this.context;
    const { descent, random } = this;
    descent.run(random);
    let found = this.visit();
    while (
      isBetter(
        found,
        { cost: incumbent.cost, total: incumbent.schedule.totalCost ?? incumbent.cost },
        incumbent.tolerance,
      )
    ) {
      const { version } = incumbent;
      incumbent.offer({ lanes: found.steps.map(laneOf) }, budget);
      this.seenVersion = incumbent.version;
      if (incumbent.version === version || shop.isWorst) break;
      descent.wakeAll(random);
      if (descent.run(random)) found = this.visit();
    }
    return found;
  }

  private visit(): Candidate {
    return visit(this.descent.lanes, this.timed, this.context.budget);
  }

  private goTo({ steps, window }: Pick<Candidate, 'steps' | 'window'>): void {
    this.prices.setWindow(window);
    steps.forEach((own, lane) => this.descent.lanes.write(lane, own));
  }

  private aimAt(target: number, share?: number): void {
    const { lanes } = this.descent;
    this.prices.setTarget(target, share);
    for (let lane = 0; lane < lanes.count; lane++) lanes.refresh(lane);
  }

  private descentFromBest(): Descent {
    const { shop, incumbent, budget } = this.context;
    this.prices.setWindow(incumbent.schedule.window);
    return new Descent(
      lanesFor(...wholeLanes(shop, this.prices, incumbent.decision)),
      budget,
      new Uint8Array(shop.jobCount),
    );
  }
}

function isBetter(
  one: Pick<Candidate, 'cost' | 'total'>,
  other: Pick<Candidate, 'cost' | 'total'>,
  tolerance: number,
): boolean {
  return (
    one.cost < other.cost - tolerance ||
    (one.cost <= other.cost + tolerance / 100 && one.total < other.total * (1 - 1e-9) - tolerance)
  );
}
