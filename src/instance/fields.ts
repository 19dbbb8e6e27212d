// The one table of fields. It feeds validation, completion, hovers, quick fixes and the JSON schema.

import type { FileFormat } from '../model/problem';
import { CALENDAR_FIELDS, PERIOD_FIELDS, SHIFT_FIELDS } from './fieldTables/calendar';
import type { Field, FieldTable, Scope } from './fieldTables/field';
import { JOB_FIELDS } from './fieldTables/jobs';
import { MACHINE_FIELDS, MAINTENANCE_FIELDS, SETUPS_FIELDS, STOPPAGE_FIELDS } from './fieldTables/machines';
import { PLAN_FIELDS, WAIT_FIELDS, WINDOW_FIELDS } from './fieldTables/plan';
import { COSTS_FIELDS, INSTANCE_FIELDS } from './fieldTables/top';

export type { Field, Scope };

export const PREFIX: Record<Scope, string> = {
  instance: '',
  job: 'jobs[].',
  machine: 'machines[].',
  maintenance: 'maintenance.',
  costs: 'costs.',
  plan: 'plan.',
  wait: 'plan.sequence[].',
  window: 'plan.window.',
  calendar: 'calendar.',
  shift: 'calendar.shifts[].',
  period: 'calendar.closed[].',
  setups: 'setups.',
  stoppage: 'machines[].down[].',
};

const TABLE: Record<Scope, FieldTable> = {
  instance: INSTANCE_FIELDS,
  job: JOB_FIELDS,
  machine: MACHINE_FIELDS,
  stoppage: STOPPAGE_FIELDS,
  setups: SETUPS_FIELDS,
  maintenance: MAINTENANCE_FIELDS,
  costs: COSTS_FIELDS,
  plan: PLAN_FIELDS,
  wait: WAIT_FIELDS,
  window: WINDOW_FIELDS,
  calendar: CALENDAR_FIELDS,
  shift: SHIFT_FIELDS,
  period: PERIOD_FIELDS,
};

export const FIELDS: readonly Field[] = (Object.keys(TABLE) as Scope[]).flatMap((scope) =>
  Object.entries(TABLE[scope]).map(([key, field]) => ({ ...field, scope, key, path: PREFIX[scope] + key })),
);

export const LATEST_FORMAT = 3;
export const FORMATS = [1, 2, 3] as const;

const BY_SCOPE = FORMATS.map(
  (format) =>
    new Map(
      FIELDS.map(({ scope }) => [
        scope,
        FIELDS.filter((field) => field.scope === scope && isIn(field, format)),
      ]),
    ),
);

export function isIn({ since = 1 }: Field, format: FileFormat): boolean {
  return since <= format;
}

/** The later format that a value needs. Nothing where this format has it, or none does. */
export function formatNeeded(
  { laterValues }: Field,
  value: number | string,
  format: FileFormat,
): FileFormat | undefined {
  return laterValues && laterValues.since > format && laterValues.include(value)
    ? laterValues.since
    : undefined;
}

export function choicesIn(field: Field, format: FileFormat): string[] {
  return Object.keys(field.choices ?? {}).filter((choice) => !formatNeeded(field, choice, format));
}

export function fieldsIn(scope: Scope, format: FileFormat = LATEST_FORMAT): readonly Field[] {
  return BY_SCOPE[format - 1].get(scope) ?? [];
}

export function fieldAt(path: string): Field {
  const field = FIELDS.find((candidate) => candidate.path === path);
  if (!field) throw new Error(`No field has the path ${path}.`);
  return field;
}

export function exampleOf(field: Field): string {
  if (!field.holds || field.example) return field.example ?? '';
  const required = fieldsIn(field.holds).filter((inner) => inner.required);
  return `{ ${required.map((inner) => `"${inner.key}": ${exampleOf(inner)}`).join(', ')} }`;
}
