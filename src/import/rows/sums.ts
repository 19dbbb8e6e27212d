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

export function roundingOf(rows: readonly TimedRow[]): number {
  const decimals = Math.max(
    0,
    ...rows.slice(0, 500).map(({ time }) => /\.(\d+)$/.exec(String(time))?.[1].length ?? 0),
  );
  return decimals > 0 ? 10 ** -decimals : 0;
}

/** Sums that do not look like the jobs. A group starts at the top, after a gap, or after another sum. */
function omitStandingOut(
  rows: readonly TimedRow[],
  { looks, others, omissions }: SumContext,
  { reason }: Direction,
): void {
  const rounding = roundingOf(rows);
  const jobs: Row[] = [];
  const starts = [{ sum: 0, terms: 0, at: 0 }];
  const matches: Match[] = [];
  let [sum, terms] = [0, 0];
  const startGroup = (): void => {
    if (starts.at(-1)?.at !== jobs.length) starts.push({ sum, terms, at: jobs.length });
    if (starts.length > MOST_STARTS) starts.splice(1, 1);
  };
  rows.forEach(({ row, time }, index) => {
    if (index > 0 && Math.abs(row.number - rows[index - 1].row.number) > 1) startGroup();
    const start = omissions.isKept(row)
      ? undefined
      : starts.findLast(
          (own) => terms > own.terms && addsUp(time, sum - own.sum, terms - own.terms, rounding),
        );
    const looksLike = start
      ? evidenceIn(row, looks) +
        (terms - start.terms > 1 && !looks.hasUsualCode(row) && othersAddUp(row, jobs, start.at, others)
          ? EVIDENCE.otherSums
          : 0)
      : 0;
    // One job's equal is a sum only among other sums, or by name.
    if (start && looksLike >= (terms - start.terms > 1 ? 1 : EVIDENCE.oddLabel)) {
      const closesAll = start.at === 0 && index === rows.length - 1 && terms > 1;
      const evidence =
        looksLike + (terms - start.terms > 2 ? EVIDENCE.manyTerms : 0) + (closesAll ? EVIDENCE.closesAll : 0);
      matches.push({ row, terms: terms - start.terms, evidence });
      startGroup();
    } else {
      jobs.push(row);
      sum += time;
      if (time > 0) terms++;
    }
  });
  // Where jobs have blank cells too, one sum that stands out by nothing else is chance.
  const [{ row: first } = { row: undefined }, second] = matches;
  const isOnlyBlank =
    first && !second && first !== rows.at(-1)?.row && !looks.totalWordOf(first) && !looks.hasOddLabel(first);
  if (isOnlyBlank && jobs.some((job) => (looks.lacksId(first) ? looks.lacksId(job) : looks.lacksCells(job))))
    return;
  const hasRealSum = matches.some((match) => match.terms > 1);
  for (const { row, evidence } of matches) {
    const word = looks.totalWordOf(row);
    if (!hasRealSum && !word && matches.length < 2) continue;
    const isSure = hasRealSum
      ? evidence + (matches.length > 1 ? EVIDENCE.repeats : 0) >= SURE
      : word !== undefined;
    omissions.add(row, reason, isSure && evidenceIn(row, looks) >= EVIDENCE.oddLabel ? 'guess' : 'doubt');
  }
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
