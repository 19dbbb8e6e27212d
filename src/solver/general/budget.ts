const CHECK_EVERY = 1e6;

/** Thrown to leave a search whose time is up. The best schedule and the bound are kept outside it. */
export class OutOfTime extends Error {}

/**
 * Counts work, in units of very roughly a nanosecond. The search shares its effort out by this count and never by the
 * clock, so its course is the same on every computer. The clock can only end it.
 */
export class Budget {
  spent = 0;
  private checkedAt = -Infinity;
  private readonly deadline: number;

  constructor(
    timeLimit: number,
    private readonly shouldStop?: () => boolean,
  ) {
    this.deadline = performance.now() + 1000 * timeLimit;
  }

  spend(work: number): void {
    this.spent += work;
    if (this.spent < this.checkedAt + CHECK_EVERY) return;
    this.checkedAt = this.spent;
    if (performance.now() >= this.deadline || this.shouldStop?.()) throw new OutOfTime();
  }
}
