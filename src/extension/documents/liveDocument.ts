import type * as vscode from 'vscode';
import type { Diagnostic } from '../../language/diagnostics';
import { readDocument, type SlkDocument } from '../../language/reading/document';
import { diagnosticOf, hintsFromAnswer } from '../../language/reading/hints';
import type { LastShown } from '../../model/progress/steadySchedule';
import { guessCodePage, WESTERN, westernBytesOf } from '../../text/codePages';
import { timeLimitFor } from '../settings';
import { LateReasons } from './lateReasons';
import { SearchRuns, type SearchOwner, type SearchServices } from './searchRuns';

const TYPING_PAUSE = 150;
/** Reading a long text takes longer, so it waits for a longer pause: this many milliseconds a character. */
const PAUSE_PER_CHARACTER = 2e-5;
/** The most seconds that a search takes after an edit. */
const TYPING_LIMIT = 1;

/** `waiting`: edited, and not yet read. `cancelled`: stopped before there was any schedule. */
export type Phase = 'waiting' | 'solving' | 'solved' | 'invalid' | 'cancelled';

/** One open document: its text as read, and the one result that hovers, hints and the panel share. */
export class LiveDocument {
  /** Those of the text, and those that solving it gave. */
  diagnostics: Diagnostic[] = [];
  /** Of the present text, once that is read and valid. */
  search: SearchRuns | undefined;
  private parsed: { version: number; encoding: string; document: SlkDocument } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** It outlives versions of the text that have errors. */
  private lastShown: LastShown | undefined;
  private lateReasons: LateReasons | undefined;
  private waiters: (() => void)[] = [];

  constructor(
    readonly document: vscode.TextDocument,
    private readonly services: SearchServices,
    private readonly owner: SearchOwner,
  ) {}

  get phase(): Phase {
    const { search } = this;
    if (this.timer !== undefined) return 'waiting';
    if (!search || search.error) return 'invalid';
    return search.isRunning ? 'solving' : search.found ? 'solved' : 'cancelled';
  }

  get isBusy(): boolean {
    return this.phase === 'waiting' || this.phase === 'solving';
  }

  /** The present text, read at most once for each version. */
  read(): SlkDocument {
    const { version, encoding } = this.document;
    if (this.parsed?.version !== version || this.parsed.encoding !== encoding) {
      const text = this.document.getText();
      // The editor falls back on this code page for every file that is not UTF-8.
      const legacy =
        encoding === 'windows1252'
          ? { encoding: WESTERN, guess: guessCodePage(westernBytesOf(text)) }
          : undefined;
      this.parsed = { version, encoding, document: readDocument(text, undefined, legacy) };
    }
    return this.parsed.document;
  }

  /** Drops the work on the old text, and searches briefly once the typing pauses. */
  invalidate(): void {
    this.dropWork();
    const pause = TYPING_PAUSE + (this.parsed?.document.text.length ?? 0) * PAUSE_PER_CHARACTER;
    this.timer = setTimeout(
      () => this.act((search, limit) => search.ensure(Math.min(limit, TYPING_LIMIT))),
      pause,
    );
    this.owner.onChange();
  }

  /** Gives the present text the whole time limit, once. */
  solve(): void {
    this.act((search, limit) => search.ensure(limit));
  }

  searchLonger(): void {
    this.act((search, limit) => (search.found ? search.searchLonger(limit) : search.ensure(limit)));
  }

  takeNewLimit(): void {
    this.act((search, limit) => search.restart(limit));
  }

  stop(): void {
    this.act((search) => search.stop());
  }

  /** Nothing for a job that is not late. @param patience How long to wait for the reason, in milliseconds. */
  async whyLate(job: number, patience: number): Promise<string | undefined> {
    this.lateReasons ??= this.search && new LateReasons(this.search, this.services.pool);
    return this.lateReasons?.of(job, timeLimitFor(this.document), patience);
  }

  /** Has the search of a text that was just edited go on from this schedule, and not from the one that was on show. */
  goOnFrom(lastShown: LastShown): void {
    this.lastShown = lastShown;
  }

  /** Resolves when nothing is being solved, or after some milliseconds at the latest. */
  settled(patience?: number): Promise<void> {
    if (!this.isBusy) return Promise.resolve();
    return new Promise((resolve) => {
      this.waiters.push(resolve);
      if (patience !== undefined) setTimeout(resolve, patience);
    });
  }

  dispose(): void {
    this.dropWork();
    this.releaseWaiters();
  }

  /** Reads the text if that is due, and does something to its search if it is valid. */
  private act(action: (search: SearchRuns, limit: number) => void): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { problem } = this.read();
    this.search ??=
      problem &&
      new SearchRuns(
        problem,
        this.services,
        {
          urgency: () => this.owner.urgency(),
          onChange: () => this.publish(),
        },
        this.lastShown,
      );
    if (this.search) action(this.search, timeLimitFor(this.document));
    this.publish();
  }

  private publish(): void {
    const { search } = this;
    const source = this.read();
    const answer = this.phase === 'solved' ? search?.answer : undefined;
    if (search?.error) this.diagnostics = [...source.diagnostics, diagnosticOf(source, search.error)];
    else if (search && answer)
      this.diagnostics = [...source.diagnostics, ...hintsFromAnswer(source, search.problem, answer)];
    else this.diagnostics = source.diagnostics;
    this.owner.onChange();
    if (!this.isBusy) this.releaseWaiters();
  }

  private dropWork(): void {
    clearTimeout(this.timer);
    const { search } = this;
    if (search?.found) this.lastShown = { names: search.problem, decision: search.found.best.decision };
    search?.drop();
    this.lateReasons?.drop();
    this.timer = this.search = this.lateReasons = undefined;
  }

  private releaseWaiters(): void {
    for (const resolve of this.waiters.splice(0)) resolve();
  }
}
