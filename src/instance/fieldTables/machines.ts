import { LABELS } from '../../model/labels';
import { SETUPS_EXAMPLE, SHIFTS_EXAMPLE, type FieldTable } from './field';

export const MACHINE_FIELDS: FieldTable = {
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
  next: {
    label: 'Runs next',
    type: 'next',
    meaning:
      'The jobs that this machine runs directly after its begun steps, in this order. "maintenance" may stand before a job. Jobs that have begun are passed over.',
    example: '["RUSH-1"]',
    whenAbsent: 'the solver chooses',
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
};

export const STOPPAGE_FIELDS: FieldTable = {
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
};

export const SETUPS_FIELDS: FieldTable = {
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
};

export const MAINTENANCE_FIELDS: FieldTable = {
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
};
