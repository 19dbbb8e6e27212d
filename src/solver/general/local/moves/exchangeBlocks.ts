import { crossExchange } from './crossExchange';
import type { Move } from './move';

/**
 * Two blocks of steps trade places, in one lane or across two. Each is given by its first place and its length, and in one
 * lane they must not overlap. With a length of 0 the other block is just moved, which routing calls or-opt.
 */
export function exchangeBlocks(
  move: Move,
  place: number,
  length: number,
  other: number,
  otherLength: number,
): Move {
  const { lanes } = move;
  if (lanes.laneAt[place] !== lanes.laneAt[other])
    return crossExchange(move, place, length, other, otherLength);
  const isFirst = place + length <= other;
  const earlier = isFirst ? place : other;
  const later = isFirst ? other : place;
  const earlierEnd = earlier + (isFirst ? length : otherLength);
  const laterEnd = later + (isFirst ? otherLength : length);
  move
    .rewriteFrom(earlier)
    .append(later, laterEnd)
    .append(earlierEnd, later)
    .append(earlier, earlierEnd)
    .append(laterEnd, lanes.endAfter(later));
  return move;
}
