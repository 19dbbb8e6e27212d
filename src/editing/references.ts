import { raise } from '../instance/checkObject';
import { fieldAt } from '../instance/fields';
import { idFault } from '../instance/rules';
import type { Edit, Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { valueIn } from '../language/reading/entries';
import { idNodeOf } from '../language/reading/jobList';
import { machineNodeOf } from '../language/reading/machineList';
import { idIn, idNodesIn } from '../language/reading/values';
import { idLiteral, listText } from '../language/syntax/edits';
import { itemAt } from '../language/syntax/parser';
import { textOf, type Node } from '../language/syntax/tree';
import { InputError } from '../model/errors';
import { idOf } from '../model/problem';
import { quote } from '../text/printable';
import { jobAt, locateOutsideComments, machineIn } from './locate';

/** Where a job or a machine is defined and named. */
export interface References {
  kind: 'job' | 'machine';
  index: number;
  id: string;
  /** Its entry in `jobs` or `machines`, or the number of machines. */
  item: Node;
  /** Its id there, or the whole entry where it has none. */
  definition: Span;
  /** Its places in the plan, and for a machine in the jobs. */
  uses: Span[];
}

export function referencesAt(document: SlkDocument, offset: number): References | undefined {
  const { jobs, machines, plan, tokens } = document;
  const inPlan = (id: string): Span[] =>
    plan?.ids.flatMap((used, index) => (used === id ? [itemAt(tokens, plan.list, index)] : [])) ?? [];
  const machine = machineIn(document, locateOutsideComments(document, offset));
  if (machines && machine !== undefined) {
    const defined = machineNodeOf(tokens, machines, machine);
    const id = machines.index.machines.at(machine)?.id;
    if (!defined || id === undefined) return undefined;
    const uses = [...inJobs(document, machine, id), ...inPlan(id)];
    return {
      kind: 'machine',
      index: machine,
      id,
      item: defined.item,
      definition: defined.id ?? defined.item,
      uses,
    };
  }
  const job = jobAt(document, offset);
  if (job === undefined || !jobs) return undefined;
  const id = idOf(jobs, job);
  const item = itemAt(tokens, jobs.list, job);
  return { kind: 'job', index: job, id, item, definition: idNodeOf(item) ?? item, uses: inPlan(id) };
}

function inJobs({ jobs, tokens, text }: SlkDocument, machine: number, id: string): Span[] {
  return (jobs?.allowedOn ?? []).flatMap((allowed, job) => {
    const value =
      jobs &&
      allowed?.includes(machine) &&
      valueIn(itemAt(tokens, jobs.list, job), fieldAt('jobs[].machine'));
    return value ? idNodesIn(tokens, value).filter((node) => idIn(text, node) === id) : [];
  });
}

/**
 * Gives a job or a machine another id, wherever it stands. One that had none gets one.
 * @throws InputError where the id is taken or not allowed.
 */
export function renameId(document: SlkDocument, found: References, newId: string): Edit[] {
  raise(idFault('The new id', newId));
  const owners = {
    job: document.jobs?.index.find(newId),
    machine: document.format > 1 ? document.machines?.index.find(newId) : undefined,
  };
  for (const [kind, owner] of Object.entries(owners)) {
    if (owner !== undefined && (kind !== found.kind || owner !== found.index))
      throw new InputError(
        'repeated-id',
        `${quote(newId)} is the id of ${kind} ${owner + 1} already. Choose another.`,
      );
  }
  const uses = found.uses.map(({ offset, end }) => ({ offset, end, text: idLiteral(newId) }));
  return [define(document, found, JSON.stringify(newId)), ...uses];
}

function define(
  { text, machines }: SlkDocument,
  { kind, index, item, definition }: References,
  quoted: string,
): Edit {
  const { offset, end } = definition;
  if (definition !== item || (kind === 'machine' && item.type === 'string'))
    return { offset, end, text: quoted };
  if (item.type === 'object') return { offset: offset + 1, end: offset + 1, text: ` "id": ${quoted},` };
  if (kind === 'job') return { offset, end, text: `{ "id": ${quoted}, "time": ${textOf(text, item)} }` };
  const ids = machines?.index.machines.map(({ id }, machine) =>
    machine === index ? quoted : JSON.stringify(id),
  );
  return { offset, end, text: listText(text, offset, ids ?? []) };
}
