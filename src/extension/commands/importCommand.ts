import * as vscode from 'vscode';
import { InputError } from '../../model/errors';
import { formatCount } from '../../text/format';
import { fileNameOf, inert } from '../displayText';
import { toWorkspaceEdit } from '../documents/ranges';
import type { WorkerPool } from '../workers/workerPool';
import {
  askingAsNeeded,
  chooseTable,
  instanceInView,
  readWithinLimit,
  showNotes,
  showRefusal,
  withCancel,
} from './importDialogs';
import { openInstance } from './openCommands';

export async function importCommand(pool: WorkerPool, target: unknown): Promise<void> {
  const instance = instanceInView();
  const file = await chooseTable(target, 'Import jobs', 'Import');
  if (!file) return;
  const fileName = fileNameOf(file);
  try {
    const source = { fileName, bytes: await readWithinLimit(file) };
    const places = [
      { label: 'A new instance', base: undefined },
      { label: inert(instance ? fileNameOf(instance.uri) : ''), base: instance },
    ];
    const place =
      instance && file !== target
        ? await vscode.window.showQuickPick(places, { title: 'Where should the jobs go?' })
        : places[0];
    if (!place) return;
    const { base } = place;
    const [version, into] = [base?.version, base?.getText()];
    const outcome = await askingAsNeeded((choices) =>
      withCancel(`Reading ${fileName}`, (signal) =>
        pool.run('importJobs', { source, choices, into }, signal),
      ),
    );
    if (!outcome) return;
    if ('text' in outcome) await openInstance(outcome.text);
    else if (
      !base ||
      base.version !== version ||
      !(await vscode.workspace.applyEdit(toWorkspaceEdit(base, outcome.edits)))
    )
      throw new InputError('changed', 'The instance is read-only, or has just changed.');
    showNotes(`Imported ${formatCount(outcome.count, 'job')}.`, outcome.notes);
  } catch (error) {
    showRefusal(`Nothing was imported from ${fileName}.`, error);
  }
}
