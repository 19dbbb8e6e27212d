// A set of jobs is the bits of one whole number, which a double holds exactly.

import type { Shop } from '../shop';

export const MOST_IN_A_SET = 52;
export const BITS = Float64Array.from({ length: MOST_IN_A_SET }, (_, job) => 2 ** job);
const WORD = 2 ** 32;

export function has(set: number, job: number): boolean {
  return ((job < 32 ? set >>> job : (set / WORD) >>> (job - 32)) & 1) === 1;
}

export function holdsAll(set: number, part: number): boolean {
  return (part & ~set) === 0 && ((part / WORD) & ~(set / WORD)) === 0;
}

export function sizeOf(set: number): number {
  let size = 0;
  for (const word of [set | 0, (set / WORD) | 0]) for (let left = word; left !== 0; left &= left - 1) size++;
  return size;
}

/**
 * By job: those that some best schedule runs before it. On one machine that is never maintained, a promised job that is no
 * longer, no lighter and due no later than another loses nothing by changing places with it.
 */
export function predecessors({
  jobCount,
  machines,
  maxCount,
  openWeight,
  times,
  weights,
  dues,
}: Shop): Float64Array {
  const sets = new Float64Array(jobCount);
  if (machines.length > 1 || maxCount > 0 || openWeight > 0) return sets;
  const leads = (one: number, other: number): boolean =>
    times[one] <= times[other] && weights[one] >= weights[other] && dues[one] <= dues[other];
  return sets.map((_, job) =>
    times.reduce(
      (set, __, other) =>
        leads(other, job) && (other < job || !leads(job, other)) ? set + BITS[other] : set,
      0,
    ),
  );
}
