import { crossExchange } from './crossExchange';
import type { Move } from './move';

/** The steps at two different places trade them, in one lane or across two. */
export function swap(move: Move, place: number, other: number): Move {
  const { lanes } = move;
  if (lanes.laneAt[place] !== lanes.laneAt[other]) return crossExchange(move, place, 1, other, 1);
  const earlier = Math.min(place, other);
  const later = Math.max(place, other);
  move
    .rewriteFrom(earlier)
    .append(later, later + 1)
    .append(earlier + 1, later)
    .append(earlier, earlier + 1)
    .append(later + 1, lanes.endAfter(later));
  return move;
}
