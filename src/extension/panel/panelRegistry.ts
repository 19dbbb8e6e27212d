import * as vscode from 'vscode';
import { jobAt } from '../../editing/locate';
import { idOf } from '../../model/problem';
import type { FileAddress } from '../../webview/protocol';
import { fileNameOf } from '../displayText';
import { Moves } from '../documents/moves';
import { groupOf } from '../documents/tabs';
import { LANGUAGE } from '../settings';
import { pageHtml, pageOptions } from './pageHtml';
import { SchedulePanel, type PanelServices } from './schedulePanel';

const VIEW_TYPE = 'slk.schedule';
/** Milliseconds that a file must stay in front before its panel follows, so that leafing through tabs opens none. */
const SWITCH_PAUSE = 150;

/** A panel belongs to one document and goes where that goes, so that it can never show or edit another file. */
export class PanelRegistry implements vscode.Disposable {
  private readonly panels = new Set<SchedulePanel>();
  private readonly moves: Moves;
  private readonly subscriptions: vscode.Disposable;
  private switchTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly root: vscode.Uri,
    storage: vscode.Memento,
    private readonly services: PanelServices,
  ) {
    const { documents } = services;
    // It hears of a closed document first, so that a saved one's panel has moved on by the time this class does.
    this.moves = new Moves(storage, documents);
    documents.hasVisiblePanel = (uri) => this.panelsOf(uri).some(({ isVisible }) => isVisible);
    this.subscriptions = vscode.Disposable.from(
      this.moves,
      this.moves.onDidMove((newUriOf) => {
        for (const panel of this.panels) this.follow(panel, newUriOf(panel.uri));
      }),
      documents.onDidChange(({ document }) =>
        this.panelsOf(document.uri).forEach((panel) => panel.refresh()),
      ),
      documents.onDidClose((uri) => {
        for (const panel of this.panelsOf(uri)) {
          // The next untitled document will get the same name.
          if (uri.scheme === 'untitled') panel.view.dispose();
          else panel.refresh();
        }
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        clearTimeout(this.switchTimer);
        this.switchTimer = setTimeout(() => this.followActiveEditor(), SWITCH_PAUSE);
      }),
      vscode.window.onDidChangeTextEditorSelection((change) => this.followCursor(change)),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (view, state: FileAddress | undefined) =>
          state?.uri
            ? this.load(this.adopt(view, this.moves.resolve(state)))
            : Promise.resolve(void view.dispose()),
      }),
    );
  }

  /** The document of the panel that has the focus. */
  get activeUri(): vscode.Uri | undefined {
    return [...this.panels].find(({ view }) => view.active)?.uri;
  }

  show(uri: vscode.Uri): SchedulePanel {
    const panel = this.panelsOf(uri).at(0);
    if (!panel) return this.create(uri, this.inFront(uri)?.view.viewColumn ?? vscode.ViewColumn.Beside);
    panel.isPassing = false;
    panel.view.reveal(panel.view.viewColumn, true);
    return panel;
  }

  dispose(): void {
    clearTimeout(this.switchTimer);
    this.subscriptions.dispose();
  }

  /** Rarely more than one: a restored panel is not known until its tab is shown. */
  private panelsOf(uri: vscode.Uri): SchedulePanel[] {
    return [...this.panels].filter((panel) => panel.uri.toString() === uri.toString());
  }

  /** A panel in view beside a document's editor. */
  private inFront(uri: vscode.Uri): SchedulePanel | undefined {
    return [...this.panels].find(
      ({ isVisible, view }) => isVisible && view.viewColumn !== groupOf(uri)?.viewColumn,
    );
  }

  private create(uri: vscode.Uri, viewColumn: vscode.ViewColumn): SchedulePanel {
    return this.adopt(
      vscode.window.createWebviewPanel(VIEW_TYPE, titleFor(uri), { viewColumn, preserveFocus: true }),
      uri,
    );
  }

  private adopt(view: vscode.WebviewPanel, uri: vscode.Uri): SchedulePanel {
    const panel = new SchedulePanel(view, uri, this.services, this.moves);
    for (const twin of this.panelsOf(uri)) if (twin.isPassing) twin.view.dispose();
    this.panels.add(panel);
    view.onDidDispose(() => this.panels.delete(panel));
    view.title = titleFor(uri);
    view.iconPath = vscode.Uri.joinPath(this.root, 'media', 'file-icon.svg');
    view.webview.options = pageOptions(this.root);
    view.webview.html = pageHtml(view.webview, this.root, uri);
    return panel;
  }

  private follow(panel: SchedulePanel, uri: vscode.Uri): void {
    if (uri === panel.uri) return;
    const twins = this.panelsOf(uri);
    if (twins.some(({ isVisible }) => isVisible)) panel.view.reveal(panel.view.viewColumn, true);
    for (const twin of twins) if (twin.isPassing) twin.view.dispose();
    panel.uri = uri;
    panel.view.title = titleFor(uri);
    void this.load(panel);
  }

  /** A panel's editor may be a tab in the background, which VS Code has not loaded yet. */
  private async load(panel: SchedulePanel): Promise<void> {
    const document =
      groupOf(panel.uri) &&
      (await vscode.workspace.openTextDocument(panel.uri).then(undefined, () => undefined));
    if (document?.languageId === LANGUAGE) this.services.documents.of(document);
    panel.refresh();
  }

  /** Where another file's schedule is in view, the active file's takes its place. */
  private followActiveEditor(): void {
    const { document, viewColumn } = vscode.window.activeTextEditor ?? {};
    if (document?.languageId !== LANGUAGE || !groupOf(document.uri)) return;
    const [front, own] = [this.inFront(document.uri), this.panelsOf(document.uri)];
    const column = front?.view.viewColumn;
    if (!front || !column || column === viewColumn || own.some(({ isVisible }) => isVisible)) return;
    if (own.length > 0) own[0].view.reveal(column, true);
    else this.create(document.uri, column).isPassing = true;
    if (front.isPassing) front.view.dispose();
  }

  private followCursor({
    textEditor: { document },
    selections,
    kind,
  }: vscode.TextEditorSelectionChangeEvent): void {
    const live = this.services.documents.find(document.uri);
    for (const panel of this.panelsOf(document.uri)) {
      // Not while typing, and not where the panel itself has just moved the cursor.
      const isEcho = panel.view.active && kind !== vscode.TextEditorSelectionChangeKind.Mouse;
      if (!live || live.phase === 'waiting' || isEcho) continue;
      const source = live.read();
      const job = jobAt(source, document.offsetAt(selections[0].active));
      if (job !== undefined && source.jobs) panel.select(idOf(source.jobs, job));
    }
  }
}

function titleFor(uri: vscode.Uri): string {
  return `Schedule: ${fileNameOf(uri)}`;
}
