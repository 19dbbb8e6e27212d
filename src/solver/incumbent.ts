/** Costs this close, relatively, count as equal: rounding alone can part them by so much. */
export const TIE = 1e-12;

interface Candidate {
  stops: readonly number[];
  cost: number;
}

/** The tie rule: fewest maintenances, then the earliest. Negative where `one` goes first. */
export function comparePreference(one: readonly number[], other: readonly number[]): number {
  if (one.length !== other.length) return one.length - other.length;
  const differs = one.findIndex((stop, index) => stop !== other[index]);
  return differs < 0 ? 0 : one[differs] - other[differs];
}

/** The best stops that a search has seen. */
export class Incumbent {
  /** The least cost seen. */
  cost = Infinity;
  /** The candidates that tie with the least cost, the preferred one first. */
  private ties: Candidate[] = [];

  get stops(): readonly number[] {
    return this.ties[0]?.stops ?? [];
  }

  /** The highest cost that still ties. */
  get ceiling(): number {
    return this.cost * (1 + TIE);
  }

  offer(stops: readonly number[], cost: number): void {
    if (cost === Infinity || cost > this.ceiling) return;
    // One that is neither cheaper than a rival nor preferred to it can never win.
    if (this.ties.some((tie) => tie.cost <= cost && comparePreference(tie.stops, stops) <= 0)) return;
    this.cost = Math.min(this.cost, cost);
    this.ties = [...this.ties, { stops, cost }]
      .filter((tie) => tie.cost <= this.ceiling)
      .sort((one, other) => comparePreference(one.stops, other.stops));
  }
}
