import { InputError } from '../model/errors';

/** What the user has settled. Each key is an option of the command line. A column is given by name, or by number from 1. */
export interface Choices {
  /** An instance of an OR-Library file, from 1. */
  instance?: string;
  /** A sheet of a workbook, or a list in a JSON file: its name, or its number from 1. */
  sheet?: string;
  encoding?: string;
  /** One character, `tab` or `space`. */
  separator?: string;
  /** `group`: quotes enclose a cell, as in CSV. `text`: they are characters like any other. */
  quotes?: string;

  /** `down`: a job in each row. `across`: in each column. `cells`: every cell is a time. */
  layout?: string;
  /** A row's number, or `none`. */
  header?: string;
  /** Rows, as `RowSet` reads them. */
  skip?: string;
  keep?: string;
  /** `skip` or `keep`. */
  hidden?: string;
  /** Conditions that a row must all meet, such as `Status != Done`. */
  where?: readonly string[];
  /** `alternatives`: rows with one id are one job on several machines. `jobs`: each is a job. */
  repeats?: string;

  /** The column with the times. */
  column?: string;
  /** A formula for the times, such as `Quantity / [Pieces per hour]`. */
  time?: string;
  /** A column of times for each machine. */
  'time-on'?: string;
  begin?: string;
  end?: string;
  /** Each of these is a column, or `none`. */
  id?: string;
  due?: string;
  weight?: string;
  rank?: string;
  /** Several columns are a grid of ticks. */
  machine?: string;
  quantity?: string;
  release?: string;
  family?: string;
  setup?: string;
  /** Columns, separated by commas. */
  info?: string;
  ignore?: string;
  /** Take every column that is recognised. */
  all?: boolean;

  /** Second tables. Each is a file, `FILE#SHEET`, or `#SHEET` of the list's own workbook. */
  setups?: string;
  'machine-table'?: string;
  join?: string;
  /** The columns that `join` matches: `A=B`. */
  on?: string;

  /** This one is no option. It says that the choices come from a recipe, whose headings must be there as written. */
  isRemembered?: boolean;

  /** `point` or `comma`. */
  decimal?: string;
  /** `dmy`, `mdy`, or `numbers` for due dates that only look like dates. */
  dates?: string;
  /** `h:mm` or `m:ss`. */
  clock?: string;
  /** The unit of the times, where the file names none. */
  unit?: string;
  /** The least urgent rank, where the list may lack it. */
  ranks?: string;
  /** The time of one piece, such as `45s`. */
  each?: string;
  /** Their number. */
  machines?: string;
  /** The calendar's start. */
  start?: string;
  /** Its working hours, such as `Mon-Fri 06:00-14:00`. */
  shifts?: string;

  /** The columns of a production log, besides `begin`, `end`, `machine` and `setup`. */
  base?: string;
  actual?: string;
  /** The text that marks a maintenance in a log. */
  maintenance?: string;
}

export interface Candidate {
  label: string;
  /** A few of the values that this reading gives. */
  preview?: string;
  choice: Choices;
  /** For whoever copies a command with this answer in it, where the list has nothing that speaks for it. */
  caution?: string;
}

/** In place of a column, a table or a condition: do without one. */
export const NONE = 'none';

export const TABLE_OPTIONS = ['setups', 'machine-table', 'join'] as const;
export type TableOption = (typeof TABLE_OPTIONS)[number];

/** The options that each give the times. `begin` and `end` do so together. */
const TIME_OPTIONS = ['column', 'time', 'time-on', 'each'] as const;
/** One option for each source of the times. */
export const TIME_SOURCES = [...TIME_OPTIONS, 'begin'] as const;
const RIVALS: Partial<Record<keyof Choices, readonly (keyof Choices)[]>> = {
  ...Object.fromEntries(TIME_OPTIONS.map((option) => [option, [...TIME_OPTIONS, 'begin', 'end']])),
  begin: TIME_OPTIONS,
  end: TIME_OPTIONS,
  weight: ['rank'],
  rank: ['weight'],
  join: ['on'],
};

/** Some choices on top of others. Each unseats those that it cannot stand beside. */
export function mergedChoices(choices: Choices, change: Choices): Choices {
  const result = { ...choices };
  for (const key of Object.keys(change) as (keyof Choices)[])
    if (change[key] !== undefined && change[key] !== NONE)
      for (const rival of RIVALS[key] ?? []) delete result[rival];
  // The unit of a formula says nothing about the column that replaces it.
  if (choices.time !== undefined && result.time === undefined) delete result.unit;
  return { ...result, ...change };
}

/** Without the options that are only there to take a recipe's back. For a role, `none` still keeps the import from guessing. */
export function withoutNones(choices: Choices): Choices {
  const result = { ...choices, where: choices.where?.filter((condition) => condition !== NONE) };
  for (const option of [...TABLE_OPTIONS, 'time', 'time-on', 'info', 'ignore'] as const)
    if (result[option] === NONE) delete result[option];
  return result;
}

/** The import cannot go on until the user chooses. The command line lists the options; the editor offers them. */
export class Question extends InputError {
  constructor(
    question: string,
    readonly candidates: Candidate[],
    code = 'ambiguous',
    place?: InputError['place'],
  ) {
    super(code, question, place);
  }
}

/** Most cells of a column cannot be read, so the column is more likely the wrong one than the cells. */
export class UnreadableColumn extends Question {}

/** A question whose answers are the values of one option, by their labels. */
export function answers(option: keyof Choices, labels: Record<string, string>): Candidate[] {
  return Object.entries(labels).map(([value, label]) => ({ label, choice: { [option]: value } }));
}

/** The answer that rules some columns out, besides those that are already. */
export function ignoring(
  label: string,
  { ignore }: Choices,
  columns: readonly { number: number }[],
): Candidate {
  return {
    label,
    choice: { ignore: [...(ignore ? [ignore] : []), ...columns.map(({ number }) => number)].join() },
  };
}

export const UNIT_ANSWERS = answers('unit', { min: 'Minutes', h: 'Hours', s: 'Seconds' });

export const SEPARATE_JOBS: Candidate = {
  label: 'Each row is a job of its own',
  choice: { repeats: 'jobs' },
};

export function refuseUnused(choices: Choices, what: string, ...keys: (keyof Choices)[]): void {
  const unused = keys.find((key) => choices[key] !== undefined);
  if (unused)
    throw new InputError(
      'bad-choice',
      `This is ${what}, so --${unused} has no meaning for it. Leave that option out.`,
    );
}
