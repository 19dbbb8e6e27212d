import type { Edit } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { addProperties, idLiteral, listText, NEW_LINE, removal } from '../language/syntax/edits';
import type { Decision } from '../model/decision';
import type { Problem } from '../model/problem';
import { sequenceOf } from '../model/sequence';

/** The edits that make a decision the plan of a valid document. All its comments stay. */
export function writePlan(document: SlkDocument, problem: Problem, decision: Decision): Edit[] {
  const { text, tokens, root, plan, entries } = document;
  const machineIds = new Set(decision.lanes.length > 1 ? problem.machines.map(({ id }) => id) : []);
  const items = sequenceOf(problem, decision).flatMap((id) =>
    machineIds.has(id) ? [NEW_LINE, idLiteral(id)] : idLiteral(id),
  );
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
