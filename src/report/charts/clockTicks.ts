// A calendar's axis runs in working time, so breaks are folded away. Each search jumps by pixels, never day by day.

import { clockOf, type Calendar } from '../../model/calendar';
import { DAY, formatClock, formatDay, MINUTE, yearOf } from '../../text/dates';
import type { Tick } from './axis';
import { textWidth } from './palette';

const CLOCK_STEPS = [1, 5, 15, 30, 60, 120, 180, 360].map((minutes) => minutes * MINUTE);
const CLOCK_ROOM = 46;
const LABEL_GAP = 10;
/** Breaks that are nearer to each other than this, in pixels, are not drawn. */
const LEAST_BREAK_GAP = 14;

export interface ClockTicks {
  /** Each label stands to the right of the day's first moment in view. */
  days: Tick[];
  hours: Tick[];
  breaks: number[];
}

export function clockTicks(calendar: Calendar, [low, high]: [number, number], width: number): ClockTicks {
  const clock = clockOf(calendar);
  const perPixel = (high - low) / width;
  /** The first working time, from some time on, at which a multiple of a step has come on the wall clock. */
  const nextMultiple = (time: number, step: number): number => {
    const moment = clock.momentOf(time, 'end');
    return moment < Infinity ? clock.workingTimeAt(step * Math.ceil(moment / step)) : Infinity;
  };
  const least = 1 / calendar.secondsPerUnit;

  const roomFor = (label: string): number => (textWidth(label) + LABEL_GAP) * perPixel;
  const days: Tick[] = [];
  let skipsDays = false;
  for (let value = low; value < high && days.length < width;) {
    const moment = clock.momentOf(value, 'start');
    if (moment === Infinity) break;
    const whole = formatDay(moment, yearOf(calendar.start));
    const following = nextMultiple(value + least, DAY);
    const label = [whole, whole.split(' ', 2).join(' '), whole.slice(0, 3)].find(
      (own) => value + roomFor(own) <= Math.min(following, high + LABEL_GAP * perPixel),
    );
    // The part of a day with which the view begins gives way to the first whole one.
    const givesWay = value === low && nextMultiple(following + least, DAY) - following >= roomFor('Wed');
    if (label) days.push({ value, label });
    else if (!givesWay && following < high && value + roomFor(whole) <= high) {
      days.push({ value, label: whole });
      skipsDays = true;
    }
    value = label || givesWay ? following : nextMultiple(value + Math.max(roomFor(whole), least), DAY);
  }

  const breaks: number[] = [];
  for (
    let at = clock.nextBreak(low);
    at !== undefined && at < high && breaks.length <= width / LEAST_BREAK_GAP;
    at = clock.nextBreak(at)
  )
    breaks.push(at);

  const step = skipsDays
    ? undefined
    : CLOCK_STEPS.find((seconds) => seconds * least >= CLOCK_ROOM * perPixel);
  const hours: Tick[] = [];
  for (let value = step && nextMultiple(low, step); step && value !== undefined && value < high - least;) {
    const moment = clock.momentOf(value, 'start');
    if (moment === Infinity) break;
    hours.push({ value, label: formatClock(moment - DAY * Math.floor(moment / DAY)) });
    value = nextMultiple(value + Math.max(least, 0.85 * CLOCK_ROOM * perPixel), step);
  }
  return { days, hours, breaks: breaks.length > width / LEAST_BREAK_GAP ? [] : breaks };
}
