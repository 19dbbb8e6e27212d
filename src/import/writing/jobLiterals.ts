// Jobs, machines and setups as a `.slk` file writes them.

import { isRecord } from '../../instance/checkObject';
import { MAX_BYTES, MAX_MEGABYTES } from '../../instance/limits';
import { InputError } from '../../model/errors';
import type { ListedMachine, Orders, SetupTimes } from '../imported';

export type JobValue = number | string | readonly string[] | Readonly<Record<string, number | string>>;

/** The keys that a list can give a job, in the order in which they are written. */
export const JOB_KEYS = [
  'time',
  'due',
  'weight',
  'machine',
  'release',
  'family',
  'setup',
  'timeOn',
  'info',
] as const;
export type JobKey = (typeof JOB_KEYS)[number];
export type JobValues = Partial<Record<JobKey, JobValue>>;

/** JSON on one line, with the spaces that a person would type. */
export function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const given = Object.entries(value).filter(([, own]) => own !== undefined);
  return `{ ${given.map(([key, own]) => `${JSON.stringify(key)}: ${literalOf(own)}`).join(', ')} }`;
}

export function valuesOfJob(jobs: Orders, job: number): JobValues {
  const [allowed, timesOn] = [jobs.machines?.[job], jobs.timesOn?.[job]];
  const texts = jobs.info?.flatMap(({ name, values }): [string, string][] =>
    values[job] === undefined ? [] : [[name, values[job]]],
  );
  return {
    time: jobs.times[job],
    due: jobs.dues?.[job],
    weight: jobs.weights?.[job],
    machine: allowed?.length === 1 ? allowed[0] : allowed,
    release: jobs.releases?.[job],
    family: jobs.families?.[job],
    setup: jobs.setups?.[job],
    timeOn: timesOn && Object.fromEntries(timesOn),
    info: texts?.length ? Object.fromEntries(texts) : undefined,
  };
}

export function jobLiteral(id: string | undefined, values: JobValues): string {
  const members = JOB_KEYS.filter((key) => values[key] !== undefined).map(
    (key) => `"${key}": ${literalOf(values[key])}`,
  );
  if (id === undefined) return members.length > 1 ? `{ ${members.join(', ')} }` : literalOf(values.time);
  return `{ "id": ${JSON.stringify(id)}, ${members.join(', ')} }`;
}

export function jobLiterals(jobs: Orders): string[] {
  return Array.from(jobs.times, (_, job) => jobLiteral(jobs.ids[job], valuesOfJob(jobs, job)));
}

/** By key, the text of each value that a table gives a machine. */
export function valuesOfMachine({ shifts, ...plain }: ListedMachine): Record<string, string> {
  const values = Object.fromEntries(Object.entries(plain).map(([key, value]) => [key, literalOf(value)]));
  return shifts ? { ...values, shifts: `[${shifts.join(', ')}]` } : values;
}

/** @param lineStart A line break, and the indent of the key. */
export function machinesLiteral(machines: number | readonly ListedMachine[], lineStart: string): string {
  if (typeof machines === 'number') return String(machines);
  if (machines.every((machine) => Object.keys(machine).length === 1))
    return literalOf(machines.map(({ id }) => id));
  const objects = machines.map((machine) =>
    Object.entries(valuesOfMachine(machine)).map(([key, text]) => `"${key}": ${text}`),
  );
  return `[${objects.map((members) => `${lineStart}  { ${members.join(', ')} }`).join(',')}${lineStart}]`;
}

/** The values of the two keys of a table of setups. */
export function setupLiterals(
  { families, rows }: SetupTimes,
  lineStart: string,
): Record<'to' | 'from', string> {
  const filled = families.flatMap((family, row) =>
    rows[row].some((time) => time !== null)
      ? `${lineStart}    ${literalOf(family)}: ${literalOf(rows[row])}`
      : [],
  );
  return { to: literalOf(families), from: `{${filled.join(',')}${lineStart}  }` };
}

export function setupsLiteral(table: SetupTimes, lineStart: string): string {
  const { to, from } = setupLiterals(table, lineStart);
  return `{${lineStart}  "to": ${to},${lineStart}  "from": ${from}${lineStart}}`;
}

/** Short cells can make a long instance, which could then not be opened. */
export function refuseIfTooLarge(text: string): void {
  if (3 * text.length <= MAX_BYTES || new Blob([text]).size <= MAX_BYTES) return;
  throw new InputError(
    'limit',
    `The instance would be over the limit of ${MAX_MEGABYTES} MB. Import fewer jobs, or shorten their ids.`,
  );
}
