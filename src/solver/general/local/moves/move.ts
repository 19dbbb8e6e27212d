import type { WorkingLanes } from '../workingLanes';

const MOST_SEGMENTS = 4;

/** A lane made anew: its own steps up to the place `cut`, then a few segments of consecutive places from any lanes. */
export class Rewrite {
  lane = 0;
  cut = 0;
  segmentCount = 0;
  /** By segment: its first place, and the one after its last. */
  readonly froms = new Int32Array(MOST_SEGMENTS);
  readonly tos = new Int32Array(MOST_SEGMENTS);
  /** By segment: what the lane was last estimated to cost up to its end. */
  readonly costsAfter = new Float64Array(MOST_SEGMENTS);

  begin(lane: number, cut: number): this {
    this.lane = lane;
    this.cut = cut;
    this.segmentCount = 0;
    return this;
  }

  append(from: number, to: number): this {
    if (from === to) return this;
    this.froms[this.segmentCount] = from;
    this.tos[this.segmentCount++] = to;
    return this;
  }

  copy({ lane, cut, segmentCount, froms, tos }: Rewrite): void {
    this.begin(lane, cut);
    for (let segment = 0; segment < segmentCount; segment++) this.append(froms[segment], tos[segment]);
  }
}

/**
 * A change to one lane or two. The operators beside this file each write one kind of change into it. A search tries
 * millions of moves, so it writes over the same few.
 */
export class Move {
  readonly first = new Rewrite();
  /** Counts only where `changesTwoLanes` is set. */
  readonly second = new Rewrite();
  changesTwoLanes = false;

  constructor(readonly lanes: WorkingLanes) {}

  get rewrites(): Rewrite[] {
    return this.changesTwoLanes ? [this.first, this.second] : [this.first];
  }

  /** Starts a new move, in which the lane that holds a place stays as it is up to there. */
  rewriteFrom(place: number): Rewrite {
    this.changesTwoLanes = false;
    return this.first.begin(this.lanes.laneAt[place], place);
  }

  /** Adds a second lane to the move, in the same way. */
  alsoRewriteFrom(place: number): Rewrite {
    this.changesTwoLanes = true;
    return this.second.begin(this.lanes.laneAt[place], place);
  }

  copy({ first, second, changesTwoLanes }: Move): void {
    this.first.copy(first);
    this.second.copy(second);
    this.changesTwoLanes = changesTwoLanes;
  }
}
