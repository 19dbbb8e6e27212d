import { MAINTENANCE } from '../model/problem';
import { fieldsIn, type Field, type Scope } from './fields';
import { MAX_JOBS } from './limits';

type Schema = Record<string, unknown>;

/** The JSON schema of a `.slk` file in its proper spelling. */
export function jsonSchema(): Schema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'SLK Scheduler instance',
    ...objectSchema('instance'),
  };
}

function objectSchema(scope: Scope): Schema {
  const fields = fieldsIn(scope);
  const described = fields.map((field) => [
    field.key,
    { description: field.meaning, default: field.default, ...valueSchema(field) },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(
      scope === 'instance' ? [['$schema', { type: 'string' }], ...described] : described,
    ),
    required: fields.filter((field) => field.required).map((field) => field.key),
    additionalProperties: false,
  };
}

function valueSchema(field: Field): Schema {
  const amount = { type: 'number', minimum: 0 };
  const id = { anyOf: [{ type: 'string', pattern: '\\S' }, { type: 'number' }] };
  const schemas: Record<Field['type'], () => Schema> = {
    text: () => ({ type: 'string' }),
    amount: () => amount,
    count: () => ({ type: 'integer', minimum: 0 }),
    choice: () => ({ enum: Object.keys(field.choices ?? {}) }),
    id: () => ({ ...id, not: { const: MAINTENANCE } }),
    jobs: () => ({
      type: 'array',
      minItems: 1,
      maxItems: MAX_JOBS,
      items: { anyOf: [amount, objectSchema('job')] },
    }),
    sequence: () => ({ type: 'array', items: id }),
    object: () => objectSchema(field.holds ?? 'instance'),
  };
  return schemas[field.type]();
}
