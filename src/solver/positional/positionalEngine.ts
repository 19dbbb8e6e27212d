import { asSolverWould, type BoundedDecision } from '../../model/decision';
import { InputError } from '../../model/errors';
import { FORMAT_2, Validity } from '../../model/features';
import type { Problem } from '../../model/problem';
import { formatCount } from '../../text/format';
import type { Engine, EngineOptions } from '../engine';
import { Matcher } from './matching';
import { placeMaintenances, type Placement } from './placeMaintenances';

export const POSITIONAL_ENGINE = new Validity(FORMAT_2, {
  except: ['severalMachines', 'dueDates', 'unequalWeights'],
});

/** The worst of slack windows depends on each job's own duration, and so on more than its position. */
export function isPositional(problem: Problem): boolean {
  return (
    POSITIONAL_ENGINE.holdsFor(problem) && (problem.objective === 'total' || problem.dueWindow === 'common')
  );
}

/** Exact where a job's cost depends only on its position and its base time. docs/model.md has the weights. */
export class PositionalEngine implements Engine {
  private readonly matcher: Matcher;

  constructor(private readonly problem: Problem) {
    this.matcher = new Matcher(problem);
  }

  search({ after, from, starts = [], onImprove, onProgress, ...limits }: EngineOptions): BoundedDecision {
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
    const [known] = [
      from?.decision,
      ...[...starts, problem.plan].map((own) => own && asSolverWould(problem, own)),
    ]
      .flatMap((decision) => (decision?.lanes[0].maintainAfter ? [decision.lanes[0].maintainAfter] : []))
      .sort((one, other) => matcher.cost(one) - matcher.cost(other));
    const start = known && { maintainAfter: known, lowerBound: from?.lowerBound ?? 0 };
    return ordered(
      matcher,
      placeMaintenances(problem, { ...limits, from: start, onProgress: report }, matcher),
    );
  }

  withoutMaintenance(): Pick<BoundedDecision, 'decision' | 'isProven'> {
    return { decision: this.matcher.decide([]), isProven: true };
  }
}

function ordered(matcher: Matcher, { maintainAfter, ...bound }: Placement): BoundedDecision {
  return { ...bound, decision: matcher.decide(maintainAfter) };
}

/** One maintenance after a position, where the last position means none. */
export function oneMaintenanceAfter(problem: Problem, position: number): number[] {
  return position < problem.times.length ? [position] : [];
}

/** A maintenance may come before the first job only where the machine starts worn. */
export function firstPosition({ machines }: Problem): number {
  return machines[0].wear > 0 ? 0 : 1;
}

function forcedPlacement(problem: Problem, after: number): number[] {
  const jobCount = problem.times.length;
  const first = firstPosition(problem);
  if (!Number.isInteger(after) || after < first || after > jobCount) {
    throw new InputError(
      'bad-option',
      `"after" is ${after}, but there ${jobCount === 1 ? 'is' : 'are'} ${formatCount(jobCount, 'job')}. ` +
        `Give a whole number from ${first} to ${jobCount}, where ${jobCount} means no maintenance.`,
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
