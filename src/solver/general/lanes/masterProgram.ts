import type { Budget } from '../budget';

/** A pivot on a smaller entry would lose too many digits. */
const LEAST_PIVOT = 1e-8;
/** A reduced cost counts as negative below this share of the costs at stake. */
const NEGATIVE = 1e-13;
/** Each job is wanted a little less than once, and no two alike, so that the simplex method does not circle. */
const PERTURBATION = 1e-7;
const PIVOTS_PER_INVERSE = 300;
/** After a pass over all columns, the next pivots choose among this many of the best. */
const SHORTLIST = 24;

export interface Column {
  cost: number;
  /** A row stands here as often as the column counts in it. */
  rows: Int32Array;
  /** −1 for a surplus. */
  sign: number;
}

/**
 * The linear programme that mixes the lanes found so far, solved by the revised simplex method from its last basis. It
 * has a row for each job, then one for each kind of machine. Only its prices are used, and any prices give a valid
 * bound, so rounding here can make a bound weaker but never wrong.
 */
export class MasterProgram<Own extends Column = Column> {
  /** By row: the dual values. */
  readonly prices: Float64Array;
  columns: Own[];
  readonly basis: Own[];
  private readonly size: number;
  private readonly amounts: Float64Array;
  private readonly demands: Float64Array;
  /** The inverse of the basis, row by row. */
  private readonly inverse: Float64Array;
  private readonly direction: Float64Array;
  private pivots = 0;

  /** @param units By row: a column that counts once in that row, and in no other. They are the first basis. */
  constructor(
    demands: readonly number[],
    private readonly units: readonly Own[],
    jobCount: number,
  ) {
    const size = (this.size = demands.length);
    this.demands = Float64Array.from(demands, (demand, row) =>
      row < jobCount ? demand - PERTURBATION * (1 + ((row * 0.618034) % 1)) : demand,
    );
    this.columns = [...units];
    this.basis = [...units];
    this.amounts = new Float64Array(size);
    this.prices = new Float64Array(size);
    this.direction = new Float64Array(size);
    this.inverse = new Float64Array(size * size);
    this.startAfresh();
  }

  /** The columns in the mix, and how much of each. */
  get mix(): { column: Own; amount: number }[] {
    return this.basis
      .map((column, row) => ({ column, amount: this.amounts[row] }))
      .filter(({ amount }) => amount > 1000 * PERTURBATION);
  }

  /** Of the mix, without the perturbation. */
  get cost(): number {
    return this.prices.reduce((sum, price, row) => sum + price * Math.round(this.demands[row]), 0);
  }

  wouldGainBy(column: Column): boolean {
    return this.reducedCostOf(column) < this.gainsBelow;
  }

  /** Takes out the dearest columns that are not in the basis, and returns them. */
  keepOnly(count: number, mustStay: (column: Own) => boolean): Own[] {
    const inBasis = new Set(this.basis);
    const reducedCosts = Float64Array.from(this.columns, (column) => this.reducedCostOf(column));
    const limit = reducedCosts.slice().sort()[count] ?? Infinity;
    const stays = (column: Own, index: number): boolean =>
      reducedCosts[index] < limit || inBasis.has(column) || mustStay(column);
    const others = this.columns.filter((column, index) => !stays(column, index));
    this.columns = this.columns.filter(stays);
    return others;
  }

  solve(budget: Budget): void {
    this.findPrices();
    for (let left = 30 * this.size; left > 0;) {
      const limit = this.gainsBelow;
      const shortlist = this.shortlist(limit, budget);
      if (shortlist.length === 0) break;
      for (let round = 0; round < SHORTLIST / 2; round++, left--) {
        let best: Own | undefined;
        let least = limit;
        for (const column of shortlist) {
          const reducedCost = this.reducedCostOf(column);
          if (reducedCost >= least) continue;
          least = reducedCost;
          best = column;
        }
        if (!best) break;
        if (!this.enter(best, least)) return this.startAfresh();
        budget.spend(this.size * (this.size + 2 * best.rows.length) + 40 * SHORTLIST);
      }
      if (this.pivots > PIVOTS_PER_INVERSE) this.invert(budget);
    }
  }

  private get gainsBelow(): number {
    return -NEGATIVE * this.prices.reduce((sum, price) => sum + Math.abs(price), 0);
  }

  private reducedCostOf({ cost, rows, sign }: Column): number {
    const { prices } = this;
    let earned = 0;
    for (let index = 0; index < rows.length; index++) earned += prices[rows[index]];
    return cost - sign * earned;
  }

  private shortlist(limit: number, budget: Budget): Own[] {
    const found: { column: Own; reducedCost: number }[] = [];
    let work = 0;
    for (const column of this.columns) {
      const reducedCost = this.reducedCostOf(column);
      if (reducedCost < limit) found.push({ column, reducedCost });
      work += 8 + column.rows.length;
    }
    budget.spend(work + 100 * found.length);
    return found
      .sort((one, other) => one.reducedCost - other.reducedCost)
      .slice(0, SHORTLIST)
      .map(({ column }) => column);
  }

  /** @returns Whether the column found a place in the basis. */
  private enter(column: Own, reducedCost: number): boolean {
    const { size, amounts, direction, inverse, prices } = this;
    this.findDirection(column);
    let leaving = -1;
    let step = Infinity;
    for (let row = 0; row < size; row++) {
      if (!(direction[row] > LEAST_PIVOT)) continue;
      const own = (Math.max(0, amounts[row]) + 1e-12) / direction[row];
      if (own >= step) continue;
      step = own;
      leaving = row;
    }
    if (leaving < 0) return false;
    step = Math.max(0, amounts[leaving]) / direction[leaving];
    for (let row = 0; row < size; row++) amounts[row] -= step * direction[row];
    amounts[leaving] = step;
    this.pivot(leaving, column);
    for (let row = 0; row < size; row++) prices[row] += reducedCost * inverse[leaving * size + row];
    this.pivots++;
    return true;
  }

  private findDirection({ rows, sign }: Column): void {
    const { size, inverse, direction } = this;
    for (let row = 0; row < size; row++) {
      let sum = 0;
      for (let index = 0; index < rows.length; index++) sum += inverse[row * size + rows[index]];
      direction[row] = sign * sum;
    }
  }

  private pivot(leaving: number, column: Own): void {
    const { size, inverse, direction } = this;
    const from = leaving * size;
    for (let place = 0; place < size; place++) inverse[from + place] /= direction[leaving];
    for (let row = 0; row < size; row++) {
      const factor = direction[row];
      if (row === leaving || Math.abs(factor) < 1e-14) continue;
      for (let place = 0, to = row * size; place < size; place++)
        inverse[to + place] -= factor * inverse[from + place];
    }
    this.basis[leaving] = column;
  }

  private findPrices(): void {
    const { size, inverse, prices, basis } = this;
    prices.fill(0);
    for (let row = 0; row < size; row++)
      for (let place = 0, { cost } = basis[row]; place < size; place++)
        prices[place] += cost * inverse[row * size + place];
  }

  private startAfresh(): void {
    this.inverse.fill(0);
    this.units.forEach((unit, row) => {
      this.basis[row] = unit;
      this.inverse[row * this.size + row] = 1;
    });
    this.amounts.set(this.demands);
    this.pivots = 0;
    this.findPrices();
  }

  /** Rounding builds up with each pivot, so the inverse is now and then computed anew. */
  private invert(budget: Budget): void {
    const { size, direction, inverse, basis } = this;
    const wanted = new Set(basis);
    this.startAfresh();
    for (const column of [...wanted].filter((own) => !basis.includes(own))) {
      this.findDirection(column);
      let best = -1;
      for (let row = 0; row < size; row++)
        if (!wanted.has(basis[row]) && (best < 0 || Math.abs(direction[row]) > Math.abs(direction[best])))
          best = row;
      if (!(Math.abs(direction[best]) > LEAST_PIVOT)) return this.startAfresh();
      this.pivot(best, column);
    }
    for (let row = 0; row < size; row++)
      this.amounts[row] = this.demands.reduce(
        (sum, demand, place) => sum + demand * inverse[row * size + place],
        0,
      );
    this.findPrices();
    budget.spend(size ** 3);
  }
}
