import type { Choices } from './choices';
import { gridOfText } from './formats/delimitedText';
import { importOrLibrary } from './formats/orLibrary';
import type { Imported } from './imported';
import { openSource, refuseUnused } from './openSource';
import { jobsOfGrid } from './table/jobsOfGrid';

/**
 * Reads a list of jobs from a table or an OR-Library file.
 * @throws Question where the file has several plausible readings, and InputError where it has none.
 */
export async function importJobs(
  fileName: string,
  bytes: Uint8Array,
  choices: Choices = {},
): Promise<Imported> {
  const source = await openSource(bytes, choices);
  if ('sheet' in source) {
    const { jobs, notes } = jobsOfGrid(source.sheet, choices);
    return { jobs, notes: [...source.notes, ...notes] };
  }
  const { text, notes } = source;
  const library = importOrLibrary(text, fileName, choices);
  if (library) refuseUnused(choices, 'an OR-Library file', 'column');
  else refuseUnused(choices, 'a table', 'instance');
  const imported = library ?? jobsOfGrid(gridOfText(text, choices), choices);
  return { ...imported, notes: [...imported.notes, ...notes] };
}
