import * as vscode from 'vscode';
import { jobAt } from '../../editing/locate';
import { idOf } from '../../model/problem';
import { fileNameOf } from '../displayText';
import type { DocumentRegistry } from '../documents/documentRegistry';
import { groupOf } from '../documents/tabs';
import { pageHtml, pageOptions } from './pageHtml';
import { SchedulePanel } from './schedulePanel';

const VIEW_TYPE = 'slk.schedule';

/** One panel for each document, so that a panel can never show or edit another file. */
export class PanelRegistry implements vscode.Disposable {
  private readonly panels = new Map<string, SchedulePanel>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly root: vscode.Uri,
    private readonly documents: DocumentRegistry,
  ) {
    this.subscriptions = vscode.Disposable.from(
      documents.onDidChange(({ document }) => this.find(document.uri)?.refresh()),
      // The next untitled document will get the same name.
      documents.onDidClose((uri) => {
        if (uri.scheme === 'untitled') this.find(uri)?.view.dispose();
        else this.find(uri)?.refresh();
      }),
      vscode.window.onDidChangeTextEditorSelection((change) => this.followCursor(change)),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (view, state) => this.restore(view, state),
      }),
    );
  }

  /** The document of the panel that has the focus. */
  get activeUri(): vscode.Uri | undefined {
    return [...this.panels.values()].find(({ view }) => view.active)?.uri;
  }

  show(uri: vscode.Uri): void {
    const existing = this.find(uri);
    if (existing) return existing.view.reveal(undefined, true);
    const title = `Schedule: ${fileNameOf(uri)}`;
    this.adopt(
      vscode.window.createWebviewPanel(VIEW_TYPE, title, {
        viewColumn: vscode.ViewColumn.Beside,
        preserveFocus: true,
      }),
      uri,
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private find(uri: vscode.Uri): SchedulePanel | undefined {
    return this.panels.get(uri.toString());
  }

  private adopt(view: vscode.WebviewPanel, uri: vscode.Uri): void {
    this.panels.set(uri.toString(), new SchedulePanel(view, uri, this.documents));
    view.onDidDispose(() => this.panels.delete(uri.toString()));
    view.iconPath = vscode.Uri.joinPath(this.root, 'media', 'file-icon.svg');
    view.webview.options = pageOptions(this.root);
    view.webview.html = pageHtml(view.webview, this.root, uri);
  }

  private async restore(view: vscode.WebviewPanel, state: unknown): Promise<void> {
    const saved = (state as { uri?: string } | undefined)?.uri;
    const uri = saved === undefined ? undefined : vscode.Uri.parse(saved);
    if (!uri || this.find(uri)) return void view.dispose();
    this.adopt(view, uri);
    // Its editor may be a tab in the background, which VS Code has not loaded yet.
    if (groupOf(uri))
      await vscode.workspace.openTextDocument(uri).then(
        (document) => this.documents.of(document),
        () => undefined,
      );
  }

  private followCursor({
    textEditor: { document },
    selections,
    kind,
  }: vscode.TextEditorSelectionChangeEvent): void {
    const [panel, live] = [this.find(document.uri), this.documents.find(document.uri)];
    // Not while typing, and not where the panel itself has just moved the cursor.
    if (
      !panel ||
      !live ||
      live.state.phase === 'waiting' ||
      (panel.view.active && kind !== vscode.TextEditorSelectionChangeKind.Mouse)
    )
      return;
    const source = live.read();
    const job = jobAt(source, document.offsetAt(selections[0].active));
    if (job !== undefined && source.jobs) panel.select(idOf(source.jobs, job));
  }
}
