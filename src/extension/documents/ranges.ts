import * as vscode from 'vscode';
import type { Edit, Span } from '../../language/diagnostics';
import { InputError } from '../../model/errors';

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

/** Applies edits that were worked out for one version of a document. */
export async function applyToVersion(
  document: vscode.TextDocument,
  version: number,
  edits: Edit[],
): Promise<void> {
  if (document.version !== version || !(await vscode.workspace.applyEdit(toWorkspaceEdit(document, edits))))
    throw new InputError('changed', 'The instance is read-only, or has just changed.');
}
