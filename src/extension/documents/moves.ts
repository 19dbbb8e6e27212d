import * as vscode from 'vscode';
import type { FileAddress } from '../../webview/protocol';
import type { DocumentRegistry } from './documentRegistry';
import { groupOf } from './tabs';

const KEY = 'moves';
const MOST_KEPT = 200;
/** How long after a save, in milliseconds, the closing of an equal document still means "Save As". */
const SAVE_AS_WINDOW = 10_000;

interface Move {
  serial: number;
  from: string;
  to: string;
}

/**
 * Notices where documents go when they are renamed, moved or saved under a name. The moves are stored, since a
 * panel that is hidden cannot save its document's new address before the window reloads.
 */
export class Moves implements vscode.Disposable {
  private readonly moved = new vscode.EventEmitter<(uri: vscode.Uri) => vscode.Uri>();
  /** Gives the function from an old URI to the new one. */
  readonly onDidMove = this.moved.event;
  private savedAs: { from: string; to: vscode.Uri; at: number }[] = [];
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly storage: vscode.Memento,
    private readonly documents: DocumentRegistry,
  ) {
    this.subscriptions = vscode.Disposable.from(
      this.moved,
      vscode.workspace.onDidRenameFiles(({ files }) => {
        for (const { oldUri, newUri } of files) this.record(oldUri, newUri);
      }),
      vscode.workspace.onDidSaveTextDocument((saved) => this.noteCopy(saved)),
      documents.onDidClose((uri) => {
        const copy = this.savedAs.find(({ from }) => from === uri.toString());
        this.savedAs = this.savedAs.filter((other) => other !== copy);
        if (copy && Date.now() - copy.at < SAVE_AS_WINDOW) this.record(uri, copy.to);
      }),
    );
  }

  addressOf(uri: vscode.Uri): Required<FileAddress> {
    return { uri: uri.toString(), movesSeen: this.all.at(-1)?.serial ?? 0 };
  }

  /** Where a document is now. */
  resolve({ uri, movesSeen = 0 }: FileAddress): vscode.Uri {
    return this.all.filter(({ serial }) => serial > movesSeen).reduce(afterMove, vscode.Uri.parse(uri));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get all(): Move[] {
    return this.storage.get<Move[]>(KEY, []);
  }

  /** VS Code has no event for "Save As". It saves a copy that has no tab yet, and then closes the original. */
  private noteCopy(saved: vscode.TextDocument): void {
    const originals = this.documents.all
      .map(({ document }) => document)
      .filter((other) => other !== saved && (other.isUntitled || !groupOf(saved.uri)));
    if (originals.length === 0) return;
    // Saving may format the text.
    const content = (document: vscode.TextDocument): string => document.getText().replace(/[\s,]+/g, '');
    const copied = content(saved);
    this.savedAs = originals
      .filter((other) => content(other) === copied)
      .map(({ uri }) => ({ from: uri.toString(), to: saved.uri, at: Date.now() }));
  }

  private record(from: vscode.Uri, to: vscode.Uri): void {
    const move = { serial: this.addressOf(from).movesSeen + 1, from: from.toString(), to: to.toString() };
    void this.storage.update(KEY, [...this.all, move].slice(-MOST_KEPT));
    this.moved.fire((uri) => afterMove(uri, move));
  }
}

/** A move may be that of a folder around the document. */
function afterMove(uri: vscode.Uri, { from, to }: Move): vscode.Uri {
  const text = uri.toString();
  return text === from || text.startsWith(`${from}/`) ? vscode.Uri.parse(to + text.slice(from.length)) : uri;
}
