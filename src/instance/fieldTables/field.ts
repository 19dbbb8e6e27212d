import type { FileFormat } from '../../model/problem';

/** The object that a key stands in. */
export type Scope =
  | 'instance'
  | 'job'
  | 'machine'
  | 'maintenance'
  | 'costs'
  | 'plan'
  | 'wait'
  | 'window'
  | 'calendar'
  | 'shift'
  | 'period'
  | 'setups'
  | 'stoppage';

export interface Field {
  scope: Scope;
  key: string;
  /** Where it stands in the file, such as `costs.earliness`. */
  path: string;
  label: string;
  type:
    | 'text'
    | 'amount'
    | 'moment'
    | 'date'
    | 'clock'
    | 'days'
    | 'shifts'
    | 'closed'
    | 'info'
    | 'weight'
    | 'speed'
    | 'family'
    | 'families'
    | 'rows'
    | 'timeOn'
    | 'down'
    | 'count'
    | 'choice'
    | 'id'
    | 'ids'
    | 'format'
    | 'jobs'
    | 'machines'
    | 'sequence'
    | 'next'
    | 'source'
    | 'object';
  meaning: string;
  /** JSON text for completion and quick fixes. An object's is made from its required fields. */
  example?: string;
  required?: true;
  /** It is required only for the sake of jobs without a due date. */
  forOpenJobs?: true;
  /** The first format that has it. In an earlier one the key is the user's own, and is ignored. */
  since?: FileFormat;
  /** Values that only a later format allows. */
  laterValues?: { since: FileFormat; include: (value: number | string) => boolean };
  /** A date alone stands for the end of that day, and not its beginning. */
  meansEndOfDay?: true;
  /** The value where the key is absent, or what its absence means. */
  default?: number | string;
  whenAbsent?: string;
  unit?: string;
  /** The article's symbol and its name. Both are accepted as keys, also at the top level. */
  symbols?: readonly string[];
  choices?: Readonly<Record<string, string>>;
  /** The scope of an object's own keys. */
  holds?: Scope;
  /** The scope of the keys of the objects in a list. */
  lists?: Scope;
}

/** The fields of one scope, by key. */
export type FieldTable = Record<string, Omit<Field, 'scope' | 'key' | 'path'>>;

export const SHIFTS_EXAMPLE =
  '[{ "days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "from": "06:00", "to": "14:00" }]';
export const SETUPS_EXAMPLE = '{ "default": 30 }';
