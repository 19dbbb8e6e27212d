// Holds a program's plain objects against the table of fields.

import { InputError } from '../model/errors';
import type { FileFormat } from '../model/problem';
import { quote } from '../text/printable';
import { isFault } from './dates';
import { choicesIn, fieldsIn, type Field, type Scope } from './fields';
import { matchKey } from './keys';
import { idFault, missingField, numberFault, unlessLater, wrongType, type Fault } from './rules';

const NUMERIC: Field['type'][] = ['amount', 'moment', 'weight', 'speed', 'count', 'format', 'machines'];

export function raise(fault: Fault | undefined): void {
  if (fault) throw new InputError(fault.code, fault.message);
}

export function unlessFault<Value>(value: Value | Fault): Value {
  if (isFault(value)) throw new InputError(value.code, value.message);
  return value;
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
    raise(numberFault(subject, value, field, format));
  else if (field.type === 'id' && isId(value)) raise(idFault(subject, String(value)));
  else if (!hasType(value, field, format)) {
    const fault = wrongType(subject, describeValue(value), field, format);
    raise(typeof value === 'string' ? unlessLater(fault, field, value, format) : fault);
  }
}

function isId(value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value);
}

function hasType(value: unknown, field: Field, format: FileFormat): boolean {
  const { type, choices } = field;
  if (type === 'source') return true;
  if (type === 'jobs') return Array.isArray(value) || value instanceof Float64Array;
  if (type === 'machines' || type === 'shifts' || type === 'closed' || type === 'down')
    return Array.isArray(value);
  if (type === 'days')
    return Array.isArray(value) && Array.from(value).every((day) => typeof day === 'string');
  if (type === 'info') return isRecord(value) && Object.values(value).every(isId);
  if (type === 'rows' || type === 'timeOn') return isRecord(value);
  if ((type === 'ids' || type === 'family') && isId(value)) return true;
  if (type === 'sequence' && format > 2)
    return Array.isArray(value) && Array.from(value).every((item) => isId(item) || isRecord(item));
  if (type === 'sequence' || type === 'next' || type === 'ids' || type === 'families')
    return Array.isArray(value) && Array.from(value).every(isId);
  if (typeof value !== 'string') return false;
  return choices
    ? choicesIn(field, format).includes(value)
    : ['text', 'moment', 'date', 'clock'].includes(type);
}
