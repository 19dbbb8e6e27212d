import * as vscode from 'vscode';
import { writePlan } from '../../editing/writePlan';
import { itemAt } from '../../language/syntax/parser';
import { boundedDecisionOf, type Answer } from '../../model/answer';
import type { Problem } from '../../model/problem';
import { simulate } from '../../model/simulate';
import { printable } from '../../text/printable';
import { decisionOfTrial, type FromPage, type Status, type ToPage } from '../../webview/protocol';
import { fileNameOf } from '../displayText';
import type { DocumentRegistry } from '../documents/documentRegistry';
import type { LiveDocument } from '../documents/liveDocument';
import { toWorkspaceEdit } from '../documents/ranges';
import { timeLimitFor } from '../settings';
import { AnalysisRuns } from './analysisRuns';
import { exportReport } from './exportReport';
import { reveal, showEditor } from './reveal';

interface Shown {
  serial: number;
  problem: Problem;
  answer: Answer;
  analyses: AnalysisRuns;
}

/** The panel of one document. It keeps the last result, to show as stale while there is no newer one. */
export class SchedulePanel {
  private shown: Shown | undefined;
  private selectedWhileHidden: string | undefined;
  private isDisposed = false;

  constructor(
    readonly view: vscode.WebviewPanel,
    readonly uri: vscode.Uri,
    private readonly documents: DocumentRegistry,
  ) {
    view.webview.onDidReceiveMessage((message: FromPage) => this.hear(message));
    view.onDidDispose(() => {
      this.isDisposed = true;
      this.shown?.analyses.cancelAll();
    });
  }

  /** Brings the page up to date with its document. */
  refresh(): void {
    const state = this.live?.state;
    if (state?.phase !== 'solved') this.shown?.analyses.cancelAll();
    else if (state.answer !== this.shown?.answer) {
      const serial = (this.shown?.serial ?? 0) + 1;
      this.shown = {
        serial,
        problem: state.problem,
        answer: state.answer,
        analyses: new AnalysisRuns(serial, (message) => this.post(message)),
      };
      this.sendAnswer();
    }
    this.post({ type: 'status', status: this.status() });
  }

  select(id: string): void {
    if (this.view.visible) this.post({ type: 'select', id });
    else this.selectedWhileHidden = id;
  }

  private get live(): LiveDocument | undefined {
    return this.documents.find(this.uri);
  }

  private get title(): string {
    return this.shown?.problem.name ?? fileNameOf(this.uri);
  }

  private status(): Status {
    const title = printable(this.title);
    if (!this.live) return { title, phase: 'closed', diagnostics: [] };
    const { state } = this.live;
    const diagnostics = this.live.diagnostics.map((diagnostic) => ({ ...diagnostic, fixes: undefined }));
    if (state.phase === 'solving') return { title, phase: 'solving', progress: state.progress, diagnostics };
    if (state.phase !== 'waiting') return { title, phase: state.phase, diagnostics };
    // The list of errors stays up between key presses, and does not flicker.
    return {
      title,
      phase: diagnostics.some(({ severity }) => severity === 'error') ? 'invalid' : 'solving',
      diagnostics,
    };
  }

  private sendAnswer(): void {
    if (!this.shown) return;
    const { serial, problem, answer, analyses } = this.shown;
    const { solution, unmaintainedCost } = answer;
    this.post({ type: 'answer', serial, problem, best: boundedDecisionOf(solution), unmaintainedCost });
    analyses.sendAll();
  }

  private post(message: ToPage): void {
    if (!this.isDisposed && this.view.visible) void this.view.webview.postMessage(message);
  }

  private async hear(message: FromPage): Promise<void> {
    const { live } = this;
    if (message.type === 'ready') {
      this.sendAnswer();
      this.refresh();
      if (this.selectedWhileHidden !== undefined) this.select(this.selectedWhileHidden);
      this.selectedWhileHidden = undefined;
    } else if (message.type === 'solve') await this.solve();
    else if (message.type === 'cancelAnalysis') this.shown?.analyses.cancel(message.kind);
    else if (!live) return;
    else if (message.type === 'stop') live.stop();
    else if (message.type === 'reveal') await reveal(live.document, message, true);
    else if (message.type === 'select') {
      const { jobs, tokens } = live.read();
      const job = jobs?.index.find(message.id);
      if (jobs && job !== undefined)
        await reveal(live.document, itemAt(tokens, jobs.list, job), message.focus);
    } else if ('serial' in message) await this.actOnResult(live, message);
  }

  private async solve(): Promise<void> {
    if (this.live) return this.live.solve();
    await vscode.workspace
      .openTextDocument(this.uri)
      .then(showEditor, () =>
        vscode.window.showErrorMessage('The file can no longer be opened. It may have been moved.'),
      );
  }

  /** A request about a result counts only while that result is the one of the text in the editor. */
  private async actOnResult(
    live: LiveDocument,
    message: Extract<FromPage, { serial: number }>,
  ): Promise<void> {
    if (live.state.phase !== 'solved' || message.serial !== this.shown?.serial) return;
    const { problem, answer, analyses } = this.shown;
    if (message.type === 'analyse') {
      const { kind, published, again = false } = message;
      analyses.request(
        {
          kind,
          published,
          problem,
          best: boundedDecisionOf(answer.solution),
          timeLimit: timeLimitFor(live.document),
        },
        again,
      );
    } else if (message.type === 'writePlan') {
      const edit = toWorkspaceEdit(
        live.document,
        writePlan(live.read(), problem, decisionOfTrial(problem, message.plan)),
      );
      if (await vscode.workspace.applyEdit(edit)) this.post({ type: 'planWritten' });
      else
        void vscode.window.showErrorMessage(
          'The plan was not written: the file is read-only, or has just changed.',
        );
    } else {
      const plan = message.plan
        ? simulate(problem, decisionOfTrial(problem, message.plan))
        : answer.solution.plan;
      const report = {
        title: this.title,
        problem,
        answer: { ...answer, solution: { ...answer.solution, plan } },
        ...analyses.finished,
      };
      await exportReport(this.uri, message.format, report);
    }
  }
}
