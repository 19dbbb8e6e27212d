import type { Block } from './segments';

/**
 * For each maintenance in turn, the positions that it may follow. The last position, n, means that it does
 * not take place.
 */
export type Slots = readonly Block[];

/** How much choice the slots leave. At 0 they describe one schedule. */
export function freedom(slots: Slots): number {
  return slots.reduce((sum, slot) => sum + slot.last - slot.first, 0);
}

/** The tie rule prefers no maintenances within the slots to these. */
export function mostPreferred(slots: Slots, jobCount: number): number[] {
  return slots.filter((slot) => slot.last < jobCount).map((slot) => slot.first);
}

/** Narrows slots so that each maintenance can come after the one before, and drops those never used. */
export function ordered(slots: Slots, jobCount: number): Slots | undefined {
  const result = slots.map((slot) => ({ ...slot }));
  for (let index = 1; index < result.length; index++) {
    result[index].first = Math.max(result[index].first, Math.min(result[index - 1].first + 1, jobCount));
  }
  for (let index = result.length - 1; index > 0; index--) {
    const { last } = result[index];
    if (last < jobCount) result[index - 1].last = Math.min(result[index - 1].last, last - 1);
  }
  return result.some((slot) => slot.first > slot.last)
    ? undefined
    : result.filter((slot) => slot.first < jobCount);
}

/** Splits one slot after `middle`. The part that the tie rule prefers comes last. */
export function halve(slots: Slots, index: number, middle: number, jobCount: number): Slots[] {
  const { first, last } = slots[index];
  const halves = [
    { first: middle + 1, last },
    { first, last: middle },
  ];
  if (last === jobCount) halves.reverse();
  return halves
    .map((half) => ordered(slots.with(index, half), jobCount))
    .filter((part) => part !== undefined);
}
