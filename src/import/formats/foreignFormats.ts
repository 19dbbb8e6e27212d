// Formats that the import cannot read, so that a refusal can name them.

import { InputError } from '../../model/errors';

const RESAVE = 'Save it as .xlsx or as CSV, and import that.';
const COPY = 'Copy its table into a spreadsheet, save that as .xlsx or as CSV, and import it.';
const EXPORT = 'Export the jobs as CSV or JSON, and import that.';

type Signature = [pattern: RegExp, name: string, remedy: string];

/** Held against a file's first bytes. */
const BINARY: Signature[] = [
  [/^\xd0\xcf.\xe0/, 'an old .xls workbook, or one with a password', RESAVE],
  [/^PK.*opendocument\.spreadsheet/s, 'an OpenDocument spreadsheet', RESAVE],
  [/^PK.*xl\/workbook\.bin/s, 'a binary .xlsb workbook', RESAVE],
  [/^PK.*\.iwa/s, 'a Numbers spreadsheet', RESAVE],
  [/^PK.*(?:word\/document\.xml|opendocument\.text)/s, 'a text document', COPY],
  [/^%PDF-/, 'a PDF document', COPY],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture', 'Import the spreadsheet that it shows.'],
  [
    /^(?:.\x8b|7z\xbc|Rar!)(?<!^[ -\xff]\x8b)/s,
    'a compressed archive',
    'Unpack it, and import the list in it.',
  ],
  [/^SQLite format/, 'an SQLite database', EXPORT],
  [/^PAR1\W/, 'a Parquet file', EXPORT],
];

const TEXT: Signature[] = [
  [/^ID;P.*^C;(?:[^;\n]*;)*?[XY]\d+;(?:[^;\n]*;)*?K[-\d"]/ms, 'a SYLK spreadsheet', RESAVE],
  [/\0/, 'not a text file', RESAVE],
  [/^\{\\rtf/, 'an RTF document', COPY],
  [/^\s*<(?:!doctype html|html|table)/i, 'an HTML page', COPY],
  [/^\s*<(?:\?xml|\w[^<>]{0,200}>\s*<)/, 'an XML file', EXPORT],
  [/^ *- +\w+: .*\r?\n +\w+: |^ *- +\{ *\w+: /m, 'a YAML file', EXPORT],
  [/^\[\[[\w.]+\]\]\r?\n\w+ *=/m, 'a TOML file', EXPORT],
  [/^\{\|.*^\|\}/ms, 'the source of a MediaWiki table', COPY],
  [/^BEGIN:VCALENDAR/, 'a calendar file', EXPORT],
  [/^INSERT INTO /im, 'an SQL script', EXPORT],
];

const SNIFFED = 20_000;

function refuse(signatures: Signature[], start: string): void {
  const found = signatures.find(([pattern]) => pattern.test(start));
  if (found) throw new InputError('unsupported', `This is ${found[1]}. ${found[2]}`);
}

export function refuseForeignBytes(bytes: Uint8Array): void {
  // A zip file lists its names at its end.
  refuse(BINARY, String.fromCharCode(...bytes.subarray(0, SNIFFED), ...bytes.subarray(-SNIFFED)));
}

export function refuseForeignText(text: string): void {
  refuse(TEXT, text.includes('\0') ? '\0' : text.slice(0, SNIFFED));
}
