// Makes users' text safe to show.

const LONGEST_QUOTE = 60;

/** Spells out the characters that would steer a terminal, reorder a line or break XML. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function shorten(text: string, most = LONGEST_QUOTE): string {
  return printable(text.length > most ? `${text.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…` : text);
}

export function quote(text: string): string {
  return `"${shorten(text)}"`;
}
