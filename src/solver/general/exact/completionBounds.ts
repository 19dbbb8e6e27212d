import type { MachineCondition } from '../../../model/step';
import { PathTable } from '../bounds/gridPaths';
import type { Relaxation } from '../bounds/regions';
import type { TimeGrid } from '../bounds/timeGrid';
import type { Budget } from '../budget';

const MOST_RELAXATIONS = 64;
const MOST_STATES = 6e6;

/**
 * Bounds a part of a schedule by the open relaxations. Each has an account: all prices, plus what the jobs so far cost
 * there beyond theirs. With the cheapest paths on from the machines' states, that bounds every way to finish.
 */
export class CompletionBounds {
  readonly count: number;
  private readonly rests: Float64Array[];

  /** Nothing where there are too many to be of use. */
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

  reducedCost(relaxation: number, job: number, start: number, duration: number): number {
    const { paths, ascent } = this.relaxations[relaxation];
    return paths.cost(job, start, duration) - ascent.prices[job];
  }

  /** The least that a machine can add to an account from a state on. It is never above 0. */
  cheapestRest(relaxation: number, machine: number, condition: MachineCondition): number {
    const { grid, carry } = this.relaxations[relaxation].paths;
    const state = grid.indexOf(machine, condition);
    return state === undefined
      ? 0
      : this.rests[relaxation][state] - carry.allowance[state % (grid.cells + 1)];
  }
}
