import type { Analyses } from '../../report/report';
import type { AnalysisKind, AnalysisState, ToPage } from '../../webview/protocol';
import type { Tasks } from '../workers/tasks';
import { URGENCY, type RunningTask, type WorkerPool } from '../workers/workerPool';

interface Run {
  state: AnalysisState;
  data: Analyses;
  published: boolean;
  task?: RunningTask;
}

/** The analyses of one result. They are kept, so a page that was hidden gets them back at once. */
export class AnalysisRuns {
  private readonly runs = new Map<AnalysisKind, Run>();

  constructor(
    private readonly serial: number,
    private readonly pool: WorkerPool,
    private readonly page: { post(message: ToPage): void; isVisible(): boolean },
  ) {}

  /** Those that have finished. */
  get finished(): Analyses {
    return [...this.runs.values()].reduce(
      (all, { state, data }) => (state.phase === 'done' ? { ...all, ...data } : all),
      {},
    );
  }

  /** Starts an analysis, unless the same one has been asked for already. */
  request(input: Tasks['analyse']['input'], again: boolean): void {
    const { kind, published = false } = input;
    const earlier = this.runs.get(kind);
    if (earlier?.published === published && !again) return;
    earlier?.task?.cancel();
    const run: Run = { state: { phase: 'running' }, data: {}, published };
    const change = (state: AnalysisState, data = run.data): void => {
      Object.assign(run, { state, data });
      this.send(kind, run);
    };
    this.runs.set(kind, run);
    run.task = this.pool.start('analyse', {
      input: () => input,
      // A customer may be waiting on the phone for a quote.
      urgency: () =>
        kind === 'quote' ? URGENCY.awaited : this.page.isVisible() ? URGENCY.visibleAnalysis : URGENCY.hidden,
      onProgress: ({ data, shareDone }) => change({ phase: 'running', shareDone }, data),
      onDone: (data) => change({ phase: 'done' }, data),
      onError: ({ message }) => change({ phase: 'failed', message }),
    });
    this.send(kind, run);
  }

  cancel(kind: AnalysisKind): void {
    const run = this.runs.get(kind);
    if (run?.state.phase !== 'running') return;
    run.task?.cancel();
    run.state = { phase: 'cancelled' };
    this.send(kind, run);
  }

  cancelAll(): void {
    for (const kind of this.runs.keys()) this.cancel(kind);
  }

  sendAll(): void {
    for (const [kind, run] of this.runs) this.send(kind, run);
  }

  private send(kind: AnalysisKind, { state, data }: Run): void {
    this.page.post({ type: 'analysis', serial: this.serial, kind, state, data });
  }
}
