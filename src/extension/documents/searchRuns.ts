import { answerOf, type Answer } from '../../model/answer';
import type { BoundedDecision, Decision } from '../../model/decision';
import { InputError } from '../../model/errors';
import type { Problem } from '../../model/problem';
import { carriedOver, steadier, type LastShown } from '../../model/progress/steadySchedule';
import { pricePlan } from '../../model/simulate';
import { isPositional } from '../../solver/positional/positionalEngine';
import type { Found } from '../workers/searchTask';
import type { RunningTask, WorkerPool } from '../workers/workerPool';
import type { Searched, SearchMemory } from './searchMemory';

/** A search that took longer than this, in milliseconds, is worth keeping through a reload. */
const WORTH_STORING = 1500;
/** Each press of "Search longer" doubles the time, starting from at least this many seconds. */
const LEAST_LONGER = 5;

export interface SearchServices {
  pool: WorkerPool;
  memory: SearchMemory;
}

export interface SearchOwner {
  urgency(): number;
  onChange(): void;
}

/** All the searching for one problem. Each run goes on from the best so far, so the result only ever improves. */
export class SearchRuns {
  /** Why the problem has no answer, if solving showed that. */
  error: InputError | undefined;
  private readonly key: string;
  private known: Searched | undefined;
  private played: { best: BoundedDecision; answer: Answer } | undefined;
  private task: RunningTask | undefined;
  /** The time limit that has been asked for. It can rise while a shorter search runs. */
  private wanted = 0;
  private startedAt = 0;
  /** The schedule on show, while it is to change only for a gain. That is from an edit until the user asks to search longer. */
  private held: Decision | undefined;

  /** @param lastShown For the text before the last edit. */
  constructor(
    readonly problem: Problem,
    private readonly services: SearchServices,
    private readonly owner: SearchOwner,
    lastShown?: LastShown,
  ) {
    this.key = services.memory.keyOf(problem);
    try {
      const planned = problem.plan ? pricePlan(problem, problem.plan).cost : Infinity;
      this.known = services.memory.get(this.key);
      // The article's problem is solved at once and always alike, so there is nothing to hold still.
      if (lastShown && !isPositional(problem)) this.held = carriedOver(problem, lastShown);
      if (this.known && this.held) this.keep(this.known);
      // A plan that beats the best so far is a new place to start from.
      if (this.known && planned < this.known.best.cost) this.known = { ...this.known, limit: -1 };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.error = error;
    }
  }

  get isRunning(): boolean {
    return this.task !== undefined;
  }

  get found(): Found | undefined {
    return this.known;
  }

  /** The best decision, played out only when someone looks. */
  get answer(): Answer | undefined {
    if (!this.known) return undefined;
    const { best, comparison } = this.known;
    if (this.played?.best !== best) this.played = { best, answer: answerOf(this.problem, best, comparison) };
    return this.played.answer;
  }

  /** Searches, unless the optimum is known or a search with this limit has been made. */
  ensure(limit: number): void {
    this.wanted = Math.max(this.wanted, limit);
    if (!this.task && (this.known?.limit ?? -1) < this.wanted) this.run(this.wanted);
  }

  /** Searches on with this limit, whatever has been done. */
  restart(limit: number): void {
    this.wanted = limit;
    this.run(limit);
  }

  searchLonger(limit: number): void {
    if (this.task || !this.known) return;
    const rounds = this.known.rounds + 1;
    this.held = undefined;
    this.known = { ...this.known, rounds };
    this.restart(Math.max(limit, LEAST_LONGER) * 2 ** rounds);
  }

  /** Ends the worker and keeps what it has reported. It counts as having had its time. */
  stop(): void {
    if (!this.task) return;
    this.drop();
    this.finish(this.wanted);
  }

  drop(): void {
    this.task?.cancel();
    this.task = undefined;
  }

  private run(limit: number): void {
    if (this.error || this.known?.best.isProven) return;
    this.drop();
    this.startedAt = performance.now();
    let timeLimit = limit;
    this.task = this.services.pool.start('solve', {
      input: () => ({
        problem: this.problem,
        timeLimit,
        effort: 4 ** (this.known?.rounds ?? 0),
        from: this.known?.best,
        starts: this.held && [this.held],
      }),
      urgency: () => this.owner.urgency(),
      onPause: (seconds) => (timeLimit = Math.max(0, timeLimit - seconds)),
      onProgress: (found) => {
        this.keep(found);
        this.owner.onChange();
      },
      onDone: (found) => {
        this.task = undefined;
        this.keep(found);
        this.finish(limit);
      },
      onError: (error) => {
        [this.task, this.error] = [undefined, error];
        this.owner.onChange();
      },
    });
  }

  private keep(update: Found & Partial<Searched>): void {
    const before = this.known?.best;
    this.known = { limit: -1, rounds: 0, ...this.known, ...update };
    // Another file may hold the same problem, and have got further with it.
    const other = this.services.memory.get(this.key);
    if (other && other.best.cost < update.best.cost && !update.best.isProven) this.known.best = other.best;
    if (this.held) {
      const best = steadier(this.problem, this.held, this.known.best);
      // The same object tells the panel that nothing has changed.
      const isSame =
        best.decision === before?.decision &&
        best.lowerBound === before.lowerBound &&
        best.isProven === before.isProven;
      this.known.best = isSame ? before : best;
      this.held = best.decision;
    }
    this.services.memory.set(this.key, this.known);
  }

  private finish(limit: number): void {
    if (this.known) {
      this.keep({ ...this.known, limit: Math.max(this.known.limit, limit) });
      if (!this.known.best.isProven || performance.now() - this.startedAt > WORTH_STORING)
        this.services.memory.store(this.key);
      this.ensure(this.wanted);
    }
    this.owner.onChange();
  }
}
