// Options as a user would type them. A heading may hold any sign, and none may mean anything to the shell that it is pasted into.

import { printable } from '../text/printable';

const BARE = /^[\p{L}\p{N}_:,./=-]+$/u;
/** What a POSIX shell still reads between double quotes. It leaves `!=` alone. */
const LIVE_IN_DOUBLE_QUOTES = /["$`]|!(?!=)|\\(?:\\|$)/;

export function shellWord(value: string): string {
  const text = printable(value);
  if (BARE.test(text)) return text;
  return LIVE_IN_DOUBLE_QUOTES.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}

export function flagsOf(options: object): string[] {
  return (Object.entries(options) as [string, string | readonly string[] | boolean | undefined][]).flatMap(
    ([name, value]) => {
      if (typeof value === 'boolean' || value === undefined) return value ? `--${name}` : [];
      return [value].flat().map((own) => `--${name} ${shellWord(own)}`);
    },
  );
}
