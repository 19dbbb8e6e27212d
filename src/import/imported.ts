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
