import { NO_FAMILY, type Problem } from './problem';

/** A shop's or a machine's `setups`. Families are indices in the problem's. */
export interface SetupTable {
  default: number;
  /** The families of the rows and of the columns. */
  from: readonly number[];
  to: readonly number[];
  /** Row by row. NaN where an entry is null. */
  times: Float64Array;
}

export const NO_TABLE: SetupTable = { default: 0, from: [], to: [], times: new Float64Array(0) };

export function setupTableOf(problem: Problem, machine: number): SetupTable {
  return problem.machines[machine].setups ?? problem.setups ?? NO_TABLE;
}

/** Whether a table, or else a job's own `setup`, can make a setup take any time. */
export function takesTime({ default: usual, times }: SetupTable, setupTimes?: Float64Array): boolean {
  return usual > 0 || times.some((time) => time > 0) || (setupTimes?.some((time) => time > 0) ?? false);
}

/** A table made ready for use. Its memory follows the table and the number of families, and never the jobs. */
export class SetupTimes {
  /** By family plus 1: where its row starts, and its column. −1 where it has none. */
  private readonly rowStarts: Int32Array;
  private readonly columns: Int32Array;
  private readonly times: Float64Array;
  private readonly usual: number = 0;
  private readonly ownTimes: Float64Array | undefined;

  constructor(
    { families, setupTimes }: Problem,
    readonly table: SetupTable,
  ) {
    const size = (families?.names.length ?? 0) + 1;
    this.rowStarts = new Int32Array(size).fill(-1);
    this.columns = new Int32Array(size).fill(-1);
    table.from.forEach((family, row) => (this.rowStarts[family + 1] = row * table.to.length));
    table.to.forEach((family, column) => (this.columns[family + 1] = column));
    this.times = table.times;
    this.usual = table.default;
    this.ownTimes = setupTimes;
  }

  /** The one rule for a setup: the table's entry, or 0 within a family, or the job's own time, or the default. */
  between(from: number, to: number, job: number): number {
    const entry = this.entry(from, to);
    if (entry >= 0) return entry;
    return from === to && to !== NO_FAMILY ? 0 : this.withoutEntry(job);
  }

  /** NaN where the table says nothing. */
  entry(from: number, to: number): number {
    const row = this.rowStarts[from + 1];
    const column = this.columns[to + 1];
    return (row | column) >= 0 ? this.times[row + column] : NaN;
  }

  /** A job's setup after another family, where the table says nothing. */
  withoutEntry(job: number): number {
    const own = this.ownTimes ? this.ownTimes[job] : NaN;
    return own >= 0 ? own : this.usual;
  }
}
