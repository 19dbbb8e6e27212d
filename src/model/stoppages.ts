// A machine's own time: the shop's working time, less the machine's stoppages and the shifts that it does not work.

import { DAY } from '../text/dates';
import { clockOf, united, WorkingClock, type Calendar, type Shift } from './calendar';
import { firstWhere } from './firstWhere';
import type { TimeWindow } from './problem';

/** In format 3, times within this share of their size are equal. So rounding makes no job late, or wait out a stoppage. */
export const SAME_TIME = 1e-9;

/** Whether a time lies before another by more than rounding. */
export function isBefore(time: number, other: number): boolean {
  return time < other - SAME_TIME * Math.abs(other);
}

/** So many regular weeks are listed. A later one is looked up as the last of these, so that no list grows without end. */
const LISTED_WEEKS = 60;

type Run = readonly [from: number, to: number];

/** From some time on, every week of a machine with shifts is the same. */
interface Weeks {
  from: number;
  shopLength: number;
  ownLength: number;
}

/** Converts between the shop's working time and one machine's own. It lists the machine's runs as far as they are asked for. */
export class Stoppages {
  /** By run: where it begins and ends in the shop's time, and where it begins in the machine's. */
  private readonly froms: number[] = [];
  private readonly tos: number[] = [];
  private readonly ownFroms: number[] = [];
  private readonly upcoming: Iterator<Run, void>;
  private isListed = false;
  private weeks: Weeks | undefined;
  /** The inside of the run that was used last, in own time, and how far the shop's time is ahead there. */
  private clearFrom = Infinity;
  private clearUntil = -Infinity;
  private lost = 0;

  /** @param shifts With a calendar: those that the machine works, where they are not the shop's. */
  constructor(down: readonly TimeWindow[], calendar?: Calendar, shifts?: readonly Shift[]) {
    const stops = united(down.map(({ start, end }) => [start, end]));
    if (!calendar || !shifts) {
      this.upcoming = runsWithin(stops, (time) => [time, Infinity]);
      return;
    }
    const [shop, own] = [clockOf(calendar), new WorkingClock({ ...calendar, shifts })];
    const lastClosed = calendar.closed.reduce((latest, [, last]) => Math.max(latest, last), -Infinity);
    const from = Math.max(shop.workingTimeAt((lastClosed + 2) * DAY), stops.at(-1)?.[1] ?? 0);
    const worksAlways = own.weekLength === shop.weekLength;
    if (!worksAlways && own.weekLength > 0)
      this.weeks = { from, shopLength: shop.weekLength, ownLength: own.weekLength };
    this.upcoming = runsWithin(stops, (time) => {
      if (worksAlways && time >= from) return [time, Infinity];
      const piece = own.workFrom(shop.momentOf(time, 'start'));
      return piece && [shop.workingTimeAt(piece.start), shop.workingTimeAt(piece.end)];
    });
  }

  /** How long the machine can have worked by a time of the shop's. */
  ownTimeAt(time: number): number {
    const own = time - this.lost;
    if (own > this.clearFrom && own < this.clearUntil) return own;
    const { weeks, froms, tos, ownFroms } = this;
    if (!(time < Infinity)) return time;
    const [skipped, near] = weeks ? foldWeeks(time, weeks.from, weeks.shopLength) : [0, time];
    while (!(tos[tos.length - 1] > near) && this.listRun());
    const run = firstWhere(0, froms.length, (index) => froms[index] > near) - 1;
    const inRun = run < 0 ? 0 : ownFroms[run] + (Math.min(near, tos[run]) - froms[run]);
    return skipped * (weeks?.ownLength ?? 0) + inRun;
  }

  /** When a step starts. On the edge of a stoppage that is the stoppage's end. Infinity where the machine works no more. */
  startAt(own: number): number {
    return own > this.clearFrom && own < this.clearUntil ? own + this.lost : this.locate(own, true);
  }

  /** When a step ends. On the edge of a stoppage that is the stoppage's beginning. */
  endAt(own: number): number {
    return own > this.clearFrom && own < this.clearUntil ? own + this.lost : this.locate(own, false);
  }

  /** The stoppages that reach into a span, cut to it. It gives no more than `most`. */
  within({ start, end }: TimeWindow, most = Infinity): TimeWindow[] {
    const { froms, tos } = this;
    const found: TimeWindow[] = [];
    for (let run = firstWhere(0, froms.length, (index) => froms[index] > start); found.length < most; run++) {
      const isLast = run === froms.length && !this.listRun();
      const [from, to] = [run > 0 ? tos[run - 1] : 0, isLast ? Infinity : froms[run]];
      if (from >= end) break;
      if (to > Math.max(from, start)) found.push({ start: Math.max(from, start), end: Math.min(to, end) });
      if (isLast) break;
    }
    return found;
  }

  private locate(own: number, isStart: boolean): number {
    const { weeks } = this;
    if (!(own < Infinity)) return own;
    if (!weeks || own < (LISTED_WEEKS + 1) * weeks.ownLength) return this.locateInList(own, isStart, 0);
    this.listBeyond(own, weeks.from);
    if (!(this.tos[this.tos.length - 1] > weeks.from)) return this.locateInList(own, isStart, 0);
    const [skipped, near] = foldWeeks(own, this.ownTimeAt(weeks.from), weeks.ownLength);
    return skipped * weeks.shopLength + this.locateInList(near, isStart, skipped * weeks.shopLength);
  }

  /** @param skippedTime That of the weeks that were folded away. It counts for the size of a time. */
  private locateInList(own: number, isStart: boolean, skippedTime: number): number {
    const { froms, tos, ownFroms } = this;
    this.listBeyond(own, Infinity);
    let run = -1;
    for (let above = froms.length; run + 1 < above;) {
      const middle = (run + above) >> 1;
      if (ownFroms[middle] > own) above = middle;
      else run = middle;
    }
    if (run < 0) return Infinity;
    const time = froms[run] + (own - ownFroms[run]);
    const rounding = SAME_TIME * (time + skippedTime);
    if (isStart && time >= tos[run] - rounding) return run + 1 < froms.length ? froms[run + 1] : Infinity;
    if (!isStart && run > 0 && time - froms[run] <= SAME_TIME * (tos[run - 1] + skippedTime))
      return tos[run - 1];
    if (time > tos[run] + rounding) return Infinity;
    this.lost = froms[run] - ownFroms[run];
    this.clearFrom = ownFroms[run] + 2 * SAME_TIME * froms[run];
    this.clearUntil = tos[run] * (1 - 2 * SAME_TIME) - this.lost;
    return Math.min(time, tos[run]);
  }

  /** Lists runs until one begins after an own time, or ends after a time of the shop's. */
  private listBeyond(own: number, time: number): void {
    const { tos, ownFroms } = this;
    while (
      !this.isListed &&
      !(tos.length > 0 && (ownFroms[tos.length - 1] > own || tos[tos.length - 1] > time))
    )
      this.listRun();
  }

  /** @returns Whether there was another run. */
  private listRun(): boolean {
    const { froms, tos, ownFroms } = this;
    const next = this.upcoming.next();
    if (next.done) this.isListed = true;
    else {
      const last = froms.length - 1;
      ownFroms.push(last < 0 ? 0 : ownFroms[last] + (tos[last] - froms[last]));
      froms.push(next.value[0]);
      tos.push(next.value[1]);
    }
    return !next.done;
  }
}

/** Takes whole weeks off a time that lies beyond the listed ones. @returns Their number, and the time that is left. */
function foldWeeks(time: number, from: number, week: number): [skipped: number, near: number] {
  const skipped = Math.floor((time - from) / week) - LISTED_WEEKS;
  if (!(skipped > 0)) return [0, time];
  // In a huge time, rounding can be longer than a week.
  return [skipped, Math.max(from + week, Math.min(from + (LISTED_WEEKS + 2) * week, time - skipped * week))];
}

/**
 * The runs of work between a machine's stops, each as long as it can be.
 * @param workFrom The first piece of a shift that ends after a time, or nothing where no more comes.
 */
function* runsWithin(
  stops: readonly Run[],
  workFrom: (time: number) => Run | undefined,
): Generator<Run, void> {
  let open: Run | undefined;
  for (let time = 0, stop = 0; time < Infinity;) {
    const piece = workFrom(time);
    if (!piece) break;
    // The calendar rounds to seconds, so a piece may begin just before the time.
    const from = Math.max(time, piece[0]);
    while (stop < stops.length && stops[stop][1] <= from) stop++;
    if (stops[stop]?.[0] <= from) {
      time = stops[stop][1];
      continue;
    }
    time = Math.min(piece[1], stops[stop]?.[0] ?? Infinity);
    if (open && open[1] < from) yield open;
    open = [open && open[1] >= from ? open[0] : from, time];
  }
  if (open) yield open;
}
