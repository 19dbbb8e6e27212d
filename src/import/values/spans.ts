// A job's time as the span from its start to its end.

import { MINUTE } from '../../text/dates';
import { quote } from '../../text/printable';
import { tidy } from '../../text/timeUnits';
import { isBlank } from '../cells';
import type { Cell, Row } from '../grid';
import type { Column } from '../table/columns';
import type { Roles } from '../table/roles';
import { BadCell, unreadable } from './badCell';
import type { ValueContext } from './decimalMark';
import type { TimeSource } from './jobTimes';
import { MomentReader } from './moments';
import { numberReader } from './numberCells';

type SpanRoles = Roles & { begin: Column; end: Column };
type MomentOf = (row: Row, begin: number) => number | BadCell;

const CLOCK = /\d[:h]\d\d/;

export function spanSource(roles: SpanRoles, context: ValueContext): TimeSource {
  const { begin, end } = roles;
  const arePlain = [begin, end].every(
    ({ isNumeric, sample }) =>
      isNumeric && !sample.some((cell) => CLOCK.test(String(cell)) || /^20\d{6}$/.test(String(cell))),
  );
  const [from, to]: MomentOf[] = arePlain
    ? [numberReader(begin, 'a start', context), numberReader(end, 'an end', context)]
    : clockMoments(roles, context);
  const read = (row: Row): number | BadCell => {
    const start = from(row, 0);
    if (start instanceof BadCell) return start;
    const finish = to(row, start);
    if (finish instanceof BadCell) return finish;
    if (finish < start)
      return new BadCell(
        `ends at ${quote(String(row.cells[end.index]))}, before it begins. Correct one of the two.`,
      );
    return tidy((finish - start) / (arePlain ? 1 : MINUTE));
  };
  return {
    column: end,
    unit: arePlain ? (end.unit ?? begin.unit ?? context.choices.unit) : 'min',
    read,
    factor: 1,
  };
}

function clockMoments(
  { begin, end, beginDay, endDay }: SpanRoles,
  { rows, choices }: ValueContext,
): MomentOf[] {
  const textOf = ({ cells }: Row, clock: Column, day: Column | undefined): Cell => {
    const text = String(cells[clock.index] ?? '').replace(/(?<=\d)h(?=\d\d$)/, ':');
    // Without both days, a clock time before the start's is on the next day.
    return day && beginDay && endDay && text !== '' ? `${cells[day.index] ?? ''} ${text}` : text;
  };
  const moments = new MomentReader(
    rows.flatMap((row) => [textOf(row, begin, beginDay), textOf(row, end, endDay)]),
    choices,
  );
  return [begin, end].map((column) => {
    // Whole days leave open whether the last one counts, and how long a day is.
    const hasOnlyDays = !column.sample.some((cell) => CLOCK.test(String(cell)));
    return (row, start) => {
      const cell = textOf(row, column, column === begin ? beginDay : endDay);
      if (isBlank(cell)) return new BadCell('has no time. Fill in its start and end, or leave the job out.');
      const moment = hasOnlyDays
        ? undefined
        : column === begin
          ? moments.begin(cell, undefined, '')
          : moments.end(cell, start);
      return (
        moment ??
        unreadable(
          cell,
          'a time of day',
          'one like 2027-01-12 14:00, or give a column of durations with --column',
        )
      );
    };
  });
}
