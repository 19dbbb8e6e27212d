// Holds a program's plain objects against the table of fields.

import { InputError } from '../model/errors';
import type { FileFormat } from '../model/problem';
import { quote } from '../text/printable';
import { fieldsIn, type Field, type Scope } from './fields';
import { matchKey } from './keys';
import { idFault, missingField, numberFault, wrongType, type Fault } from './rules';

const NUMERIC: Field['type'][] = ['amount', 'moment', 'weight', 'count', 'format', 'machines'];

export function raise(fault: Fault | undefined): void {
  if (fault) throw new InputError(fault.code, fault.message);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function' || typeof value === 'bigint') return `a ${typeof value}`;
  return isRecord(value) ? 'an object' : String(value);
}

export function checkObject(
  object: Record<string, unknown>,
  scope: Scope,
  prefix: string,
  format: FileFormat,
): void {
  for (const key in object) {
    const match = matchKey(scope, key, format);
    if (match.kind === 'refused') {
      if (match.isError) raise({ ...match.fault, message: `${quote(prefix + key)} ${match.fault.message}` });
    } else if (match.kind !== 'unknown' && (match.field.key !== key || match.field.scope !== scope))
      raise({
        code: 'misspelt-key',
        message: `${quote(prefix + key)} is not a field. Write "${match.field.path}".`,
      });
  }
  for (const field of fieldsIn(scope, format)) {
    const value = object[field.key];
    if (value !== undefined) checkValue(value, field, prefix + field.key, format);
    else if (field.required && !(field.forOpenJobs && format > 1))
      raise(missingField(`"${prefix}${field.key}"`, field));
  }
}

export function checkValue(value: unknown, field: Field, path: string, format: FileFormat): void {
  const subject = `"${path}"`;
  if (field.holds && isRecord(value)) checkObject(value, field.holds, `${path}.`, format);
  else if (typeof value === 'number' && NUMERIC.includes(field.type))
    raise(numberFault(subject, value, field));
  else if (field.type === 'id' && isId(value)) raise(idFault(subject, String(value)));
  else if (!hasType(value, field)) raise(wrongType(subject, describeValue(value), field));
}

function isId(value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value);
}

function hasType(value: unknown, { type, choices }: Field): boolean {
  if (type === 'jobs') return Array.isArray(value) || value instanceof Float64Array;
  if (type === 'machines' || type === 'shifts' || type === 'closed') return Array.isArray(value);
  if (type === 'days')
    return Array.isArray(value) && Array.from(value).every((day) => typeof day === 'string');
  if (type === 'info') return isRecord(value) && Object.values(value).every(isId);
  if (type === 'ids' && isId(value)) return true;
  if (type === 'sequence' || type === 'ids') return Array.isArray(value) && Array.from(value).every(isId);
  if (typeof value !== 'string') return false;
  return choices ? Object.hasOwn(choices, value) : ['text', 'moment', 'date', 'clock'].includes(type);
}
