import { spelledDate } from '../../text/dateSpellings';
import { DAY, formatDay, readClock, type DateOrder, type WrittenDate } from '../../text/dates';
import { quote } from '../../text/printable';
import { answers, Question, type Choices } from '../choices';
import type { Cell } from '../grid';

/** Reads dates, and when rows began and ended. All the dates have one order. */
export class MomentReader {
  private readonly order: DateOrder;
  /** Where the cells show it, and the user has not given it. */
  readonly shownOrder: DateOrder | undefined;
  /** Where only clock times are given: the last start on each machine. */
  private readonly lastStarts = new Map<string, number>();
  /** Most lists have few different dates. */
  private readonly known = new Map<string, WrittenDate | undefined>();
  /** Whether every row so far had a date. */
  hasDates = true;

  constructor(cells: readonly (Cell | undefined)[], { dates }: Choices) {
    const given = dates === 'dmy' || dates === 'mdy' ? dates : undefined;
    this.shownOrder = given ? undefined : orderOf(cells);
    this.order = given ?? this.shownOrder ?? 'dmy';
  }

  /** Nothing where a cell is neither a date nor a clock time. */
  begin(cell: Cell | undefined, dateCell: Cell | undefined, machine: string): number | undefined {
    const clock = timeOfDay(cell);
    if (clock === undefined) return this.date(cell)?.moment;
    if (dateCell !== undefined) {
      const day = this.date(dateCell);
      return day && day.moment - (day.moment % DAY) + clock;
    }
    this.hasDates = false;
    const start = nextAt(clock, this.lastStarts.get(machine) ?? 0);
    this.lastStarts.set(machine, start);
    return start;
  }

  /** A clock time before the start's is on the next day. */
  end(cell: Cell | undefined, begin: number): number | undefined {
    const clock = timeOfDay(cell);
    return clock === undefined ? this.date(cell)?.moment : nextAt(clock, begin);
  }

  date(cell: Cell | undefined): WrittenDate | undefined {
    const text = String(cell);
    if (!this.known.has(text)) this.known.set(text, spelledDate(text)[this.order]);
    return this.known.get(text);
  }
}

function timeOfDay(cell: Cell | undefined): number | undefined {
  return readClock(String(cell).replace(/(?<=:\d\d:\d\d)\.\d+$/, ''));
}

function nextAt(clock: number, from: number): number {
  const moment = from - (from % DAY) + clock;
  return moment < from ? moment + DAY : moment;
}

/** The order that the first telling date shows. */
function orderOf(cells: readonly (Cell | undefined)[]): DateOrder | undefined {
  let doubtful: { cell: string; readings: Record<DateOrder, WrittenDate> } | undefined;
  for (const cell of new Set(cells.map(String))) {
    const { dmy, mdy } = spelledDate(cell);
    if (!dmy !== !mdy) return dmy ? 'dmy' : 'mdy';
    if (dmy && mdy && dmy.moment !== mdy.moment) doubtful ??= { cell, readings: { dmy, mdy } };
  }
  if (!doubtful) return undefined;
  const { cell, readings } = doubtful;
  const candidates = answers('dates', {
    dmy: `It is ${formatDay(readings.dmy.moment)}`,
    mdy: `It is ${formatDay(readings.mdy.moment)}`,
  });
  throw new Question(`The date ${quote(cell)} may have the day or the month first.`, candidates);
}
