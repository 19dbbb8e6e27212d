// What each column is used for: as the user says, or else as far as its evidence is clear.

import { MAX_INFO_NAMES } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { quote } from '../../text/printable';
import { unitNamed } from '../../text/timeUnits';
import { isEmpty, shareOf } from '../cells';
import { ignoring, Question, type Candidate, type Choices } from '../choices';
import { CHOSEN_ROLES, ROLE_OPTIONS, type ChosenRole } from '../roleOptions';
import { rankNamed } from '../values/ranks';
import { chosenColumn, columnCandidates, columnsNamed, type Column } from './columns';
import { chooseIdColumn } from './idColumn';
import type { JobTable } from './jobTable';
import { chooseTimes, dayColumnOf, isProduct } from './timeColumn';

/** The roles that are only taken on request, and what a message calls them. */
export const EXTRAS = {
  due: 'due dates',
  weight: 'weights',
  rank: 'ranks',
  machine: 'machines',
  quantity: 'quantities',
};
export type Extra = keyof typeof EXTRAS;

/** Columns that complete another one, and that no option names. */
export const HELPER_ROLES = ['unit', 'beginDay', 'endDay'] as const;
export type HelperRole = (typeof HELPER_ROLES)[number];

export interface Roles extends Partial<Record<ChosenRole | HelperRole, Column>> {
  info: Column[];
  /** Those that the user has ruled out. */
  ignored: Column[];
  /** What must be settled before the jobs are known. */
  doubts: InputError[];
}

export function unusedOf(columns: readonly Column[], roles: Roles): Column[] {
  const used = [...[...CHOSEN_ROLES, ...HELPER_ROLES].map((role) => roles[role]), ...roles.info];
  return columns.filter((column) => !used.includes(column));
}

export function assignRoles(
  table: JobTable,
  columns: readonly Column[],
  choices: Choices,
  jobCount: number,
): Roles {
  const roles = chosenRoles(table, columns, choices);
  const free = (): Column[] => unusedOf(columns, roles).filter((column) => !roles.ignored.includes(column));
  const quantities = free().filter((column) => extraOf(column) === 'quantity');
  const quantity = roles.quantity ?? (quantities.length === 1 ? quantities[0] : undefined);

  if (choices.each !== undefined) {
    roles.quantity = quantity;
    const numeric = free().filter(({ isNumeric }) => isNumeric);
    if (!quantity)
      roles.doubts.push(
        new Question(
          '--each needs a column of quantities, given with --quantity.',
          columnCandidates(numeric, 'quantity'),
        ),
      );
  } else if (!roles.time && !roles.begin) {
    // A quantity that the user names asks for the time of one piece.
    const unused = free();
    const named = roles.quantity;
    const singles = named
      ? unused.filter((total) => !isMultipleOfAnother(table, total, named, unused))
      : unused;
    const source = chooseTimes(table, singles, quantity);
    if (source instanceof InputError) roles.doubts.push(source);
    else Object.assign(roles, source);
  }
  if (roles.time) roles.unit = unitColumnOf(roles.time, free());
  roles.beginDay = roles.begin && dayColumnOf(roles.begin, free());
  roles.endDay = roles.end && dayColumnOf(roles.end, free());
  if (choices.all) takeExtras(table, free(), roles, choices);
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

function chosenRoles(table: JobTable, columns: readonly Column[], choices: Choices): Roles {
  const listOf = (option: 'info' | 'ignore'): Column[] => {
    const list = choices[option] ?? '';
    // A heading may have a comma of its own.
    const names =
      columnsNamed(columns, list).length > 0 && list !== ''
        ? [list]
        : list.split(',').filter((name) => name.trim() !== '');
    return [...new Set(names.map((name) => chosenColumn(table, columns, name, option)))];
  };
  const roles: Roles = { info: listOf('info'), ignored: listOf('ignore'), doubts: [] };
  const refuse = (message: string): never => {
    throw new InputError('bad-choice', message);
  };
  for (const role of CHOSEN_ROLES) {
    const option = ROLE_OPTIONS[role];
    const choice = choices[option];
    if (choice === undefined || (role === 'id' && choice === 'none')) continue;
    const column = chosenColumn(table, columns, choice, option);
    const other = CHOSEN_ROLES.find((earlier) => roles[earlier] === column);
    if (other)
      refuse(
        `${quote(choice)} is chosen for both --${ROLE_OPTIONS[other]} and --${option}. Give each its own column.`,
      );
    roles[role] = column;
  }
  if (roles.info.length > MAX_INFO_NAMES)
    refuse(`--info names more than the limit of ${MAX_INFO_NAMES} columns. Name fewer.`);
  if (roles.weight && roles.rank) refuse('--weight and --rank both give the weights. Leave one out.');
  if (!roles.begin !== !roles.end)
    refuse('A time is the span from a start to an end. Give both --begin and --end.');
  if ([roles.time, roles.begin, choices.each].filter((source) => source !== undefined).length > 1)
    refuse('The times come from one of --column, --each, and --begin with --end. Leave the others out.');
  return roles;
}

/** What a column is recognised as, where its cells bear its heading out. */
export function extraOf(column: Column): Extra | 'priority' | undefined {
  const { role, sample, isNumeric, isDates } = column;
  const given = sample.filter((cell) => !isEmpty(cell));
  if (given.length === 0) return undefined;
  if (role === 'due')
    return isNumeric || isDates || shareOf(given, (cell) => /^\W*\w{0,10}\W*\d/.test(String(cell))) > 1 / 2
      ? 'due'
      : undefined;
  if (role === 'priority' || role === 'rank' || role === 'weight') {
    if (isNumeric) return role;
    if (shareOf(given, (cell) => rankNamed(String(cell)) !== undefined) > 1 / 2) return 'rank';
    return role === 'priority' ? role : undefined;
  }
  if (role === 'quantity') return given.some((cell) => /^\d/.test(String(cell))) ? role : undefined;
  return role === 'machine' ? role : undefined;
}

/** The ways to take a column that is recognised. */
export function extraCandidates(column: Column, extra: Extra | 'priority'): Candidate[] {
  const number = String(column.number);
  if (extra !== 'priority') return [{ label: `Take the ${EXTRAS[extra]}`, choice: { [extra]: number } }];
  return [
    { label: 'A larger number counts more', choice: { weight: number } },
    { label: '1 is the most urgent', choice: { rank: number } },
  ];
}

function takeExtras(table: JobTable, free: readonly Column[], roles: Roles, choices: Choices): void {
  const groups: (Extra | 'priority')[][] = [
    ['due'],
    ['weight', 'rank', 'priority'],
    ['machine'],
    ['quantity'],
  ];
  for (const group of groups) {
    if (group.some((extra) => extra !== 'priority' && roles[extra])) continue;
    if (group[0] === 'quantity' && isForAllPieces(table, free, roles)) continue;
    const found = free.flatMap((column) => {
      const extra = extraOf(column);
      return extra && group.includes(extra) && !column.isHidden ? { column, extra } : [];
    });
    if (found.length === 0) continue;
    const [{ column, extra }] = found;
    if (found.length === 1 && extra !== 'priority') {
      roles[extra] = column;
      continue;
    }
    const candidates = found.flatMap((own) =>
      extraCandidates(own.column, own.extra).map((candidate) =>
        found.length > 1 ? { ...candidate, label: `${candidate.label}: ${own.column.name}` } : candidate,
      ),
    );
    const question =
      found.length > 1
        ? `${found.length} columns could be the ${EXTRAS[group[0] as Extra]}.`
        : `The priorities in ${column.name} can be read in two ways.`;
    roles.doubts.push(
      new Question(question, [
        ...candidates,
        ignoring(
          'Neither',
          choices,
          found.map((own) => own.column),
        ),
      ]),
    );
  }
}

/** Whether the times already cover the whole quantity. */
export function isForAllPieces(table: JobTable, columns: readonly Column[], { time, begin }: Roles): boolean {
  if (!time) return begin !== undefined;
  return (
    (time.isTotal === true && time.pieces === undefined) ||
    columns.some((column) => column.role === 'quantity' && isMultipleOfAnother(table, time, column, columns))
  );
}

/** Whether a column is a quantity times some other column of times. */
function isMultipleOfAnother(
  { entries }: JobTable,
  total: Column,
  quantity: Column,
  columns: readonly Column[],
): boolean {
  return columns.some(
    (each) => each !== total && each.role === 'time' && isProduct(entries, total, each, quantity),
  );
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
