import type { Choices } from './choices';
import type { Imported } from './imported';
import { openSource, type SourceFacts } from './openSource';
import { readOrders, type Findings } from './readOrders';

/**
 * Reads a list of jobs from a file of any format.
 * @throws Question where the user must choose, and InputError where no choice would help.
 */
export function importJobs(
  fileName: string,
  bytes: Uint8Array,
  choices: Choices = {},
  found: Findings & SourceFacts = {},
): Imported {
  const source = openSource(fileName, bytes, choices, found);
  const { jobs, notes } = readOrders(source.grid, choices, found);
  const [used, ...others] = notes;
  return { jobs, notes: [used, ...source.notes, ...others] };
}
