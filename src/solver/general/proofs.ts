import { uses } from '../../model/features';
import type { RunStage } from '../stages';
import { GridBound } from './bounds/gridBound';
import { PositionBound } from './bounds/positionBound';
import { ChronologicalSearch } from './exact/chronological';
import { CompletionBounds } from './exact/completionBounds';
import { SubsetSearch } from './exact/subsets';
import { LaneBound } from './lanes/laneBound';
import type { SearchContext } from './searchContext';

/** With no proof in reach, a bound that is this close has less to gain than the schedule. */
const CLOSE = 0.01;
/** Up to this many jobs a proof is likely, and worth this much more work. */
const MOST_LIKELY_PROVEN = 12;
const WORK_FOR_PROOF = 2e10;
/** Where the grid leaves much out, it and the exact search get this share of the moves' work, and above so many jobs none. */
const SHARE_FOR_LOOSE_BOUNDS = 0.1;
const MOST_WITH_LOOSE_BOUNDS = 40;
/** Up to this many jobs, or on one machine, the exact search has its chance beside the lanes. */
const MOST_FOR_BOTH = 20;
/** The lanes' work for each unit that the moves do. Setups leave the moves more to gain, and the lanes less. */
const SHARE_FOR_LANES = 2;
const SHARE_FOR_LANES_WITH_SETUPS = 0.4;
/** Once the moves have had their work, the lanes go on for so many times the usual, within a limit. */
const LANES_AFTERWARDS = 6;
const MOST_FOR_LANES = 5e9;

/** Chooses the bounds and the exact search that suit a shop, and shares the work out among them. */
export class Proofs {
  private readonly grid: GridBound;
  private readonly positions: PositionBound | undefined;
  private readonly lanes: LaneBound | undefined;
  private readonly Exact: typeof SubsetSearch | typeof ChronologicalSearch | undefined;
  /** The work that the grid and the exact search each get, for each unit that the moves do. */
  private readonly gridShare: number;
  private readonly laneShare: number;
  /** Whether the lanes take the place of the grid and the exact search, for as long as they have more to give. */
  private readonly prefersLanes: boolean;

  constructor(
    private readonly context: SearchContext,
    private readonly run: RunStage,
    wantsNoProof: boolean,
  ) {
    const { shop } = context;
    const { problem, jobCount } = shop;
    this.grid = new GridBound(context);
    const isIdle = wantsNoProof && jobCount > MOST_LIKELY_PROVEN;
    this.positions = !isIdle && PositionBound.suits(shop) ? new PositionBound(context) : undefined;
    this.Exact = [SubsetSearch, ChronologicalSearch].find((kind) => kind.suits(shop));
    const isLoose = shop.isMakespan || uses(problem, 'setups', 'unlikeTimes', 'ownRates', 'stoppages');
    const looseShare = jobCount <= MOST_WITH_LOOSE_BOUNDS ? SHARE_FOR_LOOSE_BOUNDS : 0;
    this.gridShare = isIdle ? 0 : isLoose && jobCount > MOST_LIKELY_PROVEN ? looseShare : 1;
    // Without wear the grid is exact and quicker, and a few jobs are proven sooner by the exact search.
    const needsLanes = (shop.hasWear || isLoose) && jobCount > MOST_LIKELY_PROVEN && LaneBound.suits(shop);
    this.lanes = needsLanes && !isIdle ? new LaneBound(context) : undefined;
    this.laneShare = shop.hasSetups ? SHARE_FOR_LANES_WITH_SETUPS : SHARE_FOR_LANES;
    const mayBeExact = this.Exact && (jobCount <= MOST_FOR_BOTH || shop.machines.length === 1);
    this.prefersLanes = this.lanes !== undefined && !mayBeExact;
  }

  /** About how much of the usual work it takes for each unit that the moves do. */
  get share(): number {
    return this.prefersLanes ? Math.min(1, this.laneShare) : 2 * this.gridShare;
  }

  /**
   * @param work What the moves have just done.
   * @returns The work that it has done beyond its share. The moves are not to lose by that.
   */
  advance(work: number): number {
    const { positions, gridShare, run } = this;
    const { shop, incumbent } = this.context;
    if (positions) run('Position bound', () => positions.advance(work));
    const ofLanes = this.advanceLanes(this.laneShare * work) ? this.laneShare * work : 0;
    if (ofLanes > 0 && this.prefersLanes) return ofLanes - this.share * work;
    if (gridShare === 0) return ofLanes;
    const isClose = incumbent.lowerBound > (1 - CLOSE) * incumbent.cost;
    // For the last end, the capacity bound says as much as the grid.
    if (!shop.isMakespan)
      run('Grid bound', () =>
        this.grid.advance(gridShare * (!this.Exact && (positions || isClose) ? work / 4 : work)),
      );
    this.tryExact(gridShare * work);
    return ofLanes;
  }

  /** A last try for a proof, once the moves have had their usual work. */
  finish(effort: number, usual: number): void {
    const { jobCount, machines } = this.context.shop;
    if (jobCount <= MOST_LIKELY_PROVEN) this.tryExact(effort * WORK_FOR_PROOF);
    else if (machines.length === 1 && this.gridShare > 0) this.tryExact(effort * 2 * usual);
    this.advanceLanes(effort * Math.min(MOST_FOR_LANES, LANES_AFTERWARDS * usual));
  }

  /** @returns Whether the lanes have more to give. Otherwise the grid and the exact search take over. */
  private advanceLanes(work: number): boolean {
    const { lanes } = this;
    if (!lanes || lanes.isSpent) return false;
    this.run('Lane bound', () => lanes.advance(work));
    return !lanes.isSpent;
  }

  private tryExact(work: number): void {
    const { Exact, context } = this;
    if (context.incumbent.isSettled || !Exact) return;
    this.run('Exact search', () => {
      if (new Exact(context, CompletionBounds.of(this.grid.openRelaxations, context.budget, work)).run(work))
        context.incumbent.finishExactSearch();
    });
  }
}
