import { laneOf, MAINTENANCE_STEP } from '../../../model/decision';
import { REMAINING_WORK, Validity } from '../../../model/features';
import { firstCondition, MachineCursor } from '../../../model/step';
import { TimedJobs } from '../../../model/timedJobs';
import type { Shop } from '../shop';
import type { SearchContext } from '../searchContext';
import { orderBy } from '../start/dispatch';
import type { CompletionBounds } from './completionBounds';
import { alikeJobs } from './dominance';
import { PartialBound } from './partialBound';

const MOST_JOBS = 16;

export const CHRONOLOGICAL_SEARCH = new Validity(REMAINING_WORK);

/** A machine in a schedule that is being built. */
export interface PartialLane {
  cursor: MachineCursor;
  steps: number[];
  isFinished: boolean;
}

/**
 * Whether a partial schedule can still be finished in an allowed way. It may tell jobs or machines apart that are otherwise
 * alike, so with one the search tries them all.
 */
export type Restriction = (machines: readonly PartialLane[], left: readonly number[]) => boolean;

/**
 * An exact search by branch and bound. It builds every schedule in the order of time: the machine that is free first takes a job, or
 * finishes. A partial schedule that cannot beat the incumbent is cut off.
 */
export class ChronologicalSearch {
  private readonly machines: PartialLane[];
  private readonly timed: TimedJobs;
  private readonly partialBound: PartialBound;
  private readonly left: number[];
  private readonly firstAlike: number[];
  /** By the number of decisions made, then by relaxation: the completion bound of the partial schedule. */
  private readonly bounds: Float64Array[] = [];
  private until = 0;

  static suits({ problem, jobCount }: Shop): boolean {
    return CHRONOLOGICAL_SEARCH.holdsFor(problem) && jobCount <= MOST_JOBS;
  }

  constructor(
    private readonly context: SearchContext,
    private readonly completions: CompletionBounds | undefined,
    private readonly restriction?: Restriction,
  ) {
    const { shop } = context;
    this.machines = shop.machines.map((_, machine) => ({
      cursor: new MachineCursor(shop.problem).resume(firstCondition(shop.problem, machine)),
      steps: [],
      isFinished: false,
    }));
    this.timed = new TimedJobs(shop.problem, shop.jobCount);
    this.left = [...orderBy(shop.times.slice())];
    this.firstAlike = restriction ? [...shop.times.keys()] : alikeJobs(shop);
    this.partialBound = new PartialBound(shop, this.machines, this.timed);
  }

  /** @returns Whether it has seen every schedule that could be better. */
  run(work: number): boolean {
    const { completions } = this;
    this.until = this.context.budget.spent + work;
    this.bounds[0] = Float64Array.from({ length: completions?.count ?? 0 }, (_, relaxation) =>
      this.machines.reduce(
        (sum, _, machine) => sum + this.cheapestRest(relaxation, machine),
        completions?.priceSum(relaxation) ?? 0,
      ),
    );
    return this.branch(0);
  }

  private branch(depth: number): boolean {
    const { shop, incumbent, budget } = this.context;
    const { machines, left, timed } = this;
    if (this.restriction && !this.restriction(machines, left)) return true;
    if (left.length === 0) return this.finish();
    budget.spend(300 + 30 * shop.jobCount + 20 * machines.length * left.length);
    if (budget.spent > this.until) return false;
    if (!this.partialBound.mayBeat(left, incumbent.cutoff)) return true;

    let index = -1;
    machines.forEach(({ isFinished, cursor }, machine) => {
      if (!isFinished && (index < 0 || cursor.clock < machines[index].cursor.clock)) index = machine;
    });
    // Jobs are left, and no machine to run them.
    if (index < 0) return true;
    const machine = machines[index];
    const { cursor, steps } = machine;
    const before = cursor.condition;
    const { count, promisedTotal, promisedWorst } = timed;
    const others = this.bounds[depth].map((bound, relaxation) =>
      bound < Infinity ? bound - this.cheapestRest(relaxation, index) : Infinity,
    );
    const lowestFirst = steps.length === 0 && !this.restriction ? this.lowestFirstJob(index) : 0;
    const mayMaintain = before.maintenances < shop.maxCountOn(index) && (steps.length > 0 || before.wear > 0);
    const stepCount = steps.length;

    for (let place = 0; place < left.length; place++) {
      const job = left[place];
      if (
        job < lowestFirst ||
        !shop.mayRun(job, index) ||
        (place > 0 &&
          this.firstAlike[job] === this.firstAlike[left[place - 1]] &&
          left[place - 1] >= lowestFirst)
      )
        continue;
      for (let maintains = 0; maintains <= Number(mayMaintain); maintains++) {
        cursor.resume(before);
        if (maintains) cursor.take(MAINTENANCE_STEP);
        const { start, duration, setup } = cursor.take(job);
        if (!this.passes(depth + 1, others, index, job)) continue;
        if (maintains) steps.push(MAINTENANCE_STEP);
        steps.push(job);
        left.splice(place, 1);
        timed.add(job, start, duration, cursor.clock, setup);
        if (!this.branch(depth + 1)) return false;
        left.splice(place, 0, job);
        steps.length = stepCount;
        timed.count = count;
        timed.promisedTotal = promisedTotal;
        timed.promisedWorst = promisedWorst;
      }
    }
    cursor.resume(before);
    machine.isFinished = true;
    this.bounds[depth + 1] = others;
    const isDone =
      (this.completions && others.every((bound) => bound >= incumbent.cutoff)) || this.branch(depth + 1);
    machine.isFinished = false;
    return isDone;
  }

  /** Whether, with this job added, some relaxation still allows a schedule that beats the incumbent. */
  private passes(depth: number, others: Float64Array, machine: number, job: number): boolean {
    const { completions } = this;
    const bounds = (this.bounds[depth] ??= new Float64Array(others.length));
    if (!completions) return true;
    const { cutoff } = this.context.incumbent;
    let isAlive = false;
    for (let relaxation = 0; relaxation < others.length; relaxation++) {
      bounds[relaxation] = Infinity;
      if (others[relaxation] === Infinity) continue;
      this.context.budget.spent += 50;
      const bound =
        others[relaxation] +
        completions.reducedCost(relaxation, job, this.machines[machine].cursor) +
        this.cheapestRest(relaxation, machine);
      if (!(bound < cutoff)) continue;
      bounds[relaxation] = bound;
      isAlive = true;
    }
    return isAlive;
  }

  private cheapestRest(relaxation: number, machine: number): number {
    return this.completions?.cheapestRest(relaxation, machine, this.machines[machine].cursor) ?? 0;
  }

  /** Twins can change lanes, so it is enough to try the lanes in the order of their first jobs, with empty lanes last. */
  private lowestFirstJob(machine: number): number {
    const { twinOf } = this.context.shop;
    const twin = machine > 0 ? twinOf.lastIndexOf(twinOf[machine], machine - 1) : -1;
    return twin < 0 ? 0 : (this.machines[twin].steps.find((step) => step >= 0) ?? Infinity);
  }

  private finish(): true {
    const { shop, incumbent, budget } = this.context;
    budget.spend(shop.isWorst ? 500 : 600);
    if (shop.isWorst && !this.partialBound.mayBeat([], incumbent.cutoff)) return true;
    const { total, worst } = this.timed.costsAt(this.timed.bestWindow());
    if ((shop.isWorst ? worst : total) < incumbent.cutoff)
      incumbent.offer({ lanes: this.machines.map(({ steps }) => laneOf(steps)) }, budget);
    return true;
  }
}
