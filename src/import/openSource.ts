import { MAX_BYTES, TOO_LARGE } from '../instance/limits';
import { InputError } from '../model/errors';
import { formatList } from '../text/format';
import { quote } from '../text/printable';
import { isNumeric } from './cells';
import { Question, refuseUnused, type Candidate, type Choices } from './choices';
import { decodeText } from './formats/decodeText';
import { gridOfText } from './formats/delimitedText';
import { refuseForeignBytes, refuseForeignText } from './formats/foreignFormats';
import { sheetsOfJson } from './formats/json';
import { readOrLibrary } from './formats/orLibrary';
import { sheetsOf } from './formats/xlsx/workbook';
import type { Grid, Sheet } from './grid';
import { roleOf } from './headings';
import { note, warning, type Note } from './imported';
import { tablePlacesOf } from './secondTables/tablePlace';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const TEXT_OPTIONS = ['encoding', 'separator', 'quotes'] as const;

export interface Source {
  grid: Grid;
  notes: Note[];
}

/** What opening a file has found so far. It outlasts a question, so that the preview can offer the alternatives. */
export interface SourceFacts {
  encoding?: string;
  sheets?: string[];
  sheet?: string;
  instances?: number;
}

export interface ListFile {
  fileName: string;
  bytes: Uint8Array;
}

/** A round of questions reads a file many times, and a workbook may hold the list and three tables. */
const MOST_KEPT = 4;
const opened = new WeakMap<Uint8Array, { key: string; source: Source; facts: SourceFacts }[]>();

/** A file's cells. The content decides the format; only an OR-Library file needs its name. */
export function openSource(file: ListFile, choices: Choices, found: SourceFacts = {}): Source {
  const { sheet, instance, encoding, separator, quotes, layout, decimal, column } = choices;
  const tables = tablePlacesOf(choices);
  const key = JSON.stringify([
    file.fileName,
    sheet,
    instance,
    encoding,
    separator,
    quotes,
    layout,
    decimal,
    !column,
    tables,
  ]);
  const kept = opened.get(file.bytes) ?? [];
  const known = kept.find((own) => own.key === key);
  const facts = known?.facts ?? {};
  try {
    const source = known?.source ?? openAnew(file, choices, facts);
    if (!known) opened.set(file.bytes, [{ key, source, facts }, ...kept].slice(0, MOST_KEPT));
    return source;
  } finally {
    Object.assign(found, facts);
  }
}

function openAnew({ fileName, bytes }: ListFile, choices: Choices, facts: SourceFacts): Source {
  if (bytes.length > MAX_BYTES) throw new InputError('limit', TOO_LARGE);
  refuseForeignBytes(bytes);
  if (ZIP.every((byte, index) => bytes[index] === byte)) {
    refuseUnused(choices, 'a workbook', 'instance', ...TEXT_OPTIONS);
    return openSheet(sheetsOf(bytes), 'sheet', choices, facts);
  }
  const { text, encoding, notes, question } = decodeText(bytes, choices.encoding);
  facts.encoding = encoding;
  refuseForeignText(text);
  if (question) throw question;
  const source = openText(fileName, text, choices, facts);
  return { grid: source.grid, notes: [...source.notes, ...notes] };
}

function openText(fileName: string, text: string, choices: Choices, facts: SourceFacts): Source {
  const isTable = choices.separator !== undefined;
  const lists = isTable ? undefined : sheetsOfJson(text);
  if (!lists) refuseUnused(choices, 'a text file', 'sheet');
  const library =
    !isTable && !lists && readOrLibrary(text, fileName, choices, (count) => (facts.instances = count));
  if (library) return library;
  refuseUnused(choices, 'a table', 'instance');
  return lists ? openSheet(lists, 'list', choices, facts) : { grid: gridOfText(text, choices), notes: [] };
}

function openSheet(sheets: Sheet[], noun: string, choices: Choices, facts: SourceFacts): Source {
  facts.sheets = sheets.map(({ name }) => name);
  const tables = tablePlacesOf(choices).flatMap(({ path, sheet }) =>
    path === '' && sheet ? sheetNamed(sheets, sheet) : [],
  );
  const spare = sheets.filter((own) => !tables.includes(own));
  const sheet = chooseSheet(choices.sheet === undefined && spare.length > 0 ? spare : sheets, noun, choices);
  facts.sheet = sheet.name;
  const others = spare.filter((other) => other !== sheet);
  const names = others.map(({ name, isHidden }) => `${quote(name)}${isHidden ? ' (hidden)' : ''}`);
  const notes =
    others.length > 0 ? [note(`Used the ${noun} ${quote(sheet.name)}, not ${formatList(names, 'or')}.`)] : [];
  if (sheet.isHidden) notes.push(warning(`The sheet ${quote(sheet.name)} is hidden in the workbook.`));
  return { grid: sheet.grid(), notes };
}

function chooseSheet(sheets: Sheet[], noun: string, { sheet: choice, isRemembered }: Choices): Sheet {
  const candidatesOf = (offered: readonly Sheet[]): Candidate[] =>
    offered.map(({ name }) => ({ label: `The ${noun} ${quote(name)}`, choice: { sheet: name } }));
  if (choice !== undefined) {
    const chosen = sheetNamed(sheets, choice);
    if (chosen) return chosen;
    const lack = `There is no ${noun} ${quote(choice)}.`;
    if (isRemembered) throw new Question(lack, candidatesOf(sheets), 'bad-choice');
    const names = sheets.map(({ name }) => quote(name));
    throw new InputError('bad-choice', `${lack} Give --sheet ${formatList(names, 'or')}.`);
  }
  const filled = sheets.filter((sheet) =>
    sheet
      .grid()
      .rows.some(({ cells }) =>
        cells.some((cell) => isNumeric(cell) || /^=|^#[A-Z/]+[!?]?$|\d:\d\d/.test(String(cell))),
      ),
  );
  const visible = filled.filter(({ isHidden }) => !isHidden);
  if (visible.length === 1) return visible[0];
  if (filled.length === 0)
    return sheets.find(({ isHidden }) => !isHidden) ?? { name: '', grid: () => ({ rows: [] }) };
  const offered = visible.length > 0 ? visible : filled;
  throw new Question(
    visible.length > 0 ? `${visible.length} ${noun}s hold numbers.` : 'Only hidden sheets hold numbers.',
    candidatesOf(offered.toSorted((one, other) => jobSignsIn(other) - jobSignsIn(one))),
  );
}

function sheetNamed(sheets: readonly Sheet[], choice: string): Sheet | undefined {
  return sheets.find(({ name }) => name.toLowerCase() === choice.toLowerCase()) ?? sheets[Number(choice) - 1];
}

/** How many of the headings that an order list has stand at the top. It only decides which sheet is offered first. */
function jobSignsIn(sheet: Sheet): number {
  const top = sheet
    .grid()
    .rows.slice(0, 5)
    .flatMap(({ cells }) => cells.slice(0, 100));
  const roles = new Set(top.map((cell) => roleOf(String(cell))));
  return (['time', 'due', 'id', 'quantity'] as const).filter((role) => roles.has(role)).length;
}
