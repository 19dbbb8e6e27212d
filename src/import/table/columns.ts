import { InputError } from '../../model/errors';
import { formatList } from '../../text/format';
import { quote, shorten } from '../../text/printable';
import { DATE, isBlank, isNumeric } from '../cells';
import { Question, type Candidate, type Choices } from '../choices';
import type { Cell } from '../grid';
import { roleOf, type Role } from '../headings';
import type { Note } from '../imported';
import type { JobTable } from './findTable';

export const SAMPLED_ENTRIES = 500;
const MOST_COLUMNS = 1000;

export interface Column {
  index: number;
  /** Such as `column 3 ("Dauer")`. */
  name: string;
  role: Role;
  sample: Cell[];
  isNumeric: boolean;
  /** 1, 2, 3, … or 0, 1, 2, … */
  isCounter: boolean;
}

export function columnsOf(table: JobTable): Column[] {
  const { headings, entries, words } = table;
  const sampled = entries.slice(0, SAMPLED_ENTRIES);
  const width = sampled.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index): Column => {
    const heading = headings[index] ?? '';
    const sample = sampled.map(({ cells }) => cells[index]).filter((cell) => !isBlank(cell));
    const numbers = sample.filter(isNumeric);
    const first = Number(numbers[0]);
    return {
      index,
      name: `${words.column} ${table.numberOf(index)}${heading && ` (${quote(heading)})`}`,
      role: roleOf(heading),
      sample,
      isNumeric: numbers.length > 0 && 2 * numbers.length >= sample.length,
      isCounter:
        numbers.length > 1 &&
        (first === 0 || first === 1) &&
        numbers.every((cell, row) => Number(cell) === first + row),
    };
  });
  return columns.filter((column) => column.sample.length > 0 || column.role === 'time');
}

export function chooseTimeColumn(table: JobTable, columns: Column[], { column: choice }: Choices): Column {
  if (choice !== undefined) return chosenColumn(table, columns, choice);
  const named = columns.filter((column) => column.role === 'time');
  if (named.length === 1) return named[0];

  const numeric = columns.filter((column) => column.isNumeric);
  if (numeric.length === 0) {
    throw new InputError(
      'no-times',
      'No column holds numbers. The file needs a column of processing times, such as 12.5.',
    );
  }
  const unnamed = numeric.filter((column) => column.role === 'unknown');
  // Only a counter in front is sure to be one: elsewhere 1, 2, 3 may be the times.
  const uncounted = unnamed.filter((column) => !(column.isCounter && column === columns[0]));
  const plausible = [named.filter((column) => column.isNumeric), uncounted, unnamed].find(
    (group) => group.length > 0,
  );
  if (plausible?.length === 1) return plausible[0];
  const candidates = columnCandidates(table, plausible ?? numeric, 'column');
  const { column } = table.words;
  throw new Question(
    plausible
      ? `${candidates.length} ${column}s could be the processing times.`
      : `No ${column} is named as the processing time.`,
    candidates,
  );
}

/** Columns as the answers to a question, each setting one option. */
export function columnCandidates(table: JobTable, columns: Column[], option: keyof Choices): Candidate[] {
  return columns.map(({ name, sample, index }) => ({
    label: name,
    preview: shorten(sample.slice(0, 3).join(', ')),
    choice: { [option]: String(table.numberOf(index)) },
  }));
}

export function chosenColumn(table: JobTable, columns: Column[], choice: string): Column {
  const wanted = choice.trim().toLowerCase();
  const byName = columns.filter(({ index }) => table.headings[index]?.toLowerCase() === wanted);
  const matches =
    byName.length > 0 ? byName : columns.filter(({ index }) => String(table.numberOf(index)) === wanted);
  if (matches.length === 1) return matches[0];
  const known = formatList(
    (matches.length > 0 ? matches : columns).map((column) => column.name),
    'or',
    20,
  );
  throw new InputError(
    'bad-choice',
    `${quote(choice)} names ${matches.length > 0 ? 'more than one' : 'no'} ${table.words.column} with values. Choose ${known}, by number.`,
  );
}

/** The column of ids: one named so, else one of text, else a row number. Unique values go first. */
export function chooseIdColumn(columns: Column[], time: Column): Column | undefined {
  const others = columns.filter((column) => column !== time && column.sample.length > 0);
  const isUnique = ({ sample }: Column): boolean => new Set(sample).size === sample.length;
  const named = others.filter((column) => column.role === 'id');
  const texts = others.filter(
    ({ role, isNumeric, sample }) => role === 'unknown' && !isNumeric && !DATE.test(String(sample[0])),
  );
  const numbered = others.filter((column) => column.role === 'index' && !column.isCounter);
  return named.find(isUnique) ?? named[0] ?? texts.find(isUnique) ?? texts[0] ?? numbered.find(isUnique);
}

export function columnNotes(columns: Column[], time: Column, id: Column | undefined): Note[] {
  const ignored = columns.filter((column) => column !== time && column !== id);
  const names = (...roles: Role[]): string[] =>
    ignored.filter(({ role }) => roles.includes(role)).map(({ name }) => name);
  const groups: [Note['severity'], string[], string][] = [
    [
      'warning',
      names('due'),
      ': the import takes no due dates. To plan with them, write "due" into the jobs',
    ],
    [
      'warning',
      names('weight'),
      ': the import takes no weights. To plan with them, write "weight" into the jobs',
    ],
    ['warning', names('quantity'), ': each row is one job, and its time is not multiplied'],
    ['note', names('time', 'id', 'index', 'other', 'unknown'), ''],
  ];
  return [
    {
      severity: 'note',
      message: `Used ${time.name} for the times${id ? ` and ${id.name} for the ids` : ''}.`,
    },
    ...groups
      .filter(([, list]) => list.length > 0)
      .map(([severity, list, why]) => ({
        severity,
        message: `Ignored ${formatList(list, 'and', 20)}${why}.`,
      })),
  ];
}
