// Sets values of the instance, of a job or of a machine, wherever and however the file writes those.

import { fieldAt, PREFIX, type Scope } from '../../instance/fields';
import type { Edit } from '../../language/diagnostics';
import type { SlkDocument } from '../../language/reading/document';
import { propertyIn, valueAt, valueIn } from '../../language/reading/entries';
import { addFirstProperty } from '../../language/reading/source';
import { addProperties, listText, removals } from '../../language/syntax/edits';
import { itemAt } from '../../language/syntax/parser';
import type { Tokens } from '../../language/syntax/tokens';
import { textOf, type Node, type ObjectNode } from '../../language/syntax/tree';

/** By key: the JSON text of its new value, or null to remove it. */
export type Values = Readonly<Record<string, string | null>>;

/** A document without errors, which so has all its parts. */
export type ValidDocument = SlkDocument &
  Required<Pick<SlkDocument, 'root' | 'jobs' | 'machines' | 'problem'>>;

export function isValid(document: SlkDocument): document is ValidDocument {
  return document.problem !== undefined;
}

function members(values: Values): string[] {
  return Object.entries(values).flatMap(([key, value]) => (value === null ? [] : `"${key}": ${value}`));
}

export function objectLiteral(values: Values): string {
  return `{ ${members(values).join(', ')} }`;
}

function setIn(tokens: Tokens, object: ObjectNode, scope: Scope, values: Values): Edit[] {
  const found = Object.entries(values).map(([key, text]) => ({
    key,
    text,
    property: propertyIn(object, fieldAt(PREFIX[scope] + key)),
  }));
  const replaced = found.flatMap(({ text, property }) =>
    property?.value && text !== null ? { offset: property.value.offset, end: property.value.end, text } : [],
  );
  const gone = object.properties.filter((own) =>
    found.some(({ text, property }) => property === own && text === null),
  );
  const added = members(
    Object.fromEntries(found.filter(({ property }) => !property).map(({ key, text }) => [key, text])),
  );
  const removed = removals(tokens, gone);
  if (added.length === 0) return [...replaced, ...removed];
  // An entry on one line stays on one line. Where a key goes too, the end of the object may go with it.
  const last = object.properties.findLast((own) => !gone.includes(own));
  if (last && gone.length > 0)
    return [...replaced, { offset: last.end, end: last.end, text: `, ${added.join(', ')}` }, ...removed];
  if (gone.length > 0) return [{ offset: object.offset, end: object.end, text: objectLiteral(values) }];
  return [...replaced, ...addProperties(tokens, object, [added.join(', ')])];
}

/** It also serves a document whose only fault is that it lacks `now`. */
export function setNow({ tokens, root, entries }: SlkDocument, literal: string): Edit[] {
  const value = valueAt(entries, 'now');
  if (value) return [{ offset: value.offset, end: value.end, text: literal }];
  return root ? [addFirstProperty(tokens, root, `"now": ${literal}`)] : [];
}

function jobNode({ tokens, jobs }: ValidDocument, job: number): Node {
  return itemAt(tokens, jobs.list, job);
}

export function setInJob(document: ValidDocument, job: number, values: Values): Edit[] {
  const node = jobNode(document, job);
  if (node.type === 'object') return setIn(document.tokens, node, 'job', values);
  const text = objectLiteral({ id: null, time: textOf(document.text, node), ...values });
  return [{ offset: node.offset, end: node.end, text }];
}

/** The value that a machine has in the file. */
export function machineValue(
  { tokens, machines: { node } }: ValidDocument,
  machine: number,
  key: string,
): Node | undefined {
  return node?.type === 'list'
    ? valueIn(itemAt(tokens, node, machine), fieldAt(`machines[].${key}`))
    : undefined;
}

/** @param changes By machine. Machines that the file only counts or names become objects. */
export function setInMachines(document: ValidDocument, changes: readonly (Values | undefined)[]): Edit[] {
  const { text, tokens, root, problem } = document;
  const { node } = document.machines;
  const isChanged = (machine: number): boolean => Object.keys(changes[machine] ?? {}).length > 0;
  const literalOf = (machine: number): string =>
    objectLiteral({ id: JSON.stringify(problem.machines[machine].id), ...changes[machine] });
  const machines = [...problem.machines.keys()];
  if (!machines.some(isChanged)) return [];
  if (!node) return [addFirstProperty(tokens, root, `"machines": [${literalOf(0)}]`)];
  if (node.type !== 'list')
    return [
      { offset: node.offset, end: node.end, text: listText(text, node.offset, machines.map(literalOf)) },
    ];
  return machines.filter(isChanged).flatMap((machine) => {
    const item = itemAt(tokens, node, machine);
    return item.type === 'object'
      ? setIn(tokens, item, 'machine', changes[machine] ?? {})
      : { offset: item.offset, end: item.end, text: literalOf(machine) };
  });
}

export function setInMachine(document: ValidDocument, machine: number, values: Values): Edit[] {
  return setInMachines(
    document,
    document.problem.machines.map((_, own) => (own === machine ? values : undefined)),
  );
}

/** Takes jobs out of the list. A later job with no id of its own gets its number as one, so that it keeps its name. */
export function removeJobs(document: ValidDocument, gone: ReadonlySet<number>): Edit[] {
  const { ids, times } = document.problem;
  const sorted = [...gone].sort((one, other) => one - other);
  const unnamed = [...times.keys()].filter(
    (job) => job > sorted[0] && ids[job] === undefined && !gone.has(job),
  );
  return [
    ...removals(
      document.tokens,
      sorted.map((job) => jobNode(document, job)),
    ),
    ...unnamed.flatMap((job) => setInJob(document, job, { id: String(job + 1) })),
  ];
}
