// Which column holds the processing times. Each is scored by its evidence, and only a clear winner is taken.

import { termsOf } from '../../text/durationSpellings';
import type { InputError } from '../../model/errors';
import { unitNamed } from '../../text/timeUnits';
import { shareOf } from '../cells';
import { Question, type Candidate } from '../choices';
import type { Column } from './columns';
import { disguiseOf, stepOf } from './disguises';
import { wordsOf, type JobTable } from './jobTable';
import { isProduct } from './quantities';
import { timeQuestion, type Span } from './timeQuestion';

const BY_NAME = { explicit: 5, bare: 3.5, weak: 2 };
const UNNAMED = 1;
/** With the score of an unnamed column, this passes another unnamed one, but no name. */
const FOR_A_UNIT = 2;
const FOR_A_UNIT_IN_A_NAME = 1.5;
const CLEAR_LEAD = 2;

export type TimeColumns = { time: Column } | Span;

export function chooseTimes(
  table: JobTable,
  free: readonly Column[],
  quantities: readonly Column[],
): TimeColumns | InputError {
  const scored = free
    .map((column) => ({ column, score: scoreOf(column, free) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score);
  const best = scored.at(0);
  const rivals = scored
    .filter(({ score }) => best && score > best.score - CLEAR_LEAD)
    .map(({ column }) => column);
  // Beside a weak name, even numbers under "Task" or "Part" may be meant.
  if (best && best.score <= BY_NAME.weak && best.column.role === 'time')
    rivals.push(
      ...free.filter(
        (column) =>
          column.role === 'id' &&
          column.isNumeric &&
          column !== free[0] &&
          !disguiseOf(column) &&
          !column.isCounter,
      ),
    );
  const spans = spansIn(free);
  const span = spans.length === 1 ? spans[0] : undefined;
  const ask = (doubt?: string): InputError => timeQuestion(table, { free, rivals, spans, quantities }, doubt);

  if (span && !best) return span;
  if (!best) return ask();
  const total = quantities.length === 1 ? productAmong(table, rivals, quantities[0]) : undefined;
  if (total) return { time: total };
  const doubt = best.column.isHidden
    ? 'is hidden'
    : (disguiseOf(best.column) ?? countingOf(best.column, free));
  if (rivals.length === 1 && !doubt && (!span || best.score >= BY_NAME.bare)) return { time: best.column };
  return ask(
    rivals.length > 1
      ? `${rivals.length} ${wordsOf(table).column}s could be the processing times.`
      : `The processing times could be in ${best.column.name}, but ${doubt ? `it ${doubt}` : 'there are starts and ends too'}.`,
  );
}

/** Every way to the times that some columns offer. */
export function timeCandidates(table: JobTable, free: readonly Column[]): Candidate[] {
  const rivals = free.filter((column) => column.isNumeric && scoreOf(column, free) > 0);
  const quantities = free.filter(({ role }) => role === 'quantity');
  const question = timeQuestion(table, { free, rivals, spans: spansIn(free), quantities }, undefined);
  return question instanceof Question ? question.candidates : [];
}

function scoreOf(column: Column, all: readonly Column[]): number {
  const { role, strength = 'weak', sample, unit, clock, isHidden } = column;
  if (column.isDates || shareOf(sample, (cell) => unitNamed(String(cell)) !== undefined) > 1 / 2) return 0;
  // A lone "m" may be metres.
  const withUnits = sample.map(String).filter((cell) => termsOf(cell)?.[0].unit !== undefined);
  const carriesUnit =
    2 * withUnits.length > sample.length && withUnits.some((cell) => !/^[\d., ]+[mds]$/i.test(cell));
  const hasUnit = carriesUnit || (unit ?? clock) !== undefined;
  const discount = isHidden ? 0.9 : 1;
  if (role === 'time') {
    const isText =
      !column.isNumeric && sample.length > 0 && !sample.some((cell) => /^[\d=#]/.test(String(cell)));
    return isText && strength === 'weak'
      ? 0
      : discount * (BY_NAME[strength] + (hasUnit ? FOR_A_UNIT_IN_A_NAME : 0));
  }
  const isNameless = role === 'unknown' || (hasUnit && ['id', 'machine', 'remark'].includes(role));
  if (!isNameless || !column.isNumeric || (isHidden && !hasUnit)) return 0;
  // Only a counter in front is sure to be one: elsewhere 1, 2, 3 may be the times.
  if (column === all[0] && all.length > 1 && (column.isCounter || stepOf(column) === 1)) return 0;
  return hasUnit ? UNNAMED + FOR_A_UNIT : disguiseOf(column) ? 0 : UNNAMED;
}

/** Without a name, a column that counts up beside others may be their running number. */
function countingOf(column: Column, all: readonly Column[]): string | undefined {
  const step = column.role === 'unknown' && !column.unit && all.length > 1 ? stepOf(column) : undefined;
  const isLikely =
    step === 1 ? column.heading !== '' || column.sample.length > 3 : step !== undefined && column === all[0];
  return isLikely ? 'counts up like a running number' : undefined;
}

/** Of a time for one piece and a time for all of them, the second. The numbers tell, in any language. */
function productAmong(
  { entries }: JobTable,
  rivals: readonly Column[],
  quantity: Column,
): Column | undefined {
  return rivals.length === 2
    ? rivals.find((total) =>
        rivals.some((each) => each !== total && isProduct(entries, total, each, quantity)),
      )
    : undefined;
}

function spansIn(free: readonly Column[]): Span[] {
  const named = (wanted: string): Column[] =>
    free.filter(
      ({ role, isDates, isNumeric, sample }) =>
        role === wanted && (isDates || isNumeric || /\d:\d\d/.test(String(sample[0]))),
    );
  // A date with a clock time beside it is one moment.
  const [begins, ends] = [named('begin'), named('end')].map((columns) =>
    columns.filter((column) => !columns.some((clock) => dayColumnOf(clock, columns) === column)),
  );
  return begins
    .flatMap((begin) => ends.map((end) => ({ begin, end })))
    .filter(({ begin, end }) => begins.length !== ends.length || begins.indexOf(begin) === ends.indexOf(end));
}

/** The dates that go with a column of clock times. */
export function dayColumnOf(clock: Column, columns: readonly Column[]): Column | undefined {
  const hasClocks = ({ sample }: Column): boolean => sample.some((cell) => String(cell).includes(':'));
  if (clock.isDates || !hasClocks(clock) || !['begin', 'end'].includes(clock.role)) return undefined;
  return columns.find((column) => column.role === clock.role && column.isDates && !hasClocks(column));
}
