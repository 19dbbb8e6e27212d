import * as vscode from 'vscode';
import { jobAt } from '../../editing/locate';
import { MAX_BYTES, TOO_LARGE } from '../../instance/limits';
import { idOf } from '../../model/problem';
import { fileNameOf, inert } from '../displayText';
import type { DocumentRegistry } from '../documents/documentRegistry';
import { uriOfTab } from '../documents/tabs';
import type { PanelRegistry } from '../panel/panelRegistry';
import type { ActionKind } from '../panel/schedulePanel';
import { LANGUAGE } from '../settings';

const WEEK_COMMANDS: Record<string, ActionKind> = {
  'slk.acceptPlan': 'accept',
  'slk.setNow': 'now',
  'slk.jobEnded': 'ended',
  'slk.jobTakesLonger': 'longer',
  'slk.addRushOrder': 'rush',
  'slk.quoteOrder': 'quote',
  'slk.machineDown': 'down',
  'slk.setRelease': 'release',
  'slk.runNext': 'pin',
  'slk.letGo': 'unpin',
  'slk.cancelOrder': 'cancel',
  'slk.startNewWeek': 'newWeek',
};

/** The file that a command is about: the one named, the one in front, or else one in view. */
export function uriInFront(panels: PanelRegistry, target: unknown): vscode.Uri | undefined {
  const { activeTextEditor, visibleTextEditors, tabGroups } = vscode.window;
  return (
    (target instanceof vscode.Uri ? target : undefined) ??
    panels.activeUri ??
    activeTextEditor?.document.uri ??
    uriOfTab(tabGroups.activeTabGroup.activeTab) ??
    visibleTextEditors.find(({ document }) => document.languageId === LANGUAGE)?.document.uri
  );
}

export function registerSolving(documents: DocumentRegistry, panels: PanelRegistry): vscode.Disposable[] {
  const show = async (target: unknown, act: 'solve' | 'searchLonger'): Promise<void> => {
    const uri = uriInFront(panels, target);
    const document = uri && (await instanceAt(uri));
    if (document === 'too large') return void vscode.window.showErrorMessage(TOO_LARGE);
    if (!document) return void offerWaysIn();
    const live = documents.of(document);
    live[act]();
    panels.show(document.uri);
    // In the status bar, since a notification would cover the panel.
    const title = inert(`Solving ${fileNameOf(document.uri)}`);
    await vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title }, () =>
      live.settled(),
    );
  };
  const startAction = async (target: unknown, kind: ActionKind): Promise<void> => {
    const uri = uriInFront(panels, target);
    const document = uri && (await instanceAt(uri));
    if (!document || document === 'too large') return void offerWaysIn();
    const source = documents.of(document).read();
    const { activeTextEditor: editor } = vscode.window;
    const job =
      editor?.document === document ? jobAt(source, document.offsetAt(editor.selection.active)) : undefined;
    if (source.problem)
      panels.show(document.uri).startAction(kind, job === undefined ? undefined : idOf(source.problem, job));
    else
      void vscode.window.showErrorMessage(inert(`${fileNameOf(document.uri)} has an error. Fix that first.`));
  };
  const stop = (target: unknown): void => {
    const uri = uriInFront(panels, target);
    const live = uri && documents.find(uri);
    for (const busy of live?.isBusy ? [live] : documents.all) busy.stop();
  };
  return [
    vscode.commands.registerCommand('slk.solve', (target: unknown) => show(target, 'solve')),
    vscode.commands.registerCommand('slk.searchLonger', (target: unknown) => show(target, 'searchLonger')),
    vscode.commands.registerCommand('slk.stopSearch', stop),
    ...Object.entries(WEEK_COMMANDS).map(([command, kind]) =>
      vscode.commands.registerCommand(command, (target: unknown) => startAction(target, kind)),
    ),
  ];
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
    'Open an example': 'slk.openExample',
  };
  const choice = await vscode.window.showInformationMessage(
    'Open a .slk file and solve again, or start a new instance.',
    ...Object.keys(commands),
  );
  if (choice) await vscode.commands.executeCommand(commands[choice]);
}
