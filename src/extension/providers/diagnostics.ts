import * as vscode from 'vscode';
import type { Diagnostic } from '../../language/diagnostics';
import type { DocumentRegistry } from '../documents/documentRegistry';
import type { LiveDocument } from '../documents/liveDocument';
import { toRange } from '../documents/ranges';
import { isReferenceCopy } from '../documents/tabs';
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
  const published = new WeakMap<LiveDocument, Diagnostic[] | undefined>();
  const publish = (live: LiveDocument): void => {
    const { document } = live;
    const diagnostics = isReferenceCopy(document.uri) ? undefined : live.diagnostics;
    // While the text is unread the editor moves the old squiggles along with it.
    if (live.phase === 'waiting' || published.get(live) === diagnostics) return;
    published.set(live, diagnostics);
    collection.set(
      document.uri,
      diagnostics?.map((diagnostic) => toDiagnostic(document, diagnostic)),
    );
  };
  return [
    collection,
    documents.onDidChange(publish),
    vscode.window.tabGroups.onDidChangeTabs(() => documents.all.forEach(publish)),
    documents.onDidClose((uri) => collection.delete(uri)),
  ];
}
