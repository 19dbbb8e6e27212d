// Finds the columns that the choices name. One that a recipe names, and that has gone, is asked about.

import { editDistance } from '../../text/editDistance';
import { quote } from '../../text/printable';
import { NONE, Question, type Candidate, type Choices } from '../choices';
import { headingKey, referencesIn, referenceTo } from '../recipe/references';
import { ROLE_OPTIONS } from '../roleOptions';
import { chosenColumn, columnCandidates, columnsNamed, isInUse, type Column } from './columns';
import { wordsOf, type JobTable } from './jobTable';

type ListOption = 'info' | 'ignore' | 'machine' | 'time-on';

/** How a question about a lacking column is answered. */
export interface Repair {
  with(reference: string): Choices;
  without?: Choices;
}

export class ColumnFinder {
  constructor(
    private readonly table: JobTable,
    readonly columns: readonly Column[],
    private readonly choices: Choices,
  ) {}

  referenceTo(column: Column): string {
    return referenceTo(column, this.columns);
  }

  named(name: string): Column[] {
    const found = columnsNamed(this.columns, name, this.choices.isRemembered);
    return found.length > 1 && found.some(isInUse) ? found.filter(isInUse) : found;
  }

  one(name: string, option: keyof Choices, repair: Repair): Column {
    const found = this.named(name);
    if (found.length === 1) return found[0];
    if (!this.choices.isRemembered)
      return chosenColumn(this.table, this.columns.filter(isInUse), name, option);
    const word = wordsOf(this.table).column;
    const without: Candidate[] = repair.without ? [{ label: 'Do without it', choice: repair.without }] : [];
    throw new Question(
      `The list has ${found.length > 0 ? 'more than one' : 'no'} ${word} ${quote(name)}, which the recipe takes for --${option}. ${found.length > 0 ? 'Rename the others' : 'Put it back'} in the export.`,
      [
        ...(found.length > 0 ? found : this.successorsOf(name)).map((column) => ({
          ...columnCandidates([column], option)[0],
          choice: repair.with(this.referenceTo(column)),
        })),
        ...without,
      ],
      'bad-choice',
    );
  }

  several(option: ListOption): Column[] {
    const list = this.choices[option] ?? '';
    // A heading may have a comma of its own.
    const names = list !== '' && this.named(list).length > 0 ? [list] : referencesIn(list);
    const needed =
      option === 'ignore' && this.choices.isRemembered
        ? names.filter((name) => this.named(name).length === 1)
        : names;
    const columns = needed.map((name, place) =>
      this.one(name, option, {
        with: (reference) => ({ [option]: needed.with(place, reference).join() }),
        without: { [option]: needed.toSpliced(place, 1).join() || NONE },
      }),
    );
    return [...new Set(columns)];
  }

  /** The columns that have no other role, those with the nearest heading first. */
  private successorsOf(name: string): Column[] {
    const taken = Object.values(ROLE_OPTIONS).flatMap((option) => this.named(this.choices[option] ?? NONE));
    const wanted = headingKey(name).slice(0, 100);
    const distance = ({ heading }: Column): number => {
      const key = headingKey(heading).slice(0, 100);
      return key !== '' && (key.includes(wanted) || wanted.includes(key))
        ? 0
        : editDistance(wanted, key, 100) / Math.max(wanted.length, key.length);
    };
    return this.columns
      .filter((column) => isInUse(column) && !taken.includes(column))
      .sort((one, other) => distance(one) - distance(other));
  }
}
