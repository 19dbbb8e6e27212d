import { clockOf, type Edge } from '../../model/calendar';
import type { Problem } from '../../model/problem';
import { writeDate } from '../../text/dates';

const ROUNDING = 1e-13;

/** A working time as a file writes it. It is a date only where that means just the same, since a date has whole seconds. */
export function momentLiteral({ calendar }: Problem, time: number, edge: Edge = 'start'): string {
  const clock = calendar && clockOf(calendar);
  const moment = clock?.momentOf(time, edge) ?? Infinity;
  const isExact =
    clock && moment < Infinity && Math.abs(clock.workingTimeAt(moment) - time) <= ROUNDING * time;
  return isExact ? `"${writeDate({ moment, hasTime: true })}"` : numberLiteral(time);
}

/** Without the noise in the last digits of a long sum. */
export function numberLiteral(value: number): string {
  return String(Number(value.toPrecision(14)));
}
