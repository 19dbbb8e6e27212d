import { PLAIN_WHOLE, readingsOf } from './numberSpellings';
import { unitNamed } from './timeUnits';

/** One amount of a duration, with its digits as written. Only a bare number has no unit. */
export interface Term {
  digits: string;
  unit?: string;
}

const LONGEST = 400;
const CLOCK =
  /^(?:(\d+) days?,? (?=\d+:\d\d:))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?)|([.,]\d+))?(?:\s*(\p{L}+)\.?)?$/u;
const TERM = /(\d[\d.,'’ ]*|[.,]\d+|[½¼¾] ?)(\p{L}*)\.?\s*(?:(?:,|and|und|et|y|e)\s+)?/uy;
const ISO = /^PT(?=\d)([\d.,]+H)?([\d.,]+M)?([\d.,]+S)?$/;
const NEXT_SMALLER: Record<string, string | undefined> = { h: 'min', min: 's' };
const FRACTIONS: Record<string, number | undefined> = { '½': 0.5, '¼': 0.25, '¾': 0.75 };

/** A lone `m` or `d` is a unit of time only where nothing else could be meant. */
export function unitInDuration(word: string): string | undefined {
  return /^m$/i.test(word) ? 'min' : /^d$/i.test(word) ? 'days' : unitNamed(word);
}

/** The terms of `90`, `1,5 Std`, `1h30`, `1 hour and 30 minutes` or `PT1H30M`. Nothing for any other text. */
export function termsOf(written: string): Term[] | undefined {
  if (PLAIN_WHOLE.test(written)) return [{ digits: written }];
  if (written.length > LONGEST || !/^[-+−.,\p{N}P]/u.test(written)) return undefined;
  if (isNumber(written) && !FRACTIONS[written]) return [{ digits: written }];
  const text = (ISO.test(written) ? written.slice(2) : written).replace(/\s+/g, ' ');
  const terms: Term[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const match = TERM.exec(text);
    if (!match) return undefined;
    const previous = terms.at(-1)?.unit ?? '';
    const digits = match[1].trim();
    const unit =
      match[2] === '' ? /^[0-5]\d$/.test(digits) && NEXT_SMALLER[previous] : unitInDuration(match[2]);
    if (!unit || terms.some((term) => term.unit === unit) || !(FRACTIONS[digits] || isNumber(digits)))
      return undefined;
    // With an exponent, a fraction reads the same under either decimal mark.
    terms.push({ digits: FRACTIONS[digits] ? `${100 * FRACTIONS[digits]}e-2` : digits, unit });
  }
  return terms;
}

function isNumber(digits: string): boolean {
  const { point, comma } = readingsOf(digits);
  return point !== undefined || comma !== undefined;
}

export type ClockStyle = 'h:mm' | 'm:ss';

export interface Clock {
  /** Two or three, largest first. */
  fields: number[];
  /** What two fields mean, where a unit or a fraction of a second shows it. */
  style?: ClockStyle;
}

/** `1:30`, `1:30 h`, `25:30:00` or `1:30.5`. Or `1 day, 1:30:00`, as Python writes it, with days of 24 hours. */
export function clockOf(written: string): Clock | undefined {
  const match = written.length < 40 && written.includes(':') ? CLOCK.exec(written) : null;
  if (!match) return undefined;
  const [, days = '0', hours, second, third, fraction = '', word] = match;
  const first = String(24 * Number(days) + Number(hours));
  const unit = word && unitNamed(word);
  if (word && unit !== 'h' && unit !== 'min') return undefined;
  const fields = [first, second + fraction, ...(third ? [third] : [])].map((field) =>
    Number(field.replace(',', '.')),
  );
  return { fields, style: fraction || unit === 'min' ? 'm:ss' : unit ? 'h:mm' : undefined };
}
