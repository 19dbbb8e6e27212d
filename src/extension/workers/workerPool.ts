import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../model/errors';
import type { Reply, TaskName, Tasks } from './tasks';

export interface Listeners<Name extends TaskName> {
  onProgress?(progress: Tasks[Name]['progress']): void;
  onDone(output: Tasks[Name]['output']): void;
  onError(error: InputError): void;
}

export interface RunningTask {
  /** Ends the thread. No listener is called afterwards, so a stale result can never arrive. */
  cancel(): void;
}

/** Runs a task in a thread of its own, which is what makes any task cancellable at once. */
export function startTask<Name extends TaskName>(
  name: Name,
  input: Tasks[Name]['input'],
  listeners: Listeners<Name>,
): RunningTask {
  const worker = new Worker(join(__dirname, 'worker.js'), { workerData: { name, input } });
  let isOver = false;
  const cancel = (): void => {
    isOver = true;
    void worker.terminate();
  };
  const hear = (reply: Reply<Name>): void => {
    if (isOver) return;
    if (reply.type === 'progress') return listeners.onProgress?.(reply.value);
    cancel();
    if (reply.type === 'done') listeners.onDone(reply.value);
    else listeners.onError(new InputError(reply.code, reply.message));
  };
  worker.on('message', hear);
  worker.on('error', ({ message }: Error) =>
    hear({ type: 'refused', code: 'failed', message: `The computation failed: ${message}` }),
  );
  return { cancel };
}
