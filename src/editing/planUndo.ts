import type { Edit } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { removal } from '../language/syntax/edits';
import { textOf } from '../language/syntax/tree';

/** What it takes to undo the writing of a plan. */
export interface PlanWrite {
  /** The edits that lead back, while the text is `textAfter`. */
  inverse: Edit[];
  textAfter: string;
  /** The `plan` property before, if there was one, and after. */
  planBefore: string | undefined;
  planAfter: string | undefined;
  /** Whether more than the plan was written. That can only be undone while the text is as it was left. */
  isWhole?: boolean;
}

function planText({ text, entries }: SlkDocument): string | undefined {
  const property = entries.get('plan')?.property;
  return property && textOf(text, property);
}

export function planWriteOf(before: SlkDocument, edits: readonly Edit[], after: SlkDocument): PlanWrite {
  let shift = 0;
  const inverse = edits
    .toSorted((one, other) => one.offset - other.offset)
    .map((edit) => {
      const offset = edit.offset + shift;
      shift += edit.text.length - (edit.end - edit.offset);
      return { offset, end: offset + edit.text.length, text: textOf(before.text, edit) };
    });
  return { inverse, textAfter: after.text, planBefore: planText(before), planAfter: planText(after) };
}

/** The edits that bring the earlier plan back. There are none once the user has changed the written one. */
export function undoPlanWrite(document: SlkDocument, write: PlanWrite): Edit[] | undefined {
  if (document.text === write.textAfter) return write.inverse;
  const property = document.entries.get('plan')?.property;
  if (write.isWhole || !property || planText(document) !== write.planAfter) return undefined;
  const { offset, end } = property;
  return [
    write.planBefore === undefined
      ? removal(document.tokens, property)
      : { offset, end, text: write.planBefore },
  ];
}
