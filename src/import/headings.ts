// What a column's heading says of its role, and how strongly.

import { unitInDuration, type ClockStyle } from '../text/durationSpellings';
import { unitNamed } from '../text/timeUnits';
import * as words from './vocabulary';

export type Role =
  keyof typeof words.BEFORE_TIME | keyof typeof words.AFTER_TIME | 'time' | 'quantity' | 'remark' | 'unknown';

export interface Meaning {
  role: Role;
  /** For a time. `explicit`: "Run time". `bare`: "Time". `weak`: the word, among others that are not known. */
  strength?: 'explicit' | 'bare' | 'weak';
  unit?: string;
  /** What `1:30` or `0130` means. */
  clock?: ClockStyle;
  /** The heading asks for `0130` or `1.30`, with no colon. */
  isColonless?: boolean;
  /** How many pieces the time is for, where the heading speaks of pieces. */
  pieces?: number;
  isTotal?: boolean;
  /** For a rate such as "Pieces per hour": the unit of time that it is for. */
  ratePer?: string;
}

const BRACKETS = /(?<=\S\s*)[([（].*[)\]）]/;
const NOT_TIME = /^(?:[mck]?m[23]?|[mk]?g|t|lbs?|l|ml|eur|usd|gbp|chf|c|kw|kwh)$/;
const PER = /(\/|[ _](?:per|pro|por|par)[ _])/i;
const COUNTED = /(?:^| )(?:pc|parts|ud|[mk]?g|m|m2|l|rate|output|speed)$/;

export function meaningOf(written: string): Meaning {
  const heading = written.slice(0, 200).replace(/^\$(.+)\$$/, '$1');
  const clock = /h ?[:.]?mm|mm? ?[:.]?ss/i.exec(heading.replace(/\p{L}{7,}/gu, ''))?.[0].toLowerCase();
  const aside = BRACKETS.exec(heading)?.[0] ?? '';
  const name = words.simplify(
    heading.replace(BRACKETS, ' ').replace(/\b(?:hh?[:.]?)?(?:mm[:.]?ss|(?<=h[:.]?)mm)\b/i, ' '),
  );
  const whole = words.simplify(heading);
  const unit = unitIn(heading.replace(BRACKETS, ' '), aside);
  const meaning: Meaning = {
    ...roleIn(name.replace(/ \d+$/, ''), words.simplify(aside), unit !== undefined || clock !== undefined),
    unit,
    clock: clock === undefined ? undefined : clock.startsWith('h') ? 'h:mm' : 'm:ss',
    isColonless: clock !== undefined && !clock.includes(':'),
    pieces: words.PER_PIECE.test(whole) ? Number(/\b10+\b/.exec(whole)?.[0] ?? 1) : undefined,
    isTotal: words.TOTAL.test(whole),
  };
  const ratePer = rateIn(heading);
  const isMoney = /[€$£%]/.test(heading) || (ratePer !== undefined && words.MONEY.test(whole));
  if (isMoney) return { role: meaning.role === 'weight' ? 'weight' : 'other' };
  if (ratePer) return meaning.role === 'weight' ? { role: 'weight' } : { role: 'other', ratePer };
  // "Machines =" labels a note beside the table.
  if (heading.endsWith('=')) return { role: 'other' };
  // A penalty may be in pounds, or for each ton.
  if (meaning.role === 'weight' && words.MASS.test(whole) && !/penalty|cost|rate/.test(whole))
    return { role: 'other' };
  return meaning.role === 'time' || unitNamed(words.simplify(aside)) || !NOT_TIME.test(words.simplify(aside))
    ? meaning
    : { role: meaning.role === 'quantity' ? 'quantity' : 'other' };
}

/** "Kg per hour", "Rate (pcs/h)" and "Pairs per day per machine" are rates. "Dauer / h" and "Hours per day" are not. */
function rateIn(heading: string): string | undefined {
  // Texts and links take turns, so a divisor stands at each even place from 2 on.
  const parts = heading.split(PER);
  const units = parts.map((part) => unitNamed(/^\s*(\p{L}+)\W*$/u.exec(part)?.[1]));
  const place = units.findLastIndex((unit, index) => unit !== undefined && index > 0);
  if (place < 0) return undefined;
  const link = parts[place - 1];
  const counted = words.simplify(parts.slice(0, place - 1).join(''));
  const isTime = counted
    .split(' ')
    .some((word) => words.TIME_WORD.test(word) || words.DURATION.test(word) || unitNamed(word));
  const isCounted =
    COUNTED.test(counted) ||
    words.MONEY.test(counted) ||
    words.QUANTITY.test(counted.split(' ').at(-1) ?? '');
  return isCounted || (link !== '/' && !isTime) ? units[place] : undefined;
}

export function roleOf(heading: string): Role {
  return meaningOf(heading).role;
}

/** "Min" in front means the least, and a scale such as 1/100 h is no unit that the import knows. */
function unitIn(name: string, aside: string): string | undefined {
  const wordsOf = (text: string): string[] =>
    text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/\p{L}+/gu) ?? [];
  const own = wordsOf(name).filter((word, index, all) => {
    if (/^(?:時間|시간)$/.test(word)) return false;
    const isPer = /^(?:per|pro|pc|pcs|stk)$/i.test(all[index + 1] ?? '');
    return word.length > 3 || isPer || (index === all.length - 1 && (index > 0 || word.length > 1));
  });
  // After anything but a time, a lone "m" is metres, and a "d" a symbol.
  const namesTime = words
    .simplify(name)
    .split(' ')
    .some((word) => words.TIME_WORD.test(word) || words.DURATION.test(word));
  // "Knitter (G21 S)" has a type's code in its brackets, and "Oven (H)" a unit.
  const isCoded = !namesTime && /\p{L}\d/u.test(aside);
  const asideWords = wordsOf(aside).filter((word) => !(isCoded && /^\p{Lu}$/u.test(word)));
  const inAside = /^\W*\d/.test(aside) ? [] : asideWords.map(namesTime ? unitInDuration : unitNamed);
  return [...own.map(unitNamed).filter(() => aside.length <= 3), ...inAside, ...own.map(unitNamed)].find(
    (unit) => unit,
  );
}

function roleIn(name: string, aside: string, hasUnit: boolean): Pick<Meaning, 'role' | 'strength'> {
  const firstOf = (table: Record<string, readonly RegExp[]>): Role | undefined =>
    Object.keys(table).find((role) => table[role].some((pattern) => pattern.test(name))) as Role | undefined;
  const all = name.split(' ');
  const hasTimeWord = all.some((word) => words.TIME_WORD.test(word));
  if (!hasTimeWord && !hasUnit && (words.QUANTITY.test(name) || words.QUANTITY.test(aside)))
    return { role: 'quantity' };
  const early = firstOf(words.BEFORE_TIME);
  if (early === 'due' && words.NOT_DUE.test(name)) return { role: 'other' };
  if (early && !(early === 'end' && /^\w+ to \w+$/.test(name))) return { role: early };
  if (words.AFTER_TIME.unit[0].test(name)) return { role: 'unit' };

  const rest = all.filter((word) => !unitNamed(word) || words.TIME_WORD.test(word));
  const isNamed =
    words.DURATION.test(rest.join(' ')) || rest.some((word) => word.length > 3 && words.DURATION.test(word));
  const stems = rest.map((word) =>
    words.DURATION.test(word) ? '' : (words.TIME_WORD.exec(word)?.[1] ?? word),
  );
  const qualifiers = words.DURATION.test(name) ? [] : stems.filter((stem) => !/^\d*$/.test(stem));
  const isOfTheWork = qualifiers.every((stem) => words.OF_THE_WORK.test(stem));
  if (isOfTheWork && (isNamed || hasTimeWord || hasUnit))
    return { role: 'time', strength: isNamed || qualifiers.length > 0 ? 'explicit' : 'bare' };
  if (!hasUnit && /\b(?:date|datum)\b/.test(name)) return { role: 'other' };
  if (isNamed || hasTimeWord || words.WORK.test(rest.join(' '))) return { role: 'time', strength: 'weak' };
  if (words.REMARK.test(name) && !/\border\b/.test(name)) return { role: 'remark' };
  return { role: firstOf(words.AFTER_TIME) ?? 'unknown' };
}

/** Whether a label has a word for a total in it, or is nothing but one. */
export function totalWordIn(label: string): 'only' | 'some' | undefined {
  const name = words.simplify(label);
  return !words.TOTAL.test(name) ? undefined : words.ONLY_TOTAL.test(name) ? 'only' : 'some';
}
