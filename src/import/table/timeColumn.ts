// Which column holds the processing times. Each is scored by its evidence, and only a clear winner is taken.

import { termsOf } from '../../text/durationSpellings';
import { InputError } from '../../model/errors';
import { unitNamed } from '../../text/timeUnits';
import { isNumeric, shareOf } from '../cells';
import { answers, Question, type Candidate } from '../choices';
import { columnCandidates, type Column } from './columns';
import { disguiseOf, stepOf } from './disguises';
import { wordsOf, type JobTable } from './jobTable';

const BY_NAME = { explicit: 5, bare: 3.5, weak: 2 };
const UNNAMED = 1;
/** With the score of an unnamed column, this passes another unnamed one, but no name. */
const FOR_A_UNIT = 2;
const FOR_A_UNIT_IN_A_NAME = 1.5;
const CLEAR_LEAD = 2;

export type TimeColumns = { time: Column } | { begin: Column; end: Column };

export function chooseTimes(
  table: JobTable,
  free: readonly Column[],
  quantity: Column | undefined,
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
  const { column: word } = wordsOf(table);
  const others = [...spans.map(spanCandidate), ...layoutCandidates(table)];

  if (span && !best) return span;
  if (!best) return noTimes(table, free, quantity, others);
  const total = productAmong(table, rivals, quantity);
  if (total) return { time: total };
  const doubt = best.column.isHidden
    ? 'is hidden'
    : (disguiseOf(best.column) ?? countingOf(best.column, free));
  if (rivals.length === 1 && !doubt && (!span || best.score >= BY_NAME.bare)) return { time: best.column };
  const question =
    rivals.length > 1
      ? `${rivals.length} ${word}s could be the processing times.`
      : `The processing times could be in ${best.column.name}, but ${doubt ? `it ${doubt}` : 'there are starts and ends too'}.`;
  return new Question(question, [...columnCandidates(rivals, 'column'), ...others]);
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
  quantity: Column | undefined,
): Column | undefined {
  return rivals.length === 2 && quantity
    ? rivals.find((total) =>
        rivals.some((each) => each !== total && isProduct(entries, total, each, quantity)),
      )
    : undefined;
}

export function isProduct(
  entries: JobTable['entries'],
  total: Column,
  each: Column,
  quantity: Column,
): boolean {
  const triples = entries
    .slice(0, 200)
    .map(({ cells }) =>
      [total, each, quantity].map(({ index }) =>
        Number(String(cells[index] ?? 'x').replace(',', '.') || 'x'),
      ),
    )
    .filter((triple) => !triple.some(Number.isNaN));
  const fits = ([all, one, count]: number[]): boolean => Math.abs(all - one * count) <= 0.01 * all;
  return (
    shareOf(triples, fits) >= 0.75 && triples.some((triple) => triple[2] > 1 && triple[0] > 0 && fits(triple))
  );
}

function spansIn(free: readonly Column[]): { begin: Column; end: Column }[] {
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

function spanCandidate({ begin, end }: { begin: Column; end: Column }): Candidate {
  return {
    label: `From ${begin.name} to ${end.name}`,
    choice: { begin: String(begin.number), end: String(end.number) },
  };
}

/** A table that is wider than it is long may lie on its side, and one of bare numbers may be wrapped. */
function layoutCandidates({ layout, entries, headings }: JobTable): Candidate[] {
  const widths = new Set(entries.slice(0, 200).map(({ cells }) => cells.length));
  const width = Math.max(...widths);
  if (layout !== 'down' || (width < 4 && widths.size === 1)) return [];
  const areBare = headings.length === 0 && entries.slice(0, 200).every(({ cells }) => cells.every(isNumeric));
  return answers('layout', {
    ...(width > Math.max(3, entries.length + 1) && { across: 'The jobs run across the page' }),
    ...(areBare && { cells: 'Every number is a job’s time' }),
  });
}

function noTimes(
  table: JobTable,
  free: readonly Column[],
  quantity: Column | undefined,
  others: Candidate[],
): InputError {
  const { column: word } = wordsOf(table);
  const numeric = free.filter(
    (column) => column.isNumeric && column !== quantity && !['begin', 'end'].includes(column.role),
  );
  const moments = free.filter(({ isDates, sample }) => isDates && /\d:\d\d/.test(String(sample[0])));
  const candidates = [
    ...(quantity
      ? [
          {
            label: `The quantities in ${quantity.name}, at your time for one piece`,
            choice: { quantity: String(quantity.number), each: '1min' },
          },
        ]
      : []),
    ...(moments.length > 1 && !others.some(({ choice }) => choice.begin)
      ? [spanCandidate({ begin: moments[0], end: moments[1] })]
      : []),
    ...columnCandidates(numeric, 'column'),
    ...others,
  ];
  const disguised = numeric
    .flatMap((column) => (disguiseOf(column) ? `, and ${column.name} ${disguiseOf(column)}` : []))
    .slice(0, 1);
  if (candidates.length > 0)
    return new Question(`No ${word} is named as the processing time${disguised.join('')}.`, candidates);
  const way = table.separator === undefined ? '--sheet or --header' : '--separator or --header';
  return new InputError(
    'no-times',
    `No ${word} holds numbers. The file needs a column of processing times, such as 12.5. If it has one, give ${way}.`,
  );
}
