import type { Prices } from '../prices';
import type { Weights } from '../weights';

const CALL_WORK = 40;

/** Ends that are priced together: only the two with extreme offsets are priced in full. */
export interface Block {
  first: number;
  last: number;
}

/** The bound so far for each position at which a segment may start, from `first` on. */
export interface Layer extends Block {
  values: Float64Array;
}

export function emptyLayer(first: number, last: number): Layer {
  return { first, last, values: new Float64Array(last - first + 1).fill(Infinity) };
}

/** Mixes two bounds. An overflow on either side is one: a block's ends differ by a small factor only. */
export function mix(low: number, high: number, share: number): number {
  return low === Infinity || high === Infinity ? Infinity : low + share * (high - low);
}

/**
 * The charges of the segments that end in one block. A charge is concave in the end's offset, so a mix of
 * the sums for the lowest and the highest offset bounds every end between them. A block of one is exact.
 */
export class SegmentCharges {
  /** By position: the sum of the charges after it, to the block's last end, for the lowest offset. */
  readonly low: Float64Array;
  /** The same for the highest offset. */
  high: Float64Array;
  /** By end: where its offset lies between the lowest (0) and the highest (1). */
  readonly share: Float64Array;
  /** How many positions have been priced, with an allowance for each call. */
  work = 0;
  private readonly ownHigh: Float64Array;

  constructor(
    readonly weights: Weights,
    readonly prices: Prices,
  ) {
    const column = (): Float64Array => new Float64Array(weights.jobCount + 1);
    this.low = column();
    this.high = this.ownHigh = column();
    this.share = column();
  }

  /** The longest block over which weights grow by no more than a factor e. */
  get longestBlock(): number {
    return Math.max(1, Math.floor(1 / this.weights.wearRate));
  }

  /**
   * Prices the segments that start at `from` or later and end in the block.
   * @returns The end with the lowest offset.
   */
  price({ first, last }: Block, from: number): number {
    const { share } = this;
    const { lowest, highest } = this.weights.fillOffsets(share, first, last);
    const [least, span] = [share[lowest], share[highest] - share[lowest]];
    for (let end = first; end <= last; end++) share[end] = span > 0 ? (share[end] - least) / span : 0;
    this.sumCharges(this.low, from, lowest, last);
    this.high = lowest === highest ? this.low : this.ownHigh;
    if (lowest !== highest) this.sumCharges(this.high, from, highest, last);
    return lowest;
  }

  /**
   * Extends the paths of `starts` by a segment that ends in the priced block, and writes them to `ends`.
   * The two layers may be the same one.
   */
  extend(starts: Layer, from: number, block: Block, ends: Layer, penalty = 0): void {
    const { low, high, share, weights } = this;
    let leastLow = Infinity;
    let leastHigh = Infinity;
    let start = from;
    for (let end = block.first; end <= block.last; end++) {
      for (const through = Math.min(end - 1, starts.last); start <= through; start++) {
        const before = starts.values[start - starts.first];
        if (before + low[start] < leastLow) leastLow = before + low[start];
        if (before + high[start] < leastHigh) leastHigh = before + high[start];
      }
      const charged =
        leastHigh === Infinity ? Infinity : mix(leastLow - low[end], leastHigh - high[end], share[end]);
      ends.values[end - ends.first] =
        charged + weights.maintenanceCost(end) + (end < weights.jobCount ? penalty : 0);
    }
  }

  /** The start from which the priced block's one end is reached most cheaply: of near equals, the earliest. */
  bestStart(starts: Layer, from: number, end: number, tolerance: number): { start: number; value: number } {
    const valueAt = (start: number): number => starts.values[start - starts.first] + this.low[start];
    let value = Infinity;
    for (let start = Math.min(end - 1, starts.last); start >= from; start--)
      value = Math.min(value, valueAt(start));
    let start = from;
    while (value < Infinity && valueAt(start) > value + tolerance) start++;
    return { start, value };
  }

  private sumCharges(out: Float64Array, from: number, end: number, last: number): void {
    this.work += last - from + CALL_WORK;
    this.weights.fill(out, from, end);
    this.weights.extend(out, end, last);
    this.prices.charge(out, from, last);
    // Summed from the end, so that the huge charges of a long segment do not swamp those of a short one.
    let after = 0;
    for (let position = last; position > from; position--) {
      const charge = out[position];
      out[position] = after;
      after += charge;
    }
    out[from] = after;
  }
}

/** Cuts a range of ends into blocks. A block costs two pricings, so short ones are priced singly. */
export function* blocksOf({ first, last }: Block, size: number): Generator<Block> {
  const step = size > 2 ? size : 1;
  for (let from = first; from <= last; from += step)
    yield { first: from, last: Math.min(from + step - 1, last) };
}
