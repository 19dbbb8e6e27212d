import type { FieldTable } from './field';

export const PLAN_FIELDS: FieldTable = {
  sequence: {
    label: 'Sequence',
    type: 'sequence',
    meaning:
      'Every job’s id once, in running order, with "maintenance" wherever one takes place. From format 2 on a machine’s id begins that machine’s part. In format 3 it may hold waits, and jobs that it lacks are new.',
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
};

export const WAIT_FIELDS: FieldTable = {
  waitUntil: {
    label: 'Wait until',
    type: 'moment',
    meaning:
      'Holds the machine’s next step, and its setup, back until then. It is written for you where a step would otherwise slip into the past.',
    example: '480',
    required: true,
    unit: 'time',
    since: 3,
  },
};

export const WINDOW_FIELDS: FieldTable = {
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
};
