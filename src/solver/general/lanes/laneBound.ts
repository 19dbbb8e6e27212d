import { asSolverWould, laneOf, MAINTENANCE_STEP, stepsOfLane, withOnly } from '../../../model/decision';
import { FORMAT_3, Validity } from '../../../model/features';
import { simulate } from '../../../model/simulate';
import { jobsAlone } from '../../jobsAlone';
import { LoadBound } from '../bounds/loadBound';
import type { SearchContext, Stage } from '../searchContext';
import { Shop } from '../shop';
import { BranchAndPrice } from './branchAndPrice';
import { jobsAtStake, longEnoughJobs } from './jobsAtStake';
import type { KnownLane } from './lanePool';

const MOST_JOBS = 250;
/** Lanes are followed this far past the best schedule's end. */
const REACH = 1.1;
/** Other jobs are only worth a new start if their number differs by this share. */
const WORTH_A_NEW_START = 0.1;

/** It needs each job to have a cost of its own, which never falls with a delay. */
export const LANE_BOUND = new Validity(FORMAT_3, { except: ['openJobs', 'worstCost', 'makespan'] });

/** Raises the incumbent's bound by lanes with exact times. `BranchAndPrice` says why that bound holds. */
export class LaneBound implements Stage {
  /** True when more work would raise the bound no further. */
  isSpent = false;
  /** By job of the search: its number in the shop. */
  private jobs: number[] = [];
  private search: BranchAndPrice | undefined;
  private knownVersion = -1;
  /** Whether the jobs at stake have given all that they can. */
  private needsAll = false;

  static suits({ problem, jobCount }: Shop): boolean {
    return LANE_BOUND.holdsFor(problem) && jobCount <= MOST_JOBS;
  }

  constructor(private readonly context: SearchContext) {}

  advance(work: number): void {
    const { shop, incumbent, budget } = this.context;
    for (const until = budget.spent + work; budget.spent < until && !incumbent.isSettled && !this.isSpent;) {
      if (this.knownVersion !== incumbent.version) this.takeSchedule();
      const { search } = this;
      if (search && !search.isSpent) {
        search.step(incumbent.cutoff, budget);
        incumbent.raiseBound(search.bound);
      } else {
        this.isSpent = this.jobs.length === longEnoughJobs(shop).length;
        this.needsAll = true;
        this.knownVersion = -1;
      }
    }
  }

  private takeSchedule(): void {
    const { shop, incumbent } = this.context;
    this.knownVersion = incumbent.version;
    const jobs = this.needsAll ? longEnoughJobs(shop) : jobsAtStake(this.context);
    const change = Math.abs(jobs.length - this.jobs.length);
    if (change > (this.needsAll ? 0 : WORTH_A_NEW_START * this.jobs.length))
      this.search = this.start((this.jobs = jobs));
    this.search?.addSchedule(
      withOnly(this.jobs, incumbent.decision).lanes.map((lane) => [...stepsOfLane(lane)]),
    );
  }

  private start(jobs: readonly number[]): BranchAndPrice {
    const { shop: whole, incumbent, budget } = this.context;
    const shop = new Shop(jobsAlone(whole.problem, jobs).problem);
    const { machines, end } = simulate(
      shop.problem,
      asSolverWould(shop.problem, withOnly(jobs, incumbent.decision)),
    );
    // For the first prices, each job takes as much more than its base time as all do in the best schedule.
    const busy = machines.reduce((sum, load) => sum + load.end - load.start - (load.time?.waiting ?? 0), 0);
    const stretch = busy / (shop.meanTime * shop.jobCount);
    const prices = new LoadBound(shop).jobPrices(
      shop.times.map((time) => stretch * time),
      incumbent.cost,
      budget,
    );
    return new BranchAndPrice(shop, REACH * end + 2 * shop.meanTime, prices, (lanes) => this.offer(lanes));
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
