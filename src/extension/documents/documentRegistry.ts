import * as vscode from 'vscode';
import { LANGUAGE } from '../settings';
import { Session } from './liveDocument';

/** Keeps a session for each open `.slk` document. */
export class Sessions implements vscode.Disposable {
  private readonly sessions = new Map<string, Session>();
  private readonly changed = new vscode.EventEmitter<Session>();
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
      for (const session of this.sessions.values()) {
        if (change.affectsConfiguration('slk.timeLimit', session.document)) session.invalidate();
      }
    }),
  ];

  openVisible(): void {
    for (const { document } of vscode.window.visibleTextEditors)
      if (document.languageId === LANGUAGE) this.of(document);
  }

  find(uri: vscode.Uri): Session | undefined {
    return this.sessions.get(uri.toString());
  }

  of(document: vscode.TextDocument): Session {
    let session = this.find(document.uri);
    if (!session) {
      session = new Session(document, (changed) => this.changed.fire(changed));
      this.sessions.set(document.uri.toString(), session);
      session.solve();
    }
    return session;
  }

  dispose(): void {
    for (const disposable of [...this.sessions.values(), ...this.subscriptions]) disposable.dispose();
  }

  private close(uri: vscode.Uri): void {
    this.find(uri)?.dispose();
    if (this.sessions.delete(uri.toString())) this.closed.fire(uri);
  }
}

export function uriOfTab(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  return tab?.input instanceof vscode.TabInputText ? tab.input.uri : undefined;
}

/** The first editor group that has a tab for a document. */
export function groupOf(uri: vscode.Uri): vscode.TabGroup | undefined {
  return vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some((tab) => uriOfTab(tab)?.toString() === uri.toString()),
  );
}
