import * as vscode from 'vscode';
import type { Imported, Note } from '../../import/imported';
import { InputError } from '../../model/errors';
import { formatCount } from '../../text/format';
import { fileNameOf, inert } from '../displayText';
import { toWorkspaceEdit } from '../documents/ranges';
import { LANGUAGE } from '../settings';
import type { WorkerPool } from '../workers/workerPool';
import {
  askingAsNeeded,
  chooseTable,
  readWithinLimit,
  showNotes,
  showRefusal,
  withCancel,
} from './importDialogs';
import { openInstance } from './openCommands';

export async function importCommand(pool: WorkerPool, target: unknown): Promise<void> {
  const active = vscode.window.activeTextEditor?.document;
  const source = await chooseTable(target, 'Import jobs', 'Import');
  if (!source) return;
  const fileName = fileNameOf(source);
  try {
    const reading = readWithinLimit(source);
    const imported = await askingAsNeeded((choices) =>
      withCancel(`Reading ${fileName}`, async (signal) =>
        pool.run('readJobs', { fileName, bytes: await reading, choices }, signal),
      ),
    );
    const base = active?.languageId === LANGUAGE && source !== target ? active : undefined;
    const notes = imported && (await place(pool, imported, base));
    if (notes) showNotes(`Imported ${formatCount(imported.jobs.times.length, 'job')}.`, notes);
  } catch (error) {
    showRefusal(`Nothing was imported from ${fileName}.`, error);
  }
}

/** Puts imported jobs into a new instance, or into the open one if the user says so. */
async function place(
  pool: WorkerPool,
  imported: Imported,
  base: vscode.TextDocument | undefined,
): Promise<Note[] | undefined> {
  const { jobs, notes } = imported;
  const fresh = { label: 'A new instance', description: 'with starter values' };
  const picked = base
    ? await vscode.window.showQuickPick(
        [fresh, { label: inert(fileNameOf(base.uri)), description: 'in place of its jobs' }],
        { title: 'Where should the jobs go?' },
      )
    : fresh;
  if (!picked) return undefined;
  const title = `Writing ${formatCount(jobs.times.length, 'job')}`;
  if (picked === fresh || !base) {
    const text = await withCancel(title, (signal) => pool.run('newInstance', imported, signal));
    if (text === undefined) return undefined;
    await openInstance(text);
    return notes;
  }
  const { version } = base;
  const replaced = await withCancel(title, (signal) =>
    pool.run('replaceJobs', { text: base.getText(), jobs }, signal),
  );
  if (!replaced) return undefined;
  if (base.version !== version)
    throw new InputError('changed', 'The open instance changed meanwhile. Import again.');
  if (!(await vscode.workspace.applyEdit(toWorkspaceEdit(base, replaced.edits))))
    throw new InputError('read-only', 'The open instance cannot be edited. Import into a new one.');
  return [...notes, ...replaced.notes];
}
