// What the user has picked on the page, and the import's choices that it comes to.

import type { Choices } from '../import/choices';
import type { PreviewRole } from '../import/preview';
import { ROLE_OPTIONS, type ChosenRole } from '../import/roleOptions';
import { RowSet } from '../import/rowSet';

export interface Selection {
  options: Choices;
  /** By column, the latest last. Arrow keys pass through the roles in a list, which must not unseat other columns for good. */
  roles: [column: number, role: PreviewRole][];
}

export const FIRST_SELECTION: Selection = { options: { all: true }, roles: [] };

const LISTS = ['info', 'ignore'] as const;
const COLUMN_OPTIONS = Object.values(ROLE_OPTIONS);
/** After one of these, the numbers of rows and columns mean something else. */
const RESHAPING: (keyof Choices)[] = ['sheet', 'instance', 'separator', 'quotes', 'layout'];
const RIVALS: Partial<Record<keyof Choices, (keyof Choices)[]>> = {
  column: ['begin', 'end', 'each'],
  begin: ['column', 'each'],
  end: ['column', 'each'],
  each: ['column', 'begin', 'end'],
  weight: ['rank'],
  rank: ['weight'],
};

function merged(choices: Choices, change: Choices): Choices {
  const result = { ...choices };
  for (const key of Object.keys(change) as (keyof Choices)[])
    if (change[key] !== undefined) for (const rival of RIVALS[key] ?? []) delete result[rival];
  return { ...result, ...change };
}

function withRole(choices: Choices, column: string, role: PreviewRole): Choices {
  const result = { ...choices };
  for (const option of COLUMN_OPTIONS) if (result[option] === column) delete result[option];
  for (const list of LISTS) {
    const others = result[list]?.split(',').filter((own) => own !== column) ?? [];
    result[list] = [...others, ...(role === list ? [column] : [])].join() || undefined;
  }
  return role in ROLE_OPTIONS ? merged(result, { [ROLE_OPTIONS[role as ChosenRole]]: column }) : result;
}

export function choicesOf({ options, roles }: Selection): Choices {
  return roles.reduce((choices, [column, role]) => withRole(choices, String(column), role), options);
}

/** The role that the choices give a column outright. */
export function chosenRole(choices: Choices, column: number): PreviewRole | undefined {
  const single = Object.entries(ROLE_OPTIONS).find(([, option]) => choices[option] === String(column))?.[0];
  return (
    (single as PreviewRole | undefined) ??
    LISTS.find((list) => choices[list]?.split(',').includes(String(column)))
  );
}

export function pickRole({ options, roles }: Selection, column: number, role: PreviewRole): Selection {
  return { options, roles: [...roles.filter(([own]) => own !== column), [column, role]] };
}

export function pickOptions(selection: Selection, change: Choices): Selection {
  const options = merged(choicesOf(selection), change);
  if (RESHAPING.some((key) => key in change))
    for (const key of [...COLUMN_OPTIONS, ...LISTS, 'skip', 'keep', 'header'] as const) delete options[key];
  if ('header' in change) options.skip = options.keep = undefined;
  return { options, roles: [] };
}

export function pickRow(selection: Selection, number: number, prefix: string, isTaken: boolean): Selection {
  const { options } = selection;
  const [gains, loses] = isTaken ? (['keep', 'skip'] as const) : (['skip', 'keep'] as const);
  const change = {
    [gains]: new RowSet(options[gains]).with([number], prefix),
    [loses]: new RowSet(options[loses]).without(number, prefix) || undefined,
  };
  return { ...selection, options: { ...options, ...change } };
}
