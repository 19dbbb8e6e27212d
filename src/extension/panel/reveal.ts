import * as vscode from 'vscode';
import type { Span } from '../../language/diagnostics';
import { toRange } from '../documents/ranges';
import { columnClearOf } from '../documents/tabs';

/** Shows a document where it does not cover a panel. */
export function showEditor(
  document: vscode.TextDocument,
  panel: vscode.WebviewPanel,
  selection?: vscode.Range,
): Thenable<vscode.TextEditor> {
  return vscode.window.showTextDocument(document, {
    viewColumn: columnClearOf(panel.viewColumn, document.uri),
    selection,
  });
}

/** Selects a span in the editors that show a document. Without `focus` the keyboard stays in the panel. */
export async function reveal(
  document: vscode.TextDocument,
  span: Span,
  panel: vscode.WebviewPanel,
  focus: boolean,
): Promise<void> {
  const range = toRange(document, span);
  // Focus and selection come in one step, so that a key pressed at once lands in the right place.
  if (focus) return void (await showEditor(document, panel, range));
  for (const editor of vscode.window.visibleTextEditors.filter((visible) => visible.document === document)) {
    editor.selection = new vscode.Selection(range.start, range.end);
    editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
