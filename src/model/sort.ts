const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
const PASSES = 3;
/** Up to this many values, insertion beats setting up a radix sort. */
const SHORT_RUN = 48;
const HIGH_WORD = new Uint32Array(Float64Array.of(1).buffer)[1] === 0 ? 0 : 1;

export interface Sorted {
  /** Ascending. */
  values: Float64Array;
  /** Where each value stood. Equal values keep their order. */
  origins: Uint32Array;
}

/**
 * Sorts numbers that are at least 0. Their bit patterns order as they do, so a radix sort on the high word
 * nearly finishes the work, and only the runs that share a high word need their low words looked at.
 */
export function sortWithOrigins(unsorted: Float64Array): Sorted {
  const count = unsorted.length;
  const words = new Uint32Array(unsorted.buffer, unsorted.byteOffset, 2 * count);
  const keys = new Uint32Array(count);
  const origins = new Uint32Array(count);
  for (let index = 0; index < count; index++) {
    // Without the sign bit, −0 sorts as 0.
    keys[index] = words[2 * index + HIGH_WORD] & 0x7fffffff;
    origins[index] = index;
  }
  const values = new Float64Array(count);
  const scratch = new Uint32Array(values.buffer);
  sortByKey(keys, origins, 0, count, scratch);

  for (let from = 0, to = 1; from < count; from = to++) {
    while (to < count && keys[to] === keys[from]) to++;
    if (to - from <= SHORT_RUN) continue;
    for (let index = from; index < to; index++) keys[index] = words[2 * origins[index] + 1 - HIGH_WORD];
    sortByKey(keys, origins, from, to, scratch);
  }
  for (let index = 0; index < count; index++) values[index] = unsorted[origins[index]];
  finishShortRuns(values, origins);
  return { values, origins };
}

/** A stable least-digit-first radix sort of a range of keys, which carries the origins along. */
function sortByKey(
  keys: Uint32Array,
  origins: Uint32Array,
  from: number,
  to: number,
  scratch: Uint32Array,
): void {
  const count = to - from;
  let source = { keys: keys.subarray(from, to), origins: origins.subarray(from, to) };
  let target = { keys: scratch.subarray(0, count), origins: scratch.subarray(count, 2 * count) };
  const home = source;
  for (let pass = 0; pass < PASSES; pass++) {
    if (distribute(source.keys, source.origins, target.keys, target.origins, pass * DIGIT_BITS)) {
      [source, target] = [target, source];
    }
  }
  if (source === home) return;
  home.keys.set(source.keys);
  home.origins.set(source.origins);
}

const slots = new Uint32Array(DIGITS);

/** Moves the keys into the order of one digit, unless they all share it. */
function distribute(
  keys: Uint32Array,
  origins: Uint32Array,
  keysOut: Uint32Array,
  originsOut: Uint32Array,
  shift: number,
): boolean {
  slots.fill(0);
  for (let index = 0; index < keys.length; index++) slots[(keys[index] >>> shift) & (DIGITS - 1)]++;
  for (let digit = 0, next = 0; digit < DIGITS; digit++) {
    const size = slots[digit];
    if (size === keys.length) return false;
    slots[digit] = next;
    next += size;
  }
  for (let index = 0; index < keys.length; index++) {
    const slot = slots[(keys[index] >>> shift) & (DIGITS - 1)]++;
    keysOut[slot] = keys[index];
    originsOut[slot] = origins[index];
  }
  return true;
}

/** An insertion sort. No value is more than a short run away from its place. */
function finishShortRuns(values: Float64Array, origins: Uint32Array): void {
  for (let index = 1; index < values.length; index++) {
    const value = values[index];
    if (value >= values[index - 1]) continue;
    const origin = origins[index];
    let slot = index;
    for (; slot > 0 && values[slot - 1] > value; slot--) {
      values[slot] = values[slot - 1];
      origins[slot] = origins[slot - 1];
    }
    values[slot] = value;
    origins[slot] = origin;
  }
}
