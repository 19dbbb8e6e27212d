// The line that shows a long search's progress on a terminal. It is drawn over itself, and leaves nothing behind.

import type { Progress } from '../solver/engine';
import { formatAmount } from '../text/format';

/** In milliseconds. */
const SHOW_AFTER = 1000;
const INTERVAL = 200;
/** A terminal echoes Ctrl+C as "^C", which must fit behind the line: one that has wrapped cannot be drawn over. */
const MARGIN = 3;

export interface Terminal {
  columns(): number;
  /** Writes at once, since a search never yields to a stream. */
  write(text: string): void;
}

export class ProgressLine {
  private readonly startedAt: number;
  private nextAt: number;
  private activity = '';
  private progress: Progress | undefined;
  private isDrawn = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly now = (): number => performance.now(),
  ) {
    this.startedAt = now();
    this.nextAt = this.startedAt + SHOW_AFTER;
  }

  /** Says what the next drawing shows. */
  set(activity: string, progress?: Progress): void {
    this.activity = activity;
    this.progress = progress;
  }

  /** Draws the line if it is due. */
  tick(): void {
    const { activity, progress } = this;
    const now = this.now();
    if (now < this.nextAt) return;
    this.nextAt = now + INTERVAL;
    const figures =
      progress && progress.cost < Infinity
        ? `, best cost ${formatAmount(progress.cost)}, bound ${formatAmount(progress.lowerBound)}`
        : '';
    const line = `${activity}: ${((now - this.startedAt) / 1000).toFixed(1)} s${figures}.`;
    const width = this.terminal.columns() - MARGIN;
    const withHint = `${line} Ctrl+C stops.`;
    this.terminal.write(`\r${(withHint.length <= width ? withHint : line.slice(0, width)).padEnd(width)}`);
    this.isDrawn = true;
  }

  clear(): void {
    if (this.isDrawn) this.terminal.write(`\r${' '.repeat(this.terminal.columns() - 1)}\r`);
    this.isDrawn = false;
  }
}
