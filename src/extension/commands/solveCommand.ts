import * as vscode from 'vscode';
import { MAX_BYTES, TOO_LARGE } from '../../instance/limits';
import { progressSentence } from '../../report/sentences';
import { fileNameOf, inert } from '../displayText';
import type { DocumentRegistry } from '../documents/documentRegistry';
import type { LiveDocument } from '../documents/liveDocument';
import { uriOfTab } from '../documents/tabs';
import type { PanelRegistry } from '../panel/panelRegistry';
import { LANGUAGE } from '../settings';

/** A quicker solve than this, in milliseconds, is not worth a notification. */
const QUICK = 700;

export async function solveCommand(
  documents: DocumentRegistry,
  panels: PanelRegistry,
  target: unknown,
): Promise<void> {
  const activeTab = uriOfTab(vscode.window.tabGroups.activeTabGroup.activeTab);
  const uri =
    (target instanceof vscode.Uri ? target : undefined) ??
    panels.activeUri ??
    vscode.window.activeTextEditor?.document.uri ??
    activeTab;
  const document = uri && (await instanceAt(uri));
  if (document === 'too large') return void vscode.window.showErrorMessage(TOO_LARGE);
  if (!document) return void offerWaysIn();

  const live = documents.of(document);
  live.solve();
  panels.show(document.uri);
  await live.settled(QUICK);
  if (live.isBusy) await showProgress(documents, live);
}

async function instanceAt(uri: vscode.Uri): Promise<vscode.TextDocument | 'too large' | undefined> {
  try {
    const document = await vscode.workspace.openTextDocument(uri);
    if (document.languageId === LANGUAGE) return document;
    // An instance that was pasted into a new tab has no language yet.
    const isInstance = document.isUntitled && /\{[\s\S]*"(?:jobs|a)"\s*:/i.test(document.getText());
    return isInstance ? await vscode.languages.setTextDocumentLanguage(document, LANGUAGE) : undefined;
  } catch {
    // VS Code does not hand files of over 50 MB to extensions.
    const size = await vscode.workspace.fs.stat(uri).then(
      (stat) => stat.size,
      () => 0,
    );
    return size > MAX_BYTES ? 'too large' : undefined;
  }
}

async function offerWaysIn(): Promise<void> {
  const commands: Record<string, string> = {
    'New instance': 'slk.newInstance',
    'Import jobs': 'slk.importJobs',
  };
  const choice = await vscode.window.showInformationMessage(
    'Open a .slk file and solve again, or start a new instance.',
    ...Object.keys(commands),
  );
  if (choice) await vscode.commands.executeCommand(commands[choice]);
}

const notified = new WeakSet<LiveDocument>();

async function showProgress(documents: DocumentRegistry, live: LiveDocument): Promise<void> {
  if (notified.has(live)) return;
  notified.add(live);
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: inert(`Solving ${fileNameOf(live.document.uri)}`),
    cancellable: true,
  };
  await vscode.window.withProgress(options, async (progress, token) => {
    const subscriptions = vscode.Disposable.from(
      token.onCancellationRequested(() => live.stop()),
      documents.onDidChange(
        ({ state }) =>
          state === live.state &&
          state.phase === 'solving' &&
          progress.report({ message: progressSentence(state.progress) }),
      ),
    );
    await live.settled();
    subscriptions.dispose();
  });
  notified.delete(live);
}
