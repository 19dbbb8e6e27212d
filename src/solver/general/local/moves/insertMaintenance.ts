import { SPARE_MAINTENANCE } from '../workingLanes';
import type { Move } from './move';

/** A new maintenance goes before a place. */
export function insertMaintenance(move: Move, before: number): Move {
  move
    .rewriteFrom(before)
    .append(SPARE_MAINTENANCE, SPARE_MAINTENANCE + 1)
    .append(before, move.lanes.endAfter(before));
  return move;
}
