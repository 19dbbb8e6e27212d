import * as vscode from 'vscode';
import { looksLikeCells } from '../../editing/looksLikeCells';
import { askingAsNeeded, showNotes, showRefusal } from '../commands/importDialogs';
import { toSpan, toWorkspaceEdit } from '../documents/ranges';
import { LANGUAGE } from '../settings';
import type { WorkerPool } from '../workers/workerPool';

const PASTE_KIND = vscode.DocumentDropOrPasteEditKind.Empty.append(LANGUAGE, 'jobs');

export function registerPaste(pool: WorkerPool): vscode.Disposable {
  const provideDocumentPasteEdits = async (
    document: vscode.TextDocument,
    ranges: readonly vscode.Range[],
    data: vscode.DataTransfer,
    _context: vscode.DocumentPasteEditContext,
    token: vscode.CancellationToken,
  ): Promise<vscode.DocumentPasteEdit[]> => {
    const pasted = await data.get('text/plain')?.asString();
    if (ranges.length !== 1 || !pasted || !looksLikeCells(pasted)) return [];
    // The editor shows the progress of a slow paste itself, and cancels it on Escape or an edit.
    const aborter = new AbortController();
    token.onCancellationRequested(() => aborter.abort());
    const input = { into: document.getText(), source: { selection: toSpan(document, ranges[0]), pasted } };
    try {
      const change = await askingAsNeeded((choices) =>
        pool.run('importJobs', { ...input, choices }, aborter.signal),
      );
      if (!change || !('edits' in change)) return [];
      // One plain column needs no account of how it was read.
      if (change.notes.length > 1) showNotes('Pasted as jobs.', change.notes);
      // Inserted text would be taken as a snippet, and be indented a second time.
      const edit = new vscode.DocumentPasteEdit('', 'Paste as jobs', PASTE_KIND);
      edit.additionalEdit = toWorkspaceEdit(document, change.edits);
      return [edit];
    } catch (error) {
      showRefusal('Pasted as plain text.', error);
      return [];
    }
  };
  return vscode.languages.registerDocumentPasteEditProvider(
    LANGUAGE,
    { provideDocumentPasteEdits },
    { providedPasteEditKinds: [PASTE_KIND], pasteMimeTypes: ['text/plain'] },
  );
}
