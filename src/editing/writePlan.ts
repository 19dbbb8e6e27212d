import type { Edit } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { addProperties, idLiteral, listText, NEW_LINE, removal } from '../language/syntax/edits';
import { MAINTENANCE_STEP, stepsOfLane, type Decision } from '../model/decision';
import { idOf, MAINTENANCE, type Problem } from '../model/problem';

/** The edits that make a decision the plan of a valid document. All its comments stay. */
export function writePlan(document: SlkDocument, problem: Problem, decision: Decision): Edit[] {
  const { text, tokens, root, plan, entries } = document;
  const items = decision.lanes.flatMap((lane, machine) => {
    const steps = Array.from(stepsOfLane(lane), (step) =>
      idLiteral(step === MAINTENANCE_STEP ? MAINTENANCE : idOf(problem, step)),
    );
    if (decision.lanes.length === 1 || steps.length === 0) return steps;
    return [NEW_LINE, idLiteral(problem.machines[machine].id), ...steps];
  });
  if (!plan) {
    const lastKey = root?.properties.at(-1)?.offset ?? 0;
    return root
      ? addProperties(tokens, root, [`"plan": { "sequence": ${listText(text, lastKey, items)} }`])
      : [];
  }
  const comments = tokens.commentsIn(plan.list).map((comment) => comment.value);
  const sequence = {
    offset: plan.list.offset,
    end: plan.list.end,
    text: listText(text, plan.list.offset, items, comments),
  };
  // A decision either has the file's own window or takes the best one.
  const staleWindow = decision.window ? undefined : entries.get('plan.window');
  return staleWindow ? [sequence, removal(tokens, staleWindow.property)] : [sequence];
}
