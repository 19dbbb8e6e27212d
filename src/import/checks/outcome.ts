import type { Choices, Question } from '../choices';
import type { Row } from '../grid';
import type { Note, Orders } from '../imported';
import type { ColumnFinder } from '../table/columnFinder';
import type { Column } from '../table/columns';
import type { Roles } from '../table/roles';

/** What has come out of a list, with a job for each of its rows. */
export interface Outcome {
  jobs: Orders;
  rows: readonly Row[];
  columns: readonly Column[];
  finder: ColumnFinder;
  roles: Roles;
  choices: Choices;
}

/** A check asks only where the import has chosen by itself, and the result is most likely wrong. Otherwise it warns. */
export type Check = (outcome: Outcome) => (Question | Note)[];
