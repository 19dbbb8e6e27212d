// The one table of fields. It feeds validation, completion, hovers, quick fixes and the JSON schema.

import { LABELS } from '../model/labels';

/** The object that a key stands in. */
export type Scope = 'instance' | 'job' | 'maintenance' | 'costs' | 'plan' | 'window';

export interface Field {
  scope: Scope;
  key: string;
  /** Where it stands in the file, such as `costs.earliness`. */
  path: string;
  label: string;
  type: 'text' | 'amount' | 'count' | 'choice' | 'id' | 'jobs' | 'sequence' | 'object';
  meaning: string;
  /** JSON text for completion and quick fixes. An object's is made from its required fields. */
  example?: string;
  required?: true;
  /** The value where the key is absent, or what its absence means. */
  default?: number | string;
  whenAbsent?: string;
  unit?: string;
  /** The article's symbol and its name. Both are accepted as keys, also at the top level. */
  symbols?: readonly string[];
  choices?: Readonly<Record<string, string>>;
  /** The scope of an object's own keys. */
  holds?: Scope;
}

const RATE_UNIT = 'cost per job and unit of time';

const PREFIX: Record<Scope, string> = {
  instance: '',
  job: 'jobs[].',
  maintenance: 'maintenance.',
  costs: 'costs.',
  plan: 'plan.',
  window: 'plan.window.',
};

const TABLE: Record<Scope, Record<string, Omit<Field, 'scope' | 'key' | 'path'>>> = {
  instance: {
    name: {
      label: 'Name',
      type: 'text',
      meaning: 'A title for the panel and for reports.',
      example: '"Press line"',
      whenAbsent: 'the file’s name',
    },
    timeUnit: {
      label: 'Time unit',
      type: 'text',
      meaning: 'The unit of all times. It is only a label: nothing is converted.',
      example: '"min"',
      whenAbsent: 'no label',
    },
    jobs: {
      label: LABELS.jobs,
      type: 'jobs',
      meaning:
        'Each job’s base time: how long it takes on a machine with no wear. Write a number, or an object with an id and a time. The order here does not matter.',
      example: '[12, 7, 30]',
      required: true,
      unit: 'time',
      symbols: ['a'],
    },
    deterioration: {
      label: LABELS.deterioration,
      type: 'amount',
      meaning:
        'How fast the machine slows. A job takes its base time plus this rate times the wear: the running time since the last maintenance. At 0.05, a job that starts after 100 minutes takes 5 minutes longer.',
      example: '0.05',
      default: 0,
      unit: 'time per unit of wear',
      symbols: ['b'],
    },
    maintenance: {
      label: 'Maintenance',
      type: 'object',
      meaning: 'Work between two jobs that takes the wear back to 0. The solver decides whether and when.',
      whenAbsent: 'the machine is never maintained',
      holds: 'maintenance',
    },
    costs: {
      label: 'Cost rates',
      type: 'object',
      meaning: 'What it costs to miss a due window, and to quote a late or a wide one.',
      required: true,
      holds: 'costs',
    },
    dueWindow: {
      label: LABELS.dueWindow,
      type: 'choice',
      meaning: 'The kind of due window that the solver quotes.',
      example: '"slack"',
      default: 'slack',
      choices: {
        slack: 'Each job has its own window: its duration plus two offsets that all jobs share.',
        common: 'All jobs share one window, as when a whole order has one delivery slot.',
      },
    },
    plan: {
      label: 'Your plan',
      type: 'object',
      meaning: 'A schedule of your own, to be priced beside the optimum.',
      whenAbsent: 'only the optimum is shown',
      holds: 'plan',
    },
  },
  job: {
    id: {
      label: 'Job id',
      type: 'id',
      meaning: 'The job’s name in results and in the plan. Ids are compared as text, and are unique.',
      example: '"bracket"',
      whenAbsent: 'the job’s place in the list, from 1',
    },
    time: {
      label: 'Base time',
      type: 'amount',
      meaning: 'How long the job takes on a machine with no wear.',
      example: '10',
      required: true,
      unit: 'time',
      symbols: ['a'],
    },
  },
  maintenance: {
    baseTime: {
      label: LABELS['maintenance.baseTime'],
      type: 'amount',
      meaning: 'How long a maintenance takes on a machine with no wear.',
      example: '10',
      required: true,
      unit: 'time',
      symbols: ['μ', 'mu'],
    },
    deterioration: {
      label: LABELS['maintenance.deterioration'],
      type: 'amount',
      meaning: 'A maintenance takes longer the later it comes: its base time plus this rate times the wear.',
      example: '0.1',
      default: 0,
      unit: 'time per unit of wear',
      symbols: ['σ', 'sigma'],
    },
    maxCount: {
      label: LABELS['maintenance.maxCount'],
      type: 'count',
      meaning: 'The most maintenances allowed. The solver uses only as many as pay; 0 means none.',
      example: '2',
      default: 1,
    },
  },
  costs: {
    earliness: {
      label: LABELS['costs.earliness'],
      type: 'amount',
      meaning: 'Prices the time by which a job ends before its due window opens, such as storage.',
      example: '4',
      required: true,
      unit: RATE_UNIT,
      symbols: ['α', 'alpha'],
    },
    tardiness: {
      label: LABELS['costs.tardiness'],
      type: 'amount',
      meaning: 'Prices the time by which a job ends after its due window closes, such as a penalty.',
      example: '15',
      required: true,
      unit: RATE_UNIT,
      symbols: ['β', 'beta'],
    },
    windowStart: {
      label: LABELS['costs.windowStart'],
      type: 'amount',
      meaning: 'Prices the time until a job’s due window opens: a late promise is less attractive.',
      example: '5',
      required: true,
      unit: RATE_UNIT,
      symbols: ['γ', 'gamma'],
    },
    windowSize: {
      label: LABELS['costs.windowSize'],
      type: 'amount',
      meaning: 'Prices the length of a job’s due window: a vague promise is less attractive.',
      example: '6',
      required: true,
      unit: RATE_UNIT,
      symbols: ['δ', 'delta'],
    },
  },
  plan: {
    sequence: {
      label: 'Sequence',
      type: 'sequence',
      meaning: 'Every job’s id once, in running order, with "maintenance" wherever one takes place.',
      example: '[]',
      required: true,
    },
    window: {
      label: 'Your window',
      type: 'object',
      meaning: 'The window that you quote: the two offsets of slack windows, or the common window itself.',
      whenAbsent: 'the best window for the sequence',
      holds: 'window',
    },
  },
  window: {
    start: {
      label: 'Window opens',
      type: 'amount',
      meaning: 'When the window opens (q1). A slack window opens this long after the job’s own duration.',
      example: '0',
      required: true,
      unit: 'time',
    },
    end: {
      label: 'Window closes',
      type: 'amount',
      meaning: 'When the window closes (q2). It is no earlier than the start.',
      example: '100',
      required: true,
      unit: 'time',
    },
  },
};

export const FIELDS: readonly Field[] = (Object.keys(TABLE) as Scope[]).flatMap((scope) =>
  Object.entries(TABLE[scope]).map(([key, field]) => ({ ...field, scope, key, path: PREFIX[scope] + key })),
);

const BY_SCOPE = new Map(FIELDS.map(({ scope }) => [scope, FIELDS.filter((field) => field.scope === scope)]));

export function fieldsIn(scope: Scope): readonly Field[] {
  return BY_SCOPE.get(scope) ?? [];
}

export function fieldAt(path: string): Field {
  const field = FIELDS.find((candidate) => candidate.path === path);
  if (!field) throw new Error(`No field has the path ${path}.`);
  return field;
}

export function exampleOf(field: Field): string {
  if (!field.holds) return field.example ?? '';
  const required = fieldsIn(field.holds).filter((inner) => inner.required);
  return `{ ${required.map((inner) => `"${inner.key}": ${exampleOf(inner)}`).join(', ')} }`;
}
