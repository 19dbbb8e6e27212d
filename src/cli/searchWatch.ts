// Stands between a search and the person who waits for it.

import { writeSync } from 'node:fs';
import type { Progress } from '../solver/engine';
import { Interrupt } from './interrupt';
import { ProgressLine, type Terminal } from './progressLine';

const STOPPED = 'Stopped. The result is the best found so far.\n';

/** Shows progress where standard error is a terminal, and stops at Ctrl+C wherever it is. */
export class SearchWatch {
  private readonly interrupt = new Interrupt();
  private readonly terminal = process.stderr.isTTY ? standardError() : undefined;
  private readonly line = this.terminal && new ProgressLine(this.terminal);
  private hasStopped = false;

  readonly shouldStop = (): boolean => {
    this.line?.tick();
    return (this.hasStopped ||= this.interrupt.isPressed());
  };

  /** A listener that shows a search's figures under this name. */
  showing(activity: string): (progress: Progress) => void {
    return (progress) => this.line?.set(activity, progress);
  }

  rename(activity: string): void {
    this.line?.set(activity);
  }

  /** Runs a task under this name, and clears the line for whatever is printed next. */
  during<Result>(activity: string, task: () => Result): Result {
    this.line?.set(activity);
    try {
      return task();
    } finally {
      this.line?.clear();
    }
  }

  async close(): Promise<void> {
    if (this.hasStopped) this.terminal?.write(`\r${STOPPED}`);
    await this.interrupt.close();
  }
}

function standardError(): Terminal {
  const { stderr } = process;
  return {
    columns: () => (stderr.columns >= 20 ? stderr.columns : 80),
    write: (text) => {
      try {
        writeSync(stderr.fd, text);
      } catch {
        // The terminal is busy or gone. The result may be going to a file, so the search goes on.
      }
    },
  };
}
