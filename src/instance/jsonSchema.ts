import { MAINTENANCE, type FileFormat } from '../model/problem';
import { WEEKDAYS } from '../text/dates';
import { choicesIn, fieldsIn, type Field, type Scope } from './fields';
import { MAX_FAMILIES, MAX_JOBS, MAX_MACHINES, MAX_STOPPAGES } from './limits';

const CLOCK = String.raw`\d\d?:\d\d(:\d\d)?`;

type Schema = Record<string, unknown>;

/** The JSON schema of a `.slk` file in its proper spelling. */
export function jsonSchema(): Schema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'SLK Scheduler instance',
    type: 'object',
    ...ifFormat(3, ifFormat(2, objectSchema('instance', 1))),
  };
}

function ifFormat(format: FileFormat, otherwise: Schema): Schema {
  return {
    if: { required: ['slk'], properties: { slk: { const: format } } },
    then: objectSchema('instance', format),
    else: otherwise,
  };
}

function objectSchema(scope: Scope, format: FileFormat): Schema {
  const fields = fieldsIn(scope, format);
  const described = fields.map((field) => [
    field.key,
    { description: field.meaning, default: field.default, ...valueSchema(field, format) },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(
      scope === 'instance'
        ? [['$schema', { type: 'string' }], ['slk', { const: format }], ...described]
        : described,
    ),
    required: fields
      .filter((field) => field.required && !(field.forOpenJobs && format > 1))
      .map((field) => field.key),
    additionalProperties: false,
  };
}

function valueSchema(field: Field, format: FileFormat): Schema {
  const amount = { type: 'number', minimum: 0 };
  const date = { type: 'string', pattern: String.raw`^\d{4}-\d\d-\d\d([T ]${CLOCK})?$` };
  const id = { anyOf: [{ type: 'string', pattern: '\\S' }, { type: 'number' }] };
  const isWidened = field.laterValues !== undefined && field.laterValues.since <= format;
  const positive = { type: 'number', exclusiveMinimum: 0 };
  const schemas: Record<Field['type'], () => Schema> = {
    text: () => ({ type: 'string' }),
    amount: () => amount,
    moment: () => ({ anyOf: [isWidened ? { type: 'number' } : amount, date] }),
    date: () => date,
    clock: () => ({ type: 'string', pattern: `^${CLOCK}$` }),
    days: () => ({ type: 'array', items: { enum: WEEKDAYS.flatMap((day) => [day.slice(0, 3), day]) } }),
    shifts: () => ({ type: 'array', items: objectSchema('shift', format) }),
    closed: () => ({ type: 'array', items: { anyOf: [date, objectSchema('period', format)] } }),
    info: () => ({
      type: 'object',
      additionalProperties: { anyOf: [{ type: 'string' }, { type: 'number' }] },
    }),
    weight: () => (isWidened ? amount : positive),
    speed: () => positive,
    family: () => id,
    families: () => ({ type: 'array', uniqueItems: true, maxItems: MAX_FAMILIES, items: id }),
    rows: () => ({
      type: 'object',
      additionalProperties: { type: 'array', items: { anyOf: [amount, { type: 'null' }] } },
    }),
    timeOn: () => ({ type: 'object', additionalProperties: amount }),
    down: () => ({ type: 'array', maxItems: MAX_STOPPAGES, items: objectSchema('stoppage', format) }),
    format: () => ({ const: format }),
    ids: () => ({ anyOf: [...id.anyOf, { type: 'array', minItems: 1, items: id }] }),
    machines: () => ({
      anyOf: [
        { type: 'integer', minimum: 1, maximum: MAX_MACHINES },
        {
          type: 'array',
          minItems: 1,
          maxItems: MAX_MACHINES,
          items: { anyOf: [id.anyOf[0], objectSchema('machine', format)] },
        },
      ],
    }),
    count: () => ({ type: 'integer', minimum: 0 }),
    choice: () => ({ enum: choicesIn(field, format) }),
    id: () => ({ ...id, not: { const: MAINTENANCE } }),
    jobs: () => ({
      type: 'array',
      minItems: 1,
      maxItems: MAX_JOBS,
      items: { anyOf: [amount, objectSchema('job', format)] },
    }),
    sequence: () => ({
      type: 'array',
      items: format > 2 ? { anyOf: [...id.anyOf, objectSchema('wait', format)] } : id,
    }),
    next: () => ({ type: 'array', items: id }),
    source: () => ({ type: 'object' }),
    object: () => objectSchema(field.holds ?? 'instance', format),
  };
  return schemas[field.type]();
}
