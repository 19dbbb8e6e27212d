import * as vscode from 'vscode';
import type { Choices } from '../../import/choices';
import { soundProblemOf } from '../../import/log/applyFit';
import { InputError } from '../../model/errors';
import type { FittedValues } from '../../model/productionLog';
import { fileNameOf } from '../displayText';
import type { DocumentRegistry } from '../documents/documentRegistry';
import { applyToVersion } from '../documents/ranges';
import { fitPageHtml, pageOptions } from '../panel/pageHtml';
import { showEditor } from '../panel/reveal';
import type { FitOutcome } from '../workers/fitTask';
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

interface Services {
  root: vscode.Uri;
  pool: WorkerPool;
  documents: DocumentRegistry;
}

/** Measures the wear from a log, for the instance in view if there is one. */
export async function wearCommand({ root, pool, documents }: Services, target: unknown): Promise<void> {
  const instance = instanceInView();
  const source = await chooseTable(target, 'Estimate wear from a log', 'Estimate');
  if (!source) return;
  const fileName = fileNameOf(source);
  try {
    const problem = instance && soundProblemOf(documents.of(instance).read());
    const context = { calendar: problem?.calendar, timeUnit: problem?.timeUnit, machines: problem?.machines };
    const bytes = await readWithinLimit(source);
    const fit = (choices: Choices): Promise<FitOutcome | undefined> =>
      withCancel(`Reading ${fileName}`, (signal) =>
        pool.run('fit', { fileName, bytes, choices, context }, signal),
      );
    const outcome = await askingAsNeeded(fit);
    if (!outcome) return;
    const view = vscode.window.createWebviewPanel(
      'slk.fit',
      `Wear: ${fileName}`,
      vscode.ViewColumn.Beside,
      pageOptions(root),
    );
    view.webview.html = fitPageHtml(view.webview, root, outcome.html, instance !== undefined);
    view.webview.onDidReceiveMessage(
      () =>
        instance &&
        apply(pool, instance, outcome.values, view).catch((error: unknown) =>
          showRefusal('Nothing was applied.', error),
        ),
    );
  } catch (error) {
    showRefusal(`Nothing was measured from ${fileName}.`, error);
  }
}

/** As one edit, with the editor in front, so that one Undo takes it all back. */
async function apply(
  pool: WorkerPool,
  instance: vscode.TextDocument,
  values: FittedValues,
  view: vscode.WebviewPanel,
): Promise<void> {
  const { version } = instance;
  if (instance.isClosed)
    throw new InputError('changed', 'The instance has been closed. Open it, and estimate again.');
  const change = await pool.run('applyFit', { text: instance.getText(), values });
  if (!change) return;
  await applyToVersion(instance, version, change.edits);
  await showEditor(instance, view);
  showNotes(`Applied the measured values to ${fileNameOf(instance.uri)}.`, change.notes);
}
