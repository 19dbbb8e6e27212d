import { MAX_BYTES, MAX_MEGABYTES } from '../../instance/limits';
import { InputError } from '../../model/errors';
import type { Orders } from '../imported';

const literal = (value: string | number): string => JSON.stringify(value);

export function listLiteral(values: readonly string[]): string {
  return `[${values.map(literal).join(', ')}]`;
}

export function machinesLiteral(machines: number | readonly string[]): string {
  return typeof machines === 'number' ? String(machines) : listLiteral(machines);
}

/** Each job as a `.slk` file writes it. */
export function jobLiterals({ times, ids, dues, weights, machines, info }: Orders): string[] {
  return Array.from(times, (time, job) => {
    const [id, due, weight, allowed] = [ids[job], dues?.[job], weights?.[job], machines?.[job]];
    const texts = info?.flatMap(({ name, values }) =>
      values[job] === undefined ? [] : `${literal(name)}: ${literal(values[job])}`,
    );
    const more =
      (due === undefined ? '' : `, "due": ${literal(due)}`) +
      (weight === undefined ? '' : `, "weight": ${weight}`) +
      (allowed ? `, "machine": ${allowed.length === 1 ? literal(allowed[0]) : listLiteral(allowed)}` : '') +
      (texts?.length ? `, "info": { ${texts.join(', ')} }` : '');
    if (id === undefined) return more === '' ? String(time) : `{ "time": ${time}${more} }`;
    return `{ "id": ${literal(id)}, "time": ${time}${more} }`;
  });
}

/** Short cells can make a long instance, which could then not be opened. */
export function refuseIfTooLarge(text: string): void {
  if (3 * text.length <= MAX_BYTES || new Blob([text]).size <= MAX_BYTES) return;
  throw new InputError(
    'limit',
    `The instance would be over the limit of ${MAX_MEGABYTES} MB. Import fewer jobs, or shorten their ids.`,
  );
}
