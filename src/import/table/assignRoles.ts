// Gives the columns their roles: as the user says, or else as far as the evidence is clear.

import { InputError } from '../../model/errors';
import { unitNamed } from '../../text/timeUnits';
import { shareOf } from '../cells';
import { Question, type Choices } from '../choices';
import { chosenRoles } from './chosenRoles';
import type { ColumnFinder } from './columnFinder';
import { columnCandidates, isInUse, type Column } from './columns';
import { extraOf, takeExtras } from './extras';
import { chooseIdColumn } from './idColumn';
import type { JobTable } from './jobTable';
import { isMultipleOfAnother } from './quantities';
import { freeOf, type Roles } from './roles';
import { chooseTimes, dayColumnOf } from './timeColumn';

export function assignRoles(
  table: JobTable,
  finder: ColumnFinder,
  choices: Choices,
  jobCount: number,
): Roles {
  const roles = chosenRoles(finder, choices);
  const columns = finder.columns.filter(isInUse);
  const free = (): Column[] => freeOf(columns, roles);
  const quantities = free().filter((column) => extraOf(column) === 'quantity');
  const quantity = roles.quantity ?? (quantities.length === 1 ? quantities[0] : undefined);

  if (choices.each !== undefined) {
    roles.quantity = quantity;
    const numeric = [...new Set([...quantities, ...free().filter(({ isNumeric }) => isNumeric)])];
    if (!quantity)
      roles.doubts.push(
        new Question(
          '--each needs a column of quantities, given with --quantity.',
          columnCandidates(numeric, 'quantity'),
        ),
      );
  } else if (!roles.time && !roles.begin && !roles.formula && roles.timeOn.length === 0) {
    // A quantity that the user names asks for the time of one piece.
    const unused = free();
    const named = roles.quantity;
    const singles = named
      ? unused.filter((total) => !isMultipleOfAnother(table, total, named, unused))
      : unused;
    const source = chooseTimes(table, singles, named ? [named] : quantities);
    if (source instanceof InputError) roles.doubts.push(source);
    else Object.assign(roles, source);
  }
  if (roles.time) roles.unit = unitColumnOf(roles.time, free());
  roles.beginDay = roles.begin && dayColumnOf(roles.begin, free());
  roles.endDay = roles.end && dayColumnOf(roles.end, free());
  if (choices.all) takeExtras(table, columns, roles, choices);
  // A column that is only shown can still tell the jobs apart.
  if (choices.id === undefined)
    roles.id =
      chooseIdColumn(free(), jobCount) ??
      chooseIdColumn(
        roles.info.filter(({ role }) => role === 'id'),
        jobCount,
      );
  return roles;
}

/** The nearest column of units of time, unless it belongs to another duration. */
function unitColumnOf(time: Column, free: readonly Column[]): Column | undefined {
  const distance = ({ index }: Column): number => Math.abs(index - time.index - 0.25);
  const holdsUnits = (column: Column): boolean => {
    const words = column.sample.map(String);
    const share = shareOf(words, (word) => unitNamed(word) !== undefined);
    if (column.role === 'unit' || column.role === 'time')
      return share > 0 && shareOf(words, (word) => /^m$/i.test(word)) + share >= 1 / 2;
    return (
      column.role === 'unknown' &&
      share > 3 / 4 &&
      (words.some((word) => word.length > 1) || (distance(column) < 1 && !/[A-Z]/.test(words[0])))
    );
  };
  const isRival = (other: Column, units: Column): boolean =>
    other.isNumeric && other.index === units.index - 1 && ['time', 'other'].includes(other.role);
  return free
    .filter((units) => holdsUnits(units) && !free.some((other) => isRival(other, units)))
    .sort((one, other) => distance(one) - distance(other))[0];
}
