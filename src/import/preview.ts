// A reading as plain data for a page to show, as far as it got.

import type { InputError } from '../model/errors';
import { shorten } from '../text/printable';
import { Question, type Candidate } from './choices';
import { shownIn, type Row } from './grid';
import type { Note } from './imported';
import type { SourceFacts } from './openSource';
import type { Findings } from './readOrders';
import { CHOSEN_ROLES, type ChosenRole } from './roleOptions';
import type { Column } from './table/columns';
import { prefixOf, textOfRow, wordsOf } from './table/jobTable';
import { HELPER_ROLES, type HelperRole, type Roles } from './table/roles';
import type { Settled } from './writing/settle';

const SHOWN = { first: 100, last: 10, marked: 200, columns: 100, titles: 10, characters: 200 };

export type PreviewRole = ChosenRole | HelperRole | 'info' | 'ignore';

export interface PreviewRow {
  number: number;
  cells: string[];
  /** How many rows before it are not shown. */
  gap: number;
  state: 'job' | 'out' | 'doubt' | 'fault';
  reason?: string;
  /** The job's time, once all is settled. */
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
  columns: { number: number; heading: string; role: PreviewRole; isHidden: boolean }[];
  rows: PreviewRow[];
}

export interface Preview {
  source: SourceFacts;
  table?: PreviewTable;
  /** What stops the import. */
  problem?: { message: string; candidates: Candidate[] };
  summary?: { count: number; total: number; unit?: string; leftOut: number };
  notes: Note[];
}

export function previewOf(
  found: Findings & SourceFacts,
  outcome: { settled: Settled; notes: Note[] } | InputError,
): Preview {
  const { encoding, sheets, sheet, instances } = found;
  const source = { encoding, sheets, sheet, instances };
  if (outcome instanceof Error) {
    const candidates = outcome instanceof Question ? outcome.candidates : [];
    return { source, table: tableOf(found), problem: { message: outcome.message, candidates }, notes: [] };
  }
  const { times, unit } = outcome.settled.jobs;
  const total = times.reduce((sum, time) => sum + time, 0);
  const leftOut = (found.table?.entries.length ?? 0) - times.length;
  return {
    source,
    table: tableOf(found, times),
    summary: { count: times.length, total, unit, leftOut },
    notes: outcome.notes,
  };
}

function tableOf(
  { table, columns: all = [], roles, omissions, faults }: Findings,
  times?: Float64Array,
): PreviewTable | undefined {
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
  let [job, gap, marked] = [0, 0, 0];
  table.entries.forEach((row, index) => {
    const { state, reason } = stateOf(row);
    const time = state === 'job' ? times?.[job++] : undefined;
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
    rows.push({ number: row.number, cells, gap, state, reason, time });
    gap = 0;
  });
  return {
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
      role: roleOf(column, roles),
      isHidden: column.isHidden,
    })),
    rows,
  };
}

function roleOf(column: Column, roles: Roles | undefined): PreviewRole {
  return (
    [...CHOSEN_ROLES, ...HELPER_ROLES].find((role) => roles?.[role] === column) ??
    (roles?.info.includes(column) ? 'info' : 'ignore')
  );
}
