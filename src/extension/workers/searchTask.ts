import { solutionOf, type Comparison } from '../../model/answer';
import type { BoundedDecision } from '../../model/decision';
import type { Problem } from '../../model/problem';
import { isShowable, pricePlan, simulate } from '../../model/simulate';
import type { EngineOptions } from '../../solver/engine';
import { compareFirst, engineFor } from '../../solver/solve';

const LEAST_INTERVAL = 200;
/** A longer decision takes longer to post and to draw, so it is posted less often: milliseconds a job. */
const INTERVAL_PER_JOB = 0.002;

export interface SearchRequest extends Pick<EngineOptions, 'timeLimit' | 'effort' | 'from' | 'starts'> {
  problem: Problem;
}

/** What a search has reached: all that is needed to show an answer, or to go on. */
export interface Found {
  best: BoundedDecision;
  comparison: Comparison;
}

/** Searches, and reports the best decision on the way, so that the worker can be ended at any moment. */
export function searchAndReport(
  { problem, ...options }: SearchRequest,
  report: (found: Found) => void,
): Found {
  if (problem.plan) pricePlan(problem, problem.plan);
  const engine = engineFor(problem);
  const { comparison, spare, timeLimit } = compareFirst(problem, engine, { timeLimit: options.timeLimit });
  const interval = Math.max(LEAST_INTERVAL, INTERVAL_PER_JOB * problem.times.length);
  let unsent: (() => BoundedDecision) | undefined;
  let sentAt = performance.now();

  // A search polls this often, which is the only chance to send what came just after the last report.
  const shouldStop = (): boolean => {
    if (!unsent || performance.now() - sentAt < interval) return false;
    const best = unsent();
    if (isShowable(problem, simulate(problem, best.decision, spare))) report({ best, comparison });
    [unsent, sentAt] = [undefined, performance.now()];
    return false;
  };
  const best = engine.search({ ...options, timeLimit, shouldStop, onImprove: (make) => (unsent = make) });
  // This throws where the schedule overflows.
  solutionOf(problem, best, spare);
  return { best, comparison };
}
