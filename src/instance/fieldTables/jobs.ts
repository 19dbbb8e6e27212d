import type { FieldTable } from './field';

export const JOB_FIELDS: FieldTable = {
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
  end: {
    label: 'Real end',
    type: 'moment',
    meaning:
      'When a job of the plan really ended, or is now expected to. The job counts as begun, and its machine goes on from then. It needs "now". With a calendar it may be a date, and a date alone means the end of that day.',
    example: '520',
    unit: 'time',
    whenAbsent: 'as the plan plays out',
    meansEndOfDay: true,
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
};
