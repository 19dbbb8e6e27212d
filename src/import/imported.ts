import type { Edit } from '../language/diagnostics';
import type { InfoColumn } from '../model/problem';
import type { Candidate, Choices } from './choices';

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

export type TimesOn = readonly (readonly [machine: string, time: number])[];

export interface SetupTimes {
  families: readonly string[];
  /** From each family to each. */
  rows: readonly (readonly (number | null)[])[];
  /** Where the table names one. */
  unit?: string;
}

/** Its times are in the jobs' unit. */
export interface ListedMachine {
  id: string;
  speed?: number;
  wear?: number;
  freeAt?: number | string;
  family?: string;
  deterioration?: number;
  /** Each as a file writes it. */
  shifts?: string[];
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
  releases?: readonly (number | string | undefined)[];
  families?: readonly (string | undefined)[];
  setups?: readonly (number | undefined)[];
  /** Where a job has these, it may run on no other machine, and its time is the shortest of them. */
  timesOn?: readonly (TimesOn | undefined)[];
  info?: readonly InfoColumn[];
  setupTable?: SetupTimes;
  machineTable?: readonly ListedMachine[];
  /** The times are for whole quantities. */
  hasQuantities?: boolean;
}

export interface Imported {
  jobs: Orders;
  /** What was used, what was ignored, and what was changed. */
  notes: Note[];
  /** The choices that read the list's next export in the same way. */
  recipe: Choices;
}

/** One kind of what an update does, or leaves as it is. */
export interface ChangeGroup {
  title: string;
  isChange: boolean;
  /** Each names a job. */
  items: string[];
}

/** Imported jobs as a change to an instance's text. */
export interface TextChange {
  edits: Edit[];
  notes: Note[];
}
