// Which code page a file that is not Unicode is in. The detector needs prose, and a job list is a few names among
// numbers. So it only ranks the code pages in which those names are spelt as some language could spell them.

import { analyse } from 'chardet';
import type { CODE_PAGE_LABELS } from './codePageLabels';

export const WESTERN = 'windows-1252';
const SAMPLED_BYTES = 20_000;
/** The detector's confidence runs to 100. It gives up to 10 to what is merely well-formed. */
const CLEAR_LEAD = 25;

const latin = (...alphabets: string[]): RegExp[] =>
  alphabets.map((own) => new RegExp(`^[a-z${own}µºª]+$`, 'iu'));
const script = (letters: string): RegExp[] => [new RegExp(`^(?:[a-z]+|[${letters}]+)$`, 'iu')];
/** One ideograph among Latin letters is an accent that has swallowed its neighbour. */
const ideographs = (letters: string): RegExp[] => [
  new RegExp(`^(?:(?=.*[${letters}]{2})[a-z${letters}]+|[${letters}])$`, 'iu'),
];
const WESTERN_LANGUAGES = latin(
  'äöüßéø',
  'àâæçéèêëîïôœùûüÿ',
  'áéíóúüñ',
  'áâãàçéêíóôõú',
  'àèéìòù',
  'åäöæøéüšž',
  'àçéèíïóòúü',
);

export interface CodePage {
  name: keyof typeof CODE_PAGE_LABELS;
  /** The detector's other names for it. */
  aliases?: string[];
  /** The words of each language that is written in it. */
  languages: RegExp[];
}

const CODE_PAGES: CodePage[] = [
  {
    name: WESTERN,
    aliases: ['iso-8859-1'],
    languages: WESTERN_LANGUAGES,
  },
  {
    name: 'windows-1250',
    aliases: ['iso-8859-2'],
    languages: latin('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'),
  },
  { name: 'windows-1251', languages: script('\\p{Script=Cyrillic}') },
  { name: 'koi8-r', languages: script('\\p{Script=Cyrillic}') },
  { name: 'windows-1253', aliases: ['iso-8859-7'], languages: script('\\p{Script=Greek}') },
  { name: 'windows-1254', aliases: ['iso-8859-9'], languages: latin('çğıİöşüâ') },
  { name: 'windows-1255', aliases: ['iso-8859-8'], languages: script('\\p{Script=Hebrew}') },
  { name: 'windows-1256', languages: script('\\p{Script=Arabic}') },
  { name: 'windows-1257', languages: latin('ąčęėįšųūž', 'āčēģīķļņšūž') },
  { name: 'macintosh', languages: WESTERN_LANGUAGES },
  { name: 'shift_jis', languages: ideographs('\\u3005-\\u30ff\\p{Script=Han}') },
  { name: 'gb18030', languages: ideographs('\\p{Script=Han}') },
  { name: 'big5', languages: ideographs('\\p{Script=Han}') },
  { name: 'euc-kr', languages: ideographs('\\p{Script=Hangul}') },
];

const MISSPELT = new RegExp(
  [
    /(?![\t\r\n])[\p{Cc}\p{Co}\ufffd]/u,
    // Signs and capitals inside a word.
    /\p{L}[¢-©¬®-±¹¼-¿„‚†‡ˆ‰]+\p{L}|[£¥¯]\p{L}|\p{Ll}[¹¾¿]|(?!m)\p{Ll}³|\p{Ll}(?![A-ZØ])\p{Lu}/u,
    // Accents where no Western language has them.
    /[ìù]\p{L}|(?<!\p{L})[èÈ]\p{L}|[À-ÿ]{3}/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'u',
);

export interface CodePageReading {
  page: CodePage;
  /** The words that are not plain ASCII. */
  words: string[];
}

export interface CodePageGuess {
  /** The likeliest first. Those that give the same words as an earlier one are left out. */
  readings: CodePageReading[];
  /** `likely`: Western, which gives proper words, though another would too. */
  verdict: 'sure' | 'likely' | 'doubtful';
}

export function guessCodePage(bytes: Uint8Array): CodePageGuess {
  const sample = linesWithAccents(bytes);
  const matches = analyse(sample);
  const all = CODE_PAGES.map((page) => {
    const text = decodeAs(page.name, sample);
    const words = [...new Set(text.match(/[\p{L}\p{M}]+/gu))].filter((word) => /[^a-z]/i.test(word));
    const names = [page.name, ...(page.aliases ?? [])];
    const confidence = matches.find(({ name }) => names.includes(name.toLowerCase()))?.confidence ?? 0;
    const isWestern = page.name === WESTERN;
    const fit = MISSPELT.test(text) || (words.length === 0 && !isWestern) ? 0 : fitOf(page, words);
    return { page, words, fit, rank: confidence + (isWestern ? CLEAR_LEAD : 0), confidence };
  });
  const [western] = all;
  if (western.fit > 0 && western.words.length === 0) return { readings: [western], verdict: 'sure' };
  const bestFit = Math.max(...all.map(({ fit }) => fit));
  const readings = all
    .filter((reading) => reading.fit === bestFit || (reading === western && western.fit > 0))
    .filter(
      (reading) =>
        reading === western || western.fit === 0 || String(reading.words) !== String(western.words),
    )
    .sort((one, other) => other.fit - one.fit || other.rank - one.rank)
    .filter(
      ({ words }, index, kept) => kept.findIndex((other) => String(other.words) === String(words)) === index,
    );
  const [first, second] = readings;
  if (bestFit > 0 && (!second || first.confidence >= second.confidence + CLEAR_LEAD))
    return { readings, verdict: 'sure' };
  return { readings, verdict: bestFit > 0 && first === western ? 'likely' : 'doubtful' };
}

/** 2 where one language spells all the words, and 1 where it takes several, as customers' names may. */
function fitOf({ languages }: CodePage, words: string[]): number {
  if (languages.some((language) => words.every((word) => language.test(word)))) return 2;
  return words.every((word) => languages.some((language) => language.test(word))) ? 1 : 0;
}

/** The reading to use where nobody can be asked. In doubt it is the Western one, if that is possible at all. */
export function defaultReading({ readings, verdict }: CodePageGuess): CodePageReading {
  return (verdict !== 'sure' && readings.find(({ page }) => page.name === WESTERN)) || readings[0];
}

function linesWithAccents(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let [start, hasAccent] = [0, false];
  for (let index = 0; index <= bytes.length && sample.length < SAMPLED_BYTES; index++) {
    hasAccent ||= bytes[index] > 0x7f;
    // No code page uses these bytes in the second half of a character.
    if (index < bytes.length && ![0x0a, 0x0d, 0x2c].includes(bytes[index])) continue;
    if (hasAccent) sample.push(...bytes.subarray(start, Math.min(index, start + SAMPLED_BYTES)), 0x20);
    [start, hasAccent] = [index + 1, false];
  }
  return Uint8Array.from(sample);
}

/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode these bytes as Latin-1 controls. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** @throws RangeError for a name that is no encoding. */
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  const text = decoder.decode(bytes);
  return decoder.encoding === WESTERN
    ? text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80])
    : text;
}

/** The bytes that an editor has shown as Windows-1252. */
export function westernBytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    bytes[index] = code < 0x100 ? code : 0x80 + WINDOWS_EXTRAS.indexOf(text[index]);
  }
  return bytes;
}
