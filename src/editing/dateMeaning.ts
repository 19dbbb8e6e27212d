import type { SlkDocument } from '../language/reading/document';
import { clockOf } from '../model/calendar';
import {
  DAY,
  formatClock,
  formatDay,
  formatDuration,
  MINUTE,
  readIso,
  weekdayOf,
  WEEKDAYS,
} from '../text/dates';
import { formatInput } from '../text/format';
import type { Place } from './locate';

/** For a date in the file: its weekday, and the working time that it stands for. In Markdown. */
export function dateMeaning({ calendar: read, format }: SlkDocument, place: Place): string | undefined {
  if (place.kind !== 'value' && place.kind !== 'list') return undefined;
  const node = place.kind === 'value' ? place.property.value : place.item?.node;
  const date =
    node?.type === 'string' && ['moment', 'date', 'closed'].includes(place.field.type)
      ? readIso(node.value)
      : undefined;
  if (!date) return undefined;
  const day = Math.floor(date.moment / DAY);
  const meansEnd = place.field.meansEndOfDay && !date.hasTime;
  const time = date.hasTime
    ? `, ${formatClock(date.moment - day * DAY, date.moment % MINUTE !== 0)}`
    : meansEnd
      ? ', by the end of the day'
      : '';
  const title = `**${WEEKDAYS[weekdayOf(day)]}${formatDay(date.moment).slice(3)}${time}**`;
  if (!read) return title;
  const { calendar } = read;
  const moment = date.moment + (meansEnd ? DAY : 0);
  if (moment < calendar.start && format > 2 && place.field.path === 'jobs[].due') {
    const overdue = formatDuration(-clockOf(calendar).signedTimeAt(moment) * calendar.secondsPerUnit);
    return `${title}\n\nThat is ${overdue} of work before the calendar’s start, and the job’s lateness counts from there.`;
  }
  if (moment < calendar.start)
    return `${title}\n\nThat is before the calendar’s start, so it counts as working time 0.`;
  const worked = clockOf(calendar).workingTimeAt(moment);
  return `${title}\n\nWorking time ${formatInput(worked, 8)}: ${formatDuration(worked * calendar.secondsPerUnit)} of work after the calendar’s start.`;
}
