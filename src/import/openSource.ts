import { MAX_BYTES, TOO_LARGE } from '../instance/limits';
import { InputError } from '../model/errors';
import { decode, GARBLED } from '../text/decode';
import { formatList } from '../text/format';
import { quote } from '../text/printable';
import { isNumeric } from './cells';
import { Question, type Choices } from './choices';
import { sheetsOf, type Sheet } from './formats/workbook';
import type { Note } from './imported';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

/** A file as a sheet or as text. The content decides which, not the name. */
export async function openSource(
  bytes: Uint8Array,
  choices: Choices,
): Promise<({ sheet: Sheet } | { text: string }) & { notes: Note[] }> {
  if (bytes.length > MAX_BYTES) throw new InputError('limit', TOO_LARGE);
  const startsWith = (signature: number[]): boolean =>
    signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(OLD_OFFICE)) throw unsupported('an old .xls workbook, or one with a password');
  if (startsWith(ZIP)) {
    refuseUnused(choices, 'a workbook', 'instance', 'encoding');
    return openWorkbook(await sheetsOf(bytes), choices);
  }
  refuseUnused(choices, 'a text file', 'sheet');
  const decoded = decodeText(bytes, choices.encoding);
  if (/^ID;P/.test(decoded.text) && /^[CF];/m.test(decoded.text)) throw unsupported('a SYLK spreadsheet');
  if (decoded.text.includes('\0')) throw unsupported('not a text file');
  return decoded;
}

function unsupported(what: string): InputError {
  return new InputError('unsupported', `This is ${what}. Save it as .xlsx or as CSV, and import that.`);
}

export function refuseUnused(choices: Choices, what: string, ...keys: (keyof Choices)[]): void {
  const unused = keys.find((key) => choices[key] !== undefined);
  if (unused)
    throw new InputError(
      'bad-choice',
      `This is ${what}, so "${unused}" has no meaning for it. Leave that option out.`,
    );
}

function decodeText(bytes: Uint8Array, encoding: string | undefined): { text: string; notes: Note[] } {
  if (encoding === undefined) {
    const { text, encoding: found } = decode(bytes);
    const doubt =
      found === 'windows-1252'
        ? 'The file is not Unicode, and was read as Windows-1252.'
        : text.includes(GARBLED) && 'Some characters could not be decoded.';
    const message = `${doubt} If names look wrong, save it as UTF-8, or name its encoding with --encoding.`;
    return { text, notes: doubt ? [{ severity: 'warning', message }] : [] };
  }
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), notes: [] };
  } catch {
    throw new InputError(
      'bad-choice',
      `The file cannot be read as ${quote(encoding)}. Name its encoding, such as windows-1250.`,
    );
  }
}

function openWorkbook(sheets: Sheet[], choices: Choices): { sheet: Sheet; notes: Note[] } {
  const sheet = chooseSheet(sheets, choices.sheet);
  const others = sheets.filter((other) => other !== sheet).map(({ name }) => quote(name));
  const message = `Used the sheet ${quote(sheet.name)}, not ${formatList(others, 'or')}.`;
  return { sheet, notes: others.length > 0 ? [{ severity: 'note', message }] : [] };
}

function chooseSheet(sheets: Sheet[], choice: string | undefined): Sheet {
  if (choice !== undefined) {
    const chosen =
      sheets.find(({ name }) => name.toLowerCase() === choice.toLowerCase()) ?? sheets[Number(choice) - 1];
    if (chosen) return chosen;
    throw new InputError(
      'bad-choice',
      `There is no sheet ${quote(choice)}. Choose ${formatList(
        sheets.map(({ name }) => quote(name)),
        'or',
      )}.`,
    );
  }
  const withNumbers = sheets.filter(({ rows }) => rows.some((cells) => cells.some(isNumeric)));
  if (withNumbers.length <= 1) return withNumbers[0] ?? sheets[0] ?? { name: '', rows: [] };
  const candidates = withNumbers.map(({ name }) => ({
    label: `Sheet ${quote(name)}`,
    choice: { sheet: name },
  }));
  throw new Question(`${withNumbers.length} sheets hold numbers.`, candidates);
}
