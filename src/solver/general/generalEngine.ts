import type { BoundedDecision, Decision } from '../../model/decision';
import { InputError } from '../../model/errors';
import { REMAINING_WORK, Validity } from '../../model/features';
import { usableMaintenances, withMaxCount, type Problem } from '../../model/problem';
import {
  DEFAULT_TIME_LIMIT,
  NOT_ONE_QUEUE,
  type Engine,
  type EngineOptions,
  type SearchOptions,
} from '../engine';
import { stageRunner, type RunStage } from '../stages';
import { capacityBound } from './bounds/capacityBound';
import { LoadBound } from './bounds/loadBound';
import { Budget, OutOfTime } from './budget';
import { BlockSearch } from './local/blockSearch';
import { IteratedLocalSearch } from './local/iteratedLocalSearch';
import { RollingHorizon } from './local/rollingHorizon';
import { Proofs } from './proofs';
import { Random } from './random';
import { Shop } from './shop';
import { Incumbent } from './incumbent';
import type { SearchContext } from './searchContext';
import { FirstSchedules } from './start/firstSchedules';
import { rematch } from './start/rematch';

/** A search stops by itself after this much work times the cube of the number of jobs, within limits. */
const WORK_PER_TRIPLE = 1.2e4;
const FLOOR_WORK_PER_TRIPLE = 4e4;
const LEAST_WORK = 5e8;
const MOST_WORK = 6e9;
const FIRST_TURN = 2e6;
const TURN_GROWTH = 1.6;
/** Up to this many jobs every move is tried on the whole schedule. */
const MOST_SEARCHED_WHOLE = 1500;
/** The search without maintenance, for comparison, gets this share of the time and the effort. */
const SHARE_FOR_COMPARISON = 0.1;
/** Keeps the next seed from taking the course of the next effort. */
const SEED_STRIDE = 0x9e3779b1;

/** With these features its schedules are allowed ones. Each of its bounds and exact searches speaks for itself. */
export const GENERAL_ENGINE = new Validity(REMAINING_WORK);

/** For every problem that is not positional. docs/development/algorithms.md describes the parts. */
export class GeneralEngine implements Engine {
  private unmaintained: Decision | undefined;

  constructor(private readonly problem: Problem) {}

  search(options: EngineOptions): BoundedDecision {
    const {
      timeLimit = DEFAULT_TIME_LIMIT,
      effort = 1,
      seed = 0,
      after,
      from,
      starts = [],
      wantsNoProof = false,
      shouldStop,
      onProgress,
      onImprove,
      onStage,
    } = options;
    if (after !== undefined)
      throw new InputError('bad-option', `"after" has no meaning here. ${NOT_ONE_QUEUE}`);
    const budget = new Budget(timeLimit, shouldStop);
    const { shop, firstSchedules, incumbent } = stageRunner(onStage)('First schedule', () =>
      start(this.problem),
    );
    for (const known of [from?.decision, ...starts, this.problem.plan]) if (known) incumbent.offer(known);
    incumbent.raiseBound(from?.lowerBound ?? 0);
    incumbent.onChange = () => {
      if (incumbent.cost === Infinity) return;
      const { best } = incumbent;
      onProgress?.({ cost: best.cost, lowerBound: best.lowerBound });
      onImprove?.(() => best);
    };
    incumbent.onChange();
    try {
      const context = { shop, incumbent, budget };
      const run = stageRunner(onStage, () => ({
        work: budget.spent,
        cost: incumbent.cost,
        lowerBound: incumbent.lowerBound,
      }));
      budget.spend(0);
      const load = new LoadBound(shop);
      run('Load bound', () => incumbent.raiseBound(load.bound(incumbent.cost, budget)));
      if (shop.isMakespan)
        run('Capacity bound', () => incumbent.raiseBound(capacityBound(shop, incumbent.cost)));
      if (!incumbent.isSettled) run('Dispatch rules', () => firstSchedules.tryRules(context, load));
      if (incumbent.cost < Infinity)
        improve(context, new Proofs(context, run, wantsNoProof), run, effort, seed);
      run('Idle maintenances', () => dropIdleMaintenances(context));
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
    }
    if (this.unmaintained && !incumbent.isSettled) incumbent.offer(this.unmaintained);
    return incumbent.best;
  }

  withoutMaintenance({
    timeLimit = DEFAULT_TIME_LIMIT,
    effort = 1,
    ...others
  }: SearchOptions): Pick<BoundedDecision, 'decision' | 'isProven'> {
    // With no maintenance to leave out, the search itself is the comparison, and this one need not try.
    const share = usableMaintenances(this.problem) > 0 ? SHARE_FOR_COMPARISON : 0;
    const best = new GeneralEngine(withMaxCount(this.problem, 0)).search({
      ...others,
      timeLimit: share && share * timeLimit,
      effort: share * effort,
    });
    this.unmaintained = best.decision;
    return best;
  }
}

function start(problem: Problem): { shop: Shop; firstSchedules: FirstSchedules; incumbent: Incumbent } {
  const shop = new Shop(problem);
  const firstSchedules = new FirstSchedules(shop);
  return { shop, firstSchedules, incumbent: new Incumbent(shop, firstSchedules.first()) };
}

/** Gives the moves, the bounds and the exact search their turns, each longer than the last. */
function improve(context: SearchContext, proofs: Proofs, run: RunStage, effort: number, seed: number): void {
  const { shop, incumbent, budget } = context;
  const { jobCount } = shop;
  // A longer search takes another course, since it often goes on from where a shorter one ended.
  const random = new Random(Math.ceil(effort) + Math.imul(seed, SEED_STRIDE));
  for (let version = -1; shop.openWeight > 0 && version !== incumbent.version && !incumbent.isSettled;) {
    version = incumbent.version;
    run('Rematching', () => incumbent.offer(rematch(shop, incumbent.decision, incumbent.schedule), budget));
  }
  const usual = Math.min(
    MOST_WORK,
    Math.max(LEAST_WORK, (shop.isFloor ? FLOOR_WORK_PER_TRIPLE : WORK_PER_TRIPLE) * jobCount ** 3),
  );
  const moves =
    jobCount > MOST_SEARCHED_WHOLE
      ? new RollingHorizon(context, random)
      : BlockSearch.suits(shop)
        ? new BlockSearch(context, random, (effort * usual) / (1 + proofs.share))
        : new IteratedLocalSearch(context, random);

  let until = budget.spent + effort * usual;
  for (let turn = FIRST_TURN; budget.spent < until && !incumbent.isSettled; turn *= TURN_GROWTH) {
    const work = Math.min(turn, Math.max(FIRST_TURN, (until - budget.spent) / 2));
    run('Local search', () => moves.advance(work));
    until += proofs.advance(work);
  }
  proofs.finish(effort, usual);
  if (shop.isWorst && moves instanceof IteratedLocalSearch)
    run('Lowering the total', () => moves.lowerTotal(Math.min(effort, 1) * 0.1 * usual));
  if (moves instanceof BlockSearch && shop.hasSetups)
    run('Lowering the setup time', () => moves.lowerSetupTime(Math.min(effort, 1) * 0.1 * usual));
}

/** A maintenance that saves nothing would still be work for someone. */
function dropIdleMaintenances({ shop, incumbent, budget }: SearchContext): void {
  const without = (keeps: (machine: number, after: number) => boolean): Decision => ({
    lanes: incumbent.decision.lanes.map(({ order, maintainAfter }, machine) => ({
      order,
      maintainAfter: maintainAfter.filter((after) => keeps(machine, after)),
    })),
  });
  const all = incumbent.decision.lanes.flatMap(({ maintainAfter }, machine) =>
    maintainAfter.map((after) => ({ machine, after })),
  );
  if (all.length > 0)
    incumbent.offer(
      without(() => false),
      budget,
    );
  for (const own of all.length * shop.jobCount < 1e6 ? all.reverse() : [])
    incumbent.offer(
      without((machine, after) => machine !== own.machine || after !== own.after),
      budget,
    );
}
