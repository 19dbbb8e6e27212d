/** Costs this close, relatively, count as equal: rounding alone can part them by so much. */
export function tieTolerance(jobCount: number): number {
  return Math.max(1e-12, 1e-17 * jobCount);
}

interface Candidate {
  maintainAfter: readonly number[];
  cost: number;
}

/** The tie rule: fewest maintenances, then the earliest. Negative where `one` goes first. */
export function comparePreference(one: readonly number[], other: readonly number[]): number {
  if (one.length !== other.length) return one.length - other.length;
  const differs = one.findIndex((after, index) => after !== other[index]);
  return differs < 0 ? 0 : one[differs] - other[differs];
}

/** The best maintenances that a search has seen. */
export class Incumbent {
  /** The least cost seen. */
  cost = Infinity;
  /** The candidates that tie with the least cost, the preferred one first. */
  private ties: Candidate[] = [];

  constructor(readonly tolerance: number) {}

  get maintainAfter(): readonly number[] {
    return this.ties[0]?.maintainAfter ?? [];
  }

  /** The highest cost that still ties. */
  get ceiling(): number {
    return this.cost * (1 + this.tolerance);
  }

  /** A cost must be below this to be better, and not just equal. */
  get cutoff(): number {
    return this.cost * (1 - this.tolerance);
  }

  offer(maintainAfter: readonly number[], cost: number): void {
    if (cost === Infinity || cost > this.ceiling) return;
    // One that is neither cheaper than a rival nor preferred to it can never win.
    if (this.ties.some((tie) => tie.cost <= cost && comparePreference(tie.maintainAfter, maintainAfter) <= 0))
      return;
    this.cost = Math.min(this.cost, cost);
    this.ties = [...this.ties, { maintainAfter, cost }]
      .filter((tie) => tie.cost <= this.ceiling)
      .sort((one, other) => comparePreference(one.maintainAfter, other.maintainAfter));
  }
}
