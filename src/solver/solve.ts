import { answerOf, solutionOf, type Answer, type Comparison, type Solution } from '../model/answer';
import { uses } from '../model/features';
import type { Problem } from '../model/problem';
import { movesFromPlan } from '../model/progress/moves';
import { decisionBehind, type Schedule } from '../model/schedule';
import { costOrNull, simulate } from '../model/simulate';
import {
  DEFAULT_TIME_LIMIT,
  type Engine,
  type EngineOptions,
  type SearchOptions,
  type SolveOptions,
} from './engine';
import { GENERAL_ENGINE, GeneralEngine } from './general/generalEngine';
import { isPositional, PositionalEngine } from './positional/positionalEngine';
import { REPLAN_ENGINE, ReplanEngine } from './replan/replanEngine';
import { stageRunner } from './stages';

/** The one place that picks an engine. */
export function engineFor(problem: Problem, { maxMoves }: SolveOptions = {}): Engine {
  const plansAgain =
    uses(problem, 'progress') || (problem.plan && problem.format > 2) || maxMoves !== undefined;
  if (plansAgain && REPLAN_ENGINE.holdsFor(problem)) return new ReplanEngine(problem, engineFor);
  if (isPositional(problem)) return new PositionalEngine(problem);
  if (GENERAL_ENGINE.holdsFor(problem)) return new GeneralEngine(problem);
  // The readers let no unknown field through, so only a feature that is half built leads here.
  throw new Error(`No engine is valid with ${GENERAL_ENGINE.unnamedIn(problem).join(', ')}.`);
}

export function solveProblem(problem: Problem, options: SolveOptions = {}): Solution {
  return withMovesIfLimited(
    problem,
    solutionOf(problem, engineFor(problem, options).search(options)),
    options,
  );
}

/** A result of format 1 or 2 tells its moves only on request. */
function withMovesIfLimited(problem: Problem, solution: Solution, { maxMoves }: SolveOptions): Solution {
  return maxMoves === undefined
    ? solution
    : { ...solution, moves: movesFromPlan(problem, decisionBehind(solution)) };
}

/** What an answer is compared with, and the time that finding it has left. */
export function compareFirst(
  problem: Problem,
  engine: Engine,
  options: SearchOptions,
): { comparison: Comparison; spare: Schedule; timeLimit: number } {
  const startedAt = performance.now();
  const { decision, isProven } = engine.withoutMaintenance(options);
  const spare = simulate(problem, decision);
  const comparison = { unmaintainedCost: costOrNull(spare), isUnmaintainedEstimate: !isProven };
  const timeLimit = Math.max(
    0,
    (options.timeLimit ?? DEFAULT_TIME_LIMIT) - (performance.now() - startedAt) / 1000,
  );
  return { comparison, spare, timeLimit };
}

/** @param onComparing Hears the progress of the search without maintenance, whose bound is not the answer's. */
export function answerProblem(
  problem: Problem,
  options: EngineOptions = {},
  onComparing?: SearchOptions['onProgress'],
): Answer {
  const { effort, seed, shouldStop, onStage } = options;
  const run = stageRunner(onStage);
  const engine = run('Setting up', () => engineFor(problem, options));
  const { comparison, spare, timeLimit } = run('Comparison without maintenance', () =>
    compareFirst(problem, engine, {
      timeLimit: options.timeLimit,
      effort,
      seed,
      shouldStop,
      onProgress: onComparing,
    }),
  );
  const best = engine.search({ ...options, timeLimit });
  const answer = answerOf(problem, best, comparison, spare);
  const { after: forcedAfter, maxMoves } = options;
  return {
    ...answer,
    solution: withMovesIfLimited(problem, answer.solution, options),
    forcedAfter,
    maxMoves,
  };
}
