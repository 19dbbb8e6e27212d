import { InputError } from '../model/errors';

/** What the user has settled, where a file can be read in more than one way. */
export interface Choices {
  /** The column with the times: its name, or its number from 1. */
  column?: string;
  /** An instance of an OR-Library file, from 1. */
  instance?: string;
  /** A sheet of a workbook: its name, or its number from 1. */
  sheet?: string;
  /** `point` or `comma`. */
  decimal?: string;
  /** The encoding of a text file, where it is neither Unicode nor Windows-1252. */
  encoding?: string;
  /** The columns of a production log, each by its name or number. */
  base?: string;
  actual?: string;
  begin?: string;
  end?: string;
  machine?: string;
  /** The text that marks a maintenance in a log. */
  maintenance?: string;
  /** `dmy` or `mdy`. */
  dates?: string;
  /** The unit of the times, where the file names none. */
  unit?: string;
}

export interface Candidate {
  label: string;
  /** A few of the values that this reading gives. */
  preview?: string;
  choice: Choices;
}

/** The file has more than one plausible reading. The command line lists them; the editor asks. */
export class Question extends InputError {
  constructor(
    question: string,
    readonly candidates: Candidate[],
  ) {
    super('ambiguous', question);
  }
}
