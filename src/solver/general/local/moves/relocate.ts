import { crossExchange } from './crossExchange';
import type { Move } from './move';

/** The step at a place goes before another place, in any lane. That other place may be a lane's end. */
export function relocate(move: Move, place: number, before: number): Move {
  const { lanes } = move;
  if (lanes.laneAt[place] !== lanes.laneAt[before]) return crossExchange(move, place, 1, before, 0);
  const end = lanes.endAfter(place);
  if (before <= place)
    move
      .rewriteFrom(before)
      .append(place, place + 1)
      .append(before, place)
      .append(place + 1, end);
  else
    move
      .rewriteFrom(place)
      .append(place + 1, before)
      .append(place, place + 1)
      .append(before, end);
  return move;
}
