// The account of the columns: each is used, or named as ignored.

import { formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { NONE, type Candidate, type Choices } from '../choices';
import { note, warning, type Note } from '../imported';
import { isCode } from '../labels';
import { CHOSEN_ROLES } from '../roleOptions';
import type { Column } from './columns';
import { EXTRAS, extraCandidates, extraOf, type Extra } from './extras';
import { wordsOf, type JobTable } from './jobTable';
import { tickColumnsIn } from './machineColumns';
import { isForAllPieces } from './quantities';
import { freeOf, hasColumnPerMachine, HELPER_ROLES, unusedOf, type Roles } from './roles';
import { rateCandidates } from './timeQuestion';

const MOST_WARNINGS = 20;
const MOST_DATES_OFFERED = 4;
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
  release: 'so every job can start at once',
  family: 'so the jobs have no families',
  setup: 'so the jobs have no setup times',
};

/** A warning, and the columns that it is about. */
type Loss = [columns: readonly Column[], warning: Note];

export function columnNotes(
  table: JobTable,
  columns: readonly Column[],
  roles: Roles,
  choices: Choices,
): Note[] {
  const groups: [readonly Column[], string][] = [
    [[...new Set(roles.operands)], 'in the formula for the times'],
    [roles.timeOn, 'for the times on each machine'],
    ...[...CHOSEN_ROLES, ...HELPER_ROLES].map((role): [Column[], string] => [
      roles[role] ? [roles[role]] : [],
      `for the ${USES[role]}`,
    ]),
    [roles.ticks, 'for the machines'],
    [roles.info, 'as info'],
  ];
  const uses = groups.flatMap(([own, use]) => (own.length > 0 ? `${namesOf(own)} ${use}` : []));
  const free = freeOf(columns, roles);
  // Whoever has set a recipe has seen these warnings once.
  const losses = choices.isRemembered ? [] : lossesOf(table, free, roles, choices);
  const quiet = unusedOf(columns, roles).filter(
    (column) => !roles.consulted.includes(column) && !losses.some(([lost]) => lost.includes(column)),
  );
  return [
    note(`Used ${formatList(uses, 'and', 20) || 'no column'}.`),
    ...losses.slice(0, MOST_WARNINGS).map(([, own]) => own),
    ...(quiet.length > 0 ? [note(`Ignored ${namesOf(quiet)}.`)] : []),
    ...guessesOf(table, free, roles, choices),
  ];
}

function namesOf(columns: readonly Column[], most = 50): string {
  return formatList(
    columns.map(({ name, isHidden }) => (isHidden ? `the hidden ${name}` : name)),
    'and',
    most,
  );
}

/** Where ignoring a column changes the schedule. */
function lossesOf(table: JobTable, free: readonly Column[], roles: Roles, choices: Choices): Loss[] {
  const hasMachines = roles.machine !== undefined || hasColumnPerMachine(roles) || choices.machine === NONE;
  const ticks = hasMachines ? undefined : tickColumnsIn(free)?.columns;
  const losses = free
    .filter((column) => !ticks?.includes(column))
    .flatMap((column): Loss[] => {
      const loss = lossOf(table, column, free, roles, choices);
      return loss ? [[[column], loss]] : [];
    });
  if (ticks) {
    const asMachines = {
      label: 'Each is a machine',
      choice: { machine: ticks.map(({ number }) => number).join() },
    };
    losses.push([
      ticks,
      warning(`Ignored the ticks in ${namesOf(ticks, 6)}, ${LOSSES.machine}.`, asMachines),
    ]);
  }
  const dates = free.filter((column) => column.isDates && !losses.some(([lost]) => lost.includes(column)));
  const offers = dates.slice(0, MOST_DATES_OFFERED).flatMap((column) => asMoments(column, dates.length > 1));
  return dates.length > 0
    ? [...losses, [dates, warning(`Ignored the dates in ${namesOf(dates, 6)}.`, ...offers)]]
    : losses;
}

function asMoments({ number, heading, name }: Column, isOneOfSeveral = false): Candidate[] {
  const them = isOneOfSeveral ? (heading ? quote(heading) : name) : 'them';
  return (['due', 'release'] as const).map((extra) => ({
    label: `Take ${them} as ${EXTRAS[extra]}`,
    choice: { [extra]: String(number) },
  }));
}

function lossOf(
  table: JobTable,
  column: Column,
  free: readonly Column[],
  roles: Roles,
  choices: Choices,
): Note | undefined {
  if (roles.time && column.heading !== '' && column.heading === roles.time.heading)
    return warning(
      `Ignored ${column.name}, which has the same heading as the times. If a second table stands there, import it separately, with --column.`,
    );
  const extra = extraOf(column);
  if (!extra) return undefined;
  const rivals: Extra[] = ['weight', 'rank', 'priority'].includes(extra)
    ? ['weight', 'rank']
    : [extra as Extra];
  const isSettled =
    rivals.some((rival) => roles[rival] ?? choices[rival]) ||
    (extra === 'machine' && hasColumnPerMachine(roles)) ||
    (extra === 'quantity' && isForAllPieces(table, free, roles));
  if (isSettled) return undefined;
  const ways = column.isDates ? asMoments(column) : extraCandidates(column, extra);
  return warning(
    `Ignored ${column.name}, ${LOSSES[extra]}.`,
    ...(extra === 'release' ? ways.reverse() : ways),
  );
}

function guessesOf(
  table: JobTable,
  free: readonly Column[],
  { time, begin, id, quantity }: Roles,
  choices: Choices,
): Note[] {
  const notes: Note[] = [];
  const isGuess = time && choices.column === undefined && time.heading !== '' && time.unit === undefined;
  if (isGuess && time.role !== 'time') {
    const message = `Took ${quote(time.heading)} for a heading. It is no usual name for a processing time, so check the result.`;
    const quantities = quantity ? [quantity] : free.filter(({ role }) => role === 'quantity');
    const noHeader = { label: 'There is no header', choice: { header: 'none' } };
    notes.push(warning(message, ...rateCandidates(table, free, quantities), noHeader));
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
  if (begin && !choices.isRemembered)
    notes.push(warning('Each time is the span from a start to an end, with any break in it.'));
  return notes;
}
