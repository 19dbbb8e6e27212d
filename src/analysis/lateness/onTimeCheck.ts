import { decisionOf, stepsOf, withOnly, type Decision } from '../../model/decision';
import { dueOf, type Problem } from '../../model/problem';
import { nearestAllowed } from '../../model/progress/completePlan';
import { jobsAlone } from '../../solver/jobsAlone';
import type { AnalysisClock } from '../analysisClock';
import { provesLateness, searchOnTime, withDeadlines } from '../deadlines';
import { overloadOf } from './overload';

/** No one question gets more than this share of the time. */
const MOST_SHARE = 0.25;

export type Verdict = 'possible' | 'impossible' | 'unknown';

/** Finds out whether some schedule has certain promised jobs all on time. Both "possible" and "impossible" are proven. */
export class OnTimeCheck {
  private readonly problem: Problem;
  private readonly known = new Map<string, Verdict>();

  /**
   * @param problem It has no begun or next steps.
   * @param start A good schedule of it.
   */
  constructor(
    problem: Problem,
    private readonly start: Decision,
    private readonly clock: AnalysisClock,
  ) {
    this.problem = withDeadlines(
      problem,
      problem.times.map((_, job) => dueOf(problem, job)),
    );
  }

  /** @throws AnalysisOver */
  of(jobs: readonly number[], effort: number): Verdict {
    if (jobs.length === 0) return 'possible';
    if (overloadOf(this.problem, jobs)) return 'impossible';
    const key = jobs.toSorted((one, other) => one - other).join();
    const verdict = this.known.get(key) ?? this.search(jobs, effort);
    if (verdict !== 'unknown') this.known.set(key, verdict);
    return verdict;
  }

  private search(jobs: readonly number[], effort: number): Verdict {
    const { problem, isExact } = jobsAlone(this.problem, jobs);
    const alone = this.decide(problem, withOnly(jobs, this.start), effort);
    if (alone.verdict !== 'possible' || isExact) return alone.verdict;
    // The short setups that made it possible need other jobs in between, which may not be free to go there.
    const counts = new Set(jobs);
    const weights = this.problem.times.map((_, job) => Number(counts.has(job)));
    const dues = weights.map((weight, job) => (weight > 0 ? dueOf(this.problem, job) : 0));
    return this.decide(
      withDeadlines(this.problem, dues, weights),
      decisionOf(stepsOf(alone.decision).map((step) => jobs[step] ?? step)),
      effort,
    ).verdict;
  }

  private decide(
    problem: Problem,
    start: Decision,
    effort: number,
  ): { verdict: Verdict; decision: Decision } {
    this.clock.check();
    const best = searchOnTime(problem, {
      ...this.clock.nextSearch(MOST_SHARE),
      effort,
      starts: [nearestAllowed(problem, start)],
    });
    const verdict = best.cost === 0 ? 'possible' : provesLateness(problem, best) ? 'impossible' : 'unknown';
    return { verdict, decision: best.decision };
  }
}
