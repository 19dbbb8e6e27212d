import { MachineCursor } from '../../../model/step';
import type { TimedJobs } from '../../../model/timedJobs';
import type { Rewrite } from './moves/move';
import { WorkingLanes } from './workingLanes';

/** Plays every rewrite out in full, by the step function itself. It is slow, and serves a feature that no other lanes name yet. */
export class PlayedLanes extends WorkingLanes {
  private readonly cursor = new MachineCursor(this.shop.problem);

  constructor(...given: ConstructorParameters<typeof WorkingLanes>) {
    super(...given);
    this.fill();
  }

  refresh(lane: number): void {
    const { steps, costBefore } = this;
    const end = this.end[lane];
    const cursor = this.cursorAt(this.first[lane]);
    for (let place = this.first[lane]; place < end; place++) {
      costBefore[place + 1] = costBefore[place] + this.take(steps[place]);
      this.clock[place + 1] = cursor.clock;
      this.wear[place + 1] = cursor.wear;
      this.family[place + 1] = cursor.family;
      this.maintenancesBefore[place + 1] = cursor.maintenances;
      if (steps[place] >= 0) this.placeOf[steps[place]] = place;
    }
    this.cost[lane] = costBefore[end] + this.tailCost(lane, cursor.clock, cursor.wear);
  }

  estimate(rewrite: Rewrite): number {
    return this.price(rewrite);
  }

  price(rewrite: Rewrite): number {
    if (this.maintainsFreshMachine(rewrite)) return Infinity;
    const { lane, cut, segmentCount, froms, tos } = rewrite;
    const cursor = this.cursorAt(cut);
    let cost = this.costBefore[cut];
    for (let segment = 0; segment < segmentCount; segment++)
      for (let place = froms[segment]; place < tos[segment]; place++) cost += this.take(this.steps[place]);
    this.work += 3;
    return cost + this.tailCost(lane, cursor.clock, cursor.wear);
  }

  addTo(timed: TimedJobs, place: number): void {
    const { start, duration, clock, setup } = this.cursorAt(place).take(this.steps[place]);
    timed.add(this.steps[place], start, duration, clock, setup);
  }

  /** @returns What the step costs. */
  private take(step: number): number {
    const { clock, duration, setup } = this.cursor.take(step);
    this.work++;
    return step >= 0 ? this.prices.floorCost(step, clock, duration, setup) : 0;
  }

  private cursorAt(place: number): MachineCursor {
    return this.cursor.resume({
      machine: this.specs[this.laneAt[place]].machine,
      clock: this.clock[place],
      wear: this.wear[place],
      maintenances: this.maintenancesBefore[place],
      family: this.family[place],
    });
  }
}
