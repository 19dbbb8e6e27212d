const REMEMBERED = 128;
/** The filter lets about this share of the gaining moves through. */
const KEPT = 0.8;

/**
 * Learns how much setup time a move can add and still gain, so that most others need not be looked at (Subramanian and
 * Farias, 2017). It must only be told of moves that were found without it.
 */
export class SetupFilter {
  limit = Infinity;
  private readonly added = new Float64Array(REMEMBERED);
  private count = 0;

  noteGain(addedSetup: number): void {
    this.added[this.count++ % REMEMBERED] = addedSetup;
    if (this.count % (REMEMBERED / 2) === 0 && this.count >= REMEMBERED)
      this.limit = Math.max(0, this.added.toSorted()[Math.floor(KEPT * REMEMBERED)]);
  }
}
