import * as vscode from 'vscode';
import type { Span } from '../../language/diagnostics';
import { toRange } from '../documents/ranges';
import { groupOf } from '../documents/tabs';

/** Shows a document in the group where its tab is, and not on top of the panel. */
export function showEditor(
  document: vscode.TextDocument,
  selection?: vscode.Range,
): Thenable<vscode.TextEditor> {
  return vscode.window.showTextDocument(document, {
    viewColumn: groupOf(document.uri)?.viewColumn ?? vscode.ViewColumn.One,
    selection,
  });
}

/** Selects a span in the editors that show a document. Without `focus` the keyboard stays in the panel. */
export async function reveal(document: vscode.TextDocument, span: Span, focus: boolean): Promise<void> {
  const range = toRange(document, span);
  // Focus and selection come in one step, so that a key pressed at once lands in the right place.
  if (focus) return void (await showEditor(document, range));
  for (const editor of vscode.window.visibleTextEditors.filter((visible) => visible.document === document)) {
    editor.selection = new vscode.Selection(range.start, range.end);
    editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
