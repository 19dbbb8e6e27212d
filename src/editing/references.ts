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
import { familyUses, namesakeOf } from './familyUses';
import { familyIn, jobAt, locateOutsideComments, machineIn } from './locate';

/** Where a job, a machine or a family is defined and named. */
export interface References {
  kind: 'job' | 'machine' | 'family';
  index: number;
  id: string;
  /** Its entry in `jobs` or `machines`, or the number of machines. A family has none. */
  item?: Node;
  /** Its id there, or the whole entry where it has none. */
  definition: Span;
  /** Its other places: in the plan, the jobs, the machines and the setup tables. */
  uses: Span[];
}

export function referencesAt(document: SlkDocument, offset: number): References | undefined {
  const { jobs, machines, plan, tokens } = document;
  const inPlan = (id: string): Span[] =>
    plan?.ids.flatMap((used, index) => (used === id ? [itemAt(tokens, plan.list, index)] : [])) ?? [];
  const place = locateOutsideComments(document, offset);
  const family = familyIn(document, place);
  const index = family === undefined ? undefined : document.families?.find(family);
  if (family !== undefined && index !== undefined && namesakeOf(document, family) === undefined) {
    const [definition, ...uses] = familyUses(document, family);
    return definition && { kind: 'family', index, id: family, definition, uses };
  }
  const machine = family === undefined ? machineIn(document, place) : undefined;
  if (machines && machine !== undefined) {
    const defined = machineNodeOf(tokens, machines, machine);
    const id = machines.index.machines.at(machine)?.id;
    if (!defined || id === undefined) return undefined;
    const uses = [...inJobs(document, machine, id), ...inTimesOn(document, machine, id), ...inPlan(id)];
    return {
      kind: 'machine',
      index: machine,
      id,
      item: defined.item,
      definition: defined.id ?? defined.item,
      uses,
    };
  }
  const job = family === undefined ? jobAt(document, offset) : namesakeOf(document, family);
  if (job === undefined || !jobs) return undefined;
  const id = idOf(jobs, job);
  const item = itemAt(tokens, jobs.list, job);
  const inNext = (machines?.next ?? []).flatMap((items = []) =>
    items.filter((own) => own.id === id).map(({ node }) => node),
  );
  const uses = [
    ...(namesakeOf(document, id) === job ? familyUses(document, id) : []),
    ...inNext,
    ...inPlan(id),
  ];
  return { kind: 'job', index: job, id, item, definition: idNodeOf(item) ?? item, uses };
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

function inTimesOn({ jobs, tokens }: SlkDocument, machine: number, id: string): Span[] {
  return (jobs?.timesOn?.[machine]?.jobs ?? []).flatMap((job) => {
    const times = jobs && valueIn(itemAt(tokens, jobs.list, job), fieldAt('jobs[].timeOn'));
    return times?.type === 'object'
      ? times.properties.map(({ key }) => key).filter(({ name }) => name === id)
      : [];
  });
}

/**
 * Gives a job, a machine or a family another id, wherever it stands. One that had none gets one.
 * @throws InputError where the id is taken or not allowed.
 */
export function renameId(document: SlkDocument, found: References, newId: string): Edit[] {
  const isFamily =
    found.kind === 'family' || (found.kind === 'job' && namesakeOf(document, found.id) !== undefined);
  const isTaken =
    document.families?.find(newId) !== undefined ||
    (found.kind === 'family' && namesakeOf(document, newId) !== undefined);
  if (isFamily && isTaken && newId !== found.id)
    throw new InputError(
      'repeated-family',
      `${quote(newId)} is the name of a family already, and the two would merge. Choose another.`,
    );
  if (found.kind === 'family') {
    if (newId.trim() === '')
      throw new InputError('bad-family', 'The new name is empty. Write one, such as "white".');
    return [found.definition, ...found.uses].map(({ offset, end }) => ({
      offset,
      end,
      text: JSON.stringify(newId),
    }));
  }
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
  // A key needs its quotes, even where it is a number.
  const uses = found.uses.map((use) => ({
    offset: use.offset,
    end: use.end,
    text: 'name' in use ? JSON.stringify(newId) : idLiteral(newId),
  }));
  return [define(document, found, JSON.stringify(newId)), ...uses];
}

function define(
  { text, machines }: SlkDocument,
  { kind, index, item, definition }: References,
  quoted: string,
): Edit {
  const { offset, end } = definition;
  if (!item || definition !== item || (kind === 'machine' && item.type === 'string'))
    return { offset, end, text: quoted };
  if (item.type === 'object') return { offset: offset + 1, end: offset + 1, text: ` "id": ${quoted},` };
  if (kind === 'job') return { offset, end, text: `{ "id": ${quoted}, "time": ${textOf(text, item)} }` };
  const ids = machines?.index.machines.map(({ id }, machine) =>
    machine === index ? quoted : JSON.stringify(id),
  );
  return { offset, end, text: listText(text, offset, ids ?? []) };
}
