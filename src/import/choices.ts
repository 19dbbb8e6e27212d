import { InputError } from '../model/errors';
import type { Jobs } from '../model/problem';

/** A number where a spreadsheet holds one, and trimmed text otherwise. */
export type Cell = string | number;

/** The cells of a sheet or a text file, with its empty rows. */
export interface Grid {
  rows: Cell[][];
  /** Where semicolons separate, as in much of Europe, 1.234 may well mean a thousand and more. */
  hasSemicolons?: boolean;
}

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
}

export interface Note {
  severity: 'note' | 'warning';
  message: string;
}

export interface Imported {
  jobs: Jobs;
  /** What was used, what was ignored, and what was changed. */
  notes: Note[];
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
