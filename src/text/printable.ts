// Makes users' text safe to show.

const LONGEST_QUOTE = 60;
const LINE_BREAK = /\r\n|[\n\v\f\r\x85\u2028\u2029]/g;
const LAYOUT = /[\t\n\v\f\r\x85\u2028\u2029]+/g;

/** Spells out, as JSON would, the characters that would steer a terminal, reorder a line or break XML. Nothing is lost. */
export function escaped(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Text for a place that has one line. People type line breaks and tabs on purpose, so those become a space. */
export function printable(text: string): string {
  return escaped(text.replace(LAYOUT, ' '));
}

/** Text for a place that has room for its lines. */
export function printableLines(text: string): string[] {
  return text.split(LINE_BREAK).map(printable);
}

export function shorten(text: string, most = LONGEST_QUOTE): string {
  return printable(text.length > most ? `${text.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…` : text);
}

/** A value that a sentence names. Its line break or tab may be the very mistake, so each shows as a sign. */
export function quote(text: string): string {
  return `"${shorten(
    text
      .slice(0, 2 * LONGEST_QUOTE + 2)
      .replace(LINE_BREAK, '↵')
      .replaceAll('\t', '⇥'),
  )}"`;
}
