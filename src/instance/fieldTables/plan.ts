import type { FieldTable } from './field';

export const PLAN_FIELDS: FieldTable = {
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
