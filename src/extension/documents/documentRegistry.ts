import * as vscode from 'vscode';
import { LANGUAGE } from '../settings';
import { LiveDocument } from './liveDocument';
import { groupOf, uriOfTab } from './tabs';

/** Follows each open `.slk` document. */
export class DocumentRegistry implements vscode.Disposable {
  private readonly documents = new Map<string, LiveDocument>();
  private readonly changed = new vscode.EventEmitter<LiveDocument>();
  private readonly closed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  readonly onDidClose = this.closed.event;

  private readonly subscriptions = [
    this.changed,
    this.closed,
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) this.find(document.uri)?.invalidate();
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.close(uri)),
    vscode.workspace.onDidOpenTextDocument(() => this.openVisible()),
    vscode.window.onDidChangeVisibleTextEditors(() => this.openVisible()),
    // A document can stay open for minutes after its last tab has closed.
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      for (const uri of closed.map(uriOfTab)) if (uri && !groupOf(uri)) this.close(uri);
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      for (const live of this.documents.values()) {
        if (change.affectsConfiguration('slk.timeLimit', live.document)) live.invalidate();
      }
    }),
  ];

  openVisible(): void {
    for (const { document } of vscode.window.visibleTextEditors)
      if (document.languageId === LANGUAGE) this.of(document);
  }

  find(uri: vscode.Uri): LiveDocument | undefined {
    return this.documents.get(uri.toString());
  }

  of(document: vscode.TextDocument): LiveDocument {
    let live = this.find(document.uri);
    if (!live) {
      live = new LiveDocument(document, (changed) => this.changed.fire(changed));
      this.documents.set(document.uri.toString(), live);
      live.solve();
    }
    return live;
  }

  dispose(): void {
    for (const disposable of [...this.documents.values(), ...this.subscriptions]) disposable.dispose();
  }

  private close(uri: vscode.Uri): void {
    this.find(uri)?.dispose();
    if (this.documents.delete(uri.toString())) this.closed.fire(uri);
  }
}
