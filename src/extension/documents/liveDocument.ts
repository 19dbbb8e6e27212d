import type * as vscode from 'vscode';
import type { Diagnostic } from '../../language/diagnostics';
import { readDocument, type SlkDocument } from '../../language/reading/document';
import { diagnosticOf, hintsFromAnswer } from '../../language/reading/hints';
import type { Answer } from '../../model/answer';
import { usableMaintenances, type Problem } from '../../model/problem';
import type { Progress } from '../../solver/engine';
import { timeLimitFor } from '../settings';
import { startTask, type RunningTask } from '../workers/workerPool';

const TYPING_PAUSE = 150;
/** Reading a long text takes longer, so it waits for a longer pause: this many milliseconds a character. */
const PAUSE_PER_CHARACTER = 2e-5;

export type SolveState =
  /** Edited, and not yet read. */
  | { phase: 'waiting' }
  | { phase: 'solving'; progress?: Progress }
  | { phase: 'solved'; problem: Problem; answer: Answer }
  | { phase: 'invalid' | 'cancelled' };

/** One open document: its text as read, and the one result that hovers, hints and the panel share. */
export class LiveDocument {
  state: SolveState = { phase: 'waiting' };
  /** Those of the text, and those that solving it gave. */
  diagnostics: Diagnostic[] = [];
  private parsed: { version: number; document: SlkDocument } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private run: { task: RunningTask; stop(): void } | undefined;
  private waiters: (() => void)[] = [];

  constructor(
    readonly document: vscode.TextDocument,
    private readonly onChange: (live: LiveDocument) => void,
  ) {}

  /** The present text, read at most once for each version. */
  read(): SlkDocument {
    const { version } = this.document;
    if (this.parsed?.version !== version)
      this.parsed = { version, document: readDocument(this.document.getText()) };
    return this.parsed.document;
  }

  /** Drops the work on the old text, and starts anew once the typing pauses. */
  invalidate(): void {
    this.dropWork();
    const length = this.parsed?.document.text.length ?? 0;
    this.timer = setTimeout(() => this.start(), TYPING_PAUSE + length * PAUSE_PER_CHARACTER);
    this.setState({ phase: 'waiting' });
  }

  /** Solves now, unless that is under way or the optimum is known. */
  solve(): void {
    const { state } = this;
    if (
      state.phase !== 'solving' &&
      !(state.phase === 'solved' && state.answer.solution.status === 'optimal')
    )
      this.start();
  }

  /** Ends the solve. A search for several maintenances keeps its best schedule. */
  stop(): void {
    if (this.run) this.run.stop();
    else if (this.state.phase === 'waiting') this.cancel();
  }

  /** Resolves when nothing is being solved, or after some milliseconds at the latest. */
  settled(patience?: number): Promise<void> {
    if (!this.isBusy) return Promise.resolve();
    return new Promise((resolve) => {
      this.waiters.push(resolve);
      if (patience !== undefined) setTimeout(resolve, patience);
    });
  }

  get isBusy(): boolean {
    return this.state.phase === 'waiting' || this.state.phase === 'solving';
  }

  dispose(): void {
    this.dropWork();
    this.state = { phase: 'cancelled' };
    this.releaseWaiters();
  }

  private start(): void {
    this.dropWork();
    const source = this.read();
    const { problem } = source;
    this.diagnostics = source.diagnostics;
    if (!problem) return this.setState({ phase: 'invalid' });

    const finish = (state: SolveState, found: Diagnostic[]): void => {
      this.run = undefined;
      this.diagnostics = [...source.diagnostics, ...found];
      this.setState(state);
    };
    const stopFlag = new Int32Array(new SharedArrayBuffer(4));
    const task = startTask(
      'solve',
      { problem, timeLimit: timeLimitFor(this.document), stopFlag },
      {
        onProgress: (progress) => this.setState({ phase: 'solving', progress }),
        onDone: (answer) =>
          finish({ phase: 'solved', problem, answer }, hintsFromAnswer(source, problem, answer)),
        onError: (error) => finish({ phase: 'invalid' }, [diagnosticOf(source, error)]),
      },
    );
    this.run = {
      task,
      stop: () => (usableMaintenances(problem) > 1 ? Atomics.store(stopFlag, 0, 1) : this.cancel()),
    };
    this.setState({ phase: 'solving' });
  }

  private cancel(): void {
    this.dropWork();
    this.diagnostics = this.read().diagnostics;
    this.setState({ phase: this.read().problem ? 'cancelled' : 'invalid' });
  }

  private dropWork(): void {
    clearTimeout(this.timer);
    this.run?.task.cancel();
    this.run = undefined;
  }

  private setState(state: SolveState): void {
    this.state = state;
    this.onChange(this);
    if (!this.isBusy) this.releaseWaiters();
  }

  private releaseWaiters(): void {
    for (const resolve of this.waiters.splice(0)) resolve();
  }
}
