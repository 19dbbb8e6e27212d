// The columns that are only taken on request: how each is recognised, and what `--all` does with it.

import { quote } from '../../text/printable';
import { isEmpty, shareOf } from '../cells';
import { ignoring, NONE, Question, type Candidate, type Choices } from '../choices';
import { rankNamed } from '../values/ranks';
import { DIMENSION, FAMILY, NOT_DUE, RELEASE, SETUP, simplify } from '../vocabulary';
import type { Column } from './columns';
import type { JobTable } from './jobTable';
import { tickColumnsIn } from './machineColumns';
import { isForAllPieces, mayMultiply } from './quantities';
import { freeOf, hasColumnPerMachine, type Roles } from './roles';

/** What a message calls them. */
export const EXTRAS = {
  due: 'due dates',
  weight: 'weights',
  rank: 'ranks',
  machine: 'machines',
  quantity: 'quantities',
  release: 'releases',
  family: 'families',
  setup: 'setup times',
};
export type Extra = keyof typeof EXTRAS;

/** Two columns for one of these, or a cell that cannot be read, is worth a warning but no question. */
export const OPTIONAL_EXTRAS = ['release', 'family', 'setup'] as const;

const GROUPS: (Extra | 'priority')[][] = [['due'], ['weight', 'rank', 'priority'], ['machine'], ['quantity']];
/** As papers write them: w, w_j or w_i. */
const SYMBOL = /^\p{L}(?: ?[ij])?$/u;

const isSymbol = ({ heading }: Column): boolean => SYMBOL.test(simplify(heading));

/** What a column is recognised as, where its cells bear its heading out. */
export function extraOf(column: Column): Extra | 'priority' | undefined {
  const { role, sample, isNumeric, isDates } = column;
  const name = simplify(column.heading);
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
  // "Machine rate (h)" is an amount.
  if (role === 'machine') return isNumeric && column.unit ? undefined : role;
  if (FAMILY.test(name)) return 'family';
  if (NOT_DUE.test(name) || column.ratePer) return undefined;
  if (RELEASE.test(name) || /^r(?: ?[ij])?$/.test(name)) return isNumeric || isDates ? 'release' : undefined;
  return SETUP.test(name) && isNumeric ? 'setup' : undefined;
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

/** A lone letter means what it does in papers only beside another, and not beside l and h, where w is a width. */
function isTooLittle(column: Column, columns: readonly Column[]): boolean {
  const others = columns.filter((other) => other !== column);
  return (
    isSymbol(column) &&
    column.role !== 'due' &&
    (others.some(({ heading }) => DIMENSION.test(simplify(heading))) ||
      !others.some((other) => other.role === 'due' || (other.role === 'time' && isSymbol(other))))
  );
}

/** The columns that `--all` may take. */
function takeableOf(columns: readonly Column[], roles: Roles): Column[] {
  return freeOf(columns, roles).filter((column) => !column.isHidden && !isTooLittle(column, columns));
}

export function takeExtras(
  table: JobTable,
  columns: readonly Column[],
  roles: Roles,
  choices: Choices,
): void {
  const free = takeableOf(columns, roles);
  if (roles.timeOn.length === 0 && choices.machine === undefined) {
    const ticks = tickColumnsIn(free);
    if (ticks?.areMachines) roles.ticks = ticks.columns;
  }
  for (const group of GROUPS) {
    if (group.some((extra) => extra !== 'priority' && choices[extra] !== undefined)) continue;
    if (group[0] === 'machine' && hasColumnPerMachine(roles)) continue;
    if (group[0] === 'quantity' && (roles.quantity ?? isForAllPieces(table, free, roles))) continue;
    const found = free.flatMap((column) => {
      const extra = extraOf(column);
      return extra && group.includes(extra) ? { column, extra } : [];
    });
    const doubt = found.length > 0 && doubtAbout(found, roles, choices);
    if (doubt) roles.doubts.push(doubt);
    else for (const { column, extra } of found) roles[extra as Extra] = column;
  }
}

function doubtAbout(
  found: readonly { column: Column; extra: Extra | 'priority' }[],
  { time, timeOn }: Roles,
  choices: Choices,
): Question | undefined {
  const [{ column, extra }] = found;
  const candidates = found.flatMap((own) =>
    extraCandidates(own.column, own.extra).map((candidate) =>
      found.length > 1 ? { ...candidate, label: `${candidate.label}: ${own.column.name}` } : candidate,
    ),
  );
  const without = (label: string): Candidate =>
    ignoring(
      label,
      choices,
      found.map((own) => own.column),
    );
  const times = time ?? timeOn.at(0);
  if (extra === 'quantity' && times && found.some((own) => !mayMultiply(times, own.column)))
    return new Question(
      `The list has quantities, and ${times.name} does not say whether its times are for one piece.`,
      [
        without('They are for whole jobs'),
        ...candidates.map((candidate, place) => ({
          ...candidate,
          label: `Multiply them by ${found[place].column.name}`,
        })),
      ],
    );
  if (found.length > 1)
    return new Question(
      `${found.length} columns could be the ${EXTRAS[extra === 'priority' ? 'weight' : extra]}.`,
      [...candidates, without('Neither')],
    );
  if (extra !== 'priority') return undefined;
  return column.isNumeric
    ? new Question(`The priorities in ${column.name} can be read in two ways.`, [
        ...candidates,
        without('Neither'),
      ])
    : new Question(
        `The priorities in ${column.name} are words in no known order, such as ${quote(String(column.sample[0]))}. To use them, look their weights up with --join.`,
        [without('Do without them')],
      );
}

/**
 * They are taken last, so that they cannot take the place of the ids.
 * @param hasCalendar Whether there will be one anyway. A release is not worth asking for a start.
 */
export function takeOptionalExtras(
  columns: readonly Column[],
  roles: Roles,
  choices: Choices,
  hasCalendar: boolean,
): void {
  const free = takeableOf(columns, roles);
  for (const extra of OPTIONAL_EXTRAS) {
    const found = free.filter((column) => extraOf(column) === extra);
    // A total, or the span from a start to an end, may hold the setup already.
    const isCovered = extra === 'setup' && (roles.begin !== undefined || roles.time?.isTotal === true);
    if (
      choices[extra] === undefined &&
      found.length === 1 &&
      !isCovered &&
      (hasCalendar || !found[0].isDates)
    )
      roles[extra] = found[0];
  }
}

/** The answer that takes a role away from a column, whoever gave it. */
export function withoutRole(label: string, extra: Extra, column: Column, choices: Choices): Candidate {
  return choices[extra] === undefined
    ? ignoring(label, choices, [column])
    : { label, choice: { [extra]: NONE } };
}
