import * as vscode from 'vscode';
import { hasRecipe } from '../../editing/importing/recipeText';
import { itemAt } from '../../language/syntax/parser';
import type { Problem } from '../../model/problem';
import { simulate } from '../../model/simulate';
import { titleOf } from '../../report/report';
import { printable } from '../../text/printable';
import { decisionOfTrial, type FromPage, type Status, type ToPage } from '../../webview/protocol';
import { fileNameOf } from '../displayText';
import type { DocumentRegistry } from '../documents/documentRegistry';
import type { LiveDocument } from '../documents/liveDocument';
import type { Moves } from '../documents/moves';
import { LANGUAGE, timeLimitFor, usesSemicolons } from '../settings';
import type { Found } from '../workers/searchTask';
import type { WorkerPool } from '../workers/workerPool';
import { AnalysisRuns } from './analysisRuns';
import { exportReport } from './exportReport';
import { JobMarks } from './jobMarks';
import { PlanWriter } from './planWriter';
import { reveal, showEditor } from './reveal';
import type { LocalSystem } from './waysToOpen';

export interface PanelServices {
  documents: DocumentRegistry;
  pool: WorkerPool;
  system: LocalSystem;
}

export type ActionKind = Extract<ToPage, { type: 'startAction' }>['kind'];

interface Shown extends Found {
  /** Counts the versions of the text that have been shown. */
  serial: number;
  problem: Problem;
  analyses: AnalysisRuns;
}

/** The panel of one document. It keeps the last result, to show as stale while there is no newer one. */
export class SchedulePanel {
  /** Opened only because its file came to the front, and not used since. */
  isPassing = false;
  private shown: Shown | undefined;
  private readonly plans = new PlanWriter();
  private readonly marks = new JobMarks();
  private selectedWhileHidden: string | undefined;
  /** It waits until the page has asked for its answer, and has one. */
  private wantedAction: { kind: ActionKind; job: string | undefined } | undefined;
  /** As of the result on show, so that no key press makes the text be read. */
  private hasRecipe = false;
  private isPageReady = false;
  private isDisposed = false;

  constructor(
    readonly view: vscode.WebviewPanel,
    public uri: vscode.Uri,
    private readonly services: PanelServices,
    private readonly moves: Moves,
  ) {
    view.webview.onDidReceiveMessage((message: FromPage) => this.hear(message));
    view.onDidChangeViewState(() => {
      if (view.active) this.isPassing = false;
      if (!view.visible) {
        this.isPageReady = false;
        this.marks.dispose();
      }
      services.pool.rebalance();
    });
    view.onDidDispose(() => {
      this.isDisposed = true;
      this.marks.dispose();
      this.shown?.analyses.cancelAll();
    });
  }

  /** Brings the page up to date with its document. */
  refresh(): void {
    const { shown, live } = this;
    const search = live?.search;
    const isSameText = search?.problem === shown?.problem;
    if (!isSameText || search?.found?.best !== shown?.best) {
      shown?.analyses.cancelAll();
      this.marks.dispose();
      if (live && search?.found) {
        this.hasRecipe = hasRecipe(live.read());
        const { best, comparison } = search.found;
        const serial = (shown?.serial ?? 0) + (isSameText ? 0 : 1);
        const page = { post: (message: ToPage) => this.post(message), isVisible: () => this.isVisible };
        const analyses = new AnalysisRuns(serial, this.services.pool, page);
        this.shown = { serial, problem: search.problem, best, comparison, analyses };
        this.sendAnswer(!isSameText);
      }
    }
    const status = this.status();
    this.post({ type: 'status', status });
    if (!this.wantedAction || !this.isPageReady || !status.isCurrent) return;
    const { kind, job } = this.wantedAction;
    if (job !== undefined) this.select(job);
    this.post({ type: 'startAction', kind });
    this.wantedAction = undefined;
  }

  /**
   * Takes the focus, and asks the user for an action's values.
   * @param job The one under the editor's cursor.
   */
  startAction(kind: ActionKind, job: string | undefined): void {
    this.wantedAction = { kind, job };
    this.view.reveal(this.view.viewColumn);
    this.refresh();
  }

  select(id: string): void {
    if (this.isVisible) this.post({ type: 'select', id });
    else this.selectedWhileHidden = id;
  }

  get isVisible(): boolean {
    return !this.isDisposed && this.view.visible;
  }

  private get live(): LiveDocument | undefined {
    return this.services.documents.find(this.uri);
  }

  private get title(): string {
    return this.shown?.problem.name ?? fileNameOf(this.uri);
  }

  private status(): Status {
    const { live } = this;
    const diagnostics = live?.diagnostics.map((diagnostic) => ({ ...diagnostic, fixes: undefined })) ?? [];
    // The list of errors stays up between key presses, and does not flicker.
    const whileWaiting = diagnostics.some(({ severity }) => severity === 'error') ? 'invalid' : 'solving';
    const isCurrent = this.shown !== undefined && this.shown.problem === live?.search?.problem;
    return {
      title: printable(this.title),
      file: this.moves.addressOf(this.uri),
      phase: live?.phase === 'waiting' ? whileWaiting : (live?.phase ?? 'closed'),
      isCurrent,
      canUndoWrite: live !== undefined && live.phase !== 'waiting' && this.plans.canUndo(live),
      hasRecipe: this.hasRecipe,
      diagnostics,
    };
  }

  private sendAnswer(withProblem: boolean): void {
    if (!this.shown) return;
    const { analyses, problem, ...answer } = this.shown;
    this.post({ type: 'answer', ...answer, problem: withProblem ? problem : undefined });
    analyses.sendAll();
  }

  private post(message: ToPage | undefined): void {
    if (message && this.isVisible) void this.view.webview.postMessage(message);
  }

  private async hear(message: FromPage): Promise<void> {
    const { live } = this;
    if (message.type === 'ready') {
      this.isPageReady = true;
      this.sendAnswer(true);
      this.refresh();
      if (this.selectedWhileHidden !== undefined) this.select(this.selectedWhileHidden);
      this.selectedWhileHidden = undefined;
    } else if (message.type === 'cancelAnalysis') this.shown?.analyses.cancel(message.kind);
    else if (!live) await (message.type === 'solve' ? this.reopen() : undefined);
    else if (message.type === 'solve' || message.type === 'stop' || message.type === 'searchLonger')
      live[message.type]();
    else if (message.type === 'undoWrite') this.post(await this.plans.undo(live));
    else if (message.type === 'updateFromList')
      await vscode.commands.executeCommand('slk.updateFromList', this.uri);
    else if (message.type === 'act') this.post(await this.plans.act(live, message.action));
    else if (message.type === 'reveal') await reveal(live.document, message, this.view, true);
    else if (message.type === 'select') {
      const { jobs, tokens } = live.read();
      const job = jobs?.index.find(message.id);
      if (jobs && job !== undefined)
        await reveal(live.document, itemAt(tokens, jobs.list, job), this.view, message.focus);
    } else if ('serial' in message) await this.actOnResult(live, message);
  }

  private async reopen(): Promise<void> {
    try {
      const document = await vscode.workspace.openTextDocument(this.uri);
      await showEditor(await vscode.languages.setTextDocumentLanguage(document, LANGUAGE), this.view);
    } catch {
      void vscode.window.showErrorMessage('The file can no longer be opened. It may have been moved.');
    }
  }

  /** A request about a result counts only while that result is the one of the text in the editor. */
  private async actOnResult(
    live: LiveDocument,
    message: Extract<FromPage, { serial: number }>,
  ): Promise<void> {
    // Each better schedule would end the work on a question, so the planner's question ends the search.
    if (
      message.type === 'analyse' &&
      (message.kind === 'quote' || message.kind === 'remedies') &&
      live.phase === 'solving'
    )
      live.stop();
    const answer = live.search?.answer;
    if (!answer || message.serial !== this.shown?.serial || this.shown.problem !== live.search?.problem)
      return;
    const { problem, best, analyses } = this.shown;
    if (message.type === 'analyse') {
      const { kind, published, order, again = false } = message;
      const text = kind === 'quote' || kind === 'remedies' ? live.read().text : undefined;
      analyses.request(
        { kind, published, order, text, problem, best, timeLimit: timeLimitFor(live.document) },
        again,
      );
    } else if (message.type === 'mark') this.marks.show(live, message.jobs);
    else if (message.type === 'applyRemedy') this.post(await this.plans.applyRemedy(live, problem, message));
    else if (message.type === 'addQuoted') this.post(await this.plans.addQuoted(live, message));
    else if (message.type === 'writePlan') {
      this.post(await this.plans.write(live, problem, message.plan, message.isTrial));
    } else {
      const plan = message.plan
        ? simulate(problem, decisionOfTrial(problem, message.plan))
        : answer.solution.plan;
      const report = {
        title: titleOf(problem, this.uri.scheme === 'untitled' ? undefined : fileNameOf(this.uri)),
        handsOutPlan: message.isOwn,
        standIn: message.standIn,
        hasSemicolons: usesSemicolons(live.document),
        problem,
        answer: { ...answer, solution: { ...answer.solution, plan } },
        ...analyses.finished,
      };
      const column = (): vscode.ViewColumn | undefined => (this.isVisible ? this.view.viewColumn : undefined);
      await exportReport(this.uri, message.format, report, { ...this.services, column });
    }
  }
}
