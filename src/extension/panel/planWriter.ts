import * as vscode from 'vscode';
import { planWriteOf, undoPlanWrite, type PlanWrite } from '../../editing/planUndo';
import { editsForAction, editsToAccept } from '../../editing/week/applyAction';
import { isValid } from '../../editing/week/fieldEdits';
import { editsForQuote } from '../../editing/week/quotedOrder';
import { editsForRemedy } from '../../editing/week/shopChanges';
import { writePlan } from '../../editing/writePlan';
import type { Edit } from '../../language/diagnostics';
import type { SlkDocument } from '../../language/reading/document';
import { decisionOf } from '../../model/decision';
import { InputError } from '../../model/errors';
import type { Problem } from '../../model/problem';
import type { WeekAction } from '../../model/progress/weekAction';
import { writtenSentence } from '../../report/promises';
import { decisionOfTrial, type FromPage, type ToPage, type TrialPlan } from '../../webview/protocol';
import type { LiveDocument } from '../documents/liveDocument';
import { applyToVersion, toWorkspaceEdit } from '../documents/ranges';

const MOST_UNDONE = 10;

type Outcome = Extract<ToPage, { type: 'actionOutcome' }>;
type Sent<Type> = Extract<FromPage, { type: Type }>;

/** Writes a panel's plans and actions into its file, and takes them back. */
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
    const decision = decisionOfTrial(problem, plan);
    const edits =
      problem.dues && isValid(before)
        ? editsToAccept(before, decision)
        : writePlan(before, problem, decision);
    if (!(await apply(live, edits, 'The plan was not written'))) return undefined;
    const write = { ...planWriteOf(before, edits, live.read()), trial: isTrial ? plan : undefined };
    this.writes = [...this.writes, write].slice(-MOST_UNDONE);
    return { type: 'planWritten', wasTrial: isTrial };
  }

  act(live: LiveDocument, action: WeekAction): Promise<Outcome> {
    return this.change(live, (before) => editsForAction(before, action));
  }

  async applyRemedy(
    live: LiveDocument,
    problem: Problem,
    { change, steps }: Sent<'applyRemedy'>,
  ): Promise<Outcome> {
    const decision = decisionOf(steps);
    const outcome = await this.change(live, (before) => ({
      edits: editsForRemedy(before, { change, decision }),
      summary: writtenSentence(problem, change),
    }));
    if (outcome.isDone) live.goOnFrom({ names: problem, decision });
    return outcome;
  }

  addQuoted(live: LiveDocument, { id, order, end, steps }: Sent<'addQuoted'>): Promise<Outcome> {
    return this.change(live, (before) =>
      editsForQuote(before, id.trim(), order, { end, decision: decisionOf(steps) }),
    );
  }

  private async change(
    live: LiveDocument,
    make: (before: SlkDocument) => { edits: Edit[]; summary: string },
  ): Promise<Outcome> {
    const before = live.read();
    try {
      const { edits, summary } = make(before);
      await applyToVersion(live.document, live.document.version, edits);
      this.writes = [
        ...this.writes,
        { ...planWriteOf(before, edits, live.read()), isWhole: true, trial: undefined },
      ].slice(-MOST_UNDONE);
      return { type: 'actionOutcome', isDone: true, text: summary };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { type: 'actionOutcome', isDone: false, text: error.message };
    }
  }

  async undo(live: LiveDocument): Promise<ToPage | undefined> {
    const last = this.writes.at(-1);
    const edits = last && undoPlanWrite(live.read(), last);
    if (!edits || !(await apply(live, edits, 'The earlier plan was not restored'))) return undefined;
    this.writes.pop();
    return last.isWhole
      ? { type: 'actionOutcome', isDone: true, text: 'The last change is taken back.' }
      : { type: 'planUndone', trial: last.trial };
  }
}

async function apply({ document }: LiveDocument, edits: Edit[], failure: string): Promise<boolean> {
  const isApplied = await vscode.workspace.applyEdit(toWorkspaceEdit(document, edits));
  if (!isApplied)
    void vscode.window.showErrorMessage(`${failure}: the file is read-only, or has just changed.`);
  return isApplied;
}
