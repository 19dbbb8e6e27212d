import { laneOf, type BoundedDecision, type Decision } from '../../model/decision';
import { InputError } from '../../model/errors';
import { REMAINING_WORK, uses, Validity } from '../../model/features';
import type { Problem } from '../../model/problem';
import { nearestAllowed } from '../../model/progress/completePlan';
import { isAsCheap, SAME_COST } from '../../model/progress/gain';
import { formatCount } from '../../text/format';
import {
  DEFAULT_TIME_LIMIT,
  NOT_ONE_QUEUE,
  type Engine,
  type EngineOptions,
  type SearchOptions,
} from '../engine';
import { Budget } from '../general/budget';
import { stageRunner } from '../stages';
import { climb, type Rung } from './moveLadder';
import { PlanDistance } from './planDistance';
import { putBackIdleMoves } from './putBack';
import { Remaining } from './remaining';

/** The search with any number of moves gets these shares of the time: by itself, and where a limit on moves follows it. */
const SHARE_ALONE = 0.97;
const SHARE_BEFORE_LIMIT = 0.4;
/** Before a limit it mostly serves for its bound. */
const EFFORT_BEFORE_LIMIT = 0.3;
/** Putting jobs back is only worth its time for a schedule with up to twice the moves allowed, and so many more. */
const MOVES_WITHIN_REACH = 20;

/** Looking for fewer moves at the same cost must not make a quick proof slow. */
const RUNGS_FOR_TIES = 10;
const MOST_JOBS_FOR_TIES = 300;
const EFFORT_FOR_TIES = 0.25;

export const REPLAN_ENGINE = new Validity([...REMAINING_WORK, 'progress']);

export const NO_PLAN = 'Moves are counted from a plan, but the instance has no "plan".';

/** Plans a week again. It hands what is left to another engine, and keeps the moves from the plan few. */
export class ReplanEngine implements Engine {
  private readonly remaining: Remaining;
  /** Absent where no job is left. */
  private readonly inner: Engine | undefined;
  /** The plan as near as `next` allows, with the new jobs put in, and how to measure from it. */
  private readonly fromPlan: { start: Decision; distance: PlanDistance } | undefined;

  constructor(
    private readonly problem: Problem,
    engineFor: (remaining: Problem) => Engine,
  ) {
    const remaining = (this.remaining = new Remaining(problem));
    this.inner = remaining.jobs.length > 0 ? engineFor(remaining.problem) : undefined;
    this.fromPlan = problem.plan && {
      start: remaining.reduce(nearestAllowed(problem, problem.plan)),
      distance: new PlanDistance(remaining, problem.plan),
    };
  }

  search(options: EngineOptions): BoundedDecision {
    const {
      maxMoves,
      after,
      timeLimit = DEFAULT_TIME_LIMIT,
      effort = 1,
      seed,
      shouldStop,
      onStage,
    } = options;
    if (after !== undefined && (uses(this.problem, 'progress') || maxMoves !== undefined))
      throw new InputError(
        'bad-option',
        `"after" has no meaning here. ${NOT_ONE_QUEUE} They also allow any number of moves.`,
      );
    if (maxMoves !== undefined) this.requireEnough(maxMoves);
    if (!this.fromPlan || after !== undefined) return this.searchFreely(options);
    const budget = new Budget(timeLimit, shouldStop);
    const limit = maxMoves ?? Infinity;
    const isLimited = limit < this.fromPlan.distance.mostMoves;
    const run = stageRunner(onStage);
    const free = this.searchFreely(
      isLimited
        ? {
            seed,
            shouldStop,
            onStage,
            timeLimit: SHARE_BEFORE_LIMIT * timeLimit,
            effort: EFFORT_BEFORE_LIMIT * effort,
          }
        : { ...options, timeLimit: SHARE_ALONE * timeLimit },
    );
    const mayFit = this.movesTo(free) <= 2 * limit + MOVES_WITHIN_REACH;
    const best = mayFit ? run('Putting jobs back', () => this.withIdleMovesPutBack(free, budget)) : free;
    if (best.isProven && this.movesTo(best) <= limit)
      return run('Fewer moves', () => this.withFewestMoves(best, budget, options));
    // Without a proof the time has gone into the cost, and none is left to look for fewer moves.
    return isLimited ? run('Limited moves', () => this.bestWithin(limit, best, budget, options)) : best;
  }

  /** The best schedule for each limit on moves, from the fewest up to those of a schedule that was found with no limit. */
  *byMoves(best: BoundedDecision, options: SearchOptions): Generator<Rung> {
    const moves = this.movesTo(best);
    let last: Rung | undefined;
    for (const rung of this.rungs(
      best,
      new Budget(options.timeLimit ?? DEFAULT_TIME_LIMIT, options.shouldStop),
      options,
    )) {
      if (rung.maxMoves >= moves && !isAsCheap(rung, best)) break;
      yield (last = rung);
      if (rung.maxMoves >= moves || (best.isProven && isAsCheap(rung, best))) return;
    }
    if (!last || !isAsCheap(last, best)) yield { ...best, maxMoves: moves };
  }

  withoutMaintenance(options: SearchOptions): Pick<BoundedDecision, 'decision' | 'isProven'> {
    const { decision, isProven } = this.inner?.withoutMaintenance(options) ?? this.nothingLeft;
    return { decision: this.remaining.extend(decision), isProven };
  }

  private get nothingLeft(): BoundedDecision {
    return {
      decision: { lanes: this.problem.machines.map(() => laneOf([])) },
      cost: 0,
      lowerBound: 0,
      isProven: true,
    };
  }

  private get plan(): { start: Decision; distance: PlanDistance } {
    if (this.fromPlan) return this.fromPlan;
    throw new InputError('bad-option', `${NO_PLAN} Save one first.`);
  }

  private requireEnough(maxMoves: number): void {
    const fewest = this.plan.distance.movesTo(this.plan.start);
    if (maxMoves < fewest)
      throw new InputError(
        'too-few-moves',
        `At most ${formatCount(maxMoves, 'move')} ${maxMoves === 1 ? 'is' : 'are'} allowed, but keeping to "next" takes ${formatCount(fewest)}. Allow ${formatCount(fewest)} or more, or take a job out of "next".`,
      );
  }

  private movesTo({ decision }: BoundedDecision): number {
    return this.plan.distance.movesTo(this.remaining.reduce(decision));
  }

  private searchFreely({
    from,
    starts = [],
    onProgress,
    onImprove,
    ...options
  }: EngineOptions): BoundedDecision {
    const { remaining, inner, fromPlan } = this;
    const found = inner?.search({
      ...options,
      from: from && remaining.reduceResult(from),
      starts: [...starts.map((start) => remaining.reduce(start)), ...(fromPlan ? [fromPlan.start] : [])],
      onProgress:
        onProgress &&
        (({ cost, lowerBound }) =>
          onProgress({ cost: remaining.wholeCost(cost), lowerBound: remaining.wholeCost(lowerBound) })),
      onImprove: onImprove && ((make) => onImprove(() => remaining.extendResult(make()))),
    });
    return remaining.extendResult(found ?? this.nothingLeft);
  }

  private withIdleMovesPutBack(best: BoundedDecision, budget: Budget): BoundedDecision {
    const { remaining } = this;
    const decision = putBackIdleMoves(
      remaining,
      this.plan.distance,
      remaining.reduce(best.decision),
      best.cost * (1 + SAME_COST),
      budget,
    );
    return { ...best, decision: remaining.extend(decision) };
  }

  /** As whole schedules. @param best What the search with any number of moves found. Its bound holds for each rung. */
  private *rungs(
    best: BoundedDecision,
    budget: Budget,
    { effort = 1, seed = 0 }: SearchOptions,
  ): Generator<Rung> {
    const { remaining } = this;
    const { start, distance } = this.plan;
    if (!this.inner) {
      yield { ...best, maxMoves: distance.movesTo(start) };
      return;
    }
    const { lowerBound } = remaining.reduceResult(best);
    for (const rung of climb(remaining, distance, { start, lowerBound, budget, effort, seed })) {
      const whole = { ...remaining.extendResult(rung), maxMoves: rung.maxMoves };
      yield best.isProven && isAsCheap(whole, best)
        ? { ...whole, lowerBound: whole.cost, isProven: true }
        : whole;
    }
  }

  /** A schedule as cheap as a proven one, with as few moves as a short climb finds. For a few jobs those are the fewest. */
  private withFewestMoves(
    best: BoundedDecision,
    budget: Budget,
    { effort = 1, seed }: SearchOptions,
  ): BoundedDecision {
    const fewest = this.plan.distance.movesTo(this.plan.start);
    const highest = Math.min(this.movesTo(best) - 1, fewest + RUNGS_FOR_TIES);
    if (highest < fewest || this.remaining.jobs.length > MOST_JOBS_FOR_TIES) return best;
    for (const rung of this.rungs(best, budget, { effort: EFFORT_FOR_TIES * effort, seed })) {
      if (isAsCheap(rung, best)) return { ...best, decision: rung.decision };
      if (rung.maxMoves >= highest) break;
    }
    return best;
  }

  /** @param free What the search with any number of moves found. */
  private bestWithin(
    limit: number,
    free: BoundedDecision,
    budget: Budget,
    options: SearchOptions,
  ): BoundedDecision {
    let found: Rung | undefined;
    for (found of this.rungs(free, budget, options)) {
      if (free.isProven && isAsCheap(found, free)) return { ...free, decision: found.decision };
      if (found.maxMoves >= limit) break;
    }
    if (!found || (this.movesTo(free) <= limit && !isAsCheap(found, free))) return free;
    const { maxMoves, ...result } = found;
    // A rung's proof holds only for its own limit. Where the time ended the climb sooner, the free search's bound is all that is known.
    return maxMoves >= limit
      ? result
      : { ...result, lowerBound: Math.min(result.cost, free.lowerBound), isProven: false };
  }
}
