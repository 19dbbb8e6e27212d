import { crossExchange } from './crossExchange';
import type { Move } from './move';

/** Two lanes trade all their steps from a place on. In vehicle routing this is called 2-opt*. */
export function swapTails(move: Move, place: number, other: number): Move {
  const { lanes } = move;
  return crossExchange(move, place, lanes.endAfter(place) - place, other, lanes.endAfter(other) - other);
}
