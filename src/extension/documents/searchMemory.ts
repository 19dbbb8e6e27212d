import type * as vscode from 'vscode';
import { decisionOf, jobCountOf, stepsOf, type BoundedDecision } from '../../model/decision';
import type { Problem } from '../../model/problem';
import { problemKey } from '../../model/problemKey';
import type { Found } from '../workers/searchTask';

const KEY = 'searches';
const MOST_KEPT = 40;
/** The jobs of all the results kept, together. */
const MOST_JOBS_KEPT = 3_000_000;
const MOST_STORED = 8;
const MOST_JOBS_STORED = 50_000;

/** The best that is known for a problem, and how hard it has been looked for. */
export interface Searched extends Found {
  /** The longest time limit, in seconds, of a search that has ended or that the user stopped. */
  limit: number;
  /** How often the user has asked to search longer. */
  rounds: number;
}

type Stored = Omit<Searched, 'best'> & Omit<BoundedDecision, 'decision'> & { key: string; steps: number[] };

/** Results by their problem, not their file, so that they outlive an undo, a new name and a reload. */
export class SearchMemory {
  private readonly known = new Map<string, Searched>();

  /** @param version Of the extension. What another version found is not trusted. */
  constructor(
    private readonly storage: Pick<vscode.Memento, 'get' | 'update'>,
    private readonly version: string,
  ) {
    for (const { key, steps, cost, lowerBound, isProven, ...rest } of this.stored())
      this.known.set(key, { ...rest, best: { decision: decisionOf(steps), cost, lowerBound, isProven } });
  }

  keyOf(problem: Problem): string {
    return `${this.version} ${problemKey(problem)}`;
  }

  get(key: string): Searched | undefined {
    return this.known.get(key);
  }

  set(key: string, searched: Searched): void {
    this.known.delete(key);
    this.known.set(key, searched);
    let jobCount = 0;
    [...this.known].reverse().forEach(([older, { best }], age) => {
      jobCount += jobCountOf(best.decision);
      if (age >= MOST_KEPT || jobCount > MOST_JOBS_KEPT) this.known.delete(older);
    });
  }

  /** Keeps a result that took the user's time through a reload, too. */
  store(key: string): void {
    const searched = this.known.get(key);
    if (!searched || jobCountOf(searched.best.decision) > MOST_JOBS_STORED) return;
    const { best, ...rest } = searched;
    const { decision, ...bound } = best;
    const entry: Stored = { key, ...rest, ...bound, steps: stepsOf(decision) };
    const others = this.stored().filter((other) => other.key !== key);
    void this.storage.update(KEY, [...others, entry].slice(-MOST_STORED));
  }

  private stored(): Stored[] {
    return this.storage.get<Stored[]>(KEY, []).filter(({ key }) => key.startsWith(`${this.version} `));
  }
}
