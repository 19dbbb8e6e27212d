// How an option names a column: by its heading, by its number, or by its heading in quotes where that could be misread.

import { NONE } from '../choices';

/** Behind the ] that closes the [ at an offset. A heading may have brackets of its own, as "Time [min]" has. */
export function bracketEnd(text: string, offset: number): number | undefined {
  let depth = 0;
  for (let at = offset; at < text.length; at++) {
    if (text[at] === '[') depth++;
    else if (text[at] === ']' && --depth === 0) return at + 1;
  }
  return undefined;
}

export function unquoted(text: string): string {
  return /^(["'])(.*)\1$/s.exec(text.trim())?.[2] ?? text.trim();
}

/** Case does not tell headings apart, and neither does a line break in place of a space. */
export function headingKey(heading: string): string {
  return heading.normalize().replace(/\s+/g, ' ').trim().toLowerCase();
}

/** The columns of a list such as `Customer,"Part, short",7`. */
export function referencesIn(list: string): string[] {
  return (list.match(/\s*"[^"]*"\s*(?=,|$)|[^,]+/g) ?? []).filter((name) => name.trim() !== '');
}

/** What finds a column again when it has moved. Where its heading cannot do that, its number. */
export function referenceTo(
  { heading, number }: { heading: string; number: number },
  all: readonly { heading: string }[],
): string {
  const name = heading.replace(/\s+/g, ' ');
  const needsQuotes = /^\d+$|,|^["']|^--/.test(name) || name === NONE;
  const isUsable =
    name !== '' &&
    all.filter((other) => headingKey(other.heading) === headingKey(name)).length === 1 &&
    bracketEnd(`[${name}]`, 0) === name.length + 2 &&
    !(needsQuotes && name.includes('"'));
  return !isUsable ? String(number) : needsQuotes ? `"${name}"` : name;
}

/** A reference as it stands in a formula or a condition. */
export function bracketed(reference: string): string {
  return /^\p{L}[\p{L}\p{N}_]*$/u.test(reference) ? reference : `[${reference}]`;
}
