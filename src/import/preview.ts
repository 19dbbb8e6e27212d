// A reading as plain data for a page to show, as far as it got.

import type { InputError } from '../model/errors';
import { shorten } from '../text/printable';
import { totalTimeOf } from './checks/workload';
import { Question, type Candidate } from './choices';
import { shownIn, type Row } from './grid';
import type { ChangeGroup, Note } from './imported';
import { Round } from './inOneRound';
import type { SourceFacts } from './openSource';
import type { Findings } from './readOrders';
import { CHOSEN_ROLES, type ChosenRole } from './roleOptions';
import type { Column } from './table/columns';
import { prefixOf, textOfRow, wordsOf } from './table/jobTable';
import { HELPER_ROLES, type HelperRole, type Roles } from './table/roles';
import type { Settled } from './writing/settle';

const SHOWN = { first: 100, last: 10, marked: 200, columns: 100, titles: 10, characters: 200, changes: 100 };

export type PreviewRole =
  ChosenRole | HelperRole | 'timeOn' | 'tick' | 'operand' | 'consulted' | 'info' | 'ignore';

export interface PreviewRow {
  number: number;
  cells: string[];
  /** How many rows before it are not shown. */
  gap: number;
  state: 'job' | 'out' | 'doubt' | 'fault';
  reason?: string;
  /** The job's time, as soon as that can be worked out. */
  time?: number;
}

export interface PreviewTable {
  layout: string;
  separator?: string;
  /** Its row, where there is one. */
  header?: number;
  /** What `--skip` calls its rows, and what a message does. */
  prefix: string;
  rowWord: string;
  titles: { number: number; text: string }[];
  /** Of the rows' times. */
  unit?: string;
  /** A column's `reference` is how a formula names it. */
  columns: { number: number; heading: string; reference: string; role: PreviewRole; isHidden: boolean }[];
  rows: PreviewRow[];
}

export interface Preview {
  source: SourceFacts;
  table?: PreviewTable;
  /** All that stops the import. */
  problems: { message: string; candidates: Candidate[] }[];
  /** Of an update. */
  changes?: (ChangeGroup & { count: number })[];
  summary?: { count: number; total: number; unit?: string; leftOut: number };
  notes: Note[];
}

export function previewOf(
  found: Findings & SourceFacts,
  outcome: { settled: Settled; notes: Note[]; changes?: ChangeGroup[] } | InputError,
): Preview {
  const { encoding, sheets, sheet, instances } = found;
  const source = { encoding, sheets, sheet, instances };
  if (outcome instanceof Error) {
    const problems = (outcome instanceof Round ? outcome.questions : [outcome]).map((problem) => ({
      message: problem.message,
      candidates: problem instanceof Question ? problem.candidates : [],
    }));
    return { source, table: tableOf(found), problems, notes: [] };
  }
  const { times, unit } = outcome.settled.jobs;
  const leftOut = (found.table?.entries.length ?? 0) - (found.timed?.rows.length ?? 0);
  return {
    source,
    table: tableOf(found),
    problems: [],
    changes: outcome.changes?.map((group) => ({
      ...group,
      count: group.items.length,
      items: group.items.slice(0, SHOWN.changes),
    })),
    summary: { count: times.length, total: totalTimeOf(outcome.settled.jobs), unit, leftOut },
    notes: outcome.notes,
  };
}

function tableOf(found: Findings): PreviewTable | undefined {
  const { table, columns: all = [], finder, roles, omissions, faults } = found;
  if (!table) return undefined;
  const columns = all.slice(0, SHOWN.columns);
  const faultOf = new Map(
    faults?.all.toReversed().map(({ row, message }) => [row, message.split(/\.(?: |$)/)[0]]),
  );
  const stateOf = (row: Row): Pick<PreviewRow, 'state' | 'reason'> => {
    const { certainty, reason } = omissions?.of(row) ?? {};
    if (faultOf.has(row)) return { state: 'fault', reason: faultOf.get(row) };
    if (certainty === 'doubt' || certainty === 'suspect')
      return { state: certainty === 'doubt' ? 'doubt' : 'job', reason: `may be ${reason}` };
    return { state: certainty ? 'out' : 'job', reason };
  };
  const rows: PreviewRow[] = [];
  const timeOf = timesIn(found);
  let [gap, marked] = [0, 0];
  table.entries.forEach((row, index) => {
    const { state, reason } = stateOf(row);
    const isShown =
      index < SHOWN.first ||
      index >= table.entries.length - SHOWN.last ||
      ((reason !== undefined || omissions?.isKept(row)) && marked++ < SHOWN.marked);
    if (!isShown) return void gap++;
    const cells = columns.map((column) =>
      shorten(shownIn(row, column.index).replace(/\s+/g, ' '), SHOWN.characters),
    );
    // A note may stand where no job has a cell.
    if (cells.join('') === '') cells[0] = shorten(textOfRow(row), SHOWN.characters);
    rows.push({
      number: row.number,
      cells,
      gap,
      state,
      reason,
      time: state === 'job' ? timeOf(row) : undefined,
    });
    gap = 0;
  });
  return {
    unit: (found.timed ?? found.source)?.unit,
    layout: table.layout,
    separator: table.separator,
    header: table.header.at(0)?.number,
    prefix: prefixOf(table),
    rowWord: wordsOf(table).row,
    titles: table.titles
      .slice(-SHOWN.titles)
      .map((row) => ({ number: row.number, text: shorten(textOfRow(row), SHOWN.characters) })),
    columns: columns.map((column) => ({
      number: column.number,
      heading: shorten((table.captions[column.index] ?? '').replace(/\s+/g, ' ')),
      reference: finder?.referenceTo(column) ?? String(column.number),
      role: roleOf(column, roles),
      isHidden: column.isHidden,
    })),
    rows,
  };
}

/** A formula's results show while other rows are still at fault, or other questions open. */
function timesIn({ timed, amounts, roles }: Findings): (row: Row) => number | undefined {
  return (row) => {
    const time = timed
      ? timed.times[timed.rows.indexOf(row)]
      : roles?.quantity
        ? undefined
        : amounts?.get(row);
    return typeof time === 'number' ? time : undefined;
  };
}

function roleOf(column: Column, roles: Roles | undefined): PreviewRole {
  const groups = {
    timeOn: roles?.timeOn,
    tick: roles?.ticks,
    info: roles?.info,
    operand: roles?.operands,
    consulted: roles?.consulted,
  };
  return (
    [...CHOSEN_ROLES, ...HELPER_ROLES].find((role) => roles?.[role] === column) ??
    (Object.keys(groups) as (keyof typeof groups)[]).find((role) => groups[role]?.includes(column)) ??
    'ignore'
  );
}
