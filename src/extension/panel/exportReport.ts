import * as vscode from 'vscode';
import { endingOf, type Format, type Report } from '../../report/report';
import { fileNameOf, inert } from '../displayText';
import { columnClearOf } from '../documents/tabs';
import type { WorkerPool } from '../workers/workerPool';
import { previewHtml } from './pageHtml';
import { wayToOpen, type LocalSystem, type WayToOpen } from './waysToOpen';

interface Surroundings {
  pool: WorkerPool;
  system: LocalSystem;
  /** The panel's column, which an opened export must leave in view. */
  column(): vscode.ViewColumn | undefined;
}

/** Asks where to save a report, and writes it there. The dialog itself asks before it overwrites. */
export async function exportReport(
  source: vscode.Uri,
  format: Format,
  report: Report,
  around: Surroundings,
): Promise<void> {
  const folder =
    source.scheme === 'untitled'
      ? vscode.workspace.workspaceFolders?.[0]?.uri
      : vscode.Uri.joinPath(source, '..');
  const ending = endingOf(format);
  const stem = fileNameOf(source).replace(/\.slk$/i, '') + (format === 'run-list' ? '-run-list' : '');
  const defaultUri = folder && vscode.Uri.joinPath(folder, `${stem}.${ending}`);
  const target = await vscode.window.showSaveDialog({
    defaultUri,
    title: 'Export',
    filters: { [ending.toUpperCase()]: [ending] },
  });
  if (!target) return;
  const name = fileNameOf(target);
  try {
    await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: inert(`Exporting ${name}`) },
      async () => {
        const bytes = await around.pool.run('export', { format, report });
        if (bytes) await vscode.workspace.fs.writeFile(target, bytes);
      },
    );
  } catch (error) {
    return void vscode.window.showErrorMessage(
      inert(`${name} was not written. ${error instanceof Error ? error.message : ''}`),
    );
  }
  const way = wayToOpen(target, format, around.system);
  const offer = way === 'folder' ? 'Show in folder' : 'Open';
  if (await vscode.window.showInformationMessage(inert(`Exported ${name}.`), offer))
    await open(target, way, columnClearOf(around.column(), source));
}

async function open(file: vscode.Uri, way: WayToOpen, viewColumn: vscode.ViewColumn): Promise<void> {
  if (way === 'editor')
    await vscode.commands.executeCommand('vscode.open', file, { viewColumn, preview: false });
  else if (way === 'preview') {
    const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
    vscode.window.createWebviewPanel('slk.export', fileNameOf(file), viewColumn).webview.html =
      previewHtml(content);
  } else if (way === 'folder' || !(await vscode.env.openExternal(file)))
    await vscode.commands.executeCommand('revealFileInOS', file);
}
