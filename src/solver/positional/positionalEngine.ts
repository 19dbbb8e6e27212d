import type { BoundedDecision, Decision } from '../../model/decision';
import { InputError } from '../../model/errors';
import type { Problem } from '../../model/problem';
import { formatCount } from '../../text/format';
import type { Engine, EngineOptions } from '../engine';
import { Matcher } from './matching';
import { placeMaintenances, type Placement } from './placeMaintenances';

/** Exact where a job's cost depends only on its position and its base time. docs/model.md has the weights. */
export class PositionalEngine implements Engine {
  private readonly matcher: Matcher;

  constructor(private readonly problem: Problem) {
    this.matcher = new Matcher(problem);
  }

  search({ after, from, onImprove, onProgress, ...limits }: EngineOptions): BoundedDecision {
    const { problem, matcher } = this;
    if (after !== undefined) {
      const maintainAfter = forcedPlacement(problem, after);
      const cost = matcher.cost(maintainAfter);
      return ordered(matcher, { maintainAfter, cost, lowerBound: cost, isProven: true });
    }
    // A running search relies on what its own matcher holds.
    let spare: Matcher | undefined;
    const report = (best: Placement): void => {
      onProgress?.({ cost: best.cost, lowerBound: best.lowerBound });
      onImprove?.(() => ordered((spare ??= new Matcher(problem, matcher.jobs)), best));
    };
    const start = from && { maintainAfter: from.decision.maintainAfter, lowerBound: from.lowerBound };
    return ordered(
      matcher,
      placeMaintenances(problem, { ...limits, from: start, onProgress: report }, matcher),
    );
  }

  withoutMaintenance(): Decision {
    return this.matcher.decide([]);
  }
}

function ordered(matcher: Matcher, { maintainAfter, ...bound }: Placement): BoundedDecision {
  return { ...bound, decision: matcher.decide(maintainAfter) };
}

/** One maintenance after a position, where the last position means none. */
export function oneMaintenanceAfter(problem: Problem, position: number): number[] {
  return position < problem.times.length ? [position] : [];
}

function forcedPlacement(problem: Problem, after: number): number[] {
  const jobCount = problem.times.length;
  if (!Number.isInteger(after) || after < 1 || after > jobCount) {
    throw new InputError(
      'bad-option',
      `"after" is ${after}, but there ${jobCount === 1 ? 'is' : 'are'} ${formatCount(jobCount, 'job')}. ` +
        `Give a whole number from 1 to ${jobCount}, where ${jobCount} means no maintenance.`,
    );
  }
  if (after < jobCount && !problem.maintenance?.maxCount) {
    throw new InputError(
      'bad-option',
      `"after" is ${after}, but the instance allows no maintenance. Describe one under "maintenance" first.`,
    );
  }
  return oneMaintenanceAfter(problem, after);
}
