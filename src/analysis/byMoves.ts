import { solutionOf, type Answer, type Solution } from '../model/answer';
import type { BoundedDecision } from '../model/decision';
import type { Problem } from '../model/problem';
import { SAME_COST } from '../model/progress/gain';
import { movesFromPlan } from '../model/progress/moves';
import { decisionBehind } from '../model/schedule';
import { costOrNull, simulate } from '../model/simulate';
import type { SearchOptions } from '../solver/engine';
import type { Rung } from '../solver/replan/moveLadder';
import { ReplanEngine } from '../solver/replan/replanEngine';
import { engineFor } from '../solver/solve';

/** Above this many moves, a limit is listed only where it saves this share of what is left to save, or is the last. */
const MOST_LISTED_IN_FULL = 10;
const WORTH_LISTING = 0.2;

export interface MoveCost {
  /** The number of moves allowed. */
  maxMoves: number;
  /** The least cost found, or null where it overflows. */
  cost: number | null;
  status: Solution['status'];
  lateJobs: number;
}

/** A point of the curve, with its schedule. */
export type MovePoint = MoveCost & Pick<Rung, 'decision'>;

/**
 * The best cost against the number of moves from the plan, within one time limit.
 * @param onPoints Hears the points so far, each time that there is one more.
 * @throws InputError where the problem has no plan.
 */
export function moveCurve(
  problem: Problem,
  best: BoundedDecision,
  options: SearchOptions = {},
  onPoints?: (points: MovePoint[]) => void,
): MovePoint[] {
  const points: MovePoint[] = [];
  let unlisted: MovePoint | undefined;
  for (const { maxMoves, decision, isProven } of new ReplanEngine(problem, engineFor).byMoves(
    best,
    options,
  )) {
    const priced = simulate(problem, decision);
    const point: MovePoint = {
      maxMoves,
      cost: costOrNull(priced),
      status: isProven ? 'optimal' : 'feasible',
      lateJobs: priced.lateJobs,
      decision,
    };
    const listed = points.at(-1)?.cost ?? Infinity;
    const isListed =
      maxMoves <= MOST_LISTED_IN_FULL || listed - priced.cost >= WORTH_LISTING * Math.abs(listed - best.cost);
    unlisted = isListed ? undefined : point;
    if (!isListed) continue;
    points.push(point);
    onPoints?.([...points]);
  }
  return unlisted ? [...points, unlisted] : points;
}

/** Without a proof, the search within limits can beat the one that had none. Its schedule is then the answer. */
export function withBestOf(problem: Problem, answer: Answer, points: readonly MovePoint[]): Answer {
  const { cost, lowerBound, status } = answer.solution;
  const last = points.at(-1);
  const isAsCheap = last && last.cost !== null && last.cost <= cost * (1 + SAME_COST);
  const solution = isAsCheap
    ? solutionOf(problem, { decision: last.decision, cost, lowerBound, isProven: status === 'optimal' })
    : answer.solution;
  return { ...answer, solution: { ...solution, moves: movesFromPlan(problem, decisionBehind(solution)) } };
}

export function withoutSchedules(points: readonly MovePoint[]): MoveCost[] {
  return points.map(({ maxMoves, cost, status, lateJobs }) => ({ maxMoves, cost, status, lateJobs }));
}
