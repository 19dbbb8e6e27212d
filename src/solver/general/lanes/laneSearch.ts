import { MAINTENANCE_STEP } from '../../../model/decision';
import { firstCondition, MachineCursor, type MachineCondition } from '../../../model/step';
import type { Budget } from '../budget';
import type { Shop } from '../shop';
import { Candidates } from './candidates';
import type { CycleMemory } from './cycleMemory';
import { LabelPool } from './labelPool';
import { siftDown, takeLeast } from './heap';
import type { RestTable } from './restTable';

/** A label is held against so many of those that were kept before it. */
const MOST_RIVALS = 300;
const ARRIVALS_PER_PLACE = 4;
const MOST_LABELS = 2e6;
const MOST_LANES = 6;

export interface LaneQuestion {
  machine: number;
  /** Those that it may run, shortest first. */
  jobs: readonly number[];
  prices: Float64Array;
  table: RestTable;
  /** How much too high the table may be. It is 0 where that was filled at the same prices, and only then does `least` hold. */
  doubt: number;
  /** Only lanes that cost less than this, with the prices taken off, are of interest. */
  toBeat: number;
  /** The most labels that go on from each cell of time. */
  width: number;
}

export interface LaneAnswer {
  /** The cheapest that were found, as steps. */
  lanes: number[][];
  /** No lane costs less. Where the search was wide enough, it is what the cheapest costs, or `toBeat`. */
  least: number;
}

/**
 * Finds a machine's cheapest lanes where each job earns its price, with exact times. It builds lanes forwards, and keeps
 * the most promising in each cell of time. Why `least` holds: each lane is found, is dominated, or begins with a label that was
 * given up, and the table bounds all lanes that begin so.
 */
export class LaneSearch {
  private readonly labels = new LabelPool();
  private readonly cursor: MachineCursor;
  /** By cell: the last label that came to it, or −1. */
  private heads = new Int32Array(0);
  private arrivals = new Int32Array(0);
  private meanBounds = new Float64Array(0);
  /** The labels that went on, in order, and the least cost among them up to each. */
  private kept: number[] = [];
  private cheapestKept: number[] = [];
  private found = 0;
  private least = 0;
  private work = 0;

  constructor(
    private readonly shop: Shop,
    private readonly memory: CycleMemory,
  ) {
    this.cursor = new MachineCursor(shop.problem);
  }

  run(question: LaneQuestion, budget: Budget): LaneAnswer {
    const { labels, shop } = this;
    const { machine, table, toBeat } = question;
    const { view, cells } = table.shape;
    const first = firstCondition(shop.problem, machine);
    // A maintenance that is shorter than a cell still goes to the next one, so a lane can get ahead of its time.
    this.heads = new Int32Array(2 * cells + 2).fill(-1);
    this.arrivals = new Int32Array(this.heads.length);
    this.meanBounds = new Float64Array(this.heads.length);
    [this.kept, this.cheapestKept, this.found, this.least, labels.count] = [[], [], toBeat, toBeat, 0];
    const [time, family] = [view.ownTimeAt(first.clock), view.indexOfFamily(first.family)];
    const byTable = table.leastFrom(time, first.wear, shop.maxCountOn(machine), family);
    this.add(0, first, family, 0, byTable, 0, -1, -1);
    const { bits, keeps } = this.memory;
    const candidates = new Candidates(
      table.shape,
      question.jobs,
      question.prices,
      (job) => (bits[job] | keeps[job]) === 0,
    );
    budget.spend(candidates.work + 10 * cells);
    for (let cell = 0; cell < this.heads.length; cell++) {
      if (this.heads[cell] < 0) continue;
      this.work = 0;
      this.settle(cell, candidates, question);
      budget.spend(this.work);
    }
    const cheapest = this.kept.filter(
      (label) => labels.cost[label] < toBeat && labels.step[label] !== MAINTENANCE_STEP,
    );
    cheapest.sort((one, other) => labels.cost[one] - labels.cost[other]);
    return {
      lanes: cheapest.slice(0, MOST_LANES).map((label) => this.stepsTo(label)),
      least: Math.min(this.found, Math.max(byTable, this.least)),
    };
  }

  private settle(cell: number, candidates: Candidates, question: LaneQuestion): void {
    const { labels, kept, cheapestKept } = this;
    const waiting: number[] = [];
    for (let label = this.heads[cell]; label >= 0; label = labels.next[label])
      if (labels.bound[label] < this.found + question.doubt) waiting.push(label);
    const { bound } = labels;
    for (let place = (waiting.length >> 1) - 1; place >= 0; place--) siftDown(waiting, place, bound);
    this.work += 20 * waiting.length;
    let room = labels.count < MOST_LABELS ? question.width : 0;
    while (waiting.length > 0) {
      const label = takeLeast(waiting, bound);
      this.work += 40;
      if (this.isDominated(label)) continue;
      if (room-- === 0) {
        this.least = Math.min(this.least, bound[label]);
        return;
      }
      kept.push(label);
      cheapestKept.push(Math.min(cheapestKept.at(-1) ?? 0, labels.cost[label]));
      this.found = Math.min(this.found, labels.cost[label]);
      this.extend(label, cell, candidates, question);
    }
  }

  private isDominated(label: number): boolean {
    const { labels, kept, cheapestKept } = this;
    const cost = labels.cost[label];
    const last = Math.max(0, kept.length - MOST_RIVALS);
    let index = kept.length - 1;
    while (index >= last && cheapestKept[index] <= cost && !labels.dominates(kept[index], label)) index--;
    this.work += 4 * (kept.length - index);
    return index >= last && cheapestKept[index] <= cost;
  }

  private extend(label: number, cell: number, candidates: Candidates, question: LaneQuestion): void {
    const { labels, cursor, shop } = this;
    const { bits } = this.memory;
    const { machine, prices, table } = question;
    const { view } = table.shape;
    const memory = labels.memory[label];
    const from: MachineCondition = {
      machine,
      clock: labels.clock[label],
      wear: labels.wear[label],
      maintenances: labels.maintenances[label],
      family: view.families[labels.family[label]],
    };
    if (from.maintenances < shop.maxCountOn(machine) && from.wear > 0) {
      cursor.resume(from).take(MAINTENANCE_STEP);
      this.goOn(label, cell, MAINTENANCE_STEP, 0, question);
    }
    const jobs = candidates.at(view.ownTimeAt(from.clock));
    this.work += 60 * jobs.length;
    for (let index = 0; index < jobs.length; index++) {
      const job = jobs[index];
      if (memory & bits[job]) continue;
      const { clock, setup } = cursor.resume(from).take(job);
      const added = shop.leastCost(job, clock, 0) + shop.rates.setup * setup - prices[job];
      if (added < 0 || view.mayBridge[job]) this.goOn(label, cell, job, added, question);
    }
  }

  /** Makes a label for the step that the cursor has just taken, unless that has no prospects. */
  private goOn(
    parent: number,
    cell: number,
    step: number,
    added: number,
    { machine, table, width, doubt }: LaneQuestion,
  ): void {
    const { labels, cursor } = this;
    const { view, cellLength, horizon } = table.shape;
    if (!(cursor.clock <= horizon)) return;
    const time = view.ownTimeAt(cursor.clock);
    const isJob = step !== MAINTENANCE_STEP;
    const family = isJob ? view.familyAfter[step] : labels.family[parent];
    const cost = labels.cost[parent] + added;
    const bound =
      cost + table.leastFrom(time, cursor.wear, this.shop.maxCountOn(machine) - cursor.maintenances, family);
    if (!(bound < this.found + doubt)) return;
    const landing = Math.max(cell + 1, (time / cellLength) | 0);
    if (this.isCrowdedOut(landing, bound, width)) return;
    const { bits, keeps } = this.memory;
    const memory = isJob ? (labels.memory[parent] & keeps[step]) | bits[step] : labels.memory[parent];
    this.add(landing, cursor, family, cost, bound, memory, step, parent);
  }

  /** A cell that has its fill of labels takes only those that are better than the mean of its last ones. */
  private isCrowdedOut(cell: number, bound: number, width: number): boolean {
    const { arrivals, meanBounds } = this;
    const fill = ARRIVALS_PER_PLACE * width;
    if (arrivals[cell] >= fill && bound > meanBounds[cell]) {
      this.least = Math.min(this.least, bound);
      return true;
    }
    meanBounds[cell] += (bound - meanBounds[cell]) / Math.min(++arrivals[cell], fill);
    return false;
  }

  private add(
    cell: number,
    condition: MachineCondition,
    family: number,
    cost: number,
    bound: number,
    memory: number,
    step: number,
    parent: number,
  ): void {
    const { labels, heads } = this;
    const label = labels.add();
    labels.clock[label] = condition.clock;
    labels.wear[label] = condition.wear;
    labels.maintenances[label] = condition.maintenances;
    labels.family[label] = family;
    labels.cost[label] = cost;
    labels.bound[label] = bound;
    labels.memory[label] = memory;
    labels.step[label] = step;
    labels.parent[label] = parent;
    labels.next[label] = heads[cell];
    heads[cell] = label;
  }

  private stepsTo(last: number): number[] {
    const { step, parent } = this.labels;
    const steps: number[] = [];
    for (let label = last; parent[label] >= 0; label = parent[label]) steps.push(step[label]);
    return steps.reverse();
  }
}
