import { idFault } from '../instance/rules';
import type { Edit, Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { idNodeOf } from '../language/reading/jobList';
import { idLiteral } from '../language/syntax/edits';
import { itemAt } from '../language/syntax/parser';
import { textOf, type Node } from '../language/syntax/tree';
import { InputError } from '../model/errors';
import { idOf } from '../model/problem';
import { quote } from '../text/printable';
import { jobAt } from './locate';

export interface JobReferences {
  job: number;
  id: string;
  /** The job's entry in `jobs`. */
  item: Node;
  /** Its id there, or the whole entry where it has none. */
  definition: Span;
  /** Its places in the plan. */
  uses: Span[];
}

export function referencesAt(document: SlkDocument, offset: number): JobReferences | undefined {
  const { jobs, plan, tokens } = document;
  const job = jobAt(document, offset);
  if (job === undefined || !jobs) return undefined;
  const id = idOf(jobs, job);
  const item = itemAt(tokens, jobs.list, job);
  const uses =
    plan?.ids.flatMap((used, index) => (used === id ? [itemAt(tokens, plan.list, index)] : [])) ?? [];
  return { job, id, item, definition: idNodeOf(item) ?? item, uses };
}

/**
 * Gives a job another id, in `jobs` and in the plan. A job that had none gets one.
 * @throws InputError where the id is taken or not allowed.
 */
export function renameJob(
  document: SlkDocument,
  { job, item, definition, uses }: JobReferences,
  newId: string,
): Edit[] {
  const fault = idFault('The new id', newId);
  if (fault) throw new InputError(fault.code, fault.message);
  const owner = document.jobs?.index.find(newId) ?? job;
  if (owner !== job)
    throw new InputError(
      'repeated-id',
      `${quote(newId)} is the id of job ${owner + 1} already. Choose another.`,
    );

  const quoted = JSON.stringify(newId);
  const { offset, end } = definition;
  const defined: Edit =
    definition !== item
      ? { offset, end, text: quoted }
      : item.type === 'object'
        ? { offset: offset + 1, end: offset + 1, text: ` "id": ${quoted},` }
        : { offset, end, text: `{ "id": ${quoted}, "time": ${textOf(document.text, item)} }` };
  return [defined, ...uses.map((use) => ({ offset: use.offset, end: use.end, text: idLiteral(newId) }))];
}
