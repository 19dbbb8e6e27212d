import { InputError } from '../../model/errors';
import { formatCount, formatList } from '../../text/format';
import { quote, shorten } from '../../text/printable';
import { isBlank, isDate, isEmpty, isNumeric, NO_VALUE, shareOf } from '../cells';
import type { Candidate, Choices } from '../choices';
import type { Cell, Row } from '../grid';
import { meaningOf, type Meaning } from '../headings';
import { headingKey, unquoted } from '../recipe/references';
import { wordsOf, type JobTable } from './jobTable';
import { ownExportMeaning } from './ownExport';

export const SAMPLED_ENTRIES = 500;
const MOST_COLUMNS = 1000;

export interface Column extends Meaning {
  index: number;
  /** In the file, from 1. */
  number: number;
  heading: string;
  /** Such as `column 3 ("Dauer")`. */
  name: string;
  /** Its first cells that are not blank. */
  sample: Cell[];
  isNumeric: boolean;
  isDates: boolean;
  /** 1, 2, 3, … or 0, 1, 2, … */
  isCounter: boolean;
  isHidden: boolean;
}

/** The columns that have a value in any of some rows, or a heading that promises times. */
export function columnsOf(table: JobTable, rows: readonly Row[] = table.entries): Column[] {
  return allColumnsOf(table, rows).filter(isInUse);
}

export function isInUse({ sample, role }: Column): boolean {
  return sample.length > 0 || role === 'time';
}

/** Also those that have only a heading, as a column of releases may on some days. */
export function allColumnsOf(table: JobTable, rows: readonly Row[]): Column[] {
  const samples: Cell[][] = table.headings.map(() => []);
  for (const { cells } of rows) {
    for (let index = 0; index < cells.length; index++) {
      if (isBlank(cells[index])) continue;
      if (index >= MOST_COLUMNS)
        throw new InputError(
          'limit',
          `The table has more than ${formatCount(MOST_COLUMNS)} columns. If those are the jobs, give --layout across or --layout cells.`,
        );
      if ((samples[index] ??= []).length < SAMPLED_ENTRIES) samples[index].push(cells[index]);
    }
  }
  const columns = samples.slice(0, MOST_COLUMNS).flatMap((sample, index): Column => {
    const heading = table.headings[index] ?? '';
    const given = sample.filter((cell) => !isEmpty(cell) && !NO_VALUE.test(String(cell)));
    const numbers = given.filter(isNumeric);
    const first = Number(numbers[0]);
    const number = table.numberOf(index);
    return {
      ...(ownExportMeaning(table.headings, heading) ?? meaningOf(table.captions[index] ?? '')),
      index,
      number,
      heading,
      name: `${wordsOf(table).column} ${number}${heading && ` (${quote(heading)})`}`,
      sample,
      // Formulas without results stand for amounts.
      isNumeric:
        given.length > 0
          ? 2 * numbers.length >= given.length
          : sample.some((cell) => /^[=#]/.test(String(cell))),
      isDates: shareOf(given, isDate) >= 1 / 2,
      isCounter:
        numbers.length > 1 &&
        (first === 0 || first === 1) &&
        numbers.every((cell, row) => Number(cell) === first + row),
      isHidden: table.hiddenColumns?.has(index) ?? false,
    };
  });
  return columns.filter(({ sample, heading }) => sample.length > 0 || heading !== '');
}

/** Columns as the answers to a question, each setting one option. */
export function columnCandidates(columns: readonly Column[], option: keyof Choices): Candidate[] {
  return columns.map(({ name, sample, number }) => ({
    label: name,
    preview: shorten(sample.slice(0, 3).join(', ')),
    choice: { [option]: String(number) },
  }));
}

/** @param isExact Otherwise "Time" also finds "Time (min)". */
export function columnsNamed(columns: readonly Column[], choice: string, isExact = false): Column[] {
  const wanted = headingKey(choice);
  const ways: ((column: Column) => boolean)[] = [
    // A number is how a question names a column, so it goes before a heading that is one.
    ({ number }) => String(number) === wanted,
    ({ heading }) => headingKey(heading) === wanted,
    ({ heading }) => headingKey(heading) === unquoted(wanted),
    ({ heading }) => !isExact && headingKey(heading.split(/[([]/)[0]) === wanted,
  ];
  return ways.map((way) => columns.filter(way)).find((found) => found.length > 0) ?? [];
}

export function chosenColumn(
  table: JobTable,
  columns: readonly Column[],
  choice: string,
  option: keyof Choices,
): Column {
  const matches = columnsNamed(columns, choice);
  if (matches.length === 1) return matches[0];
  const known = formatList(
    (matches.length > 0 ? matches : columns).map(({ name }) => name),
    'or',
    20,
  );
  throw new InputError(
    'bad-choice',
    `${quote(choice)} names ${matches.length > 0 ? 'more than one' : 'no'} ${wordsOf(table).column} with values. Choose ${known}, by number after --${option}.`,
  );
}
