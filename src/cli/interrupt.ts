// Hears Ctrl+C during a search. A search never yields, so a handler on its own thread would only run after it.

import type * as Vm from 'node:vm';
import { Worker } from 'node:worker_threads';

/** A search that ends sooner has little to lose, and is spared the start of a thread. In milliseconds. */
const LISTEN_AFTER = 50;
/** npx passes Ctrl+C on to a program that has had it already. Two within this time count as one. */
const ECHO_TIME = 100;

/** Turns the first Ctrl+C into a request to stop. The second ends the program, as it does with nobody listening. */
export class Interrupt {
  private readonly pressed = new Int32Array(new SharedArrayBuffer(4));
  private readonly listenFrom = performance.now() + LISTEN_AFTER;
  private listener: { worker: Worker; ended: Promise<unknown> } | undefined;

  /** A search polls this. */
  isPressed(): boolean {
    if (!this.listener && performance.now() >= this.listenFrom) {
      const source = `(${String(listen)})(require('node:vm'), require('node:worker_threads').workerData, ${ECHO_TIME})`;
      // A listener that fails leaves Ctrl+C as it was, which is no reason to give up the search.
      const worker = new Worker(source, { eval: true, workerData: this.pressed }).on('error', () => {});
      this.listener = { worker, ended: new Promise((resolve) => worker.once('exit', resolve)) };
    }
    return Atomics.load(this.pressed, 0) === 1;
  }

  /** Gives Ctrl+C its usual meaning back. */
  async close(): Promise<void> {
    if (Atomics.load(this.pressed, 0) === 0) void this.listener?.worker.terminate();
    await this.listener?.ended;
  }
}

/** Runs in the thread, from its own text, so it can use nothing but its arguments. */
function listen(vm: typeof Vm, pressed: Int32Array, echoTime: number): void {
  const untilCtrlC = (task: () => void): void => {
    try {
      vm.runInNewContext('task()', { task }, { breakOnSigint: true });
    } catch {
      // Only Ctrl+C breaks off a task that does nothing but wait.
      Atomics.store(pressed, 0, 1);
    }
  };
  // The outer one is in place before the inner one ends, so an echo never finds nobody listening.
  untilCtrlC(() => {
    untilCtrlC(() => Atomics.wait(pressed, 0, 0));
    Atomics.wait(pressed, 0, 1, echoTime);
  });
}
