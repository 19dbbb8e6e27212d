import * as vscode from 'vscode';
import { looksLikeCells } from '../../editing/looksLikeCells';
import { Question } from '../../import/choices';
import { showNotes, showRefusal } from '../commands/importDialogs';
import { toSpan, toWorkspaceEdit } from '../documents/ranges';
import { ImportPreview, type ImportServices } from '../panel/importPreview';
import { LANGUAGE } from '../settings';

const PASTE_KIND = vscode.DocumentDropOrPasteEditKind.Empty.append(LANGUAGE, 'jobs');

export function registerPaste(services: ImportServices): vscode.Disposable {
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
    const source = { pasted, selection: toSpan(document, ranges[0]) };
    // Inserted text would be taken as a snippet, and be indented a second time.
    const edit = new vscode.DocumentPasteEdit('', 'Paste as jobs', PASTE_KIND);
    const inPreview = (): vscode.DocumentPasteEdit[] => {
      // An edit with no changes of its own would still remove the selection.
      edit.additionalEdit = new vscode.WorkspaceEdit();
      ImportPreview.open(services, source, document);
      return [edit];
    };
    try {
      const outcome = await services.pool.run(
        'importJobs',
        { source, choices: {}, into: document.getText() },
        aborter.signal,
      );
      if (!outcome || !('edits' in outcome)) return [];
      if (outcome.notes.some(({ severity }) => severity === 'warning')) return inPreview();
      // One plain column needs no account of how it was read, which would only name it and its total.
      if (outcome.notes.length > 2) showNotes('Pasted as jobs.', outcome.notes);
      edit.additionalEdit = toWorkspaceEdit(document, outcome.edits);
      return [edit];
    } catch (error) {
      if (error instanceof Question) return inPreview();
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
