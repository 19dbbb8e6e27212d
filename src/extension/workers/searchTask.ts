import { solutionOf, type Answer } from '../../model/answer';
import type { BoundedDecision } from '../../model/decision';
import type { Problem } from '../../model/problem';
import { costOrNull, isComputable, pricePlan, simulate } from '../../model/simulate';
import type { EngineOptions } from '../../solver/engine';
import { engineFor } from '../../solver/solve';

const LEAST_INTERVAL = 200;
/** A longer decision takes longer to post and to draw, so it is posted less often: milliseconds a job. */
const INTERVAL_PER_JOB = 0.002;

export interface SearchRequest extends Pick<EngineOptions, 'timeLimit' | 'from'> {
  problem: Problem;
}

/** What a search has reached: all that is needed to show an answer, or to go on. */
export interface Found extends Pick<Answer, 'unmaintainedCost'> {
  best: BoundedDecision;
}

/** Searches, and reports the best decision on the way, so that the worker can be ended at any moment. */
export function searchAndReport(
  { problem, ...options }: SearchRequest,
  report: (found: Found) => void,
): Found {
  if (problem.plan) pricePlan(problem, problem.plan);
  const engine = engineFor(problem);
  const unmaintained = simulate(problem, engine.withoutMaintenance());
  const unmaintainedCost = costOrNull(unmaintained);
  const interval = Math.max(LEAST_INTERVAL, INTERVAL_PER_JOB * problem.times.length);
  let unsent: (() => BoundedDecision) | undefined;
  let sentAt = performance.now();

  // A search polls this often, which is the only chance to send what came just after the last report.
  const shouldStop = (): boolean => {
    if (!unsent || performance.now() - sentAt < interval) return false;
    const best = unsent();
    if (isComputable(simulate(problem, best.decision, unmaintained))) report({ best, unmaintainedCost });
    [unsent, sentAt] = [undefined, performance.now()];
    return false;
  };
  const best = engine.search({ ...options, shouldStop, onImprove: (make) => (unsent = make) });
  // This throws where the schedule overflows.
  solutionOf(problem, best, unmaintained);
  return { best, unmaintainedCost };
}
