import * as vscode from 'vscode';
import type { Format, Report } from '../../report/report';
import { fileNameOf, inert } from '../displayText';
import { startTask } from '../workers/workerPool';

/** Asks where to save a report, and writes it there. The dialog itself asks before it overwrites. */
export async function exportReport(source: vscode.Uri, format: Format, report: Report): Promise<void> {
  const folder =
    source.scheme === 'untitled'
      ? vscode.workspace.workspaceFolders?.[0].uri
      : vscode.Uri.joinPath(source, '..');
  const defaultUri =
    folder && vscode.Uri.joinPath(folder, `${fileNameOf(source).replace(/\.slk$/i, '')}.${format}`);
  const target = await vscode.window.showSaveDialog({
    defaultUri,
    title: 'Export',
    filters: { [format.toUpperCase()]: [format] },
  });
  if (!target) return;
  const name = fileNameOf(target);
  try {
    await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: inert(`Exporting ${name}`) },
      async () => {
        const bytes = await new Promise<Uint8Array>((onDone, onError) =>
          startTask('export', { format, report }, { onDone, onError }),
        );
        await vscode.workspace.fs.writeFile(target, bytes);
      },
    );
  } catch (error) {
    return void vscode.window.showErrorMessage(
      inert(`${name} was not written. ${error instanceof Error ? error.message : ''}`),
    );
  }
  if (!(await vscode.window.showInformationMessage(inert(`Exported ${name}.`), 'Open'))) return;
  await (target.scheme === 'file' && !vscode.env.remoteName && format !== 'json'
    ? vscode.env.openExternal(target)
    : vscode.commands.executeCommand('vscode.open', target));
}
