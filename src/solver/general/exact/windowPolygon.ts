import type { CostRates } from '../../../model/problem';

/** The windows that are still possible, as a convex polygon in the plane of their start and end. */
export class WindowPolygon {
  private corners: number[] = [];

  constructor(private readonly rates: CostRates) {}

  reset(latestEnd: number): void {
    this.corners = [0, 0, 0, latestEnd, latestEnd, latestEnd];
  }

  /**
   * Keeps the windows at which an open job of weight 1 costs at most so much.
   * @param isFixed False where the mark may turn out later, so that being early is no objection.
   * @returns Whether any is left.
   */
  keepBelow(cost: number, mark: number, isFixed: boolean): boolean {
    const { earliness, tardiness, windowStart, windowSize } = this.rates;
    const perStart = windowStart - windowSize;
    this.clip(perStart, windowSize, cost);
    this.clip(perStart, windowSize - tardiness, cost - tardiness * mark);
    if (isFixed) this.clip(perStart + earliness, windowSize, cost + earliness * mark);
    return this.corners.length > 0;
  }

  /** Whether a window is left at which a job with this mark, or a later one, costs at most so much. */
  allowsLate(cost: number, mark: number): boolean {
    const { corners } = this;
    const isLeft = this.keepBelow(cost, mark, false);
    this.corners = corners;
    return isLeft;
  }

  /** Keeps the side on which perStart · start + perEnd · end ≤ most. */
  private clip(perStart: number, perEnd: number, most: number): void {
    const { corners } = this;
    let isCut = false;
    for (let at = 0; at < corners.length && !isCut; at += 2)
      isCut = perStart * corners[at] + perEnd * corners[at + 1] > most;
    if (!isCut) return;
    const kept: number[] = [];
    for (let at = 0; at < corners.length; at += 2) {
      const next = (at + 2) % corners.length;
      const here = perStart * corners[at] + perEnd * corners[at + 1] - most;
      const there = perStart * corners[next] + perEnd * corners[next + 1] - most;
      if (here <= 0) kept.push(corners[at], corners[at + 1]);
      if (here <= 0 === there <= 0) continue;
      const share = here / (here - there);
      kept.push(
        corners[at] + share * (corners[next] - corners[at]),
        corners[at + 1] + share * (corners[next + 1] - corners[at + 1]),
      );
    }
    this.corners = kept;
  }
}
