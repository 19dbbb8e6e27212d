import { solutionOf, type Answer, type Solution } from '../model/answer';
import type { Problem } from '../model/problem';
import { costOrNull, simulate } from '../model/simulate';
import type { Engine, SolveOptions } from './engine';
import { PositionalEngine } from './positional/positionalEngine';

/** The one place that picks an engine. */
export function engineFor(problem: Problem): Engine {
  return new PositionalEngine(problem);
}

export function solveProblem(problem: Problem, options: SolveOptions = {}): Solution {
  return solutionOf(problem, engineFor(problem).search(options));
}

export function answerProblem(problem: Problem, options: SolveOptions = {}): Answer {
  const engine = engineFor(problem);
  const best = engine.search(options);
  const unmaintained = simulate(problem, engine.withoutMaintenance());
  const unmaintainedCost = costOrNull(unmaintained);
  return { solution: solutionOf(problem, best, unmaintained), unmaintainedCost, forcedAfter: options.after };
}
