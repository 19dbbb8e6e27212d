import { FORMAT_2, FORMAT_3, Validity } from '../../../model/features';
import type { SearchContext, Stage } from '../searchContext';
import { GridLadder } from './gridLadder';
import { Regions, type Relaxation } from './regions';

/** Under `worst`: how far into the gap the next target lies, and the work after which a target is given up. */
const FIRST_SHARE = 0.5;
const FIRST_PATIENCE = 2e7;

export const GRID_BOUND = new Validity(FORMAT_2);
/** A promised job never gains by a delay. So the grid may leave setups and stoppages out, and take the quickest machine's times. */
export const GRID_BOUND_OF_PROMISED = new Validity(FORMAT_3, { except: ['openJobs'] });

/** Raises the incumbent's bound by the relaxation on the time grid. `GridPaths` says why that bound holds. */
export class GridBound implements Stage {
  private ladder: GridLadder | undefined;
  private regions: Regions | undefined;
  private attempt = { target: 0, until: 0, share: FIRST_SHARE, patience: FIRST_PATIENCE };

  constructor(private readonly context: SearchContext) {}

  /** Any schedule that beats the incumbent does so in one of these too. Undefined where that is not known. */
  get openRelaxations(): Relaxation[] | undefined {
    return this.context.shop.isWorst ? undefined : this.regions?.open;
  }

  advance(work: number): void {
    const { shop, incumbent, budget } = this.context;
    if (!GRID_BOUND.holdsFor(shop.problem) && !GRID_BOUND_OF_PROMISED.holdsFor(shop.problem)) return;
    const ladder = (this.ladder ??= new GridLadder(shop, incumbent.schedule));
    if (!ladder.at(0)) return;
    for (const until = budget.spent + work; budget.spent < until && !incumbent.isSettled;) {
      if (shop.isWorst) this.stepTowardsTarget(ladder);
      else {
        const regions = (this.regions ??= new Regions(this.context, ladder));
        if (regions.isSpent) return incumbent.raiseBound(regions.bound);
        regions.step();
        incumbent.raiseBound(regions.bound);
      }
    }
  }

  /**
   * Under `worst`. Why it holds: if what the jobs cost above a target sums to at least some amount, then one of them costs
   * at least the target plus its share of that amount.
   */
  private stepTowardsTarget(ladder: GridLadder): void {
    const { shop, incumbent, budget } = this.context;
    const { attempt } = this;
    if (!this.regions) {
      attempt.target = incumbent.lowerBound + attempt.share * (incumbent.cost - incumbent.lowerBound);
      attempt.until = budget.spent + attempt.patience;
      this.regions = new Regions(this.context, ladder, attempt.target);
    }
    this.regions.step();
    const { bound, goal, isSpent } = this.regions;
    if (bound >= goal) incumbent.raiseBound(attempt.target + bound / shop.jobCount);
    else if (isSpent || budget.spent > attempt.until) {
      attempt.share = Math.max(0.1, attempt.share / 1.5);
      attempt.patience *= 1.5;
    } else return;
    this.regions = undefined;
  }
}
