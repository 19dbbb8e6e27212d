import type { Schedule } from '../../../model/schedule';
import type { TimeGrid } from './timeGrid';

const MOST_KNOTS = 10;
const JOBS_PER_KNOT = 5;

/**
 * Rounding every duration down would lose half a cell for each job. So a step may also carry into the next cell, and
 * pays this price for the part of a cell that it drops, or earns it for the part that it adds.
 *
 * Why the bound still holds: along a real lane, what has been dropped so far is always between 0 and one cell. So the
 * payments sum to no more than the price's total fall, and the bound takes that allowance off again.
 */
export class CarryPrices {
  /** By cell: the most that the payments from there on can overstate. */
  readonly allowance: Float64Array;

  /** @param perCell By cell. Any prices of 0 or more give a valid bound; the best are what a cell of time is worth. */
  constructor(readonly perCell: Float64Array) {
    this.allowance = perCell.slice();
    for (let cell = perCell.length - 2; cell >= 0; cell--)
      this.allowance[cell] = this.allowance[cell + 1] + Math.max(0, perCell[cell] - perCell[cell + 1]);
  }

  /** @param worthOf What the time of the job in a row of the schedule is worth, beyond the job's own cost. */
  static fitted(
    { cells, cellLength, isExact, shop }: TimeGrid,
    { schedule, end }: Schedule,
    worthOf: (row: number) => number,
  ): CarryPrices {
    const perCell = new Float64Array(cells + 1);
    if (isExact || !(end > 0)) return new CarryPrices(perCell);
    const count = Math.min(MOST_KNOTS, Math.ceil(shop.jobCount / JOBS_PER_KNOT));
    const [worths, lengths] = [new Float64Array(count), new Float64Array(count)];
    schedule.duration.forEach((duration, row) => {
      const knot = Math.min(count - 1, Math.floor((count * (schedule.start[row] + duration / 2)) / end));
      worths[knot] += worthOf(row);
      lengths[knot] += duration;
    });
    const knots = [...worths.map((worth, knot) => Math.max(0, (cellLength * worth) / lengths[knot]) || 0), 0];
    return new CarryPrices(
      perCell.map((_, cell) => {
        // A price stands for the end of the step that starts in its cell.
        const at = Math.max(
          0,
          Math.min(count, count * ((cell * cellLength) / end + shop.machines.length / shop.jobCount) - 0.5),
        );
        const knot = Math.min(count - 1, Math.floor(at));
        const price = knots[knot] + (at - knot) * (knots[knot + 1] - knots[knot]);
        return price < Infinity ? price : 0;
      }),
    );
  }
}
