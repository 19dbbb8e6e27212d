// From a grid to jobs: the table, the rows that count, their cells, and then the checks on what has come out.

import { CellReading } from './cellReading';
import { checkIds } from './checks/ids';
import { checkMachines } from './checks/machines';
import type { Outcome } from './checks/outcome';
import { checkQuantityDone, checkStatus } from './checks/progress';
import { checkQuantities } from './checks/quantities';
import { Question, refuseUnused, type Choices, type TableOption } from './choices';
import type { Grid, Row } from './grid';
import type { Imported, Note } from './imported';
import { recipeOf } from './recipe/recipeOf';
import { UnreadableRows, type Faults } from './rows/faults';
import { findJobRows, type JobRows } from './rows/jobRows';
import { titleNotes } from './rows/tableNotes';
import { RowSet } from './rowSet';
import { withSetupTable } from './secondTables/families';
import { joinTables } from './secondTables/join';
import { readMachineTable } from './secondTables/machineTable';
import { SecondTable, type Files } from './secondTables/secondTable';
import { readSetupTable } from './secondTables/setupTable';
import { columnNotes } from './table/columnNotes';
import { findTable } from './table/findTable';
import type { JobTable } from './table/jobTable';
import { spareOf } from './table/roles';
import { uniqueIds, type Neighbours } from './values/uniqueIds';

const CHECKS = [checkMachines, checkIds, checkStatus, checkQuantityDone, checkQuantities];

/** What the reading has found so far. It outlasts a question, so that the preview can show it. */
export interface Findings extends Partial<JobRows> {
  table?: JobTable;
  faults?: Faults;
  /** The whole time of each row that is a job. */
  timed?: { rows: readonly Row[]; times: Float64Array; unit?: string };
}

/** What a list is read among. */
export interface Setting {
  files?: Files;
  neighbours?: Neighbours;
  /** The instance that takes the jobs has one. */
  hasCalendar?: boolean;
}

/** @throws Question where the user must choose, and InputError where no choice would help. */
export function readOrders(
  grid: Grid,
  choices: Choices,
  found: Findings = {},
  setting: Setting = {},
): Imported {
  const unreadable = new Set<number>();
  // Each kind of cell is read only once those before it are sound, so the bad rows come to light in turns.
  for (;;) {
    try {
      return readWithout(unreadable, grid, choices, found, setting);
    } catch (error) {
      if (!(error instanceof UnreadableRows) || !new RowSet(choices.skip).hasUnreadable) throw error;
      const known = unreadable.size;
      for (const { number } of error.rows) unreadable.add(number);
      // Those that --keep names stay.
      if (unreadable.size === known) throw error;
    }
  }
}

function readWithout(
  unreadable: ReadonlySet<number>,
  grid: Grid,
  choices: Choices,
  found: Findings,
  setting: Setting,
): Imported {
  const notes: Note[] = [];
  const second = (option: TableOption): SecondTable | undefined =>
    choices[option] === undefined
      ? undefined
      : new SecondTable(option, setting.files ?? new Map(), choices, notes);
  const list = (found.table = findTable(grid, choices));
  const lookUp = second('join');
  if (!lookUp) refuseUnused(choices, 'an import without --join', 'on');
  // A list with no rows has no columns to match, and is refused for its lack of jobs.
  const join = lookUp && list.entries.length > 0 ? joinTables(list, lookUp, choices) : undefined;
  const table = (found.table = join?.table ?? list);

  const learnt: Choices = {};
  const learn = ({ dates = learnt.dates, ranks = learnt.ranks }: Choices): void =>
    void Object.assign(learnt, { dates, ranks });
  const reading = findJobRows(table, { choices, notes, learn }, found, unreadable);
  const { roles, columns, finder, omissions, tests } = reading;
  const { rows } = reading.context;
  roles.consulted.push(...columns.filter(({ index }) => index === join?.key.index));
  const cells = new CellReading(table, reading, join);
  found.faults = cells.faults;
  let jobs = cells.read(setting.hasCalendar ?? false);
  found.timed = { rows, times: jobs.times, unit: jobs.unit };
  const remarks = checked({ jobs, rows, columns, finder, roles, choices });
  if (choices.repeats === 'alternatives') jobs = cells.merged(jobs);

  const unique =
    roles.id || setting.neighbours ? uniqueIds(jobs.ids, setting.neighbours) : { ids: [], notes: [] };
  jobs = { ...jobs, ids: unique.ids };
  const [setups, machines] = [second('setups'), second('machine-table')];
  if (setups)
    jobs = withSetupTable(jobs, readSetupTable(setups), {
      name: setups.name,
      spare: spareOf(columns, roles),
      notes,
    });
  if (machines) jobs = { ...jobs, machineTable: readMachineTable(machines, jobs.unit) };
  const where = tests.length > 0 ? tests.map(({ text }) => text) : undefined;
  return {
    jobs,
    notes: [
      ...columnNotes(table, columns, roles, choices),
      ...titleNotes(table),
      ...omissions.notes(),
      ...notes,
      ...remarks,
      ...unique.notes,
    ],
    recipe: recipeOf(table, finder, roles, choices, { ...learnt, where, on: join?.on }),
  };
}

function checked(outcome: Outcome): Note[] {
  return CHECKS.flatMap((check) => check(outcome)).map((finding) => {
    if (finding instanceof Question) throw finding;
    return finding;
  });
}
