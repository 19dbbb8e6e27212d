import { blocksOf, emptyLayer, mix, type Block, type Layer } from './segments';
import type { Slots } from './slots';
import type { Search } from './state';

const BLOCKS_PER_SLOT = 12;
const BLOCKS_PER_SEGMENT = 8;

export interface LayeredPath {
  /** No schedule within the slots costs less. */
  bound: number;
  /** The maintenances that the bound favours. */
  maintainAfter: number[];
  /** The slots without the positions that cannot tie with the incumbent. */
  slots: Slots;
}

/** The cheapest path through the slots at the current prices, or nothing where none can tie with the incumbent. */
export function layeredPath(search: Search, slots: Slots): LayeredPath | undefined {
  const { jobCount } = search;
  const layers: Layer[] = [{ first: 0, last: 0, values: Float64Array.of(0) }];
  for (const slot of [...slots, { first: jobCount, last: jobCount }]) {
    layers.push(forward(search, layers[layers.length - 1], slot));
  }
  const bound = search.boundOf(layers[slots.length + 1].values[0]);
  if (bound > search.best.ceiling) return undefined;

  const kept: Block[] = [];
  let rest: Layer = { first: jobCount, last: jobCount, values: Float64Array.of(0) };
  for (let slot = slots.length; slot > 0; slot--) {
    const earlier = trim(search, layers[slot], backward(search, rest, layers[slot]));
    if (!earlier) return undefined;
    rest = earlier;
    kept.push({ first: rest.first, last: rest.last });
  }
  return { bound, maintainAfter: trace(search, layers), slots: kept.reverse() };
}

function blockSize({ segments, segmentLength }: Search, { first, last }: Block): number {
  const size = Math.min((last - first + 1) / BLOCKS_PER_SLOT, segmentLength / BLOCKS_PER_SEGMENT);
  return Math.min(Math.floor(size), segments.longestBlock);
}

/** The least charges from time 0 to each position of a slot. */
function forward(search: Search, starts: Layer, slot: Block): Layer {
  const { segments, jobCount } = search;
  const ends = emptyLayer(slot.first, slot.last);
  const reachable = { first: Math.max(slot.first, starts.first + 1), last: slot.last };
  for (const block of blocksOf(reachable, blockSize(search, slot))) {
    search.checkTime();
    segments.price(block, starts.first);
    segments.extend(starts, starts.first, block, ends);
  }
  if (starts.first === 0)
    ends.values.forEach((_, index) => (ends.values[index] += segments.weights.startCost(slot.first + index)));
  passUnused(starts, ends, jobCount);
  return ends;
}

/** A path that has reached the last position stays there at no charge. */
function passUnused(from: Layer, to: Layer, jobCount: number): void {
  if (from.last < jobCount || to.last < jobCount) return;
  to.values[jobCount - to.first] = Math.min(
    to.values[jobCount - to.first],
    from.values[jobCount - from.first],
  );
}

/** The least charges from each position of a slot to the end. */
function backward(search: Search, ends: Layer, slot: Block): Layer {
  const starts = emptyLayer(slot.first, slot.last);
  const reachable = { first: Math.max(ends.first, slot.first + 1), last: ends.last };
  for (const block of blocksOf(reachable, blockSize(search, ends))) {
    const rest = ends.values.subarray(block.first - ends.first, block.last - ends.first + 1);
    if (rest.every((value) => value === Infinity)) continue;
    search.checkTime();
    search.segments.price(block, slot.first);
    prepend(search, block, rest, starts);
  }
  passUnused(ends, starts, search.jobCount);
  return starts;
}

/**
 * Puts a segment in front of the paths that go on from the priced block. The best choice of end is concave
 * in the spread between a start's high and low charges, so a chord over a run of starts bounds it.
 */
function prepend({ segments }: Search, block: Block, rest: Float64Array, starts: Layer): void {
  const { low, high, share, weights } = segments;
  const fixed = rest.map((value, index) => {
    const end = block.first + index;
    return value + weights.maintenanceCost(end) - mix(low[end], high[end], share[end]);
  });
  const lower = (start: number, value: number): void => {
    if (value < starts.values[start - starts.first]) starts.values[start - starts.first] = value;
  };
  const usable = { first: starts.first, last: Math.min(starts.last, block.last - 1) };
  if (fixed.length === 1) {
    for (let start = usable.first; start <= usable.last; start++) lower(start, low[start] + fixed[0]);
    return;
  }
  const bestEnd = (after: number, spread: number): number => {
    let least = Infinity;
    for (let end = Math.max(block.first, after + 1); end <= block.last; end++) {
      least = Math.min(least, fixed[end - block.first] + share[end] * spread);
    }
    return least;
  };
  for (const { first, last } of blocksOf(usable, fixed.length)) {
    const [widest, narrowest] = [high[first] - low[first], high[last] - low[last]];
    const [atWidest, atNarrowest] = [bestEnd(first, widest), bestEnd(first, narrowest)];
    for (let start = first; start <= last; start++) {
      const along = widest > narrowest ? (high[start] - low[start] - narrowest) / (widest - narrowest) : 0;
      lower(start, low[start] + mix(atNarrowest, atWidest, Math.min(1, Math.max(0, along))));
    }
  }
}

/** Drops the positions through which no path can tie with the incumbent. */
function trim(search: Search, before: Layer, after: Layer): Layer | undefined {
  const { ceiling } = search.best;
  let first = -1;
  let last = -1;
  for (let index = 0; index < after.values.length; index++) {
    if (search.boundOf(before.values[index] + after.values[index]) > ceiling) after.values[index] = Infinity;
    else [first, last] = [first < 0 ? index : first, index];
  }
  if (first < 0) return undefined;
  return {
    first: after.first + first,
    last: after.first + last,
    values: after.values.subarray(first, last + 1),
  };
}

/** Follows the cheapest path back from the end. Of near equals it takes the one that the tie rule prefers. */
function trace(search: Search, layers: Layer[]): number[] {
  const { segments, jobCount } = search;
  const tolerance = search.rounding / layers.length;
  const maintainAfter: number[] = [];
  let end = jobCount;
  for (let slot = layers.length - 2; slot > 0; slot--) {
    const starts = layers[slot];
    if (starts.first === jobCount) continue;
    if (starts.first >= end) break;
    segments.price({ first: end, last: end }, starts.first);
    const { start, value } = segments.bestStart(starts, starts.first, end, tolerance);
    const unused =
      end === jobCount && starts.last === jobCount ? starts.values[jobCount - starts.first] : Infinity;
    if (unused > value + tolerance) maintainAfter.push((end = start));
  }
  return maintainAfter.reverse();
}
