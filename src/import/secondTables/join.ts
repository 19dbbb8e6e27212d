// Adds the columns of a second table to the list, row by row.

import { InputError } from '../../model/errors';
import { formatList, rowsPhrase } from '../../text/format';
import { quote } from '../../text/printable';
import { shareOf } from '../cells';
import { Question, type Candidate, type Choices } from '../choices';
import { shownIn, type Row } from '../grid';
import { note } from '../imported';
import { bracketEnd, headingKey, referenceTo } from '../recipe/references';
import { columnsNamed, columnsOf, type Column } from '../table/columns';
import type { JobTable } from '../table/jobTable';
import { BadCell, type CellReader } from '../values/badCell';
import { keyIn, keyOf, type SecondTable } from './secondTable';

const MOST_PAIRS = 8;

export interface Join {
  table: JobTable;
  /** The list's column that is matched. */
  key: Column;
  /** Both columns, as `on` gives them. */
  on: string;
  /** The fault of a row whose key finds no row, or two. */
  check: CellReader<true>;
}

type Pair = [own: Column, other: Column];

export function joinTables(list: JobTable, second: SecondTable, choices: Choices): Join {
  if (list.layout !== 'down' || list.headings.length === 0)
    throw new InputError(
      'bad-choice',
      '--join needs a list with a header, and a job in each row. Give --header, or leave --join out.',
    );
  const [owns, others] = [columnsOf(list), second.columns()];
  const write = ([own, other]: Pair): string =>
    [referenceTo(own, owns), referenceTo(other, others)]
      .map((name) => (/^\[|=/.test(name) ? `[${name}]` : name))
      .join('=');
  const [key, otherKey] = choosePair(owns, others, second, choices, write);
  const matches = new Map<string, Row[]>();
  for (const row of second.rows) {
    const name = keyIn(row, otherKey.index);
    const rows = matches.get(name);
    if (rows) rows.push(row);
    else if (name !== '') matches.set(name, [row]);
  }

  second.context.notes.push(note(`Looked ${key.name} up in ${second.name}.`));

  const added = others.filter((column) => column !== otherKey);
  const width = list.headings.length;
  const taken = new Set(list.headings.map(headingKey));
  const named = (heading: string, column: Column): string =>
    taken.has(headingKey(column.heading)) ? `Joined ${heading}` : heading;
  // Cells beyond the header go last, where they still show that the row is too wide.
  const spliced = <Value>(cells: readonly Value[], blank: Value, joined: Value[]): Value[] => [
    ...Array.from({ length: width }, (_, column) => cells[column] ?? blank),
    ...joined,
    ...cells.slice(width),
  ];
  const entries = list.entries.map((row): Row => {
    const match = matches.get(keyIn(row, key.index))?.[0];
    if (!match)
      return row.cells.length > width
        ? {
            ...row,
            cells: spliced(
              row.cells,
              '',
              added.map(() => ''),
            ),
          }
        : row;
    const shown = row.shown ?? match.shown;
    return {
      ...row,
      cells: spliced(
        row.cells,
        '',
        added.map(({ index }) => match.cells[index] ?? ''),
      ),
      shown:
        shown &&
        spliced(
          row.shown ?? [],
          undefined,
          added.map(({ index }) => match.shown?.[index]),
        ),
    };
  });
  return {
    table: {
      ...list,
      entries,
      headings: [...list.headings, ...added.map((column) => named(column.heading, column))],
      captions: [
        ...list.captions,
        ...added.map((column) => named(second.table.captions[column.index] ?? '', column)),
      ],
    },
    key,
    on: write([key, otherKey]),
    check: (row) => {
      const found = matches.get(keyIn(row, key.index)) ?? [];
      if (found.length === 1) return true;
      const value = shownIn(row, key.index);
      if (value === '')
        return new BadCell(`is blank, so nothing can be looked up in ${second.name}. Fill it in.`);
      if (found.length === 0)
        return new BadCell(`has ${quote(value)}, which ${second.name} lacks. Add a row for it there.`);
      const rows = rowsPhrase(found.slice(0, 8).map(({ number }) => number));
      return new BadCell(
        `has ${quote(value)}, which ${second.name} has in ${rows}. Keep one row for it there.`,
      );
    },
  };
}

function choosePair(
  owns: readonly Column[],
  others: readonly Column[],
  second: SecondTable,
  { on, isRemembered }: Choices,
  write: (pair: Pair) => string,
): Pair {
  const sides = on === undefined ? [] : sidesOf(on);
  const [own, other] = sides.map((name, side) => columnsNamed([owns, others][side], name, isRemembered));
  if (on !== undefined && own.length === 1 && other.length === 1) return [own[0], other[0]];
  const pairs = owns.flatMap((column) => others.map((match): Pair => [column, match]));
  const alike = pairs.filter(
    ([one, match]) => one.heading !== '' && headingKey(one.heading) === headingKey(match.heading),
  );
  if (on === undefined && alike.length === 1) return alike[0];

  const keys = new Map(
    [...owns, ...others].map((column) => [column, new Set(column.sample.map((cell) => keyOf(String(cell))))]),
  );
  const overlap = ([one, match]: Pair): number => {
    const wanted = [...(keys.get(one) ?? [])].slice(0, 20);
    return shareOf(wanted, (name) => keys.get(match)?.has(name) ?? false);
  };
  const candidates = pairs
    .map((pair) => ({ pair, score: overlap(pair) + (alike.includes(pair) ? 1 : 0) }))
    .filter(({ score }) => score > 0)
    .sort((one, next) => next.score - one.score)
    .slice(0, MOST_PAIRS)
    .map(({ pair }): Candidate => ({
      label: `Match ${pair[0].name} with ${pair[1].name}`,
      choice: { on: write(pair) },
    }));
  const doubt =
    on !== undefined
      ? `--on is ${quote(on)}, which does not name one column of the list and one of ${second.name}.`
      : alike.length > 0
        ? `The list and ${second.name} share the headings ${formatList(alike.map(([{ heading }]) => quote(heading)))}.`
        : `The list and ${second.name} share no heading.`;
  throw new Question(
    candidates.length > 0 ? doubt : `${doubt} Name the pair, as in --on Product=Item.`,
    candidates,
  );
}

/** `Product=Item`, or one heading for both. */
function sidesOf(on: string): string[] {
  const at = on.indexOf('=', on.startsWith('[') ? bracketEnd(on, 0) : 0);
  return (at < 0 ? [on, on] : [on.slice(0, at), on.slice(at + 1)]).map((side) =>
    side.trim().replace(/^\[(.*)\]$/s, '$1'),
  );
}
