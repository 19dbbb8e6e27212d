import { withoutNones, type Choices } from './choices';
import type { Imported } from './imported';
import { openSource, type ListFile, type SourceFacts } from './openSource';
import { readOrders, type Findings, type Setting } from './readOrders';

/**
 * Reads a list of jobs from a file of any format.
 * @throws Question where the user must choose, and InputError where no choice would help.
 */
export function importJobs(
  list: ListFile,
  given: Choices = {},
  found: Findings & SourceFacts = {},
  setting: Setting = {},
): Imported {
  const choices = withoutNones(given);
  const source = openSource(list, choices, found);
  const files = new Map([...(setting.files ?? []), ['', list]]);
  const { jobs, notes, recipe } = readOrders(source.grid, choices, found, { ...setting, files });
  const [used, ...others] = notes;
  // An export's only sheet is often named by its date.
  const sheet = (found.sheets?.length ?? 0) > 1 && choices.sheet !== undefined ? found.sheet : undefined;
  return { jobs, notes: [used, ...source.notes, ...others], recipe: { ...recipe, sheet } };
}
