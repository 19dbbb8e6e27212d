import * as vscode from 'vscode';
import { LANGUAGE } from '../settings';
import { URGENCY } from '../workers/workerPool';
import { LiveDocument } from './liveDocument';
import type { SearchServices } from './searchRuns';
import { groupOf, uriOfTab } from './tabs';

/** Follows each open `.slk` document. */
export class DocumentRegistry implements vscode.Disposable {
  private readonly documents = new Map<string, LiveDocument>();
  private readonly changed = new vscode.EventEmitter<LiveDocument>();
  private readonly closed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  readonly onDidClose = this.closed.event;
  /** Whether a document's panel is in view, which counts as much as its editor. */
  hasVisiblePanel: (uri: vscode.Uri) => boolean = () => false;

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
        if (change.affectsConfiguration('slk.timeLimit', live.document)) live.takeNewLimit();
      }
    }),
    vscode.window.onDidChangeActiveTextEditor(() => this.services.pool.rebalance()),
  ];

  constructor(private readonly services: SearchServices) {}

  get all(): LiveDocument[] {
    return [...this.documents.values()];
  }

  openVisible(): void {
    for (const { document } of vscode.window.visibleTextEditors)
      if (document.languageId === LANGUAGE) this.of(document);
    this.services.pool.rebalance();
  }

  find(uri: vscode.Uri): LiveDocument | undefined {
    return this.documents.get(uri.toString());
  }

  of(document: vscode.TextDocument): LiveDocument {
    const known = this.find(document.uri);
    if (known && (known.document === document || document.isClosed)) return known;
    // A late request can bring a closed document back. The next one under its name, such as Untitled-1, must not get its text.
    if (known) this.close(document.uri);
    const live: LiveDocument = new LiveDocument(document, this.services, {
      urgency: () => this.urgencyOf(document),
      onChange: () => this.changed.fire(live),
    });
    this.documents.set(document.uri.toString(), live);
    live.solve();
    return live;
  }

  dispose(): void {
    for (const disposable of [...this.documents.values(), ...this.subscriptions]) disposable.dispose();
  }

  private urgencyOf(document: vscode.TextDocument): number {
    if (vscode.window.activeTextEditor?.document === document) return URGENCY.activeFile;
    const hasEditor = vscode.window.visibleTextEditors.some((editor) => editor.document === document);
    return hasEditor || this.hasVisiblePanel(document.uri) ? URGENCY.visibleFile : URGENCY.hidden;
  }

  private close(uri: vscode.Uri): void {
    this.find(uri)?.dispose();
    if (this.documents.delete(uri.toString())) this.closed.fire(uri);
  }
}
