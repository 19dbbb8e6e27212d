import type { Edge } from '../model/calendar';
import { unlessFault } from './checkObject';
import type { DateReader } from './dates';

type Moment = number | string;

/** The working time of a moment that a program hands to the library. One that is left out stays so. */
export function timeOf(moment: Moment, path: string, dates: DateReader, edge?: Edge): number;
export function timeOf(
  moment: Moment | undefined,
  path: string,
  dates: DateReader,
  edge?: Edge,
): number | undefined;
export function timeOf(
  moment: Moment | undefined,
  path: string,
  dates: DateReader,
  edge?: Edge,
): number | undefined {
  return typeof moment === 'string' ? unlessFault(dates.time(moment, `"${path}"`, edge)) : moment;
}
