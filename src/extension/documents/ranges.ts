import * as vscode from 'vscode';
import type { Edit, Span } from '../../language/diagnostics';
import { printable } from '../../text/printable';

export function toRange(document: vscode.TextDocument, { offset, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(offset), document.positionAt(end));
}

export function toSpan(document: vscode.TextDocument, range: vscode.Range): Span {
  return { offset: document.offsetAt(range.start), end: document.offsetAt(range.end) };
}

/** One undo step. */
export function toWorkspaceEdit(document: vscode.TextDocument, edits: readonly Edit[]): vscode.WorkspaceEdit {
  const edit = new vscode.WorkspaceEdit();
  edit.set(
    document.uri,
    edits.map((change) => new vscode.TextEdit(toRange(document, change), change.text)),
  );
  return edit;
}

/** Notifications make links of `[text](target)`, and quick picks icons of `$(name)`. A zero-width space stops both. */
export function inert(text: string): string {
  return printable(text).replace(/([\]$])\(/g, '$1\u200b(');
}

export function fileNameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}
