import * as vscode from 'vscode';
import type { Diagnostic } from '../../language/diagnostics';
import type { DocumentRegistry } from '../documents/documentRegistry';
import { toRange } from '../documents/ranges';
import { LANGUAGE } from '../settings';

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  hint: vscode.DiagnosticSeverity.Hint,
};

export function toDiagnostic(document: vscode.TextDocument, diagnostic: Diagnostic): vscode.Diagnostic {
  const converted = new vscode.Diagnostic(
    toRange(document, diagnostic),
    diagnostic.message,
    SEVERITIES[diagnostic.severity],
  );
  return Object.assign(converted, { code: diagnostic.code, source: LANGUAGE });
}

export function registerDiagnostics(documents: DocumentRegistry): vscode.Disposable[] {
  const collection = vscode.languages.createDiagnosticCollection(LANGUAGE);
  return [
    collection,
    documents.onDidChange(({ document, diagnostics, state }) => {
      // While the text is unread the editor moves the old squiggles along with it.
      if (state.phase === 'waiting' || (state.phase === 'solving' && state.progress)) return;
      collection.set(
        document.uri,
        diagnostics.map((diagnostic) => toDiagnostic(document, diagnostic)),
      );
    }),
    documents.onDidClose((uri) => collection.delete(uri)),
  ];
}
