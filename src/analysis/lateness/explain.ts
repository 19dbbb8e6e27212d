import type { Problem } from '../../model/problem';
import { nearestAllowed } from '../../model/progress/completePlan';
import { decisionBehind, type Schedule } from '../../model/schedule';
import { simulate } from '../../model/simulate';
import { JOBS_ALONE } from '../../solver/jobsAlone';
import { Remaining } from '../../solver/replan/remaining';
import { AnalysisClock, AnalysisOver, type AnalysisLimits } from '../analysisClock';
import { causeOf, type Cause } from './cause';
import { ConflictSearch, type FoundConflict } from './conflictSearch';
import { OnTimeCheck } from './onTimeCheck';
import { lateJobsIn, tradeOffFor, type TradeOff } from './tradeOff';

/** So many late jobs get searches of their own. */
const MOST_SOUGHT = 40;
const MOST_SHARE_OF_TRADE_OFF = 0.05;

/** A set of promised jobs that no schedule has all on time. */
export interface Conflict extends FoundConflict {
  /** For a job that is late by itself. */
  cause?: Cause;
}

export interface Explanation {
  /** The promised jobs that are late in the schedule that was explained. */
  late: number[];
  /** All are proven. */
  conflicts: Conflict[];
  /** For late jobs that are in no conflict. */
  tradeOffs: TradeOff[];
}

/**
 * Why the promised jobs of a schedule are late, within one time limit. What is quick to find comes first.
 * @param onProgress Hears all that is known so far.
 */
export function explainLateness(
  problem: Problem,
  shown: Schedule,
  limits: AnalysisLimits = {},
  onProgress?: (explanation: Explanation, shareDone: number) => void,
): Explanation {
  const late = lateJobsIn(shown);
  if (late.length === 0 || !JOBS_ALONE.holdsFor(problem)) return { late, conflicts: [], tradeOffs: [] };
  const clock = new AnalysisClock(limits);
  const remaining = new Remaining(problem);
  // A plan may break `next` or wait for nothing, so that its late jobs are not those of any schedule that the solver may choose.
  const start = nearestAllowed(problem, decisionBehind(shown));
  const lateAtStart = lateJobsIn(simulate(problem, start));
  const fixed = lateAtStart.filter((job) => remaining.numberOfJob(job) === undefined);
  const search = new ConflictSearch(
    remaining.problem,
    lateAtStart.flatMap((job) => remaining.numberOfJob(job) ?? []),
    new OnTimeCheck(remaining.problem, remaining.reduce(start), clock),
  );
  const tradeOffs = new Map<number, TradeOff | undefined>();
  const causes = new Map<number, Cause>();
  const causeFor = (job: number): Cause | undefined =>
    causes.get(job) ?? causes.set(job, causeOf(remaining, job)).get(job);
  const known = (): Explanation => {
    const conflicts = [
      ...fixed.map((job) => ({ jobs: [job], isMinimal: true })),
      ...search.conflicts.map((conflict) => ({
        ...conflict,
        jobs: conflict.jobs.map((job) => remaining.jobs[job]),
      })),
    ].map((conflict): Conflict =>
      conflict.jobs.length === 1
        ? { jobs: conflict.jobs, isMinimal: true, cause: causeFor(conflict.jobs[0]) }
        : conflict,
    );
    const explained = new Set(conflicts.flatMap(({ jobs }) => jobs));
    return {
      late,
      conflicts,
      tradeOffs: [...tradeOffs].flatMap(([job, own]) => (own && !explained.has(job) ? own : [])),
    };
  };
  const forEach = <Item>(items: readonly Item[], task: (item: Item) => void): void => {
    for (const item of items.slice(0, MOST_SOUGHT)) {
      clock.check();
      task(item);
      onProgress?.(known(), clock.shareUsed);
    }
  };
  const findTradeOffs = (): void => {
    const explained = new Set(known().conflicts.flatMap(({ jobs }) => jobs));
    forEach(
      late.filter((job) => !explained.has(job) && !tradeOffs.has(job)),
      (job) => {
        tradeOffs.set(
          job,
          tradeOffFor(problem, shown, start, job, clock.nextSearch(MOST_SHARE_OF_TRADE_OFF)),
        );
      },
    );
  };
  try {
    search.findSingles();
    search.findOverloads();
    onProgress?.(known(), 0);
    forEach(search.unexplained, (job) => search.searchFor(job, false));
    findTradeOffs();
    forEach(search.unexplained, (job) => search.searchFor(job, true));
    forEach(search.unshrunk, (conflict) => search.shrink(conflict));
    findTradeOffs();
  } catch (error) {
    if (!(error instanceof AnalysisOver)) throw error;
  }
  return known();
}
