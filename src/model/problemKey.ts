import type { Problem } from './problem';

/** What a result does not depend on. Every other field goes into the key, also one that is added later. */
const IGNORED: Partial<Record<keyof Problem, undefined>> = {
  name: undefined,
  timeUnit: undefined,
  ids: undefined,
  info: undefined,
  dueDates: undefined,
  starters: undefined,
  plan: undefined,
};

/** The key under which a result is remembered. It is equal for problems that differ only in their names and their plan. */
export function problemKey(problem: Problem): string {
  const machines = problem.machines.map((machine) => ({ ...machine, id: undefined }));
  return digest({ ...problem, ...IGNORED, machines, families: problem.families?.ofJob });
}

/** A 64-bit hash of data. Columns are taken as they lie in memory, since they may be long. */
function digest(data: object): string {
  let high = 1;
  let low = 2;
  const take = (word: number): void => {
    high = Math.imul(high ^ word, 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low ^ high ^ (word >>> 7), 0x85ebca6b) + word;
    low ^= low >>> 13;
  };
  const text = JSON.stringify(data, (_, value: unknown) => {
    if (ArrayBuffer.isView(value)) {
      const { buffer, byteOffset, byteLength } = value;
      if (value instanceof Uint8Array) value.forEach(take);
      else new Uint32Array(buffer, byteOffset, byteLength / 4).forEach(take);
      return { column: byteLength };
    }
    // JSON would write these as {} or null, whatever they hold.
    if (value instanceof Map || value instanceof Set) return Array.from<unknown>(value);
    return typeof value === 'number' && !Number.isFinite(value) ? { number: String(value) } : value;
  });
  for (let index = 0; index < text.length; index++) take(text.charCodeAt(index));
  return `${high >>> 0}-${low >>> 0}`;
}
