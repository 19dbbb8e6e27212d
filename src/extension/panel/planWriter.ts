import * as vscode from 'vscode';
import { planWriteOf, undoPlanWrite, type PlanWrite } from '../../editing/planUndo';
import { writePlan } from '../../editing/writePlan';
import type { Edit } from '../../language/diagnostics';
import type { Problem } from '../../model/problem';
import { decisionOfTrial, type ToPage, type TrialPlan } from '../../webview/protocol';
import type { LiveDocument } from '../documents/liveDocument';
import { toWorkspaceEdit } from '../documents/ranges';

const MOST_UNDONE = 10;

/** Writes a panel's plans into its file, and takes them back. */
export class PlanWriter {
  private writes: (PlanWrite & { trial: TrialPlan | undefined })[] = [];

  canUndo(live: LiveDocument): boolean {
    const last = this.writes.at(-1);
    return last !== undefined && undoPlanWrite(live.read(), last) !== undefined;
  }

  /** @param isTrial Whether the plan is to come back as a trial when the writing is undone. */
  async write(
    live: LiveDocument,
    problem: Problem,
    plan: TrialPlan,
    isTrial: boolean,
  ): Promise<ToPage | undefined> {
    const before = live.read();
    const edits = writePlan(before, problem, decisionOfTrial(problem, plan));
    if (!(await apply(live, edits, 'The plan was not written'))) return undefined;
    const write = { ...planWriteOf(before, edits, live.read()), trial: isTrial ? plan : undefined };
    this.writes = [...this.writes, write].slice(-MOST_UNDONE);
    return { type: 'planWritten' };
  }

  async undo(live: LiveDocument): Promise<ToPage | undefined> {
    const last = this.writes.at(-1);
    const edits = last && undoPlanWrite(live.read(), last);
    if (!edits || !(await apply(live, edits, 'The earlier plan was not restored'))) return undefined;
    this.writes.pop();
    return { type: 'planUndone', trial: last.trial };
  }
}

async function apply({ document }: LiveDocument, edits: Edit[], failure: string): Promise<boolean> {
  const isApplied = await vscode.workspace.applyEdit(toWorkspaceEdit(document, edits));
  if (!isApplied)
    void vscode.window.showErrorMessage(`${failure}: the file is read-only, or has just changed.`);
  return isApplied;
}
