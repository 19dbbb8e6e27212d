// The one table of fields. It feeds validation, completion, hovers, quick fixes and the JSON schema.

import { LABELS } from '../model/labels';
import type { FileFormat } from '../model/problem';

/** The object that a key stands in. */
export type Scope =
  | 'instance'
  | 'job'
  | 'machine'
  | 'maintenance'
  | 'costs'
  | 'plan'
  | 'window'
  | 'calendar'
  | 'shift'
  | 'period'
  | 'setups'
  | 'stoppage';

export interface Field {
  scope: Scope;
  key: string;
  /** Where it stands in the file, such as `costs.earliness`. */
  path: string;
  label: string;
  type:
    | 'text'
    | 'amount'
    | 'moment'
    | 'date'
    | 'clock'
    | 'days'
    | 'shifts'
    | 'closed'
    | 'info'
    | 'weight'
    | 'speed'
    | 'family'
    | 'families'
    | 'rows'
    | 'timeOn'
    | 'down'
    | 'count'
    | 'choice'
    | 'id'
    | 'ids'
    | 'format'
    | 'jobs'
    | 'machines'
    | 'sequence'
    | 'object';
  meaning: string;
  /** JSON text for completion and quick fixes. An object's is made from its required fields. */
  example?: string;
  required?: true;
  /** It is required only for the sake of jobs without a due date. */
  forOpenJobs?: true;
  /** The first format that has it. In an earlier one the key is the user's own, and is ignored. */
  since?: FileFormat;
  /** Values that only a later format allows. */
  laterValues?: { since: FileFormat; include: (value: number | string) => boolean };
  /** A date alone stands for the end of that day, and not its beginning. */
  meansEndOfDay?: true;
  /** The value where the key is absent, or what its absence means. */
  default?: number | string;
  whenAbsent?: string;
  unit?: string;
  /** The article's symbol and its name. Both are accepted as keys, also at the top level. */
  symbols?: readonly string[];
  choices?: Readonly<Record<string, string>>;
  /** The scope of an object's own keys. */
  holds?: Scope;
  /** The scope of the keys of the objects in a list. */
  lists?: Scope;
}

const RATE_UNIT = 'cost per job and unit of time';

const SHIFTS_EXAMPLE = '[{ "days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "from": "06:00", "to": "14:00" }]';
const SETUPS_EXAMPLE = '{ "default": 30 }';

const PREFIX: Record<Scope, string> = {
  instance: '',
  job: 'jobs[].',
  machine: 'machines[].',
  maintenance: 'maintenance.',
  costs: 'costs.',
  plan: 'plan.',
  window: 'plan.window.',
  calendar: 'calendar.',
  shift: 'calendar.shifts[].',
  period: 'calendar.closed[].',
  setups: 'setups.',
  stoppage: 'machines[].down[].',
};

const TABLE: Record<Scope, Record<string, Omit<Field, 'scope' | 'key' | 'path'>>> = {
  instance: {
    slk: {
      label: 'Format',
      type: 'format',
      meaning:
        'The file’s format. Format 2 has machines, due dates, weights, a calendar and the worst-job objective. Format 3 adds setups, releases, unlike machines and stoppages.',
      example: '3',
      default: 1,
      since: 2,
    },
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
      meaning:
        'The unit of all times. With a calendar it is seconds, minutes or hours. Otherwise it is only a label.',
      example: '"min"',
      whenAbsent: 'no label',
    },
    machines: {
      label: 'Machines',
      type: 'machines',
      lists: 'machine',
      meaning: 'How many machines there are, or a list of them with their ids and whatever sets them apart.',
      example: '2',
      default: 1,
      since: 2,
    },
    jobs: {
      label: LABELS.jobs,
      type: 'jobs',
      lists: 'job',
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
    setups: {
      label: 'Setups',
      type: 'object',
      meaning:
        'How long it takes to change a machine over from one family of jobs to another. A setup lies directly before its job, and adds no wear.',
      example: SETUPS_EXAMPLE,
      whenAbsent: 'only the jobs’ own "setup" counts',
      holds: 'setups',
      since: 3,
    },
    costs: {
      label: 'Cost rates',
      type: 'object',
      meaning: 'What it costs to miss a due window, and to quote a late or a wide one.',
      required: true,
      forOpenJobs: true,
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
    objective: {
      label: 'Objective',
      type: 'choice',
      meaning: 'What the solver makes as small as it can.',
      example: '"total"',
      default: 'total',
      choices: {
        total: 'The sum of the jobs’ costs.',
        worst: 'The cost of the dearest job, so that no customer fares much worse than the others.',
        makespan: 'The end of the last job. It needs no cost rates, and quotes no windows.',
      },
      laterValues: { since: 3, include: (choice) => choice === 'makespan' },
      since: 2,
    },
    calendar: {
      label: 'Calendar',
      type: 'object',
      meaning:
        'When the machines work. With it, times are shown as days and clock times, and due dates can be dates. Costs count working time only.',
      whenAbsent: 'times are counted from 0',
      holds: 'calendar',
      since: 2,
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
    due: {
      label: 'Due date',
      type: 'moment',
      meaning:
        'The time by which the job is promised. It pays tardiness after that, and nothing for ending early. With a calendar it may be a date, and a date alone means the end of that day.',
      example: '480',
      unit: 'time',
      whenAbsent: 'the job is open, and is quoted a window',
      laterValues: { since: 3, include: (due) => Number(due) < 0 },
      meansEndOfDay: true,
      since: 2,
    },
    weight: {
      label: 'Weight',
      type: 'weight',
      meaning: 'Multiplies the job’s cost: a job of weight 3 counts as much as three of weight 1.',
      example: '2',
      default: 1,
      laterValues: { since: 3, include: (weight) => weight === 0 },
      since: 2,
    },
    machine: {
      label: 'Allowed machines',
      type: 'ids',
      meaning: 'The id of the machine that the job must run on, or a list of those that it may run on.',
      example: '"machine 1"',
      whenAbsent: 'any machine',
      since: 2,
    },
    release: {
      label: 'Release',
      type: 'moment',
      meaning:
        'The earliest time at which the job may start, such as when its material comes. Its setup may be done before. With a calendar it may be a date, and a date alone means the beginning of that day.',
      example: '120',
      default: 0,
      unit: 'time',
      since: 3,
    },
    family: {
      label: 'Family',
      type: 'family',
      meaning:
        'What the machine must be set up for, such as a colour or a die. Jobs of one family follow each other with no setup, unless the table gives one.',
      example: '"white"',
      whenAbsent: 'a family of its own, named by the job’s id',
      since: 3,
    },
    setup: {
      label: 'Setup time',
      type: 'amount',
      meaning: 'How long the setup for this job takes after another family, where the table gives no time.',
      example: '20',
      whenAbsent: 'the default of "setups", or else 0',
      unit: 'time',
      since: 3,
    },
    timeOn: {
      label: 'Time by machine',
      type: 'timeOn',
      meaning:
        'The job’s base time on certain machines, by their ids. There it replaces the time divided by the speed. It does not tie the job to them.',
      example: '{ "Press B": 40 }',
      whenAbsent: 'its time, divided by the machine’s speed',
      unit: 'time',
      since: 3,
    },
    info: {
      label: 'Information',
      type: 'info',
      meaning:
        'Texts of your own, by name. They are shown in the hover, the table, the run list and the CSV, and change nothing.',
      example: '{ "Customer": "North" }',
      whenAbsent: 'none',
      since: 2,
    },
  },
  machine: {
    id: {
      label: 'Machine id',
      type: 'id',
      meaning:
        'The machine’s name in results, in the jobs and in the plan. No job and no other machine may have it.',
      example: '"Press A"',
      whenAbsent: '"machine 1", "machine 2" and so on',
      since: 2,
    },
    wear: {
      label: 'Wear at the start',
      type: 'amount',
      meaning: 'How long the machine has run since its last maintenance.',
      example: '240',
      default: 0,
      unit: 'time',
      since: 2,
    },
    freeAt: {
      label: 'Free at',
      type: 'moment',
      meaning:
        'When the machine can start. With a calendar it may be a date, and a date alone means the beginning of that day.',
      example: '30',
      default: 0,
      unit: 'time',
      since: 2,
    },
    speed: {
      label: 'Speed',
      type: 'speed',
      meaning:
        'Divides each job’s time: at 1.25, a job of 100 minutes takes 80. Setups and maintenances keep their times.',
      example: '1.25',
      default: 1,
      since: 3,
    },
    family: {
      label: 'Family at the start',
      type: 'family',
      meaning: 'The family that the machine is set up for when it is first free.',
      example: '"white"',
      whenAbsent: 'none, so the first job needs its own setup or the default one',
      since: 3,
    },
    down: {
      label: 'Stoppages',
      type: 'down',
      lists: 'stoppage',
      meaning:
        'Periods in which the machine stands still. A job, setup or maintenance pauses there, and goes on after.',
      example: '[{ "from": 240, "to": 300 }]',
      whenAbsent: 'none',
      since: 3,
    },
    shifts: {
      label: 'Own shifts',
      type: 'shifts',
      lists: 'shift',
      meaning:
        'This machine’s working hours, in place of the calendar’s. The calendar’s closed dates still hold.',
      example: SHIFTS_EXAMPLE,
      whenAbsent: 'the calendar’s',
      since: 3,
    },
    deterioration: {
      label: 'Own deterioration rate',
      type: 'amount',
      meaning: 'How fast this machine slows, in place of the shop’s rate.',
      example: '0.04',
      whenAbsent: 'the shop’s',
      unit: 'time per unit of wear',
      since: 3,
    },
    maintenance: {
      label: 'Own maintenance',
      type: 'object',
      meaning:
        'This machine’s maintenance. It replaces the shop’s whole, so a key that is left out has its default.',
      whenAbsent: 'the shop’s',
      holds: 'maintenance',
      since: 3,
    },
    setups: {
      label: 'Own setups',
      type: 'object',
      meaning: 'This machine’s setup times. They replace the shop’s whole.',
      example: SETUPS_EXAMPLE,
      whenAbsent: 'the shop’s',
      holds: 'setups',
      since: 3,
    },
  },
  stoppage: {
    from: {
      label: 'Stoppage begins',
      type: 'moment',
      meaning:
        'When the machine stops. With a calendar it may be a date, and a date alone means the beginning of that day.',
      example: '240',
      required: true,
      unit: 'time',
      since: 3,
    },
    to: {
      label: 'Stoppage ends',
      type: 'moment',
      meaning:
        'When the machine runs again. With a calendar it may be a date, and a date alone means the end of that day.',
      example: '300',
      required: true,
      meansEndOfDay: true,
      unit: 'time',
      since: 3,
    },
  },
  setups: {
    default: {
      label: 'Default setup',
      type: 'amount',
      meaning: 'The setup between two different families, where neither the table nor the job gives a time.',
      example: '30',
      default: 0,
      unit: 'time',
      since: 3,
    },
    to: {
      label: 'Columns of the setup table',
      type: 'families',
      meaning: 'The families that the table leads to, in the order of its columns.',
      example: '["white", "black"]',
      whenAbsent: 'no table',
      since: 3,
    },
    from: {
      label: 'Rows of the setup table',
      type: 'rows',
      meaning:
        'For each family that a machine may be set up for, the time to each family in "to". Write null where the job’s own setup or the default applies.',
      example: '{ "white": [0, 10], "black": [90, 0] }',
      whenAbsent: 'no table',
      unit: 'time',
      since: 3,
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
      meaning:
        'The most maintenances allowed on each machine. The solver uses only as many as pay; 0 means none.',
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
      forOpenJobs: true,
      unit: RATE_UNIT,
      symbols: ['α', 'alpha'],
    },
    tardiness: {
      label: LABELS['costs.tardiness'],
      type: 'amount',
      meaning: 'Prices the time by which a job ends after its due window closes, such as a penalty.',
      example: '15',
      required: true,
      forOpenJobs: true,
      unit: RATE_UNIT,
      symbols: ['β', 'beta'],
    },
    windowStart: {
      label: LABELS['costs.windowStart'],
      type: 'amount',
      meaning: 'Prices the time until a job’s due window opens: a late promise is less attractive.',
      example: '5',
      required: true,
      forOpenJobs: true,
      unit: RATE_UNIT,
      symbols: ['γ', 'gamma'],
    },
    windowSize: {
      label: LABELS['costs.windowSize'],
      type: 'amount',
      meaning: 'Prices the length of a job’s due window: a vague promise is less attractive.',
      example: '6',
      required: true,
      forOpenJobs: true,
      unit: RATE_UNIT,
      symbols: ['δ', 'delta'],
    },
    lateJob: {
      label: LABELS['costs.lateJob'],
      type: 'amount',
      meaning:
        'A charge for each promised job that is late at all, times its weight. It makes one order that is an hour late cheaper than four that just miss their van.',
      example: '240',
      default: 0,
      unit: 'cost per job',
      since: 3,
    },
    setup: {
      label: LABELS['costs.setup'],
      type: 'amount',
      meaning: 'Prices the time spent on setups, such as labour and scrap. Weights do not apply to it.',
      example: '0.5',
      default: 0,
      unit: 'cost per unit of time',
      since: 3,
    },
  },
  plan: {
    sequence: {
      label: 'Sequence',
      type: 'sequence',
      meaning:
        'Every job’s id once, in running order, with "maintenance" wherever one takes place. In format 2 a machine’s id begins that machine’s part.',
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
  calendar: {
    start: {
      label: 'Start',
      type: 'date',
      meaning: 'When the schedule begins, in local time. A date alone is its 00:00.',
      example: '"2027-01-11 06:00"',
      required: true,
      since: 2,
    },
    shifts: {
      label: 'Shifts',
      type: 'shifts',
      lists: 'shift',
      meaning: 'The working hours. A job pauses between two shifts, so a lunch break is the gap between two.',
      example: SHIFTS_EXAMPLE,
      whenAbsent: 'round the clock',
      since: 2,
    },
    closed: {
      label: 'Closed dates',
      type: 'closed',
      lists: 'period',
      meaning: 'Dates on which no shift starts: single ones, or periods with "from" and "to".',
      example: '["2027-01-13"]',
      whenAbsent: 'none',
      since: 2,
    },
  },
  shift: {
    days: {
      label: 'Days',
      type: 'days',
      meaning: 'The weekdays on which the shift starts.',
      example: '["Mon", "Tue", "Wed", "Thu", "Fri"]',
      whenAbsent: 'every day',
      since: 2,
    },
    from: {
      label: 'Shift begins',
      type: 'clock',
      meaning: 'The clock time at which the shift begins.',
      example: '"06:00"',
      required: true,
      since: 2,
    },
    to: {
      label: 'Shift ends',
      type: 'clock',
      meaning:
        'The clock time at which the shift ends, up to 24:00. One that is not after "from" is on the next day.',
      example: '"14:00"',
      required: true,
      since: 2,
    },
  },
  period: {
    from: {
      label: 'First closed day',
      type: 'date',
      meaning: 'The first day of a closed period.',
      example: '"2027-01-18"',
      required: true,
      since: 2,
    },
    to: {
      label: 'Last closed day',
      type: 'date',
      meaning: 'The last day of a closed period. It is closed too.',
      example: '"2027-01-19"',
      required: true,
      since: 2,
    },
  },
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
