// Rows whose time is the sum of their neighbours'. The sum makes a row suspect, and its looks decide.

import { isNumeric } from '../cells';
import type { Row } from '../grid';
import type { Column } from '../table/columns';
import type { Omissions } from './omissions';
import type { RowLooks } from './rowLooks';

/** How far back a group may start, in groups. */
const MOST_STARTS = 64;
const EVIDENCE = {
  word: 3,
  noId: 2,
  oddLabel: 2,
  otherSums: 2,
  blankCells: 1,
  manyTerms: 1,
  closesAll: 1,
  repeats: 1,
};
const SURE = 3;

export interface TimedRow {
  row: Row;
  time: number;
}

interface Match {
  row: Row;
  terms: number;
  evidence: number;
}

export interface SumContext {
  looks: RowLooks;
  /** The other columns of amounts, which a total may add up too. */
  others: readonly Column[];
  omissions: Omissions;
}

/** A sum stands under its terms, or above them. */
export const DIRECTIONS = [
  { reason: 'a total', isForward: true },
  { reason: 'the sum of the rows under it', isForward: false },
];
export type Direction = (typeof DIRECTIONS)[number];

export function jobsAmong(
  rows: readonly TimedRow[],
  { omissions }: SumContext,
  { isForward }: Direction,
): TimedRow[] {
  const jobs = rows.filter(({ row }) => omissions.isJob(row));
  return isForward ? jobs : jobs.reverse();
}

export function omitMarkedSums(rows: readonly TimedRow[], context: SumContext): void {
  for (const direction of DIRECTIONS)
    omitStandingOut(jobsAmong(rows, context, direction), context, direction);
  omitNamedTotals(jobsAmong(rows, context, DIRECTIONS[0]), context);
}

export function isSame(one: number, other: number): boolean {
  return Math.abs(one - other) <= 1e-9 * Math.abs(other);
}

/** A total of decimals may have been added up before they were rounded for display. */
export function addsUp(time: number, sum: number, terms: number, rounding: number): boolean {
  return (
    time > 0 &&
    (isSame(time, sum) || Math.abs(time - sum) <= Math.min(0.02 * sum, (rounding * (terms + 1)) / 2))
  );
}

export function decimalsIn(time: number): number {
  return /\.(\d+)$/.exec(String(time))?.[1].length ?? 0;
}

export function roundingOf(rows: readonly TimedRow[]): number {
  const decimals = Math.max(0, ...rows.slice(0, 500).map(({ time }) => decimalsIn(time)));
  return decimals > 0 ? 10 ** -decimals : 0;
}

function omitStandingOut(rows: readonly TimedRow[], context: SumContext, { reason }: Direction): void {
  const { looks, omissions } = context;
  const { matches, jobs } = sumsStandingOut(rows, context);
  if (matches.length === 1 && isChance(matches[0].row, rows, jobs, looks)) return;
  const hasRealSum = matches.some(({ terms }) => terms > 1);
  for (const { row, evidence } of matches) {
    const isNamed = looks.totalWordOf(row) !== undefined;
    // A row that repeats a single job's time (12, then 12) is usually chance. It is taken for a sum only where
    // its label says so, such as "Total", where the list has other sums, or where several such rows have no id.
    if (!hasRealSum && !isNamed && (matches.length < 2 || !looks.lacksId(row))) continue;
    const isSure = hasRealSum ? evidence + (matches.length > 1 ? EVIDENCE.repeats : 0) >= SURE : isNamed;
    omissions.add(row, reason, isSure && evidenceIn(row, looks) >= EVIDENCE.oddLabel ? 'guess' : 'doubt');
  }
}

/** Where jobs have blank cells too, a lone sum amid them must stand out by more than that. */
function isChance(row: Row, rows: readonly TimedRow[], jobs: readonly Row[], looks: RowLooks): boolean {
  if (row === rows.at(-1)?.row || looks.totalWordOf(row) || looks.hasOddLabel(row)) return false;
  return jobs.some((job) => (looks.lacksId(row) ? looks.lacksId(job) : looks.lacksCells(job)));
}

/** Sums that do not look like the jobs. A group starts at the top, after a gap, or after another sum. */
function sumsStandingOut(
  rows: readonly TimedRow[],
  { looks, others, omissions }: SumContext,
): { matches: Match[]; jobs: Row[] } {
  const rounding = roundingOf(rows);
  const jobs: Row[] = [];
  const starts = [{ sum: 0, terms: 0, at: 0 }];
  const matches: Match[] = [];
  let [sum, terms] = [0, 0];
  const startGroup = (): void => {
    if (starts.at(-1)?.at !== jobs.length) starts.push({ sum, terms, at: jobs.length });
    if (starts.length > MOST_STARTS) starts.splice(1, 1);
  };
  const matchOf = ({ row, time }: TimedRow, isLast: boolean): Match | undefined => {
    const start = starts.findLast(
      (own) => terms > own.terms && addsUp(time, sum - own.sum, terms - own.terms, rounding),
    );
    if (!start || omissions.isKept(row)) return undefined;
    const count = terms - start.terms;
    const hasOtherSums = count > 1 && !looks.hasUsualCode(row) && othersAddUp(row, jobs, start.at, others);
    const looksLike = evidenceIn(row, looks) + (hasOtherSums ? EVIDENCE.otherSums : 0);
    if (looksLike < (count > 1 ? EVIDENCE.blankCells : EVIDENCE.oddLabel)) return undefined;
    const closesAll = start.at === 0 && isLast && count > 1;
    return {
      row,
      terms: count,
      evidence: looksLike + (count > 2 ? EVIDENCE.manyTerms : 0) + (closesAll ? EVIDENCE.closesAll : 0),
    };
  };
  rows.forEach((timed, index) => {
    if (index > 0 && Math.abs(timed.row.number - rows[index - 1].row.number) > 1) startGroup();
    const match = matchOf(timed, index === rows.length - 1);
    if (match) {
      matches.push(match);
      startGroup();
    } else {
      jobs.push(timed.row);
      sum += timed.time;
      if (timed.time > 0) terms++;
    }
  });
  return { matches, jobs };
}

function evidenceIn(row: Row, looks: RowLooks): number {
  if (looks.totalWordOf(row)) return EVIDENCE.word;
  if (looks.lacksId(row)) return EVIDENCE.noId;
  if (looks.hasUsualCode(row)) return 0;
  return (looks.hasOddLabel(row) ? EVIDENCE.oddLabel : 0) + (looks.lacksCells(row) ? EVIDENCE.blankCells : 0);
}

function othersAddUp(row: Row, jobs: readonly Row[], from: number, others: readonly Column[]): boolean {
  const amountIn = ({ cells }: Row, index: number): number =>
    Number(String(cells[index] ?? '').replace(',', '.'));
  const filled = others.filter(({ index }) => isNumeric(row.cells[index]) && amountIn(row, index) > 0);
  return (
    filled.length > 0 &&
    filled.every(({ index }) =>
      isSame(
        amountIn(row, index),
        jobs.slice(from).reduce((sum, job) => sum + amountIn(job, index), 0),
      ),
    )
  );
}

/** Rows that are called totals and do not add up: they may be stale, or a customer may be called so. */
function omitNamedTotals(rows: readonly TimedRow[], { looks, omissions }: SumContext): void {
  let [longest, count] = [0, 0];
  for (const { row, time } of rows) {
    const word = looks.totalWordOf(row);
    if (word === 'only') omissions.add(row, 'a total', 'guess');
    else if (word && !looks.hasUsualCode(row))
      omissions.add(
        row,
        'a total',
        looks.hasOddLabel(row) || (count > 1 && time > longest) ? 'doubt' : 'suspect',
      );
    [longest, count] = word ? [0, 0] : [Math.max(longest, time), count + 1];
  }
}
