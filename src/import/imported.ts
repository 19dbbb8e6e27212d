import type { Edit } from '../language/diagnostics';
import type { InfoColumn } from '../model/problem';
import type { Candidate } from './choices';

export interface Note {
  severity: 'note' | 'warning';
  message: string;
  /** What would have it otherwise. */
  remedies?: Candidate[];
}

export function note(message: string, ...remedies: Candidate[]): Note {
  return { severity: 'note', message, remedies };
}

export function warning(message: string, ...remedies: Candidate[]): Note {
  return { severity: 'warning', message, remedies };
}

/** Jobs as a list gives them. The optional columns have holes. */
export interface Orders {
  times: Float64Array;
  /** Only the ids that the list gives, so it may be short. */
  ids: readonly (string | undefined)[];
  /** Of the times, and of the due dates that are numbers. */
  unit?: string;
  /** Working time, or a date as a `.slk` file writes it. */
  dues?: readonly (number | string | undefined)[];
  weights?: readonly (number | undefined)[];
  machines?: readonly (readonly string[] | undefined)[];
  info?: readonly InfoColumn[];
  /** The times are for whole quantities. */
  hasQuantities?: boolean;
}

export interface Imported {
  jobs: Orders;
  /** What was used, what was ignored, and what was changed. */
  notes: Note[];
}

/** Imported jobs as a change to an instance's text. */
export interface TextChange {
  edits: Edit[];
  notes: Note[];
}
