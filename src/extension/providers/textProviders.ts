// The language features that need only the text.

import * as vscode from 'vscode';
import { completionsAt } from '../../editing/completion';
import { formatDocument } from '../../editing/formatDocument';
import { foldsOf, outlineOf, type OutlineItem } from '../../editing/outline';
import { quickFixesAt } from '../../editing/quickFixes';
import { referencesAt, renameId, type References } from '../../editing/references';
import type { DocumentRegistry } from '../documents/documentRegistry';
import { toRange, toSpan, toWorkspaceEdit } from '../documents/ranges';
import { LANGUAGE } from '../settings';
import { toDiagnostic } from './diagnostics';

const { languages, CompletionItemKind, SymbolKind } = vscode;
const COMPLETION_KINDS = {
  key: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  job: CompletionItemKind.Reference,
};
const SYMBOL_KINDS: Record<OutlineItem['type'], vscode.SymbolKind> = {
  object: SymbolKind.Module,
  list: SymbolKind.Array,
  number: SymbolKind.Number,
  string: SymbolKind.String,
  literal: SymbolKind.Constant,
  broken: SymbolKind.Null,
  job: SymbolKind.Event,
};

export function registerEditing(documents: DocumentRegistry): vscode.Disposable[] {
  return [completion(documents), quickFixes(documents), ...structure(documents), ...ids(documents)];
}

function completion(documents: DocumentRegistry): vscode.Disposable {
  const provideCompletionItems = (
    document: vscode.TextDocument,
    position: vscode.Position,
  ): vscode.CompletionList | undefined => {
    const found = completionsAt(documents.of(document).read(), document.offsetAt(position));
    const items = found?.items.map(
      ({ label, kind, snippet, filter, detail, documentation, extra = [] }, index) => ({
        label: { label, description: detail },
        kind: COMPLETION_KINDS[kind],
        insertText: new vscode.SnippetString(snippet),
        filterText: filter,
        sortText: String(index).padStart(4, '0'),
        range: toRange(document, found.span),
        additionalTextEdits: [...found.extra, ...extra].map(
          (edit) => new vscode.TextEdit(toRange(document, edit), edit.text),
        ),
        documentation: new vscode.MarkdownString(documentation),
      }),
    );
    return items && new vscode.CompletionList(items, found?.isPartial);
  };
  return languages.registerCompletionItemProvider(LANGUAGE, { provideCompletionItems }, '"');
}

function quickFixes(documents: DocumentRegistry): vscode.Disposable {
  const kind = vscode.CodeActionKind.QuickFix;
  const provideCodeActions = (
    document: vscode.TextDocument,
    range: vscode.Range,
    context: vscode.CodeActionContext,
  ): vscode.CodeAction[] => {
    // This is asked after every key press, and must not read a long text each time.
    if (context.diagnostics.length === 0 && context.triggerKind === vscode.CodeActionTriggerKind.Automatic)
      return [];
    return quickFixesAt(documents.of(document).read(), toSpan(document, range)).map(
      ({ title, edits, diagnostic, isSure }) => ({
        title,
        kind,
        edit: toWorkspaceEdit(document, edits),
        diagnostics: [toDiagnostic(document, diagnostic)],
        isPreferred: isSure,
      }),
    );
  };
  return languages.registerCodeActionsProvider(
    LANGUAGE,
    { provideCodeActions },
    { providedCodeActionKinds: [kind] },
  );
}

function structure(documents: DocumentRegistry): vscode.Disposable[] {
  const toSymbol = (document: vscode.TextDocument, item: OutlineItem): vscode.DocumentSymbol => {
    const symbol = new vscode.DocumentSymbol(
      item.name,
      item.detail,
      SYMBOL_KINDS[item.type],
      toRange(document, item),
      toRange(document, item.target),
    );
    symbol.children = item.children.map((child) => toSymbol(document, child));
    return symbol;
  };
  return [
    languages.registerDocumentSymbolProvider(LANGUAGE, {
      provideDocumentSymbols: (document) =>
        outlineOf(documents.of(document).read()).map((item) => toSymbol(document, item)),
    }),
    languages.registerFoldingRangeProvider(LANGUAGE, {
      provideFoldingRanges: (document) =>
        foldsOf(documents.of(document).read()).map((fold) => {
          const { start, end } = toRange(document, fold);
          // The line with the closing bracket stays in view.
          return fold.isComment
            ? new vscode.FoldingRange(start.line, end.line, vscode.FoldingRangeKind.Comment)
            : new vscode.FoldingRange(start.line, end.line - 1);
        }),
    }),
    languages.registerDocumentFormattingEditProvider(LANGUAGE, {
      provideDocumentFormattingEdits: (document, { insertSpaces, tabSize }) => {
        const source = documents.of(document).read();
        const text = formatDocument(source, insertSpaces ? ' '.repeat(tabSize) : '\t');
        return text === undefined || text === source.text
          ? []
          : [new vscode.TextEdit(toRange(document, { offset: 0, end: source.text.length }), text)];
      },
    }),
  ];
}

function ids(documents: DocumentRegistry): vscode.Disposable[] {
  const find = (document: vscode.TextDocument, position: vscode.Position): References | undefined =>
    referencesAt(documents.of(document).read(), document.offsetAt(position));
  const toRename = (document: vscode.TextDocument, position: vscode.Position): References => {
    const found = find(document, position);
    if (!found) throw new Error('Only a job, a machine or a family can be renamed. Put the cursor on one.');
    return found;
  };
  return [
    languages.registerDefinitionProvider(LANGUAGE, {
      provideDefinition: (document, position) => {
        const found = find(document, position);
        return found && new vscode.Location(document.uri, toRange(document, found.definition));
      },
    }),
    languages.registerReferenceProvider(LANGUAGE, {
      provideReferences: (document, position, { includeDeclaration }) => {
        const found = find(document, position);
        const spans = found && (includeDeclaration ? [found.definition, ...found.uses] : found.uses);
        return spans?.map((span) => new vscode.Location(document.uri, toRange(document, span)));
      },
    }),
    languages.registerRenameProvider(LANGUAGE, {
      prepareRename: (document, position) => {
        const { id, item, definition, uses } = toRename(document, position);
        const ranges = [definition, ...uses, item ?? definition].map((span) => toRange(document, span));
        return {
          placeholder: id,
          range:
            ranges.find((range) => range.contains(position) && range.isSingleLine) ??
            new vscode.Range(position, position),
        };
      },
      provideRenameEdits: (document, position, newId) =>
        toWorkspaceEdit(
          document,
          renameId(documents.of(document).read(), toRename(document, position), newId),
        ),
    }),
  ];
}
