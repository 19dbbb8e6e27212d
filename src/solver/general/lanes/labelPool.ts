const FIRST_ROOM = 1024;

/** Lanes under way, as columns, since a search makes millions. A label is a lane's state after its last step. */
export class LabelPool {
  count = 0;
  clock = new Float64Array(FIRST_ROOM);
  wear = new Float64Array(FIRST_ROOM);
  /** The jobs' costs less their prices. */
  cost = new Float64Array(FIRST_ROOM);
  /** No lane that begins so costs less. */
  bound = new Float64Array(FIRST_ROOM);
  maintenances = new Int32Array(FIRST_ROOM);
  /** An index in the view's families. */
  family = new Int32Array(FIRST_ROOM);
  memory = new Int32Array(FIRST_ROOM);
  step = new Int32Array(FIRST_ROOM);
  parent = new Int32Array(FIRST_ROOM);
  /** The label that came to the same cell of time before it, or −1. */
  next = new Int32Array(FIRST_ROOM);

  /** @returns A new label, to be filled in. */
  add(): number {
    if (this.count === this.clock.length) {
      for (const key of ['clock', 'wear', 'cost', 'bound'] as const)
        this[key] = into(new Float64Array(2 * this.count), this[key]);
      for (const key of ['maintenances', 'family', 'memory', 'step', 'parent', 'next'] as const)
        this[key] = into(new Int32Array(2 * this.count), this[key]);
    }
    return this.count++;
  }

  /** A machine that is no later, no more worn and no more maintained, and is barred from no more jobs, can do all that the other can. */
  dominates(one: number, other: number): boolean {
    return (
      this.cost[one] <= this.cost[other] &&
      this.wear[one] <= this.wear[other] &&
      this.clock[one] <= this.clock[other] &&
      (this.memory[one] & ~this.memory[other]) === 0 &&
      this.maintenances[one] <= this.maintenances[other] &&
      this.family[one] === this.family[other]
    );
  }
}

function into<Column extends Float64Array | Int32Array>(larger: Column, column: Column): Column {
  larger.set(column);
  return larger;
}
