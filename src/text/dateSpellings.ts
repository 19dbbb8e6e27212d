// Dates as spreadsheets and other programs export them. A `.slk` file takes only those of dates.ts.

import { dateReadings, readIso, type DateOrder, type WrittenDate } from './dates';

const LANGUAGES = 'en de fr es it pt nl pl cs sv da nb fi tr ru'.split(' ');
const LONGEST = 60;
const WEEKDAY = /^\p{L}+\.?,? +/u;
const ZONE = /(?<=\d:\d\d)(?:\.\d+)? ?(?:Z|UTC|[-+]\d\d:?\d\d)$/;
const DAY_FIRST =
  /^(\d\d?)(?:st|nd|rd|th|er|\.)?[ /-]?(?:de )?(\p{L}+)\.?[ /,-]*(?:de )?(\d{4}|\d\d),?( .+)?$/u;
const MONTH_FIRST = /^(\p{L}+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4}),?( .+)?$/u;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const WITH_SIGNS = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]/;

let months: Map<string, number> | undefined;

/** From 1. A name that means different months in two languages has the first language's meaning. */
function monthNamed(name: string): number | undefined {
  months ??= new Map(
    LANGUAGES.toReversed().flatMap((language) =>
      (['short', 'long'] as const).flatMap((month) => {
        const format = new Intl.DateTimeFormat(language, { month, day: 'numeric', timeZone: 'UTC' });
        return Array.from({ length: 12 }, (_, index): [string, number] => {
          const parts = format.formatToParts(Date.UTC(2000, index, 15));
          const word = parts.find(({ type }) => type === 'month')?.value ?? '';
          return [word.toLowerCase().replace('.', ''), index + 1];
        });
      }),
    ),
  )
    .set('sep', 9)
    .set('sept', 9)
    .set('mrz', 3)
    .set('mär', 3);
  return months.get(name.toLowerCase());
}

function withMonthName(text: string): WrittenDate | undefined {
  const [dayFirst, monthFirst] = [DAY_FIRST.exec(text), MONTH_FIRST.exec(text)];
  const [, first, second, year, clock = ''] = dayFirst ?? monthFirst ?? [];
  if (year === undefined) return undefined;
  const [day, month] = dayFirst ? [first, monthNamed(second)] : [second, monthNamed(first)];
  return month ? readIso(`${year.padStart(4, '20')}-${month}-${day}${clock}`) : undefined;
}

export function hasZone(text: string): boolean {
  return ZONE.test(text);
}

/** What a date means with the day first, and with the month first. A weekday and a time zone are passed over. */
export function spelledDate(written: string): Partial<Record<DateOrder, WrittenDate>> {
  if (written.length > LONGEST || written.length < 6) return {};
  const text = written
    .replace(ZONE, '')
    .replace(COMPACT, '$1-$2-$3')
    .replace(WITH_SIGNS, '$1-$2-$3')
    .replace(/^(\d{1,4})\. ?(\d\d?)\. ?(\d{2,4})\.?/, '$1.$2.$3');
  for (const candidate of WEEKDAY.test(text) ? [text, text.replace(WEEKDAY, '')] : [text]) {
    const date = readIso(candidate) ?? withMonthName(candidate);
    const readings = date ? { dmy: date, mdy: date } : dateReadings(candidate);
    if (readings.dmy ?? readings.mdy) return readings;
  }
  return {};
}
