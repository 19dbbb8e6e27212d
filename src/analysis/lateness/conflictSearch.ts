import { dueOf, releaseOf, type Problem } from '../../model/problem';
import { endIfNext, isLateAt } from '../runNext';
import type { OnTimeCheck } from './onTimeCheck';
import { overloadedSets, overloadOf, type Overload } from './overload';

/** Most questions are settled at a glance, so each is first put with little work. */
const QUICK = 0.01;
const THOROUGH = 0.15;
/** Up to this many jobs, only minimal conflicts are listed. */
const MOST_ALL_MINIMAL = 8;
/** With more jobs than this, only a sum can show a conflict. */
const MOST_SEARCHED = 120;
/** An overload of up to so many jobs is worth searching for a core. */
const MOST_WITH_CORE = 16;

export interface FoundConflict {
  jobs: number[];
  isMinimal: boolean;
  overload?: Overload;
}

/** Looks for conflicts that hold the late jobs of a schedule. What it has found stands in `conflicts` at every moment. */
export class ConflictSearch {
  conflicts: FoundConflict[] = [];
  private readonly isSmall: boolean;
  /** The promised jobs, by rising due date. */
  private readonly byDue: number[];
  /** Some schedule has all these on time. */
  private readonly onTime: Set<number>;
  /** The conflicts that came from a search, and the job that each was sought for. */
  private readonly sought = new Map<FoundConflict, number>();

  constructor(
    private readonly problem: Problem,
    private readonly late: readonly number[],
    private readonly check: OnTimeCheck,
  ) {
    this.isSmall = problem.times.length <= MOST_ALL_MINIMAL;
    this.byDue = [...problem.times.keys()]
      .filter((job) => dueOf(problem, job) < Infinity)
      .sort((one, other) => dueOf(problem, one) - dueOf(problem, other));
    this.onTime = new Set(this.byDue);
    for (const job of late) this.onTime.delete(job);
  }

  get unexplained(): number[] {
    const explained = new Set(this.conflicts.flatMap(({ jobs }) => jobs));
    const late = new Set(this.late);
    return this.byDue.filter((job) => late.has(job) && !explained.has(job));
  }

  /** Most jobs are plainly late alone, or plainly not. Only a setup that other jobs may shorten needs a search. */
  findSingles(): void {
    const { problem } = this;
    for (const job of this.late) {
      const isLate = (end: number): boolean => isLateAt(problem, job, end);
      if (!isLate(endIfNext(problem, job).end)) continue;
      if (isLate(endIfNext(problem, job, false).end) || this.check.of([job], THOROUGH) === 'impossible')
        this.conflicts.push({ jobs: [job], isMinimal: true });
    }
  }

  findOverloads(): void {
    if (this.isSmall) return;
    const singles = new Set(this.conflicts.flatMap(({ jobs }) => jobs));
    let unexplained = new Set(this.unexplained);
    for (const jobs of overloadedSets(
      this.problem,
      this.byDue.filter((job) => !singles.has(job)),
    )) {
      if (!jobs.some((job) => unexplained.has(job))) continue;
      this.conflicts.push({ jobs, isMinimal: false, overload: overloadOf(this.problem, jobs) });
      unexplained = new Set(this.unexplained);
    }
  }

  /**
   * The jobs that are on time can all be so. If they cannot together with a late one, then every conflict among them holds that
   * job. If they can, it joins them. So where the promised jobs cannot all be on time, some conflict is found.
   */
  searchFor(job: number, isThorough: boolean): void {
    if (this.onTime.has(job) || !this.unexplained.includes(job)) return;
    const others = this.byDue.filter((other) => this.onTime.has(other));
    const dueBy = (due: number): number => others.filter((other) => dueOf(this.problem, other) <= due).length;
    const effort = isThorough || this.isSmall ? THOROUGH : QUICK;
    for (let count = dueBy(dueOf(this.problem, job)); count < MOST_SEARCHED;) {
      const jobs = [...others.slice(0, count), job];
      const verdict = this.check.of(jobs, effort);
      if (verdict === 'impossible') return this.add(jobs, job);
      if (verdict === 'unknown') return;
      if (count === others.length) return void this.onTime.add(job);
      count = dueBy(dueOf(this.problem, others[Math.min(others.length - 1, Math.floor(1.3 * count))]));
    }
  }

  /** The conflicts that may have jobs to spare, the smallest first. */
  get unshrunk(): FoundConflict[] {
    return this.conflicts
      .filter(
        (conflict) =>
          !conflict.isMinimal && (this.sought.has(conflict) || conflict.jobs.length <= MOST_WITH_CORE),
      )
      .sort((one, other) => one.jobs.length - other.jobs.length);
  }

  /** Leaves out jobs for as long as the rest are still a conflict: many at a time, and in the end one by one. */
  shrink(conflict: FoundConflict): void {
    const needed = this.sought.get(conflict);
    // An overload says most as it stands, so its core is listed beside it.
    const core: FoundConflict = needed === undefined ? { jobs: conflict.jobs, isMinimal: false } : conflict;
    const spare = this.leastNeededFirst(core.jobs, needed);
    let isMinimal = true;
    for (let size = Math.ceil(spare.length / 4); size >= 1; size = size > 1 ? Math.ceil(size / 3) : 0)
      for (let place = 0; place < spare.length;) {
        const gone = spare.slice(place, place + size);
        const rest = core.jobs.filter((job) => !gone.includes(job));
        const verdict = this.check.of(rest, size === 1 && rest.length <= MOST_WITH_CORE ? THOROUGH : QUICK);
        if (size === 1 && verdict === 'unknown') isMinimal = false;
        if (verdict !== 'impossible') place += size;
        else {
          spare.splice(place, size);
          Object.assign(core, { jobs: rest, overload: overloadOf(this.problem, rest) });
        }
      }
    if (core.jobs.length === conflict.jobs.length) conflict.isMinimal = isMinimal;
    else if (isMinimal && !this.conflicts.some(({ jobs }) => jobs.join() === core.jobs.join()))
      this.conflicts.splice(this.conflicts.indexOf(conflict) + 1, 0, { ...core, isMinimal });
  }

  private add(jobs: number[], sought: number): void {
    const members = new Set(jobs);
    const conflict = {
      jobs: this.byDue.filter((job) => members.has(job)),
      isMinimal: false,
      overload: overloadOf(this.problem, jobs),
    };
    this.conflicts.push(conflict);
    this.sought.set(conflict, sought);
    if (this.isSmall) this.shrink(conflict);
  }

  /** Jobs that are due at another time than the one in question, and short ones, are the likeliest to be spared. */
  private leastNeededFirst(jobs: readonly number[], needed: number | undefined): number[] {
    const { problem } = this;
    const distanceOf = (job: number): number =>
      needed === undefined
        ? 0
        : Math.max(
            0,
            dueOf(problem, job) - dueOf(problem, needed),
            releaseOf(problem, needed) - dueOf(problem, job),
          );
    return jobs
      .filter((job) => job !== needed)
      .sort((one, other) => distanceOf(other) - distanceOf(one) || problem.times[one] - problem.times[other]);
  }
}
