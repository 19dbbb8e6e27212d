// The choices that read tomorrow's export as today's was read. They name each column by its heading, and leave nothing to a guess.

import { NONE, type Choices } from '../choices';
import { CHOSEN_ROLES, ROLE_OPTIONS } from '../roleOptions';
import { RowSet } from '../rowSet';
import type { ColumnFinder } from '../table/columnFinder';
import type { Column } from '../table/columns';
import type { JobTable } from '../table/jobTable';
import type { Roles } from '../table/roles';
import { withReferences } from './formula';

/** These say nothing about places, so they are kept as they were given. */
const KEPT_AS_GIVEN = [
  'instance',
  'encoding',
  'separator',
  'quotes',
  'header',
  'hidden',
  'decimal',
  'dates',
  'clock',
  'unit',
  'each',
  'repeats',
  'setups',
  'machine-table',
  'join',
] as const;

/** All that a recipe can hold, in the order in which it is written. */
export const RECIPE_OPTIONS: readonly (keyof Choices)[] = [
  ...new Set<keyof Choices>([
    'sheet',
    'id',
    'column',
    'time',
    'time-on',
    'unit',
    'where',
    ...Object.values(ROLE_OPTIONS),
    'ranks',
    'info',
    'ignore',
    'layout',
    'skip',
    'keep',
    ...KEPT_AS_GIVEN,
    'on',
  ]),
];

/** @param settled What the reading has put into words of its own. */
export function recipeOf(
  table: JobTable,
  finder: ColumnFinder,
  roles: Roles,
  choices: Choices,
  settled: Choices,
): Choices {
  const listOf = (columns: readonly Column[]): string | undefined =>
    columns.map((column) => finder.referenceTo(column)).join() || undefined;
  const given = KEPT_AS_GIVEN.map((option) => [option, choices[option] ?? settled[option]]);
  const named = CHOSEN_ROLES.map((role) => [
    ROLE_OPTIONS[role],
    roles[role] && finder.referenceTo(roles[role]),
  ]);
  const recipe = Object.fromEntries([...given, ...named]) as Choices;
  const [skip, keep] = [choices.skip, choices.keep].map((rows) => new RowSet(rows).forRecipe() || undefined);
  return {
    ...recipe,
    id: recipe.id ?? NONE,
    time:
      roles.formula && withReferences(roles.formula, (index) => finder.referenceTo(roles.operands[index])),
    'time-on': listOf(roles.timeOn),
    machine: recipe.machine ?? listOf(roles.ticks),
    info: listOf(roles.info),
    ignore: listOf(roles.ignored),
    layout: table.layout === 'down' ? choices.layout : table.layout,
    // The headings find their row again.
    header: table.header.length === 0 ? choices.header : undefined,
    ranks: settled.ranks,
    where: settled.where,
    on: settled.on,
    skip,
    keep,
  };
}
