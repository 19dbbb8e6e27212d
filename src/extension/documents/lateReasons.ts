import type { Explanation } from '../../analysis/lateness/explain';
import { latenessIn } from '../../analysis/lateness/tradeOff';
import { stepsOf } from '../../model/decision';
import { decisionBehind } from '../../model/schedule';
import { whyLate } from '../../report/lateReasons';
import { agreedSchedule } from '../../report/week';
import type { Tasks } from '../workers/tasks';
import { URGENCY, type RunningTask, type WorkerPool } from '../workers/workerPool';
import type { SearchRuns } from './searchRuns';

const STILL_LOOKING = 'Looking for the reason. Hover again in a moment.';

/** Why the jobs of one text are late. It is only worked out once a hover asks, and then kept while the schedule stays. */
export class LateReasons {
  private run: { key: string; explanation?: Explanation; task?: RunningTask } | undefined;
  private readonly waiters = new Set<() => void>();

  constructor(
    private readonly search: SearchRuns,
    private readonly pool: WorkerPool,
  ) {}

  /** Nothing for a job that is not late. @param patience How long to wait for the reason, in milliseconds. */
  async of(job: number, timeLimit: number, patience: number): Promise<string | undefined> {
    const { problem, answer, found } = this.search;
    const shown = answer && agreedSchedule(problem, answer.solution);
    if (!shown || !found || latenessIn(shown)[job] === 0) return undefined;
    const key = stepsOf(decisionBehind(shown)).join();
    if (this.run?.key !== key) this.start(key, { kind: 'explanation', problem, best: found.best, timeLimit });
    const { run } = this;
    const reason = (): string | undefined => run?.explanation && whyLate(problem, run.explanation, job);
    await new Promise<void>((resolve) => {
      const done = (): void => {
        this.waiters.delete(check);
        resolve();
      };
      const check = (): void => {
        if (reason() || !run?.task) done();
      };
      this.waiters.add(check);
      setTimeout(done, patience);
      check();
    });
    return reason() ?? (run?.task ? STILL_LOOKING : undefined);
  }

  drop(): void {
    this.run?.task?.cancel();
    this.run = undefined;
  }

  private start(key: string, input: Tasks['analyse']['input']): void {
    this.drop();
    const run: NonNullable<LateReasons['run']> = (this.run = { key });
    const hear = (explanation: Explanation | undefined, isOver: boolean): void => {
      run.explanation = explanation ?? run.explanation;
      if (isOver) run.task = undefined;
      for (const check of this.waiters) check();
    };
    run.task = this.pool.start('analyse', {
      input: () => input,
      urgency: () => URGENCY.visibleFile,
      onProgress: ({ data }) => hear(data.explanation, false),
      onDone: (data) => hear(data.explanation, true),
      onError: () => hear(undefined, true),
    });
  }
}
