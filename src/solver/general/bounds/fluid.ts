/** Work that flows freely over the machines, as early as it can. No schedule gets the same work done sooner. */
export class Fluid {
  /** When the work so far is done. */
  level: number;
  /** The integral of time over that work. */
  moment = 0;
  private busy = 1;

  /** @param freeTimes When each machine is free, ascending. */
  constructor(private readonly freeTimes: ArrayLike<number>) {
    this.level = freeTimes[0];
  }

  pour(work: number): void {
    const { freeTimes } = this;
    let left = work;
    while (this.busy < freeTimes.length && left > (freeTimes[this.busy] - this.level) * this.busy) {
      const room = (freeTimes[this.busy] - this.level) * this.busy;
      this.moment += (room * (this.level + freeTimes[this.busy])) / 2;
      left -= room;
      this.level = freeTimes[this.busy++];
    }
    this.moment += left * (this.level + left / this.busy / 2);
    this.level += left / this.busy;
  }
}
