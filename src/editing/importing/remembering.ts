// Stores an import's recipe in the instance that it has written.

import { NONE, type Choices } from '../../import/choices';
import { warning, type Note } from '../../import/imported';
import { RowSet } from '../../import/rowSet';
import { withPaths } from '../../import/secondTables/tablePlace';
import type { Settled } from '../../import/writing/settle';
import { readDocument, type SlkDocument } from '../../language/reading/document';
import { applyEdits } from '../../language/syntax/edits';
import { keepsMeaningInFormat3 } from '../validEdits';
import { listedOf } from './jobChanges';
import { hasOwnSource, recipeEdits, type Listed } from './recipeText';

/** Nobody keeps a larger list by hand, and a second copy of it would halve what fits into a file. */
const MOST_LISTED = 20_000;

/** The files of an import, as they are seen from the instance's folder. */
export interface Paths {
  list?: string;
  /** By the path that the choices give. */
  tables: ReadonlyMap<string, string>;
}

/** @param given The instance that has taken the jobs, as it was. */
export function remembering(
  { text, settled, listed }: { text: string; settled: Settled; listed?: Listed },
  given: SlkDocument | undefined,
  { skip }: Choices,
  paths: Paths,
): { text: string; notes: Note[] } {
  const document = readDocument(text);
  const isKeyTaken = given !== undefined && hasOwnSource(given);
  if (isKeyTaken || (given && !keepsMeaningInFormat3(document))) {
    const remedy = isKeyTaken
      ? 'Rename the instance’s own key "source"'
      : 'It needs format 3, so mend the instance’s warnings';
    return { text, notes: [warning(`The recipe was not stored. ${remedy}, and import again.`)] };
  }
  const { jobs, recipe } = settled;
  const edits = recipeEdits(document, {
    list: paths.list,
    choices: withPaths(recipe, (path) => paths.tables.get(path) ?? path),
    listed: jobs.times.length > MOST_LISTED || recipe.id === NONE ? undefined : (listed ?? listedOf(jobs)),
  });
  const bySkip = warning(
    'The recipe does not keep the rows of --skip, since their numbers will change. To leave rows out each time, give --where.',
  );
  const { ranges, hasUnreadable } = new RowSet(skip);
  return { text: applyEdits(text, edits), notes: ranges.length > 0 || hasUnreadable ? [bySkip] : [] };
}
