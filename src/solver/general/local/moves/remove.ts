import type { Move } from './move';

/** The step at a place leaves its lane. For a maintenance that is a whole move, and for a job half of a relocation. */
export function remove(move: Move, place: number): Move {
  move.rewriteFrom(place).append(place + 1, move.lanes.endAfter(place));
  return move;
}
