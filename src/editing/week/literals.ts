import { clockOf, type Edge } from '../../model/calendar';
import type { Problem } from '../../model/problem';
import { DAY, writeDate } from '../../text/dates';

const ROUNDING = 1e-13;

/** A working time as a file writes it. It is a date only where that means just the same, since a date has whole seconds. */
export function momentLiteral({ calendar }: Problem, time: number, edge: Edge = 'start'): string {
  const clock = calendar && clockOf(calendar);
  const moment = clock?.momentOf(time, edge) ?? Infinity;
  const isExact =
    clock && moment < Infinity && Math.abs(clock.workingTimeAt(moment) - time) <= ROUNDING * time;
  return isExact ? dateLiteral(moment) : numberLiteral(time);
}

export function dateLiteral(moment: number): string {
  return `"${writeDate({ moment, hasTime: true })}"`;
}

/** @param due A moment with a calendar, where midnight is the day that it ends. Otherwise a time. */
export function dueLiteral({ calendar }: Problem, due: number): string {
  if (!calendar) return numberLiteral(due);
  return due % DAY === 0 ? `"${writeDate({ moment: due - DAY, hasTime: false })}"` : dateLiteral(due);
}

/** Without the noise in the last digits of a long sum. */
export function numberLiteral(value: number): string {
  return String(Number(value.toPrecision(14)));
}
