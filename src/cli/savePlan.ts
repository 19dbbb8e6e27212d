// Writes a result into its own instance, as the plan.

import { InputError } from '../model/errors';
import { readBytes } from './io';
import { fileReplacer } from './output';

type Encoder = (text: string) => Buffer;

const BYTE_ORDER_MARK = '\ufeff';

/** Checks at once that the file can be written, so that a mistake shows before a long search and not after it. */
export async function planSaver(
  file: string,
  bytes: Uint8Array,
  text: string,
): Promise<(saved: string) => Promise<void>> {
  const encode = encodersFor(bytes, text).find((encoder) => encoder(text).equals(bytes));
  if (!encode)
    throw new InputError(
      'encoding',
      'The plan cannot be saved, since some characters of the file would not come back as they are. Save the file as UTF-8 first.',
    );
  const replace = await fileReplacer(file);
  return async (saved) => {
    if (!Buffer.from(await readBytes(file)).equals(bytes))
      throw new InputError(
        'changed',
        'The plan was not saved, since the file has changed during the search. Run the command again.',
      );
    await replace(encode(saved));
  };
}

/** The ways in which the text may have become the bytes. */
function encodersFor(bytes: Uint8Array, original: string): Encoder[] {
  const unicode: Encoder[] = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ];
  const marked = unicode.map(
    (encode): Encoder =>
      (text) =>
        encode(BYTE_ORDER_MARK + text),
  );
  return [...unicode, ...marked, (text) => inCodePageOf(bytes, original, text)];
}

/** A code page of single bytes, as far as the file shows it. Any other character can only stand in an id, which may escape it. */
function inCodePageOf(bytes: Uint8Array, original: string, text: string): Buffer {
  const byteOf = new Map(
    Array.from(original.matchAll(/[^\0-\x7f]/g), ({ 0: character, index }) => [character, bytes[index]]),
  );
  const latin = text.replace(/[^\0-\x7f]/g, (character) => {
    const byte = byteOf.get(character);
    return byte === undefined
      ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
      : String.fromCharCode(byte);
  });
  return Buffer.from(latin, 'latin1');
}
