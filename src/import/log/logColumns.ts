import { InputError } from '../../model/errors';
import { formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { isBlank, isNumeric } from '../cells';
import { Question, type Choices } from '../choices';
import type { Cell, Grid } from '../grid';
import { roleOf } from '../headings';
import { chosenColumn, columnCandidates, columnsOf, SAMPLED_ENTRIES, type Column } from '../table/columns';
import { findTable, tableUnder } from '../table/findTable';
import { SEARCHED_ROWS } from '../table/header';
import type { JobTable } from '../table/jobTable';
import { simplify } from '../vocabulary';

type LogRole = 'base' | 'actual' | 'begin' | 'end' | 'machine' | 'date' | 'setup';

const PLANNED =
  /\b(?:base|basis\w*|plan\w*|standard|nominal|target|estimate\w*|expected|ideal|soll\w*|vorgabe\w*|prevue?|theori\w*|previsto)\b/;
/** "Setup (min)" and "Rüstzeit" hold setup times, but "Setup cost" and "Setup no" do not. */
const SETUP = /\b(?:set ?up|change ?over|rust(?:zeit|dauer|en))\b/;
const NO_SETUP_TIME = /\b(?:cost|start|end|count|no|nr|id|group|family|code)\b/;
/** In order: "planned start" is no base time, and "actual end" no duration. */
const PATTERNS: [LogRole, RegExp][] = [
  ['begin', /\b(?:start\w*|begin\w*|began|from|von|anfang|debut|inicio|inizio)\b/],
  ['end', /\b(?:end|ended|ende|endtime|endzeit|finish\w*|stop\w*|complet\w*|until|bis|fin|fine)\b|^to$/],
  ['base', PLANNED],
  [
    'actual',
    /\b(?:actual\w*|real|measured|took|taken|elapsed|ist|istzeit|istdauer|tatsachlich\w*|reel\w*|reale)\b/,
  ],
  [
    'machine',
    /^(?:machine|maschine|maquina|macchina|resource|work ?cent(?:er|re)|station|anlage|arbeitsplatz)(?: (?:id|no|nr|name))?$/,
  ],
  ['date', /^(?:date|day|datum|tag|fecha|data|jour)$/],
];

function logRoleOf(heading: string): LogRole | undefined {
  const name = simplify(heading);
  if (roleOf(heading) === 'quantity' || /\b(?:set ?up|pieces?|cost)\b/.test(name)) return undefined;
  return PATTERNS.find(([, pattern]) => pattern.test(name))?.[0];
}

/** A log has `actual`, or `begin` and `end`, or all three. */
export type LogColumns = Partial<Record<LogRole, Column>> & { base: Column };

/** Times of day are no numbers, so a log's header is found by its names. */
export function findLogTable(grid: Grid, choices: Choices): JobTable {
  const chosen = [choices.base, choices.actual, choices.begin, choices.end].map((name) =>
    name?.toLowerCase(),
  );
  const isName = (cell: Cell): boolean =>
    typeof cell === 'string' &&
    !isNumeric(cell) &&
    (logRoleOf(cell) !== undefined || roleOf(cell) === 'time' || chosen.includes(cell.toLowerCase()));
  const top = grid.rows.slice(0, SEARCHED_ROWS).filter(({ mark }) => mark !== 'rule');
  const header = top.find(({ cells }) => cells.filter(isName).length >= 2 && !cells.some(isNumeric));
  const table = header ? tableUnder(grid, header, top) : findTable(grid, { hidden: 'keep' });
  // A row that a filter hides has worn the machine all the same.
  return { ...table, entries: table.entries.filter(({ mark }) => mark !== 'rule') };
}

/** @throws Question where a column that is needed has no telling name, or several have. */
export function chooseLogColumns(table: JobTable, choices: Choices): LogColumns {
  const columns = columnsOf(table);
  const taken: Partial<Record<LogRole, Column>> = {};
  const free = (): Column[] => columns.filter((column) => !Object.values(taken).includes(column));
  const ask = (role: Exclude<LogRole, 'date'>, question: string, among: Column[]): never => {
    if (among.length === 0)
      throw new InputError(
        'no-times',
        `${question} A log needs each job's base time, and its actual duration or its start and end.`,
      );
    throw new Question(question, columnCandidates(among, role));
  };
  const headingOf = ({ index }: Column): string => table.headings[index] ?? '';

  for (const role of ['base', 'actual', 'begin', 'end', 'machine', 'setup'] as const) {
    const choice = choices[role];
    if (choice === undefined) continue;
    const column = chosenColumn(table, columns, choice, role);
    if (!free().includes(column))
      throw new InputError(
        'bad-choice',
        `${quote(choice)} is chosen for two things. Give each its own column.`,
      );
    taken[role] = column;
  }
  for (const [role] of PATTERNS) {
    // Chosen clock times are meant to give the duration.
    if (taken[role] || (role === 'actual' && choices.begin !== undefined && choices.end !== undefined))
      continue;
    const named = free().filter(
      (column) =>
        logRoleOf(headingOf(column)) === role &&
        (role === 'base' || !PLANNED.test(simplify(headingOf(column)))),
    );
    if (named.length > 1 && role !== 'date')
      ask(
        role,
        `${named.length} columns could be the ${role === 'machine' ? role : `${role} times`}.`,
        named,
      );
    if (named.length > 0) taken[role] = named[0];
  }
  // Nothing is asked for its sake, so a column that does not plainly hold setup times is left alone.
  const setups = free().filter(
    (column) =>
      SETUP.test(simplify(headingOf(column))) &&
      !NO_SETUP_TIME.test(simplify(headingOf(column))) &&
      column.isNumeric &&
      table.entries.every(({ cells }) => isBlank(cells[column.index]) || isNumeric(cells[column.index])),
  );
  const setup = setups.find((column) => !PLANNED.test(simplify(headingOf(column)))) ?? setups.at(0);
  if (setup) taken.setup ??= setup;
  const numeric = (): Column[] => free().filter((column) => column.isNumeric && !column.isCounter);
  const onlyTime = (): Column | undefined => {
    const named = free().filter(({ role }) => role === 'time');
    return named.length === 1 ? named[0] : undefined;
  };
  // Beside start and end times, a plain "duration" could be either the base time or the actual one.
  const base = (taken.base ??=
    (taken.actual && onlyTime()) ?? ask('base', 'No column is named as the base time.', numeric()));
  if (!taken.begin || !taken.end)
    taken.actual ??= onlyTime() ?? ask('actual', 'No column is named as the actual duration.', numeric());
  return { ...taken, base };
}

/** Machines that are taken for one give a wrong rate, so an unused column that could name them is pointed out. */
export function machineDoubt(table: JobTable, taken: LogColumns): string | undefined {
  if (taken.machine) return undefined;
  const used = Object.values(taken).map(({ index }) => index);
  const likely = columnsOf(table).filter(({ index, sample }) => {
    const kinds = new Set(sample).size;
    return (
      !used.includes(index) &&
      kinds > 1 &&
      5 * kinds <= sample.length &&
      sample.length >= Math.min(SAMPLED_ENTRIES, table.entries.length)
    );
  });
  const names = formatList(
    likely.map(({ name }) => name),
    'or',
  );
  return likely.length > 0
    ? `All rows are taken to be of one machine. If ${names} names machines, head it "Machine", or give it with --machine.`
    : undefined;
}
