// The roles that the user has given.

import { MAX_INFO_NAMES } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { quote } from '../../text/printable';
import { NONE, TIME_SOURCES, type Choices } from '../choices';
import { parseFormula, withReferences } from '../recipe/formula';
import { CHOSEN_ROLES, ROLE_OPTIONS } from '../roleOptions';
import type { ColumnFinder } from './columnFinder';
import type { Roles } from './roles';

const NEEDED = ['time', 'begin', 'end'];

function refuse(message: string): never {
  throw new InputError('bad-choice', message);
}

export function chosenRoles(finder: ColumnFinder, choices: Choices): Roles {
  if (TIME_SOURCES.filter((option) => choices[option] !== undefined).length > 1)
    refuse(
      'The times come from one of --column, --time, --time-on, --each, and --begin with --end. Leave the others out.',
    );
  const roles: Roles = {
    ...formulaIn(finder, choices),
    timeOn: finder.several('time-on'),
    ticks: [],
    info: finder.several('info'),
    ignored: finder.several('ignore'),
    consulted: [],
    doubts: [],
  };
  for (const role of CHOSEN_ROLES) {
    const option = ROLE_OPTIONS[role];
    const choice = choices[option];
    const isNeeded = NEEDED.includes(role);
    if (choice === undefined || (choice === NONE && !isNeeded)) continue;
    const repair = {
      with: (name: string): Choices => ({ [option]: name }),
      without: isNeeded ? undefined : { [option]: NONE },
    };
    const columns = role === 'machine' ? finder.several('machine') : [finder.one(choice, option, repair)];
    const other = CHOSEN_ROLES.find((earlier) => columns.some((column) => roles[earlier] === column));
    if (other)
      refuse(
        `${quote(choice)} is chosen for both --${ROLE_OPTIONS[other]} and --${option}. Give each its own column.`,
      );
    if (columns.length > 1) roles.ticks = columns;
    else roles[role] = columns.at(0);
  }
  if (roles.info.length > MAX_INFO_NAMES)
    refuse(`--info names more than the limit of ${MAX_INFO_NAMES} columns. Name fewer.`);
  if (roles.weight && roles.rank) refuse('--weight and --rank both give the weights. Leave one out.');
  if (!roles.begin !== !roles.end)
    refuse('A time is the span from a start to an end. Give both --begin and --end.');
  if (roles.timeOn.length > 0 && (roles.machine ?? roles.ticks.at(0)))
    refuse('--time-on says where each job can run, by its blank cells. Leave --machine out.');
  // The formula gives the whole time.
  if (roles.formula) roles.quantity = undefined;
  return roles;
}

function formulaIn(finder: ColumnFinder, { time }: Choices): Pick<Roles, 'formula' | 'operands'> {
  if (time === undefined) return { operands: [] };
  const formula = parseFormula(time);
  const names = formula.references.map(({ name }) => name);
  const operands = names.map((name) =>
    finder.one(name, 'time', {
      with: (reference) => ({
        time: withReferences(formula, (index) => (names[index] === name ? reference : names[index])),
      }),
    }),
  );
  return { formula, operands };
}
