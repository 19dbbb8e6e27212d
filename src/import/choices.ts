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

  /** The column with the times. */
  column?: string;
  begin?: string;
  end?: string;
  /** A column, or `none`. */
  id?: string;
  due?: string;
  weight?: string;
  rank?: string;
  machine?: string;
  quantity?: string;
  /** Columns, separated by commas. */
  info?: string;
  ignore?: string;
  /** Take every column that is recognised. */
  all?: boolean;

  /** `point` or `comma`. */
  decimal?: string;
  /** `dmy`, `mdy`, or `numbers` for due dates that only look like dates. */
  dates?: string;
  /** `h:mm` or `m:ss`. */
  clock?: string;
  /** The unit of the times, where the file names none. */
  unit?: string;
  /** The time of one piece, such as `45s`. */
  each?: string;
  /** Their number. */
  machines?: string;
  /** The calendar's start. */
  start?: string;
  /** Its working hours, such as `Mon-Fri 06:00-14:00`. */
  shifts?: string;

  /** The columns of a production log, besides `begin`, `end` and `machine`. */
  base?: string;
  actual?: string;
  setup?: string;
  /** The text that marks a maintenance in a log. */
  maintenance?: string;
}

export interface Candidate {
  label: string;
  /** A few of the values that this reading gives. */
  preview?: string;
  choice: Choices;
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

export function refuseUnused(choices: Choices, what: string, ...keys: (keyof Choices)[]): void {
  const unused = keys.find((key) => choices[key] !== undefined);
  if (unused)
    throw new InputError(
      'bad-choice',
      `This is ${what}, so --${unused} has no meaning for it. Leave that option out.`,
    );
}
