import { firstWhere } from './firstWhere';
import type { CostRates, TimeWindow } from './problem';

/**
 * What a unit of time costs when it is inserted after `position`, with the window then chosen at its best:
 * it falls before, inside or after the window, whichever is cheapest.
 */
export function delayCost(rates: CostRates, jobCount: number, position: number): number {
  return Math.min(
    rates.earliness * position + rates.windowStart * jobCount,
    rates.windowSize * jobCount,
    rates.tardiness * (jobCount - position),
  );
}

/**
 * The positions of the jobs at which the best window opens and closes; 0 stands for time 0.
 * They depend on the rates alone, not on the order. Of equally good windows this is the earliest.
 */
export function windowPositions(rates: CostRates, jobCount: number): { opens: number; closes: number } {
  const inside = rates.windowSize * jobCount;
  const before = (position: number): number => rates.earliness * position + rates.windowStart * jobCount;
  const after = (position: number): number => rates.tardiness * (jobCount - position);
  const opens = firstWhere(0, jobCount, (position) => before(position) >= Math.min(inside, after(position)));
  const closes = firstWhere(opens, jobCount, (position) => after(position) <= inside);
  return { opens, closes };
}

/**
 * What an open job of weight 1 costs at a mark, apart from its own duration in a slack window. The searches for a window
 * try many windows on the same marks, so they keep this copy of `JobPricer`'s rule. A property test holds the two equal.
 */
export function openCost(rates: CostRates, { start, end }: TimeWindow, mark: number): number {
  const missed =
    mark < start ? rates.earliness * (start - mark) : mark > end ? rates.tardiness * (mark - end) : 0;
  return missed + rates.windowStart * start + rates.windowSize * (end - start);
}
