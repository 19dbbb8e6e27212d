import type { Field, Scope } from '../instance/fields';
import type { SlkDocument } from '../language/reading/document';
import { fieldOf } from '../language/reading/entries';
import { idIn } from '../language/reading/values';
import { itemAt } from '../language/syntax/parser';
import { contains, type ListNode, type Node, type ObjectNode, type Property } from '../language/syntax/tree';

/** What stands at an offset. `job` and `machine` are set anywhere inside the entry of one. */
export type Place = { job?: number; machine?: number } & (
  | { kind: 'between-keys'; object: ObjectNode; scope: Scope }
  | { kind: 'key'; object: ObjectNode; scope: Scope; property: Property; field?: Field }
  | { kind: 'value'; property: Property; field: Field }
  | { kind: 'list'; list: ListNode; field: Field; item?: { index: number; node: Node } }
  /** In an object whose keys are the user's names, such as "timeOn": on a key or between two, or else in a value. */
  | { kind: 'name'; object: ObjectNode; field: Field; property?: Property }
  | { kind: 'named-value'; object: ObjectNode; field: Field; property: Property }
);

/** What stands at an offset, or nothing inside a comment. */
export function locateOutsideComments(document: SlkDocument, offset: number): Place | undefined {
  const place = locate(document, offset);
  return place && !isInComment(document, boundaryBefore(place, offset), offset) ? place : undefined;
}

function locate(document: SlkDocument, offset: number): Place | undefined {
  const { root } = document;
  return root && isInside(document, root, offset) ? locateIn(document, root, 'instance', offset) : undefined;
}

/** Between the brackets. A half-typed object or list has no closing one. */
function isInside({ text }: SlkDocument, node: ObjectNode | ListNode, offset: number): boolean {
  const isClosed = text[node.end - 1] === (node.type === 'object' ? '}' : ']') && node.end < text.length;
  return node.offset < offset && (isClosed ? offset < node.end : offset <= node.end);
}

function locateIn(
  document: SlkDocument,
  object: ObjectNode,
  scope: Scope,
  offset: number,
): Place | undefined {
  const property = object.properties.findLast((candidate) => candidate.offset <= offset);
  const between: Place = { kind: 'between-keys', object, scope };
  if (!property) return between;
  const field = fieldOf(scope, property, document.format);
  if (contains(property.key, offset)) return { kind: 'key', object, scope, property, field };

  const { value, afterColon } = property;
  const valueEnd = value?.end ?? document.tokens.significantAt(property.end).offset;
  if (afterColon === undefined || offset > valueEnd) return between;
  if (!field) return undefined;
  if (value?.type === 'object' && field.holds && isInside(document, value, offset)) {
    return locateIn(document, value, field.holds, offset);
  }
  if (
    value?.type === 'object' &&
    ['rows', 'timeOn'].includes(field.type) &&
    isInside(document, value, offset)
  )
    return locateName(value, field, offset);
  if (value?.type === 'list' && isInside(document, value, offset))
    return locateItem(document, value, field, offset);
  return { kind: 'value', property, field };
}

function locateName(object: ObjectNode, field: Field, offset: number): Place {
  const property = object.properties.findLast((candidate) => candidate.offset <= offset);
  if (!property || (offset > property.end && property.value)) return { kind: 'name', object, field };
  const isOnKey = contains(property.key, offset) || property.afterColon === undefined;
  return { kind: isOnKey ? 'name' : 'named-value', object, field, property };
}

function locateItem(document: SlkDocument, list: ListNode, field: Field, offset: number): Place | undefined {
  const index = list.items.indexAt(offset);
  const node = index < 0 ? undefined : itemAt(document.tokens, list, index);
  if (!node || !contains(node, offset)) return { kind: 'list', list, field };
  const scope = field.type === 'sequence' && node.type === 'object' ? 'wait' : field.lists;
  if (!scope) return { kind: 'list', list, field, item: { index, node } };
  const inner =
    node.type === 'object' && isInside(document, node, offset)
      ? locateIn(document, node, scope, offset)
      : undefined;
  return { ...(inner ?? { kind: 'list', list, field, item: { index, node } }), [scope]: index };
}

/** The job that an offset is on, in `jobs`, in the plan or in a machine's `next`. */
export function jobAt(document: SlkDocument, offset: number): number | undefined {
  return jobIn(document, locate(document, offset));
}

export function jobIn(document: SlkDocument, place: Place | undefined): number | undefined {
  if (place?.kind !== 'list' || !['sequence', 'next'].includes(place.field.type) || !place.item)
    return place?.job;
  const id = idIn(document.text, place.item.node);
  return id === undefined ? undefined : document.jobs?.index.find(id);
}

/** The machine that a place defines or names: in `machines`, in a job or in the plan. */
export function machineIn(document: SlkDocument, place: Place | undefined): number | undefined {
  if (place?.kind === 'list' && place.field.type === 'next' && jobIn(document, place) !== undefined)
    return undefined;
  if (!place || place.machine !== undefined || document.format === 1) return place?.machine;
  if (place.kind === 'name' && place.field.type === 'timeOn')
    return place.property && document.machines?.index.find(place.property.key.name);
  const node = valueOf(place);
  const namesMachines = 'field' in place && (place.field?.type === 'ids' || place.field?.type === 'sequence');
  const id = node && namesMachines ? idIn(document.text, node) : undefined;
  return id === undefined ? undefined : document.machines?.index.find(id);
}

/** The name of the family that a place stands on: in a job, a machine or a setup table. */
export function familyIn({ text }: SlkDocument, place: Place | undefined): string | undefined {
  if (place?.kind === 'name') return place.field.type === 'rows' ? place.property?.key.name : undefined;
  const node =
    place && 'field' in place && ['family', 'families'].includes(place.field?.type ?? '')
      ? valueOf(place)
      : undefined;
  return node && idIn(text, node);
}

function valueOf(place: Place): Node | undefined {
  return place.kind === 'value' ? place.property.value : place.kind === 'list' ? place.item?.node : undefined;
}

/** Whether an offset is inside a comment, given the end of a token before it. */
function isInComment({ tokens }: SlkDocument, from: number, offset: number): boolean {
  return tokens
    .commentsIn({ offset: from, end: offset })
    .some(({ end, value }) => offset < end || (offset === end && !value.endsWith('*/')));
}

/** A token boundary shortly before an offset in a place, from which to look for comments. */
function boundaryBefore(place: Place, offset: number): number {
  if (place.kind === 'key' || place.kind === 'value' || place.kind === 'named-value')
    return place.property.offset;
  if (place.kind === 'list')
    return place.list.items.starts[place.list.items.indexAt(offset)] ?? place.list.offset;
  return place.object.properties.findLast((property) => property.end <= offset)?.end ?? place.object.offset;
}
