// What the user has picked on the page, and the import's choices that it comes to.

import { mergedChoices, NONE, type Choices } from '../import/choices';
import type { PreviewRole } from '../import/preview';
import { headingKey, referencesIn } from '../import/recipe/references';
import { ROLE_OPTIONS, type ChosenRole } from '../import/roleOptions';
import { RowSet } from '../import/rowSet';

/** A question names a column by its number, and a recipe by its heading. */
export interface ColumnName {
  number: number;
  reference: string;
}

export interface Selection {
  options: Choices;
  /** By column, the latest last. Arrow keys pass through the roles in a list, which must not unseat other columns for good. */
  roles: [column: ColumnName, role: PreviewRole][];
}

export function firstSelection(recipe: Choices | undefined): Selection {
  return { options: recipe ?? { all: true }, roles: [] };
}

/** The roles that several columns can have. */
export const LIST_OPTIONS = { info: 'info', ignore: 'ignore', timeOn: 'time-on', tick: 'machine' } as const;
type ListRole = keyof typeof LIST_OPTIONS;

const COLUMN_OPTIONS = [...new Set([...Object.values(ROLE_OPTIONS), ...Object.values(LIST_OPTIONS)])];
/** After one of these, the numbers of rows and columns mean something else. */
const RESHAPING: (keyof Choices)[] = ['sheet', 'instance', 'separator', 'quotes', 'layout'];

function names(reference: string, column: ColumnName): boolean {
  return reference === String(column.number) || headingKey(reference) === headingKey(column.reference);
}

function withRole(choices: Choices, column: ColumnName, role: PreviewRole): Choices {
  const result = { ...choices };
  for (const option of COLUMN_OPTIONS)
    result[option] =
      referencesIn(result[option] ?? '')
        .filter((own) => !names(own, column))
        .join() || undefined;
  const number = String(column.number);
  if (role in ROLE_OPTIONS) return mergedChoices(result, { [ROLE_OPTIONS[role as ChosenRole]]: number });
  if (!(role in LIST_OPTIONS)) return result;
  const option = LIST_OPTIONS[role as ListRole];
  const others = referencesIn(result[option] ?? '').filter((own) => own !== NONE);
  return mergedChoices(result, { [option]: [...others, number].join() });
}

export function choicesOf({ options, roles }: Selection): Choices {
  return roles.reduce((choices, [column, role]) => withRole(choices, column, role), options);
}

/** The role that the user has given a column outright. */
export function chosenRole(selection: Selection, column: ColumnName): PreviewRole | undefined {
  const choices = choicesOf(selection);
  const picked = selection.roles.find(([own]) => own.number === column.number)?.[1];
  const options = Object.entries({ ...ROLE_OPTIONS, ...LIST_OPTIONS }) as [
    PreviewRole,
    (typeof COLUMN_OPTIONS)[number],
  ][];
  const roles = options.flatMap(([role, option]) => {
    const list = referencesIn(choices[option] ?? '');
    return list.some((own) => names(own, column)) && (role !== 'machine' || list.length === 1) ? role : [];
  });
  return roles.find((role) => role === picked) ?? roles.at(0);
}

export function pickRole(
  { options, roles }: Selection,
  columns: readonly ColumnName[],
  role: PreviewRole,
): Selection {
  const others = roles.filter(([own]) => columns.every(({ number }) => number !== own.number));
  return {
    options,
    roles: [...others, ...columns.map((column): [ColumnName, PreviewRole] => [column, role])],
  };
}

export function pickOptions(selection: Selection, change: Choices): Selection {
  const options = mergedChoices(choicesOf(selection), change);
  if (RESHAPING.some((key) => key in change)) {
    for (const key of COLUMN_OPTIONS) if (/^[\d,]+$/.test(options[key] ?? '')) delete options[key];
    for (const key of ['skip', 'keep', 'header'] as const) delete options[key];
  }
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
