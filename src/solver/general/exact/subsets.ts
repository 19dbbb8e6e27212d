import { decisionOf, laneOf, MAINTENANCE_STEP, NEXT_MACHINE } from '../../../model/decision';
import { FORMAT_3, Validity } from '../../../model/features';
import { releaseOf } from '../../../model/problem';
import { firstCondition, MachineCursor, type MachineCondition } from '../../../model/step';
import { delayCost } from '../../../model/window';
import type { Shop } from '../shop';
import type { SearchContext } from '../searchContext';
import { orderBy } from '../start/dispatch';
import type { CompletionBounds } from './completionBounds';
import { BITS, has, holdsAll, listJobs, MOST_IN_A_SET, sizeOf } from './jobSets';
import { predecessors } from './dominance';

/** With several machines or open jobs, more jobs than this are beyond a proof. */
const MOST_WITH_MORE_CHOICE = 30;
const MOST_LABELS = 7e5;

export const SUBSET_SEARCH = new Validity(FORMAT_3);
/** The rule of `dominates`, and that only the cheapest way to finish a machine with a set of jobs is kept. */
export const LABEL_DOMINANCE = new Validity(FORMAT_3);
export const LEAST_FINISH = new Validity(FORMAT_3);

/** A way to have run some set of jobs: the machines before this one are finished. */
interface Label extends MachineCondition {
  cost: number;
  /** By relaxation: the sum of all prices and of the reduced costs so far. Infinity where it rules this label out. */
  reducedCosts: number[];
  /** The label before, and the step from it: a job, perhaps after a maintenance, or the change to the next machine. */
  parent?: Label;
  step: number;
}

/** Every label is made here, so that all have one layout in memory. A mix of layouts slows the search down. */
function labelOf(
  { machine, clock, wear, maintenances, family }: MachineCondition,
  cost: number,
  reducedCosts: number[],
  parent: Label | undefined,
  step: number,
): Label {
  return { machine, clock, wear, maintenances, family, cost, reducedCosts, parent, step };
}

/**
 * An exact search by a dynamic programme over the sets of jobs done (Held and Karp, 1962), machine by machine. It needs a
 * step's cost not to depend on what comes later. That is so for promised jobs. It is also so for the total on one machine,
 * where a unit of time costs the open jobs an amount that depends only on the weight of those that are done. But a
 * machine that is free sooner may then wait longer and pay more, so with open jobs it takes no releases or stoppages.
 */
export class SubsetSearch {
  private labelCount = 0;
  private readonly everyJob: number;
  private readonly mustFollow: Float64Array;
  private readonly openByRatio: number[];
  private readonly cursor: MachineCursor;
  private readonly hasLeastFinish: boolean;
  /** The jobs that the label in hand has yet to run. */
  private readonly left = new Int32Array(MOST_IN_A_SET);
  private leftCount = 0;
  /** Reduced costs to copy. */
  private readonly allRuledOut: number[];

  static suits({ problem, jobCount, openWeight, machines, isWorst, hasGaps }: Shop): boolean {
    // Without its dominance rule this search would list every schedule, and keep them all.
    if (!SUBSET_SEARCH.holdsFor(problem) || !LABEL_DOMINANCE.holdsFor(problem)) return false;
    const most = machines.length === 1 && openWeight === 0 ? MOST_IN_A_SET : MOST_WITH_MORE_CHOICE;
    return jobCount <= most && (openWeight === 0 || (machines.length === 1 && !isWorst && !hasGaps));
  }

  constructor(
    private readonly context: SearchContext,
    private readonly completions: CompletionBounds | undefined,
  ) {
    const { shop } = context;
    this.cursor = new MachineCursor(shop.problem);
    this.hasLeastFinish = LEAST_FINISH.holdsFor(shop.problem);
    this.allRuledOut = Array.from({ length: completions?.count ?? 0 }, () => Infinity);
    this.mustFollow = predecessors(shop);
    this.everyJob = 2 ** shop.jobCount - 1;
    this.openByRatio = [...orderBy(shop.times.map((time, job) => time / shop.weights[job]))].filter((job) =>
      shop.isOpen(job),
    );
  }

  /** @returns Whether it has seen every schedule that could be better. */
  run(work: number): boolean {
    const { shop, budget } = this.context;
    const until = budget.spent + work;
    const reducedCosts = Array.from(
      { length: this.completions?.count ?? 0 },
      (_, relaxation) => this.completions?.priceSum(relaxation) ?? 0,
    );
    let finished = new Map<number, Label>([
      [0, labelOf(firstCondition(shop.problem, 0), 0, reducedCosts, undefined, NEXT_MACHINE)],
    ]);
    for (let machine = 0; machine < shop.machines.length; machine++) {
      const first = firstCondition(shop.problem, machine);
      const laterRests = reducedCosts.map((_, relaxation) => this.cheapestRestAfter(machine, relaxation));
      const bySize = Array.from({ length: shop.jobCount + 1 }, () => new Map<number, Label[]>());
      for (const [done, parent] of finished) {
        const cost = parent.cost + first.clock * this.delayPrice(0);
        bySize[sizeOf(done)].set(done, [labelOf(first, cost, parent.reducedCosts, parent, NEXT_MACHINE)]);
      }
      const isLast = machine === shop.machines.length - 1;
      finished = new Map();
      for (const [size, layer] of bySize.entries()) {
        for (const [done, labels] of layer) {
          if (budget.spent > until || this.labelCount > MOST_LABELS) return false;
          for (const label of labels) {
            if (done === this.everyJob) this.offer(label);
            else {
              const mayEnd = !isLast && this.isAlive(label.reducedCosts, laterRests);
              if (mayEnd && label.cost < (finished.get(done)?.cost ?? Infinity)) finished.set(done, label);
              this.extend(machine, done, label, laterRests, bySize[size + 1]);
            }
          }
        }
        layer.clear();
      }
    }
    return true;
  }

  /** The least that the machines after one can add to a reduced cost. */
  private cheapestRestAfter(machine: number, relaxation: number): number {
    const { problem } = this.context.shop;
    let sum = 0;
    for (let later = machine + 1; later < problem.machines.length; later++)
      sum += this.completions?.cheapestRest(relaxation, later, firstCondition(problem, later)) ?? 0;
    return sum;
  }

  private extend(
    machine: number,
    done: number,
    label: Label,
    laterRests: number[],
    next: Map<number, Label[]>,
  ): void {
    const { shop, incumbent, budget } = this.context;
    const { completions, cursor } = this;
    const { cutoff } = incumbent;
    const openDone = this.openByRatio.reduce(
      (sum, job) => (has(done, job) ? sum + shop.weights[job] : sum),
      0,
    );
    this.leftCount = listJobs(this.everyJob - done, this.left);
    const isLast = machine === shop.machines.length - 1;
    if (isLast && this.hasLeastFinish && this.leastFinish(done, label, openDone) >= cutoff) return;
    const delayPrice = this.delayPrice(openDone);
    const mayMaintain = label.maintenances < shop.maxCountOn(machine) && label.wear > 0;
    budget.spend((mayMaintain ? 2 : 1) * this.leftCount * (40 + 25 * laterRests.length) + 200);

    for (let maintains = 0; maintains <= Number(mayMaintain); maintains++) {
      const ready = maintains ? cursor.resume(label).take(MAINTENANCE_STEP).condition : label;
      const pause = maintains ? cursor.duration : 0;
      for (let index = 0; index < this.leftCount; index++) {
        const job = this.left[index];
        if (!holdsAll(done, this.mustFollow[job]) || !shop.mayRun(job, machine)) continue;
        const added = this.costOfStep(job, cursor.resume(ready).take(job), pause, openDone, delayPrice);
        const cost = shop.isWorst ? Math.max(label.cost, added) : label.cost + added;
        if (!(cost < cutoff)) continue;
        let reducedCosts = label.reducedCosts;
        for (let relaxation = 0; completions && relaxation < completions.count; relaxation++) {
          if (label.reducedCosts[relaxation] === Infinity) continue;
          const reduced = label.reducedCosts[relaxation] + completions.reducedCost(relaxation, job, cursor);
          if (
            !(
              reduced + laterRests[relaxation] + completions.cheapestRest(relaxation, machine, cursor) <
              cutoff
            )
          )
            continue;
          if (reducedCosts === label.reducedCosts) reducedCosts = this.allRuledOut.slice();
          reducedCosts[relaxation] = reduced;
        }
        if (completions && reducedCosts === label.reducedCosts) continue;
        this.keep(next, done + BITS[job], labelOf(cursor, cost, reducedCosts, label, job));
      }
    }
  }

  private costOfStep(
    job: number,
    { clock, duration, setup }: MachineCursor,
    pause: number,
    openDone: number,
    delayPrice: number,
  ): number {
    const { shop } = this.context;
    const own = (shop.isOpen(job) ? 0 : shop.leastCost(job, clock, 0)) + shop.rates.setup * setup;
    if (shop.openWeight === 0) return own;
    const weight = shop.isSlack && shop.isOpen(job) ? shop.weights[job] : 0;
    const whileRunning =
      weight > 0 ? this.delayPrice(openDone + weight) + weight * shop.rates.windowStart : delayPrice;
    return own + (pause + setup) * delayPrice + duration * whileRunning;
  }

  /** What a unit of time costs the open jobs, once this weight of them has passed its mark. */
  private delayPrice(openDone: number): number {
    return Math.max(0, delayCost(this.context.shop.rates, this.context.shop.openWeight, openDone));
  }

  /**
   * A bound on the last machine. Why it holds: no promised job ends sooner than if it came next, with no setup. The price of a delay is
   * concave in the open weight that is done, so it lies above its chord, and at that even rate Smith's rule is the best order.
   */
  private leastFinish(done: number, { clock, cost }: Label, openDone: number): number {
    const { shop } = this.context;
    let least = cost;
    for (let index = 0; index < this.leftCount; index++) {
      const job = this.left[index];
      if (shop.isOpen(job)) continue;
      const own = shop.leastCost(job, Math.max(clock, releaseOf(shop.problem, job)), shop.times[job]);
      least = shop.isWorst ? Math.max(least, own) : least + own;
    }
    const rate =
      Math.min(shop.rates.tardiness, this.delayPrice(openDone) / (shop.openWeight - openDone)) || 0;
    let elapsed = 0;
    for (const job of this.openByRatio) {
      if (has(done, job)) continue;
      least +=
        shop.weights[job] *
        (Math.max(0, rate) * elapsed + shop.times[job] * (shop.isSlack ? shop.rates.windowStart : rate));
      elapsed += shop.times[job];
    }
    return least;
  }

  private keep(layer: Map<number, Label[]>, done: number, label: Label): void {
    const labels = layer.get(done);
    this.context.budget.spend(100 + 6 * (labels?.length ?? 0));
    if (!labels) layer.set(done, [label]);
    else {
      for (const other of labels) if (this.dominates(other, label)) return;
      let kept = 0;
      for (const other of labels) if (!this.dominates(label, other)) labels[kept++] = other;
      labels[kept++] = label;
      if (kept < labels.length) labels.length = kept;
    }
    this.labelCount++;
  }

  /** With the same jobs done, a machine that is set up alike, and is no later, no more worn and no more maintained, can do all that the other can. */
  private dominates(one: Label, other: Label): boolean {
    if (one.cost > other.cost || one.clock > other.clock || one.family !== other.family) return false;
    return !this.context.shop.hasWear || (one.wear <= other.wear && one.maintenances <= other.maintenances);
  }

  private isAlive(reducedCosts: number[], rests: number[]): boolean {
    return (
      !this.completions ||
      reducedCosts.some((reduced, relaxation) => reduced + rests[relaxation] < this.context.incumbent.cutoff)
    );
  }

  private offer(last: Label): void {
    const { shop, incumbent, budget } = this.context;
    if (last.cost >= incumbent.cutoff) return;
    const steps: number[] = [];
    for (let label = last; label.parent; label = label.parent) {
      steps.push(label.step);
      if (label.step >= 0 && label.maintenances > label.parent.maintenances) steps.push(MAINTENANCE_STEP);
    }
    const { lanes } = decisionOf(steps.reverse().slice(1));
    incumbent.offer({ lanes: shop.machines.map((_, machine) => lanes[machine] ?? laneOf([])) }, budget);
  }
}
