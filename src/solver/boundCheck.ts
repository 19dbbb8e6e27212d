/** A bound may pass a cost by this share of it, beside the rounding that its engine knows of. */
const ROUNDING = 1e-9;

/** The tests switch `throws` on, so that no wrong bound goes unseen. A user still gets a schedule. */
export const wrongBounds = { throws: false };

/**
 * Whether a lower bound passes the cost of a schedule that the solver may return, which only a bug can cause. The search
 * then drops its bounds and claims no proof.
 */
export function isWrongBound(bound: number, cost: number, rounding: number): boolean {
  if (!(bound > cost * (1 + ROUNDING) + rounding)) return false;
  if (wrongBounds.throws) throw new Error(`The lower bound ${bound} passes the cost ${cost} of a schedule.`);
  return true;
}
