/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode these bytes as Latin-1 controls. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
export const GARBLED = '\ufffd';
const SNIFFED_BYTES = 512;

export interface Decoded {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
}

/** Decodes a file as UTF-16 where it looks so, else as UTF-8 where that mostly fits, else as Windows-1252. */
export function decode(bytes: Uint8Array): Decoded {
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  const text = new TextDecoder('utf-8').decode(bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (hasMark || !isMostlyGarbled(text)) return { text, encoding: 'utf-8' };
  const legacy = new TextDecoder('windows-1252').decode(bytes);
  return {
    text: legacy.replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]),
    encoding: 'windows-1252',
  };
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
