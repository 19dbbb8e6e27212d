import { slackMark, type MachineCondition, type MachineCursor } from '../../../model/step';
import { PathTable } from '../bounds/gridPaths';
import type { Relaxation } from '../bounds/regions';
import type { TimeGrid } from '../bounds/timeGrid';
import type { Budget } from '../budget';

const MOST_RELAXATIONS = 64;
const MOST_STATES = 6e6;

/**
 * Bounds every way to finish a partial schedule, by the relaxations that the grid bound has left open.
 *
 * Why it holds: a schedule's cost is the sum of all prices plus each job's reduced cost, which is its cost less its price.
 * The jobs placed so far have theirs, and a machine's further jobs add no less than its cheapest path on the grid.
 */
export class CompletionBounds {
  readonly count: number;
  private readonly rests: Float64Array[];

  /** Undefined where there are too many to be of use. */
  static of(
    relaxations: Relaxation[] | undefined,
    budget: Budget,
    work: number,
  ): CompletionBounds | undefined {
    const total = (part: (grid: TimeGrid) => number): number =>
      relaxations?.reduce((sum, { paths }) => sum + part(paths.grid), 0) ?? 0;
    if (
      !relaxations ||
      relaxations.length > MOST_RELAXATIONS ||
      relaxations.some(({ ascent }) => ascent.iterations === 0)
    )
      return undefined;
    return total(({ size }) => size) < work && total(({ rows, cells }) => rows.length * cells) < MOST_STATES
      ? new CompletionBounds(relaxations, budget)
      : undefined;
  }

  private constructor(
    private readonly relaxations: Relaxation[],
    budget: Budget,
  ) {
    this.count = relaxations.length;
    this.rests = relaxations.map(({ paths, ascent }) => {
      const table = new PathTable(paths.grid);
      paths.solve(ascent.prices, table, budget);
      return table.best;
    });
  }

  priceSum(relaxation: number): number {
    const { paths, ascent } = this.relaxations[relaxation];
    return paths.priceSum(ascent.prices);
  }

  /** Of the job that a cursor has just taken. */
  reducedCost(relaxation: number, job: number, { start, duration, clock, setup }: MachineCursor): number {
    const { paths, ascent } = this.relaxations[relaxation];
    const cost =
      paths.cost(job, slackMark(start, duration, clock), duration) + paths.grid.shop.rates.setup * setup;
    return cost - ascent.prices[job];
  }

  /** The least that a machine can add to the reduced costs from a state on. It is never above 0. */
  cheapestRest(relaxation: number, machine: number, condition: MachineCondition): number {
    const { grid, carry } = this.relaxations[relaxation].paths;
    const state = grid.indexOf(machine, condition);
    return state === undefined
      ? 0
      : this.rests[relaxation][state] - carry.allowance[state % (grid.cells + 1)];
  }
}
