import type { TimeWindow } from '../../model/problem';
import { scale } from './axis';
import type { Box } from './marks';

/** A horizontal strip of a row or a lane, in pixels from its top. */
export type Band = Pick<Box, 'y' | 'height'>;

/** A band for a mark, which is never narrower than `leastWidth`. The `gap` at its end parts it from the next one. */
export type MarkShape = Band & { leastWidth?: number; gap?: number };

/** Where a time stands in a chart. What lies outside the view is drawn at its edge. */
export class TimeScale {
  private readonly scaled: (time: number) => number;

  constructor(
    readonly domain: [number, number],
    readonly range: [number, number],
  ) {
    this.scaled = scale(domain, range);
  }

  toX(time: number): number {
    return this.scaled(Math.min(this.domain[1], Math.max(this.domain[0], time)));
  }

  shows(time: number): boolean {
    return time >= this.domain[0] && time <= this.domain[1];
  }

  overlaps({ start, end }: TimeWindow): boolean {
    return end >= this.domain[0] && start <= this.domain[1];
  }

  boxOf({ start, end }: TimeWindow, { y, height, leastWidth = 0, gap = 0 }: MarkShape): Box {
    const x = this.toX(start);
    return { x, y, width: Math.max(leastWidth, Math.round((this.toX(end) - x - gap) * 100) / 100), height };
  }
}
