import { LABELS } from '../../model/labels';
import { SETUPS_EXAMPLE, type FieldTable } from './field';

const RATE_UNIT = 'cost per job and unit of time';

export const INSTANCE_FIELDS: FieldTable = {
  slk: {
    label: 'Format',
    type: 'format',
    meaning:
      'The file’s format. Format 2 has machines, due dates, weights, a calendar and the worst-job objective. Format 3 adds setups, releases, unlike machines, stoppages, and a week in progress.',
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
  now: {
    label: 'Now',
    type: 'moment',
    meaning:
      'How far the week has got. The steps of the plan that have begun by then stay as they are, and no other starts before it. With a calendar it may be a date, and a date alone means the beginning of that day.',
    example: '480',
    unit: 'time',
    whenAbsent: 'nothing has begun',
    since: 3,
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
    meaning: 'A schedule of your own, or one that you have accepted. It is priced beside the best one.',
    whenAbsent: 'only the optimum is shown',
    holds: 'plan',
  },
  source: {
    label: 'Source of the jobs',
    type: 'source',
    meaning:
      'The recipe by which the jobs were imported: the order list, what its columns mean, and what it last gave. The import writes it, and "Update from the order list" follows it. It changes no schedule, and nothing is read until you ask.',
    example: '{ "list": "orders.csv", "id": "Order", "column": "Time" }',
    whenAbsent: 'each import starts afresh',
    since: 3,
  },
};

export const COSTS_FIELDS: FieldTable = {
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
};
