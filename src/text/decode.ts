import { decodeAs, defaultReading, guessCodePage, type CodePageGuess } from './codePages';

export const GARBLED = '\ufffd';
const SNIFFED_BYTES = 512;

export interface Decoded {
  text: string;
  encoding: string;
  /** Only where the file is not Unicode. */
  guess?: CodePageGuess;
}

/** Decodes a file as UTF-16 where it looks so, else as UTF-8 where that mostly fits, else in its likeliest code page. */
export function decode(bytes: Uint8Array): Decoded {
  const wide = wideEncoding(bytes);
  if (wide) return { text: decodeAs(wide, bytes), encoding: wide };
  const text = decodeAs('utf-8', bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (hasMark || !isMostlyGarbled(text)) return { text, encoding: 'utf-8' };
  const guess = guessCodePage(bytes);
  const encoding = defaultReading(guess).page.name;
  return { text: decodeAs(encoding, bytes), encoding, guess };
}

/** One stray byte must not spoil every accent of a UTF-8 file. It is left as U+FFFD, which readers warn of. */
function isMostlyGarbled(text: string): boolean {
  if (!text.includes(GARBLED)) return false;
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 0x7f) balance += text[index] === GARBLED ? 1 : -1;
  }
  return balance > 0;
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its digits and punctuation. */
function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  start.forEach((byte, index) => byte === 0 && zeros[index % 2]++);
  if (Math.abs(zeros[0] - zeros[1]) * 8 <= start.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
