import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { isRecord } from '../../instance/checkObject';
import { MAX_JOBS, TOO_MANY_JOBS } from '../../instance/limits';
import { InputError } from '../../model/errors';
import type { Cell, Grid, Row, Sheet } from '../grid';

const DEEPEST = 3;
const MOST_KEYS = 1000;
const JSON_START = /^(?:\s|\/\/.*\n)*(?:\{\s*(?:["}]|\/[/*])|\[\s*(?:[{[\]"]|[-\d][^\]]*\]\s*$))/;

const isList = (value: unknown): value is unknown[] => Array.isArray(value);
const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** Each list in a JSON text as a sheet, whose rows are its records. Other text gives nothing. */
export function sheetsOfJson(text: string): Sheet[] | undefined {
  if (!/^\s*[{[/]/.test(text) || !JSON_START.test(text)) return undefined;
  const value = parseJson(text);
  if (value === undefined) return undefined;
  const sheets = listsIn(value, '', 0);
  if (sheets.length > 0) return sheets;
  throw new InputError(
    'no-jobs',
    'This JSON file holds no list. Give one like [{ "id": "A", "time": 12 }], or export the jobs as CSV.',
  );
}

/** Also with comments, or with one record on each line. A list of bare numbers that is no JSON is left to other readers. */
function parseJson(text: string): unknown {
  for (const attempt of [
    (): string => text,
    (): string => `[${text.trim().replace(/\}\s*\n\s*\{/g, '},{')}]`,
  ]) {
    try {
      return JSON.parse(attempt());
    } catch {
      // The next way may work.
    }
  }
  const errors: ParseError[] = [];
  try {
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    if (errors.length === 0) return value;
  } catch {
    throw new InputError(
      'limit',
      'This JSON file is nested too deeply to be a list of jobs. Export them as CSV.',
    );
  }
  if (!text.includes('{')) return undefined;
  const line = text.slice(0, errors[0].offset).split('\n').length;
  const fault = printParseErrorCode(errors[0].error)
    .replace(/\B(?=[A-Z])/g, ' ')
    .toLowerCase();
  throw new InputError(
    'syntax',
    `This JSON file has a mistake in line ${line}: ${fault}. Correct it, or export the jobs as CSV.`,
    { line, column: 1 },
  );
}

function listsIn(value: unknown, name: string, depth: number): Sheet[] {
  if (isList(value)) return value.length > 0 ? [sheetOfList(name || 'list', value)] : [];
  if (!isRecord(value) || depth > DEEPEST) return [];
  const entries = Object.entries(value);
  const columns = entries.filter(
    (entry): entry is [string, unknown[]] => isList(entry[1]) && entry[1].every(isPlain),
  );
  const areColumns = columns.length > 1 && columns.every(([, list]) => list.length === columns[0][1].length);
  const inner = entries.flatMap((entry) =>
    areColumns && columns.some(([key]) => key === entry[0])
      ? []
      : listsIn(entry[1], name ? `${name}.${entry[0]}` : entry[0], depth + 1),
  );
  if (areColumns) {
    const records = columns[0][1].map((_, index) =>
      Object.fromEntries(columns.map(([key, list]) => [key, list[index]])),
    );
    return [sheetOfList(name || 'columns', records), ...inner];
  }
  // Jobs by their ids: { "A": 12, "B": 7 }, or { "A": { "time": 12 }, … }. Below the top, settings look the same.
  const isById = depth === 0 ? inner.length === 0 : /jobs|orders|tasks/i.test(name);
  if (!isById || entries.length === 0) return inner;
  return [
    sheetOfList(
      name || 'list',
      entries.map(([id, job]) => ({ id, ...(isRecord(job) ? job : { time: job }) })),
    ),
  ];
}

function sheetOfList(name: string, items: unknown[]): Sheet {
  const grid = gridOfList(name, items);
  return { name, grid: () => grid };
}

function gridOfList(name: string, items: unknown[]): Grid {
  if (items.length > MAX_JOBS) throw new InputError('limit', TOO_MANY_JOBS);
  if (items.every(isList))
    return { rows: items.map((item, index) => ({ number: index + 1, cells: item.map(toCell) })) };
  const columns = new Map<string, number>();
  const bare = items.some(isRecord) || /^list$|jobs/.test(name) ? 'time' : name;
  const rows = items.map((item, index): Row => {
    const cells: Cell[] = [];
    for (const [key, value] of fieldsOf(isRecord(item) ? item : { [bare]: item })) {
      if (!columns.has(key) && columns.size === MOST_KEYS)
        throw new InputError(
          'limit',
          `The records have more than ${MOST_KEYS} different keys. Give each job the same ones.`,
        );
      const column = columns.get(key) ?? columns.size;
      columns.set(key, column);
      while (cells.length < column) cells.push('');
      cells[column] = toCell(value);
    }
    return { number: index + 1, cells };
  });
  return { rows: [{ number: 0, cells: [...columns.keys()] }, ...rows], layout: 'down', isRegular: true };
}

function fieldsOf(record: Record<string, unknown>): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]): [string, unknown][] =>
    isRecord(value) ? Object.entries(value).map(([inner, own]) => [`${key}.${inner}`, own]) : [[key, value]],
  );
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'string' || typeof value === 'boolean') return String(value).trim();
  if (isList(value)) return value.every(isPlain) ? value.join(', ') : '[…]';
  return isRecord(value) ? '{…}' : '';
}
