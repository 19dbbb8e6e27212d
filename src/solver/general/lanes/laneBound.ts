import { laneOf, MAINTENANCE_STEP, stepsOfLane } from '../../../model/decision';
import { FORMAT_3, Validity } from '../../../model/features';
import { jobsAlone } from '../../jobsAlone';
import { LoadBound } from '../bounds/loadBound';
import type { SearchContext, Stage } from '../searchContext';
import { Shop } from '../shop';
import { BranchAndPrice } from './branchAndPrice';
import type { KnownLane } from './lanePool';

const MOST_JOBS = 250;
/** Lanes are followed this far past the best schedule's end. */
const REACH = 1.1;
/** A job that is shorter than this share of the mean would need too fine a table, and is left out. */
const SHORTEST = 1 / 30;

/** It needs each job to have a cost of its own, which never falls with a delay. */
export const LANE_BOUND = new Validity(FORMAT_3, { except: ['openJobs', 'worstCost', 'makespan'] });

/** Raises the incumbent's bound by lanes with exact times. `BranchAndPrice` says why that bound holds. */
export class LaneBound implements Stage {
  /** By job of the search: its number in the shop. */
  private readonly jobs: number[];
  private search: BranchAndPrice | undefined;
  private knownVersion = -1;

  static suits({ problem, jobCount }: Shop): boolean {
    return LANE_BOUND.holdsFor(problem) && jobCount <= MOST_JOBS;
  }

  constructor(private readonly context: SearchContext) {
    const { times, meanTime } = context.shop;
    this.jobs = [...times.keys()].filter((job) => times[job] > SHORTEST * meanTime);
  }

  get isSpent(): boolean {
    return this.jobs.length === 0 || (this.search?.isSpent ?? false);
  }

  advance(work: number): void {
    const { incumbent, budget } = this.context;
    for (const until = budget.spent + work; budget.spent < until && !incumbent.isSettled && !this.isSpent;) {
      const search = (this.search ??= this.start());
      if (search.isSpent) return;
      if (this.knownVersion !== incumbent.version) this.addLanes(search);
      search.step(incumbent.cutoff, budget);
      incumbent.raiseBound(search.bound);
    }
  }

  private start(): BranchAndPrice {
    const { shop, incumbent, budget } = this.context;
    const { machines, schedule } = incumbent.schedule;
    // Each job takes as much more than its base time as all do in the best schedule.
    const stretch =
      machines.reduce((sum, { start, end, time }) => sum + end - start - (time?.waiting ?? 0), 0) /
      (shop.meanTime * schedule.job.length);
    const prices = new LoadBound(shop).jobPrices(
      shop.times.map((time) => stretch * time),
      incumbent.cost,
      budget,
    );
    return new BranchAndPrice(
      new Shop(jobsAlone(shop.problem, this.jobs).problem),
      REACH * incumbent.schedule.end + 2 * shop.meanTime,
      Float64Array.from(this.jobs, (own) => prices[own]),
      (lanes) => this.offer(lanes),
    );
  }

  private addLanes(search: BranchAndPrice): void {
    const { incumbent } = this.context;
    this.knownVersion = incumbent.version;
    const renumbered = (step: number): number[] =>
      step === MAINTENANCE_STEP ? [step] : this.jobs.includes(step) ? [this.jobs.indexOf(step)] : [];
    search.addSchedule(incumbent.decision.lanes.map((lane) => [...stepsOfLane(lane)].flatMap(renumbered)));
  }

  /** Each job keeps its first place, and those that have none follow as they do in the best schedule. */
  private offer(lanes: readonly KnownLane[]): boolean {
    const { incumbent, budget } = this.context;
    const { cutoff } = incumbent;
    const placed = new Set<number>();
    const isNew = (step: number): boolean => step === MAINTENANCE_STEP || placed.size < placed.add(step).size;
    const steps = incumbent.decision.lanes.map((_, machine) =>
      (lanes.find((lane) => lane.machine === machine)?.steps ?? [])
        .map((step) => this.jobs[step] ?? step)
        .filter(isNew),
    );
    return (
      incumbent.offer(
        {
          lanes: incumbent.decision.lanes.map(({ order }, machine) =>
            laneOf([...steps[machine], ...order.filter(isNew)]),
          ),
        },
        budget,
      ) < cutoff
    );
  }
}
