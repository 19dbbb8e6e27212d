// A set of jobs is the bits of one whole number, which a double holds exactly.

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

/** Writes a set's jobs into a list, the lowest first, and gives their number. */
export function listJobs(set: number, jobs: Int32Array): number {
  let count = 0;
  for (let offset = 0; offset < 64; offset += 32) {
    for (let left = (offset === 0 ? set : set / WORD) | 0; left !== 0; left &= left - 1)
      jobs[count++] = offset + 31 - Math.clz32(left & -left);
  }
  return count;
}
