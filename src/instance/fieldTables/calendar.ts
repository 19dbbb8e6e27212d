import { SHIFTS_EXAMPLE, type FieldTable } from './field';

export const CALENDAR_FIELDS: FieldTable = {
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
};

export const SHIFT_FIELDS: FieldTable = {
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
};

export const PERIOD_FIELDS: FieldTable = {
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
};
