// What the page calls the import's options and roles.

import type { Choices } from '../import/choices';
import type { PreviewRole } from '../import/preview';

export const ROLE_LABELS: Record<PreviewRole, string> = {
  ignore: 'Ignore',
  id: 'Id',
  time: 'Time',
  quantity: 'Quantity',
  due: 'Due date',
  weight: 'Weight',
  rank: 'Rank (1 first)',
  machine: 'Machine',
  release: 'Release',
  family: 'Family',
  setup: 'Setup time',
  timeOn: 'Time on this machine',
  tick: 'Ticks for this machine',
  info: 'Info',
  begin: 'Started',
  end: 'Ended',
  operand: 'In the formula',
  consulted: 'Looked at',
  unit: 'Unit',
  beginDay: 'Started on',
  endDay: 'Ended on',
};

export const OPTION_LABELS = {
  sheet: 'Sheet',
  instance: 'Instance',
  encoding: 'Encoding',
  separator: 'Separator',
  dates: 'Date order',
  unit: 'Unit',
  start: 'Start',
  shifts: 'Shifts',
  machines: 'Machines',
  header: 'Header row',
  layout: 'Jobs run',
  decimal: 'Decimal mark',
  clock: '1:30 means',
  quotes: 'Quotes',
  hidden: 'Hidden rows',
  each: 'Time of one piece',
  time: 'Time as a formula',
  where: 'Only rows where',
  repeats: 'Rows with one id are',
  setups: 'Table of setups',
  'machine-table': 'Table of machines',
  join: 'Table to look up in',
  on: 'Matched on',
} satisfies Partial<Record<keyof Choices, string>>;

const LABELS: Record<string, string | undefined> = {
  ...ROLE_LABELS,
  ...OPTION_LABELS,
  column: ROLE_LABELS.time,
  'time-on': ROLE_LABELS.timeOn,
  'keep-plan': 'Update',
  skip: 'Take',
  keep: 'Take',
};

/** Messages name the command line's flags. Here they name the controls. */
export function inPageWords(message: string): string {
  return message.replace(/"[^"]*"|--([a-z]+(?:-[a-z]+)?)/g, (text, flag?: string) =>
    flag && LABELS[flag] ? `“${LABELS[flag]}”` : text,
  );
}
