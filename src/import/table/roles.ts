// What each column is used for.

import type { InputError } from '../../model/errors';
import type { Formula } from '../recipe/formula';
import { CHOSEN_ROLES, type ChosenRole } from '../roleOptions';
import type { Column } from './columns';

/** Columns that complete another one, and that no option names. */
export const HELPER_ROLES = ['unit', 'beginDay', 'endDay'] as const;
export type HelperRole = (typeof HELPER_ROLES)[number];

export interface Roles extends Partial<Record<ChosenRole | HelperRole, Column>> {
  formula?: Formula;
  /** The column of each of the formula's references. */
  operands: Column[];
  /** A column of times for each machine. */
  timeOn: Column[];
  /** A column of ticks for each machine. */
  ticks: Column[];
  info: Column[];
  /** Those that decide which rows count, or which row of a second table belongs to one. They may have any other role too. */
  consulted: Column[];
  /** Those that the user has ruled out. */
  ignored: Column[];
  /** What must be settled before the jobs are known. */
  doubts: InputError[];
}

/** Whether each machine has a column of its own, of ticks or of times. */
export function hasColumnPerMachine({ ticks, timeOn }: Roles): boolean {
  return ticks.length + timeOn.length > 0;
}

/** The columns that give nothing to a job. */
export function unusedOf(columns: readonly Column[], roles: Roles): Column[] {
  const { operands, timeOn, ticks, info } = roles;
  const used = [
    ...[...CHOSEN_ROLES, ...HELPER_ROLES].map((role) => roles[role]),
    ...operands,
    ...timeOn,
    ...ticks,
    ...info,
  ];
  return columns.filter((column) => !used.includes(column));
}

/** Those of them that the user has not ruled out. */
export function freeOf(columns: readonly Column[], roles: Roles): Column[] {
  return unusedOf(columns, roles).filter((column) => !roles.ignored.includes(column));
}

/** The columns that could still get a role: the unused, and those that are only shown. */
export function spareOf(columns: readonly Column[], roles: Roles): Column[] {
  return [...unusedOf(columns, roles), ...roles.info];
}
