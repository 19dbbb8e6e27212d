import type { Edit } from '../language/diagnostics';
import type { Jobs } from '../model/problem';

export interface Note {
  severity: 'note' | 'warning';
  message: string;
}

export interface Imported {
  jobs: Jobs;
  /** What was used, what was ignored, and what was changed. */
  notes: Note[];
}

/** Imported jobs as a change to an instance's text. */
export interface TextChange {
  edits: Edit[];
  notes: Note[];
}
