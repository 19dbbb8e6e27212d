import { blocksOf, emptyLayer, type Block, type Layer } from './segments';
import type { Search } from './state';

/** Blocks per segment. The bound loses about the square of its inverse of what wear costs. */
const COARSEST = 12;

export interface PenaltyPath {
  /** A lower bound on (cost + penalty × maintenances), over schedules with any number of maintenances. */
  bound: number;
  maintainAfter: number[];
}

/**
 * The cheapest path over positions when maintenances are not counted but each pays a penalty.
 * It needs one layer whatever their number, and looks back only a few segments from each end.
 */
export function penaltyPath(search: Search, penalty: number, fineness = 1): PenaltyPath {
  const { segments, jobCount } = search;
  const reached = emptyLayer(0, jobCount);
  reached.values[0] = 0;
  const size = Math.min(segments.longestBlock, Math.floor(search.segmentLength / (COARSEST * fineness)));
  let reach = Math.ceil(search.segmentLength);

  /** Prices a block far enough back that no earlier start can be better, and returns how far that is. */
  const priceBack = (block: Block): number => {
    for (; ; reach *= 2) {
      search.checkTime();
      const from = Math.max(0, block.first - reach);
      const lowest = segments.price(block, from);
      const enough = from === 0 ? 0 : sufficientStart(search, reached, penalty, from, block, lowest);
      if (enough === undefined) continue;
      reach = Math.ceil(1.25 * (block.first - enough)) + 2;
      return enough;
    }
  };

  for (const block of blocksOf({ first: 1, last: jobCount }, size)) {
    segments.extend(reached, priceBack(block), block, reached, penalty);
  }
  const maintainAfter: number[] = [];
  for (let end = jobCount; end > 0;) {
    end = segments.bestStart(
      reached,
      priceBack({ first: end, last: end }),
      end,
      search.rounding / jobCount,
    ).start;
    if (end > 0) maintainAfter.push(end);
  }
  const charges = reached.values[jobCount] + segments.weights.leastStartCost();
  return { bound: charges < Infinity ? search.boundOf(charges) : 0, maintainAfter: maintainAfter.reverse() };
}

/**
 * The latest position before which no start need be tried. A segment that runs through position t charges
 * its earlier positions at least what one that ends at t does, provided that it weighs t no less. So it costs
 * at least the best path to t, without t's own maintenance, plus the charges after t.
 */
function sufficientStart(
  { segments }: Search,
  reached: Layer,
  penalty: number,
  from: number,
  block: Block,
  lowest: number,
): number | undefined {
  const { weights, low, high } = segments;
  let leastLow = Infinity;
  let leastHigh = Infinity;
  for (let start = block.first - 1; start >= from; start--) {
    const before = reached.values[start];
    leastLow = Math.min(leastLow, before + low[start]);
    leastHigh = Math.min(leastHigh, before + high[start]);
    const withoutMaintenance = before - penalty - weights.maintenanceCost(start);
    if (withoutMaintenance + low[start] < leastLow || withoutMaintenance + high[start] < leastHigh) continue;
    if (weights.outweighs(lowest, start)) return start;
  }
  return undefined;
}
