import * as vscode from 'vscode';
import { Question } from '../../import/choices';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { fileNameOf, inert } from '../displayText';
import { fileAt, isFile, ListFiles } from '../documents/listFiles';
import { ImportPreview, type ImportServices } from '../panel/importPreview';
import { LANGUAGE } from '../settings';
import { chooseTable, instanceInView, showNotes, showRefusal, withCancel } from './importDialogs';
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
  try {
    const files = await ListFiles.open(file);
    const isByProgram = file === target && selection === undefined;
    if (!isByProgram || !(await importUnasked(services, files)))
      ImportPreview.open(services, files, instance);
  } catch (error) {
    showRefusal(`Nothing was imported from ${fileNameOf(file)}.`, error);
  }
}

/** @returns False where there is a question. */
async function importUnasked({ pool, homes }: ImportServices, files: ListFiles): Promise<boolean> {
  const request = { source: files.list, choices: {}, paths: files.pathsFrom(files.folder, {}) };
  try {
    const outcome = await withCancel(`Reading ${files.list.fileName}`, (signal) =>
      pool.run('importJobs', request, signal),
    );
    if (!outcome || !('text' in outcome)) return true;
    homes.set(await openInstance(outcome.text), files.folder);
    showNotes(`Imported ${formatCount(outcome.count, 'job')}.`, outcome.notes);
    return true;
  } catch (error) {
    if (error instanceof Question) return false;
    throw error;
  }
}

/** Reads the list that an instance's recipe names, and shows what it would change. */
export async function updateCommand(services: ImportServices, uri: vscode.Uri | undefined): Promise<void> {
  const inFront = vscode.workspace.textDocuments.find(
    (document) => document.uri.toString() === uri?.toString(),
  );
  const instance = inFront?.languageId === LANGUAGE ? inFront : instanceInView();
  if (!instance)
    return void vscode.window.showInformationMessage(
      'Open the .slk file that is to be updated, and try again.',
    );
  try {
    const { list } = (await services.pool.run('readRecipe', instance.getText())) ?? {};
    const home = services.homes.of(instance);
    const known = home && list !== undefined ? fileAt(home, list) : undefined;
    const title =
      list === undefined ? 'Choose the order list' : `${quote(list)} was not found. Choose the order list`;
    const file =
      known && (await isFile(known)) ? known : await chooseTable(undefined, inert(title), 'Update');
    if (file) ImportPreview.open(services, await ListFiles.open(file), instance, 'update');
  } catch (error) {
    showRefusal(`${fileNameOf(instance.uri)} was not updated.`, error);
  }
}
