import { Question } from '../../import/choices';
import { formatCount } from '../../text/format';
import { fileNameOf } from '../displayText';
import { ImportPreview, type ImportServices } from '../panel/importPreview';
import type { ImportSource } from '../workers/importTask';
import {
  chooseTable,
  instanceInView,
  readWithinLimit,
  showNotes,
  showRefusal,
  withCancel,
} from './importDialogs';
import { openInstance } from './openCommands';

/** @param selection The explorer gives this too. A program gives only the file, and gets the instance at once if it can. */
export async function importCommand(
  services: ImportServices,
  target: unknown,
  selection: unknown,
): Promise<void> {
  const instance = instanceInView();
  const file = await chooseTable(target, 'Import jobs', 'Import');
  if (!file) return;
  const fileName = fileNameOf(file);
  try {
    const source = { fileName, bytes: await readWithinLimit(file) };
    const isByProgram = file === target && selection === undefined;
    if (!isByProgram || !(await importUnasked(services, source, fileName)))
      ImportPreview.open(services, source, instance);
  } catch (error) {
    showRefusal(`Nothing was imported from ${fileName}.`, error);
  }
}

/** @returns False where there is a question. */
async function importUnasked(
  { pool }: ImportServices,
  source: ImportSource,
  fileName: string,
): Promise<boolean> {
  try {
    const outcome = await withCancel(`Reading ${fileName}`, (signal) =>
      pool.run('importJobs', { source, choices: {} }, signal),
    );
    if (!outcome || !('text' in outcome)) return true;
    await openInstance(outcome.text);
    showNotes(`Imported ${formatCount(outcome.count, 'job')}.`, outcome.notes);
    return true;
  } catch (error) {
    if (error instanceof Question) return false;
    throw error;
  }
}
