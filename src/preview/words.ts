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
  info: 'Info',
  begin: 'Started',
  end: 'Ended',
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
} satisfies Partial<Record<keyof Choices, string>>;

const LABELS: Record<string, string | undefined> = {
  ...ROLE_LABELS,
  ...OPTION_LABELS,
  column: ROLE_LABELS.time,
  skip: 'Take',
  keep: 'Take',
};

/** Messages name the command line's flags. Here they name the controls. */
export function inPageWords(message: string): string {
  return message.replace(/"[^"]*"|--([a-z]+)/g, (text, flag?: string) =>
    flag && LABELS[flag] ? `“${LABELS[flag]}”` : text,
  );
}
