/** Counts insertions, deletions, changes and swaps of neighbours. Anything over `most` may be overstated. */
export function editDistance(one: string, other: string, most: number): number {
  if (Math.abs(one.length - other.length) > most) return Infinity;
  let twoBack: number[] = [];
  let previous = Array.from({ length: other.length + 1 }, (_, column) => column);
  for (let row = 1; row <= one.length; row++) {
    const current = [row];
    for (let column = 1; column <= other.length; column++) {
      const change = previous[column - 1] + (one[row - 1] === other[column - 1] ? 0 : 1);
      const isSwap =
        row > 1 && column > 1 && one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      const swap = isSwap ? twoBack[column - 2] + 1 : Infinity;
      current[column] = Math.min(previous[column] + 1, current[column - 1] + 1, change, swap);
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[other.length];
}
