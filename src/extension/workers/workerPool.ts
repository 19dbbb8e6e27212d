import { Question } from '../../import/choices';
import { InputError } from '../../model/errors';
import type { Reply, TaskName, TaskRequest, Tasks } from './tasks';

/** Starts a worker on a task, and returns the means to end it. */
export type Spawn = (request: TaskRequest, hear: (reply: Reply) => void) => () => void;

/** A lower number goes first. */
export const URGENCY = { awaited: 0, activeFile: 1, visibleFile: 2, visibleAnalysis: 3, hidden: 4 };

export interface TaskOrder<Name extends TaskName> {
  /** Asked at each start, so that a task that had to give way can go on from where it was. */
  input(): Tasks[Name]['input'];
  urgency(): number;
  /** The task has had to give way, after running for so many seconds. */
  onPause?(seconds: number): void;
  onProgress?(progress: Tasks[Name]['progress']): void;
  onDone(output: Tasks[Name]['output']): void;
  onError(error: InputError): void;
}

export interface RunningTask {
  /** Ends the worker. No listener is called afterwards, so a stale result can never arrive. */
  cancel(): void;
}

interface Entry {
  name: TaskName;
  order: TaskOrder<TaskName>;
  worker?: { startedAt: number; end?: () => void };
}

/** Gives each task a worker of its own, so that any can be ended at once, and runs only the most urgent. */
export class WorkerPool {
  private readonly entries = new Set<Entry>();
  private readonly size: number;

  constructor(
    private readonly spawn: Spawn,
    cores: number,
  ) {
    // One core is left to the editor, where there are some to spare.
    this.size = cores > 2 ? cores - 1 : Math.max(1, cores);
  }

  start<Name extends TaskName>(name: Name, order: TaskOrder<Name>): RunningTask {
    const entry: Entry = { name, order };
    this.entries.add(entry);
    this.rebalance();
    return { cancel: () => this.remove(entry) };
  }

  /** Runs a task that the user waits for. Cancelled, it gives nothing. */
  run<Name extends TaskName>(
    name: Name,
    input: Tasks[Name]['input'],
    signal?: AbortSignal,
  ): Promise<Tasks[Name]['output'] | undefined> {
    return new Promise((onDone, onError) => {
      if (signal?.aborted) return onDone(undefined);
      const task = this.start(name, { input: () => input, urgency: () => URGENCY.awaited, onDone, onError });
      signal?.addEventListener('abort', () => {
        task.cancel();
        onDone(undefined);
      });
    });
  }

  /** To be called when an urgency may have changed. Of equals, a running task keeps its worker. */
  rebalance(): void {
    const ranked = [...this.entries].sort(
      (one, other) =>
        one.order.urgency() - other.order.urgency() || Number(!one.worker) - Number(!other.worker),
    );
    for (const entry of ranked.slice(this.size)) {
      if (entry.worker) entry.order.onPause?.((performance.now() - entry.worker.startedAt) / 1000);
      endWorker(entry);
    }
    for (const entry of ranked.slice(0, this.size)) if (!entry.worker) this.launch(entry);
  }

  dispose(): void {
    this.entries.forEach(endWorker);
    this.entries.clear();
  }

  private launch(entry: Entry): void {
    const { name, order } = entry;
    const worker: Entry['worker'] = (entry.worker = { startedAt: performance.now() });
    worker.end = this.spawn({ name, input: order.input() }, (reply) => {
      if (entry.worker !== worker) return;
      if (reply.type === 'progress') return order.onProgress?.(reply.value);
      this.remove(entry);
      if (reply.type === 'done') order.onDone(reply.value);
      else order.onError(errorOf(reply));
    });
  }

  private remove(entry: Entry): void {
    endWorker(entry);
    if (this.entries.delete(entry)) this.rebalance();
  }
}

function endWorker(entry: Entry): void {
  entry.worker?.end?.();
  entry.worker = undefined;
}

function errorOf(reply: Reply & { type: 'refused' | 'failed' }): InputError {
  if (reply.type === 'failed') return new InputError('failed', `The computation failed: ${reply.message}`);
  return reply.candidates
    ? new Question(reply.message, reply.candidates, reply.code)
    : new InputError(reply.code, reply.message);
}
