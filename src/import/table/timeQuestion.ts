// The question where the times come from. It offers every way that the list has, the likeliest first.

import { InputError } from '../../model/errors';
import { secondsIn } from '../../text/timeUnits';
import { isNumeric, shareOf } from '../cells';
import { answers, Question, type Candidate } from '../choices';
import { bracketed, referenceTo } from '../recipe/references';
import { simplify, TIME_WORD } from '../vocabulary';
import { columnCandidates, type Column } from './columns';
import { disguiseOf } from './disguises';
import { wordsOf, type JobTable } from './jobTable';
import { timeColumnsIn } from './machineColumns';

const MOST_OF_A_KIND = 3;
const FORMULA_HINT = 'A time can also be worked out from columns, with --time.';

export interface Span {
  begin: Column;
  end: Column;
}

interface Evidence {
  free: readonly Column[];
  /** Those that score about as well as the best. */
  rivals: readonly Column[];
  spans: readonly Span[];
  quantities: readonly Column[];
}

/** @param doubt Absent where no column has anything for it. */
export function timeQuestion(table: JobTable, evidence: Evidence, doubt: string | undefined): InputError {
  const { free, rivals, spans, quantities } = evidence;
  const { column: word } = wordsOf(table);
  const amounts = free.filter(
    (column) =>
      column.isNumeric &&
      !quantities.includes(column) &&
      !spans.some(({ begin, end }) => [begin, end].includes(column)),
  );
  const hasTimeWord = ({ heading }: Column): boolean =>
    simplify(heading)
      .split(' ')
      .some((own) => TIME_WORD.test(own));
  const named = [
    ...new Set([
      ...rivals.filter(({ role, unit }) => role === 'time' || unit),
      ...(doubt ? [] : amounts.filter(hasTimeWord)),
    ]),
  ];
  const isUnlikely = (column: Column): boolean =>
    column.role !== 'unknown' || column.isCounter || disguiseOf(column) !== undefined;
  const unnamed = [...new Set([...rivals, ...amounts.filter((column) => !isUnlikely(column))])].filter(
    (column) => !named.includes(column),
  );
  const unlikely = amounts.filter((column) => !named.includes(column) && !unnamed.includes(column));
  const moments = free.filter(({ isDates, sample }) => isDates && /\d:\d\d/.test(String(sample[0])));
  const candidates = [
    ...rateCandidates(table, free, quantities.length > 0 ? quantities : amounts),
    ...columnCandidates(named, 'column'),
    ...spans.map(spanCandidate),
    ...machineCandidates(timeColumnsIn(free)),
    ...asGuesses(unnamed),
    ...quantities.slice(0, MOST_OF_A_KIND).map(({ name, number }) => ({
      label: `The quantities in ${name}, at your time for one piece`,
      choice: { quantity: String(number), each: '1min' },
      caution: 'Its time for one piece is made up, so put in your own.',
    })),
    ...(spans.length === 0 && moments.length > 1
      ? [spanCandidate({ begin: moments[0], end: moments[1] })]
      : []),
    ...layoutCandidates(table, free),
    ...asGuesses(unlikely),
  ];
  if (candidates.length === 0) {
    const way = table.separator === undefined ? '--sheet or --header' : '--separator or --header';
    return new InputError(
      'no-times',
      `No ${word} holds numbers. The file needs a column of processing times, such as 12.5. If it has one, give ${way}. Or look the times up with --join, or give all jobs the same, as with --time 60.`,
    );
  }
  const disguised = amounts.find((column) => disguiseOf(column));
  const lack = `No ${word} is named as the processing time${disguised ? `, and ${disguised.name} ${disguiseOf(disguised)}` : ''}.`;
  return new Question(`${doubt ?? lack} ${FORMULA_HINT}`, candidates);
}

function asGuesses(columns: readonly Column[]): Candidate[] {
  const caution = 'Nothing in the list says that its --column holds times, so check that first.';
  return columnCandidates(columns, 'column').map((candidate) => ({ ...candidate, caution }));
}

export function rateCandidates(
  { headings }: JobTable,
  free: readonly Column[],
  amounts: readonly Column[],
): Candidate[] {
  const all = headings.map((heading) => ({ heading }));
  const nameOf = (column: Column): string => bracketed(referenceTo(column, all));
  const rates = free.filter(({ ratePer, isNumeric }) => isNumeric && ratePer !== undefined);
  const counts = amounts.filter((column) => !column.ratePer && !['id', 'index', 'due'].includes(column.role));
  return rates
    .flatMap((rate) =>
      counts.map((count) => ({
        label: `${count.name} over the rate in ${rate.name}`,
        // --unit takes no days, but the formula gets those from its columns.
        choice: {
          time: `${nameOf(count)} / ${nameOf(rate)}`,
          ...(secondsIn(rate.ratePer) && { unit: rate.ratePer }),
        },
      })),
    )
    .slice(0, MOST_OF_A_KIND);
}

function machineCandidates(columns: readonly Column[]): Candidate[] {
  const choice = { 'time-on': columns.map(({ number }) => number).join() };
  const caution = columns.every(({ role, unit }) => role === 'time' || unit)
    ? undefined
    : 'Nothing in the list says that the columns of its --time-on hold times, so check that first.';
  return columns.length > 0
    ? [{ label: 'Each of these columns has the times on one machine', choice, caution }]
    : [];
}

function spanCandidate({ begin, end }: Span): Candidate {
  return {
    label: `From ${begin.name} to ${end.name}`,
    choice: { begin: String(begin.number), end: String(end.number) },
  };
}

/** A table that is wider than it is long may lie on its side, and one of bare numbers may be wrapped. */
function layoutCandidates({ layout, entries, headings }: JobTable, free: readonly Column[]): Candidate[] {
  const widths = new Set(entries.slice(0, 200).map(({ cells }) => cells.length));
  const width = Math.max(...widths);
  if (layout !== 'down' || (width < 4 && widths.size === 1)) return [];
  const areBare = headings.length === 0 && entries.slice(0, 200).every(({ cells }) => cells.every(isNumeric));
  return answers('layout', {
    ...(width > Math.max(3, entries.length + 1) &&
      shareOf(free, (column) => column.isNumeric) > 1 / 2 && { across: 'The jobs run across the page' }),
    ...(areBare && { cells: 'Every number is a job’s time' }),
  });
}
