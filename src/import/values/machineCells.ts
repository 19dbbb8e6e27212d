// The machines that a job may run on: named in a cell, or ticked in a grid.

import { formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { isEmpty, saysNoValue } from '../cells';
import { shownIn } from '../grid';
import { warning } from '../imported';
import { unquoted } from '../recipe/references';
import type { Column } from '../table/columns';
import { tickIn } from '../table/machineColumns';
import { BadCell, unreadable, type CellReader } from './badCell';
import type { ValueContext } from './decimalMark';
import { machineNamesOf } from './machineTimes';
import { textReader } from './orderFields';

const ANY = /^(?:any|all|\*|alle|beliebig)$/i;
const UNDECIDED = /^(?:t\.?b\.?[acd]\.?|un(?:assigned|known)|not assigned|open|offen|n\. ?n\.|k\. ?a\.)$/i;

/** "TBD" and "n/a" name nothing. */
export function isPlaceholder(text: string): boolean {
  return UNDECIDED.test(text) || saysNoValue(text);
}

/** A cell may list several machines, also in brackets. A slash parts only names that also stand alone, since "M/C 1" is one. */
export function machineReader(
  column: Column,
  { rows, notes }: ValueContext,
): CellReader<readonly string[] | undefined> {
  const read = textReader(column);
  const alone = new Set(rows.map((row) => shownIn(row, column.index)));
  const placeholders = [...alone].filter(isPlaceholder);
  if (placeholders.length > 0)
    notes.push(
      warning(
        `Took ${formatList(placeholders.map(quote))} in ${column.name} for a blank, so such a job may run on any machine.`,
      ),
    );
  const firstSpelling = firstSpellings();
  return (row) => {
    const text = isEmpty(row.cells[column.index]) ? undefined : read(row);
    if (typeof text !== 'string') return text;
    if (ANY.test(text) || isPlaceholder(text)) return undefined;
    if (/^[=#]\D/.test(text)) return unreadable(text, 'a machine', 'a machine’s name');
    const names = partsOf(text.replace(/\s+/g, ' ')).flatMap((part) => {
      const options = part.split(/\/| or | oder /).map((name) => name.trim());
      return options.every((name) => alone.has(name)) ? options : part;
    });
    const unique = [...new Set(names.filter((name) => name !== '').map(firstSpelling))];
    return unique.length > 0 ? unique : undefined;
  };
}

/** `Saw, Mill`, `[1, 2]`, `{'Saw'; 'Mill'}` or `[1 2]`. "(old) Saw (2)" is one name. */
function partsOf(text: string): string[] {
  const list = /^[[({]([^[\](){}]*)[\])}]$/.exec(text)?.[1];
  if (list === undefined) return text.split(/[,;|]/).map((part) => part.trim());
  const isSpaced =
    !/[,;|]/.test(list) &&
    list
      .trim()
      .split(' ')
      .every((word) => /\d/.test(word));
  return list.split(isSpaced ? ' ' : /[,;|]/).map(unquoted);
}

/** "press 1" is "Press 1". */
export function firstSpellings(): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    const key = name.toLowerCase();
    if (!spellings.has(key)) spellings.set(key, name);
    return spellings.get(key) ?? name;
  };
}

export function tickReader(columns: readonly Column[]): CellReader<readonly string[]> {
  const names = machineNamesOf(columns);
  return (row) => {
    const ticks = columns.map(({ index }) => tickIn(row.cells[index]));
    const unclear = ticks.indexOf(undefined);
    if (unclear >= 0)
      return unreadable(
        row.cells[columns[unclear].index],
        'a tick',
        'x or 1, or leave it blank. For times, give --time-on',
      ).in(columns[unclear]);
    const allowed = names.filter((_, place) => ticks[place]);
    return allowed.length > 0
      ? allowed
      : new BadCell('has no tick under any machine. Tick one, or leave the job out.');
  };
}
