import type { Move } from './move';

/** Two segments of different lanes trade places. Each is given by its first place and its length, which may be 0. */
export function crossExchange(
  move: Move,
  place: number,
  length: number,
  other: number,
  otherLength: number,
): Move {
  const { lanes } = move;
  move
    .rewriteFrom(place)
    .append(other, other + otherLength)
    .append(place + length, lanes.endAfter(place));
  move
    .alsoRewriteFrom(other)
    .append(place, place + length)
    .append(other + otherLength, lanes.endAfter(other));
  return move;
}
