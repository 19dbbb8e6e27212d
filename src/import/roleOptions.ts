/** The option that gives each role to a column. */
export const ROLE_OPTIONS = {
  time: 'column',
  begin: 'begin',
  end: 'end',
  id: 'id',
  due: 'due',
  weight: 'weight',
  rank: 'rank',
  machine: 'machine',
  quantity: 'quantity',
  release: 'release',
  family: 'family',
  setup: 'setup',
} as const;

export type ChosenRole = keyof typeof ROLE_OPTIONS;
export const CHOSEN_ROLES = Object.keys(ROLE_OPTIONS) as ChosenRole[];
