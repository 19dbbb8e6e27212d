import type { Edit } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { itemsOfPlan, type PlanList } from '../language/reading/planList';
import { addProperties, idLiteral, listText, NEW_LINE, removal } from '../language/syntax/edits';
import { editItems } from '../language/syntax/listEdits';
import { itemAt } from '../language/syntax/parser';
import { textOf } from '../language/syntax/tree';
import { itemsOfLane, type Decision, type Wait } from '../model/decision';
import type { Problem } from '../model/problem';
import { asPlan } from '../model/progress/keepPast';
import { wordsOfLanes } from '../model/sequence';
import { momentLiteral } from './week/literals';

/** Up to this many items are added or taken out where they stand. More, and the list is laid out anew. */
const MOST_EDITED_IN_PLACE = 12;

/** The edits that make a decision the plan of a valid document, with the waits that keep its past. All its comments stay. */
export function writePlan(document: SlkDocument, problem: Problem, decision: Decision): Edit[] {
  const edits = writeSequence(
    document,
    problem,
    wordsOfLanes(problem, asPlan(problem, decision).lanes.map(itemsOfLane)),
  );
  // A decision either has the file's own window or takes the best one.
  const staleWindow = decision.window ? undefined : document.entries.get('plan.window');
  return staleWindow ? [...edits, removal(document.tokens, staleWindow.property)] : edits;
}

export function writeSequence(
  document: SlkDocument,
  problem: Problem,
  words: readonly (string | Wait)[],
): Edit[] {
  const { text, tokens, root, plan } = document;
  const writtenWaits = new Map(
    plan && [...plan.waits].map(([item, time]) => [time, textOf(text, itemAt(tokens, plan.list, item))]),
  );
  const literalOf = (word: string | Wait): string =>
    typeof word === 'string'
      ? idLiteral(word)
      : (writtenWaits.get(word.waitUntil) ?? `{ "waitUntil": ${momentLiteral(problem, word.waitUntil)} }`);
  const machineIds = new Set<unknown>(
    problem.machines.length > 1 ? problem.machines.map(({ id }) => id) : [],
  );
  const items = words.flatMap((word) =>
    machineIds.has(word) ? [NEW_LINE, literalOf(word)] : literalOf(word),
  );
  if (!plan) {
    const lastKey = root?.properties.at(-1)?.offset ?? 0;
    return root
      ? addProperties(tokens, root, [`"plan": { "sequence": ${listText(text, lastKey, items)} }`])
      : [];
  }
  const inPlace =
    problem.format > 2 &&
    editItems(
      tokens,
      plan.list,
      itemsOfPlan(plan).map(literalOf),
      words.map(literalOf),
      MOST_EDITED_IN_PLACE,
    );
  return inPlace || [laidOutAnew(document, plan, items)];
}

function laidOutAnew({ text, tokens }: SlkDocument, { list }: PlanList, items: readonly string[]): Edit {
  const comments = tokens.commentsIn(list).map((comment) => comment.value);
  return { offset: list.offset, end: list.end, text: listText(text, list.offset, items, comments) };
}
