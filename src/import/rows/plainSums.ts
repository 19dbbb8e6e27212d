// Sums that look like any job. One may be chance; a list made wholly of groups and their sums is not.

import type { Row } from '../grid';
import { continues } from '../labels';
import {
  addsUp,
  DIRECTIONS,
  isSame,
  jobsAmong,
  roundingOf,
  type Direction,
  type SumContext,
  type TimedRow,
} from './sums';

const TERMS_BEYOND_CHANCE = 4;

interface Sum {
  /** Among the rows. */
  index: number;
  terms: number;
  previous?: Sum;
}

export function omitPlainSums(timed: readonly TimedRow[], context: SumContext): void {
  const whole = jobsAmong(timed, context, DIRECTIONS[0]).reduce((sum, { time }) => sum + time, 0);
  // A total that has been found vouches for the rows that it adds up.
  const isVouched = timed.some(
    ({ row, time }) => context.omissions.of(row)?.certainty === 'guess' && isSame(time, whole),
  );
  for (const direction of DIRECTIONS)
    omitLookalikes(jobsAmong(timed, context, direction), context, direction, isVouched);
}

function omitLookalikes(
  rows: readonly TimedRow[],
  { looks, omissions }: SumContext,
  { reason, isForward }: Direction,
  isVouched: boolean,
): void {
  const labelAt = (index: number): string => looks.labelOf(rows[index].row);
  const isNamed = (index: number): boolean => labelAt(index) !== '' && !looks.hasUsualCode(rows[index].row);
  const isCounted = ({ index }: Sum): boolean =>
    isForward ? continues(labelAt(index), labelAt(index - 1)) : continues(labelAt(index - 1), labelAt(index));
  const add = (sums: Sum[], certainty: 'doubt' | 'suspect'): void =>
    sums.forEach(({ index }) => omissions.add(rows[index].row, reason, certainty));
  const { all, last } = sumsIn(rows, (row) => omissions.isKept(row));
  const chain = chainTo(last);
  const groups = chain.filter(({ terms }) => terms > 1);
  if (isVouched && groups.length < 2) return;

  // Two terms under their sum are common among round numbers, so only a name makes that worth a question.
  const isTelling =
    chain.length > 1
      ? 2 * groups.length >= chain.length
      : groups.some(({ terms, index }) => terms > 2 || (isForward && isNamed(index)));
  if (isTelling && (groups.length > 1 || !chain.every(isCounted))) return add(chain, 'doubt');
  if (isTelling)
    return add(
      chain.filter(({ terms }) => terms > 2),
      'suspect',
    );

  // The groups may end before the list does.
  const named = new Set(all.filter(({ index, terms }) => terms > 1 && isNamed(index)));
  const deepest = chainTo([...named].at(-1)).filter((sum) => named.has(sum));
  if (isForward && deepest.reduce((count, { terms }) => count + terms, 0) >= TERMS_BEYOND_CHANCE)
    add(deepest, 'doubt');
  else if (isForward) add(deepest, 'suspect');
}

function chainTo(last: Sum | undefined): Sum[] {
  const chain: Sum[] = [];
  for (let sum = last; sum; sum = sum.previous) chain.push(sum);
  return chain;
}

/** Every row that closes a group which starts at the top, or after another such row. `last` closes the list. */
function sumsIn(rows: readonly TimedRow[], isKept: (row: Row) => boolean): { all: Sum[]; last?: Sum } {
  const keyOf = (sum: number): number => (Number.isInteger(sum) ? sum : Number(sum.toPrecision(11)));
  // By the sum of all the rows above the group.
  const starts = new Map<number, Sum | undefined>([[0, undefined]]);
  const all: Sum[] = [];
  let above = 0;
  rows.forEach(({ row, time }, index) => {
    const key = isSame(time, above) ? 0 : keyOf(above - time);
    if (time > 0 && starts.has(key) && !isKept(row)) {
      const previous = starts.get(key);
      const sum = { index, terms: index - (previous?.index ?? -1) - 1, previous };
      all.push(sum);
      starts.set(keyOf(above + time), sum);
    }
    above += time;
  });
  const index = rows.length - 1;
  if (index < 2 || isKept(rows[index].row)) return { all };
  const { time } = rows[index];
  const [closing, before] = [index, index - 1].map((at) => all.findLast((sum) => sum.index === at));
  // A grand total under groups counts each job once, and the rows above it count each twice.
  if (before?.previous && isSame(2 * time, above - time))
    return { all, last: { index, terms: index, previous: before } };
  const isRounded = index > 2 && addsUp(time, above - time, index, roundingOf(rows));
  return { all, last: closing ?? (isRounded ? { index, terms: index } : undefined) };
}
