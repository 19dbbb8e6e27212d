// The account of the columns: each is used, or named as ignored.

import { formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { ignoring, type Choices } from '../choices';
import { note, warning, type Note } from '../imported';
import { isCode } from '../labels';
import { CHOSEN_ROLES } from '../roleOptions';
import type { Column } from './columns';
import { wordsOf, type JobTable } from './jobTable';
import {
  EXTRAS,
  extraCandidates,
  extraOf,
  HELPER_ROLES,
  isForAllPieces,
  unusedOf,
  type Extra,
  type Roles,
} from './roles';

const USES = {
  time: 'times',
  begin: 'starts',
  end: 'ends',
  id: 'ids',
  unit: 'units',
  beginDay: 'days of the starts',
  endDay: 'days of the ends',
  ...EXTRAS,
};
const LOSSES: Record<Extra | 'priority', string> = {
  due: 'so the jobs have no due dates',
  weight: 'so the jobs have no weights',
  rank: 'so the jobs have no weights',
  priority: 'so the jobs have no weights',
  machine: 'so no job is tied to a machine',
  quantity: 'so each time is for a whole job, and is not multiplied',
};

export function columnNotes(
  table: JobTable,
  columns: readonly Column[],
  roles: Roles,
  choices: Choices,
): Note[] {
  const uses = [...CHOSEN_ROLES, ...HELPER_ROLES].flatMap((role) =>
    roles[role] ? `${roles[role].name} for the ${USES[role]}` : [],
  );
  if (roles.info.length > 0) uses.push(`${namesOf(roles.info)} as info`);
  const unused = unusedOf(columns, roles);
  const losses = new Map(
    unused
      .filter((column) => !roles.ignored.includes(column))
      .map((column) => [column, lossOf(table, column, unused, roles)]),
  );
  const quiet = unused.filter((column) => !losses.get(column));
  return [
    note(`Used ${formatList(uses, 'and', 20)}.`),
    ...[...losses.values()].filter((loss) => loss !== undefined).slice(0, 20),
    ...(quiet.length > 0 ? [note(`Ignored ${namesOf(quiet)}.`)] : []),
    ...guessesOf(table, roles, choices),
  ];
}

function namesOf(columns: readonly Column[]): string {
  return formatList(
    columns.map(({ name, isHidden }) => (isHidden ? `the hidden ${name}` : name)),
    'and',
    50,
  );
}

/** A warning where ignoring a column changes the schedule. */
function lossOf(table: JobTable, column: Column, unused: readonly Column[], roles: Roles): Note | undefined {
  if (roles.time && column.heading !== '' && column.heading === roles.time.heading)
    return warning(
      `Ignored ${column.name}, which has the same heading as the times. If a second table stands there, import it separately, with --column.`,
    );
  // Dates under a heading that is not known are due dates more often than not.
  const isUnknownDate =
    column.isDates &&
    !roles.begin &&
    (column.role === 'unknown' ||
      (column.role === 'other' && !column.heading.includes(' ') && /dat|fecha/i.test(column.heading)));
  const extra = extraOf(column) ?? (isUnknownDate ? 'due' : undefined);
  if (!extra) return undefined;
  const isTaken = ['weight', 'rank', 'priority'].includes(extra)
    ? (roles.weight ?? roles.rank)
    : roles[extra as Extra];
  if (isTaken || (extra === 'quantity' && isForAllPieces(table, unused, roles))) return undefined;
  return warning(`Ignored ${column.name}, ${LOSSES[extra]}.`, ...extraCandidates(column, extra));
}

function guessesOf(table: JobTable, { time, begin, quantity, id }: Roles, choices: Choices): Note[] {
  const notes: Note[] = [];
  const isGuess = time && choices.column === undefined && time.heading !== '' && time.unit === undefined;
  if (isGuess && time.role !== 'time') {
    const message = `Took ${quote(time.heading)} for a heading. It is no usual name for a processing time, so check the result.`;
    notes.push(warning(message, { label: 'There is no header', choice: { header: 'none' } }));
  }
  if (isGuess && time.strength === 'weak')
    notes.push(
      warning(
        `Took ${quote(time.heading)} for the processing time, since no other ${wordsOf(table).column} could be. Check the result.`,
      ),
    );
  if (
    table.layout === 'across' &&
    choices.layout === undefined &&
    table.headings.length === 0 &&
    id &&
    !isCode(String(id.sample[0]))
  )
    notes.push(
      warning(`Took ${id.name} for the names of jobs that run across.`, {
        label: 'It is a header',
        choice: { layout: 'down' },
      }),
    );
  if (begin) notes.push(warning('Each time is the span from a start to an end, with any break in it.'));
  if (time && quantity && choices.quantity === undefined && time.pieces === undefined) {
    const message = `Multiplied each time by its quantity, though ${time.name} does not say that it is for one piece.`;
    notes.push(warning(message, ignoring('The times are for whole jobs', choices, [quantity])));
  }
  return notes;
}
