import type { Budget } from '../budget';
import type { Shop } from '../shop';
import { CycleMemory } from './cycleMemory';
import { LanePool, type KnownLane } from './lanePool';
import { LanePricing } from './lanePricing';
import { PriceSearch, type Node } from './priceSearch';

/** Prices are good enough once the programme could add no more than this share of the gap that it leaves. */
const CONVERGED = 0.15;
/** While little is proven they are confirmed sooner: once it could add no more than this share of the proven gap. */
const CONVERGED_FOR_NOW = 0.03;
/** After so many steps they are confirmed too, if it could add no more than this share of what they seem to give beyond the bound. */
const LEAST_STEPS = 12;
const WORTH_CONFIRMING = 0.2;
/** A look is sharp enough once it loses no more than this share of the gap. */
const SHARP = 0.1;
/** One that loses this share of the whole cost is far off. */
const FAR_OFF = 0.05;
const ROUNDING = 1e-12;
const MOST_NODES = 2000;
/** A job that has less than this on a machine is not on it. */
const LEAST_SHARE = 1e-3;

/**
 * Raises a bound by column generation over lanes. Why it holds: at any prices, a schedule costs the sum of the prices,
 * plus what its lanes cost where each job earns its price. So the sum of the prices and the machines' cheapest lanes is no
 * more. Jobs that end after the horizon may be left off their lanes, since no price is above what a job costs there.
 * The nodes share out all ways to put the jobs on the machines, so the lowest node's bound holds for every schedule.
 */
export class BranchAndPrice {
  /** True when more work would raise the bound no further. */
  isSpent: boolean;
  private readonly pool: LanePool;
  private readonly pricing: LanePricing;
  private readonly priceSearch: PriceSearch;
  private readonly memory: CycleMemory;
  private nodes: Node[];
  /** Since the last thorough look. */
  private steps = 0;
  /** The node in hand. It is absent between two. */
  private node: Node | undefined;

  /** @param offer Takes a mix that is one lane for each machine, and says whether it gave a better schedule. */
  constructor(
    private readonly shop: Shop,
    horizon: number,
    firstPrices: Float64Array,
    private readonly offer: (lanes: KnownLane[]) => boolean,
  ) {
    const caps = shop.times.map((_, job) => shop.leastCost(job, horizon, 0));
    this.memory = new CycleMemory(shop.jobCount);
    this.pool = new LanePool(shop, caps);
    this.pricing = new LanePricing(shop, horizon, this.pool, this.memory);
    this.priceSearch = new PriceSearch(shop, this.pool, this.pricing);
    const centre = firstPrices.map((price, job) => Math.max(0, Math.min(caps[job], price)) || 0);
    this.nodes = [{ assignment: this.pricing.everyJob, bound: 0, centre }];
    this.isSpent = !caps.every(Number.isFinite) || !this.pricing.fits;
  }

  get bound(): number {
    return this.nodes.reduce((least, { bound }) => Math.min(least, bound), Infinity);
  }

  /** @param lanes By machine: the steps of a real schedule. */
  addSchedule(lanes: readonly (readonly number[])[]): void {
    lanes.forEach((steps, machine) => this.pool.add(machine, steps));
    if (this.node) this.allowLanes(this.node);
  }

  /** @param goal A bound that reaches this needs to rise no further. */
  step(goal: number, budget: Budget): void {
    const { pool, priceSearch, node } = this;
    if (!node || node.bound >= goal) return this.takeLowest(budget);
    priceSearch.solveProgram(node, budget);
    const { cost } = pool.program;
    const estimate = pool.estimateAt(node.centre, budget);
    const enough = Math.max(
      CONVERGED * (goal - cost),
      CONVERGED_FOR_NOW * (goal - node.bound),
      ROUNDING * goal,
    );
    const isUnconfirmed =
      this.steps++ > LEAST_STEPS && cost - estimate < WORTH_CONFIRMING * (estimate - node.bound);
    if (estimate >= goal || isUnconfirmed) this.confirm(node, estimate, goal, budget);
    else if (cost - estimate > enough && !priceSearch.isStuck)
      priceSearch.step(node, cost - estimate, budget);
    else if (pool.isHeldBack) priceSearch.goOn(2);
    else if (estimate - node.bound < CONVERGED * (goal - estimate) && this.forbidRepeats(node))
      priceSearch.goOn();
    else this.confirm(node, estimate, goal, budget);
  }

  /** The quick looks have no more to give, so a thorough one tells what the prices prove, and what to do next. */
  private confirm(node: Node, estimate: number, goal: number, budget: Budget): void {
    const { pool, pricing, priceSearch } = this;
    this.steps = 0;
    const { cost } = pool.program;
    const { isStuck } = priceSearch;
    const { isHeldBack } = pool;
    const { bound, hasGained } = pricing.lookThoroughly(node.centre, node.assignment, budget);
    node.bound = Math.max(node.bound, bound);
    const value = pool.estimateAt(node.centre, budget);
    const gap = Math.max(0, goal - value);
    const hasMissed = estimate - value > 2 * CONVERGED * gap;
    priceSearch.goOn(hasMissed ? 0.5 : 1);
    if (hasMissed) pricing.widenQuickLooks();
    if (node.confirmed && pool.estimateAt(node.confirmed, budget) > value) {
      node.centre = node.confirmed;
      if (hasGained) return;
    }
    node.confirmed = node.centre;
    if (node.bound >= goal) return;
    const isBlunt = value - bound > SHARP * gap + 10 * ROUNDING * goal;
    if ((isBlunt && pricing.sharpen(value - bound > FAR_OFF * goal)) || hasMissed) return;
    const canRise =
      isHeldBack || (!isStuck && cost - value > Math.max(ROUNDING * goal, 2 * CONVERGED * (goal - cost)));
    if (canRise) return;
    if (isBlunt) this.isSpent = true;
    else if (!this.forbidRepeats(node) && !this.branch(node)) this.isSpent = !this.offer(pool.mainLanes);
  }

  private forbidRepeats(node: Node): boolean {
    const grown = this.pool.mix.filter(({ jobs }) => this.memory.forbidRepeatsIn(jobs));
    if (grown.length > 0) this.allowLanes(node);
    return grown.length > 0;
  }

  /** A dear job that the mix splits between machines either runs on one of them, or it does not. */
  private branch(node: Node): boolean {
    const { machines, jobCount } = this.shop;
    const shares = machines.map(() => new Float64Array(jobCount));
    for (const { machine, jobs, amount } of this.pool.mix)
      for (const job of jobs) shares[machine][job] += amount;
    let best = { job: -1, machine: -1, worth: 0 };
    shares.forEach((own, machine) =>
      own.forEach((share, job) => {
        const split = Math.min(
          share,
          shares.reduce((sum, other) => sum + other[job], -share),
        );
        const worth = split > LEAST_SHARE ? split * node.centre[job] : 0;
        if (worth > best.worth) best = { job, machine, worth };
      }),
    );
    if (best.job < 0 || this.nodes.length >= MOST_NODES) return false;
    const halves = [true, false].map((runsThere) => ({
      ...node,
      assignment: node.assignment.map((jobs, machine) =>
        (machine === best.machine) === runsThere ? jobs : jobs.filter((job) => job !== best.job),
      ),
    }));
    this.nodes = [...this.nodes.filter((other) => other !== node), ...halves];
    this.node = undefined;
    return true;
  }

  private takeLowest(budget: Budget): void {
    const node = (this.node = this.nodes.reduce((low, other) => (other.bound < low.bound ? other : low)));
    this.allowLanes(node);
    this.priceSearch.goOn();
    node.bound = Math.max(node.bound, this.pricing.lookAfresh(node.centre, node.assignment, budget).bound);
  }

  private allowLanes({ assignment }: Node): void {
    const allowed = assignment.map((jobs) => new Set(jobs));
    this.pool.allowOnly(
      ({ machine, jobs }) => jobs.every((job) => allowed[machine].has(job)) && this.memory.allows(jobs),
    );
  }
}
