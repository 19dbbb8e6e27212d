import * as vscode from 'vscode';
import type { Span } from '../../language/diagnostics';
import { toRange } from '../convert';
import { uriOfTab } from '../sessions';

/** Shows a document in the group where its tab is, and not on top of the panel. */
export function showEditor(document: vscode.TextDocument): Thenable<vscode.TextEditor> {
  const group = vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some((tab) => uriOfTab(tab)?.toString() === document.uri.toString()),
  );
  return vscode.window.showTextDocument(document, group?.viewColumn ?? vscode.ViewColumn.One);
}

/** Selects a span in the editors that show a document. Without `focus` the keyboard stays in the panel. */
export async function reveal(document: vscode.TextDocument, span: Span, focus: boolean): Promise<void> {
  const range = toRange(document, span);
  const editors = focus
    ? [await showEditor(document)]
    : vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
  for (const editor of editors) {
    editor.selection = new vscode.Selection(range.start, range.end);
    editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
