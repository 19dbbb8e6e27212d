import {
  choicesIn,
  exampleOf,
  fieldsIn,
  formatNeeded,
  isIn,
  LATEST_FORMAT,
  type Field,
  type Scope,
} from '../instance/fields';
import { markAfter } from '../instance/starterValues';
import type { Edit, Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { fieldOf } from '../language/reading/entries';
import { toFormat } from '../language/reading/source';
import { idLiteral, withCommaAfter } from '../language/syntax/edits';
import { itemAt } from '../language/syntax/parser';
import { textOf, type ObjectNode, type Property } from '../language/syntax/tree';
import { idOf, MAINTENANCE, type FileFormat } from '../model/problem';
import { WEEKDAYS } from '../text/dates';
import { formatValue } from '../text/format';
import { printable } from '../text/printable';
import { escapeSnippet, MOST_IDS, type Completion } from './completionItem';
import { familyItems, nameItems, setupsSnippet } from './familyCompletion';
import { describeField } from './fieldDocs';
import { locateOutsideComments, type Place } from './locate';

/** Whole entries for lists. */
const ENTRIES = [
  { list: 'jobs', since: 1, label: 'job with an id', snippet: '{ "id": "${1:name}", "time": ${2:10} }' },
  {
    list: 'jobs',
    since: 2,
    label: 'promised job',
    snippet: '{ "id": "${1:name}", "time": ${2:10}, "due": ${3:480} }',
  },
  { list: 'machines', since: 2, label: 'machine', snippet: '{ "id": "${1:name}", "wear": ${2:0} }' },
  {
    list: 'shifts',
    since: 2,
    label: 'shift',
    snippet: '{ "days": [${1:"Mon", "Tue", "Wed", "Thu", "Fri"}], "from": "${2:06:00}", "to": "${3:14:00}" }',
  },
  {
    list: 'jobs',
    since: 3,
    label: 'job with a family and a release',
    snippet:
      '{ "id": "${1:name}", "time": ${2:10}, "due": ${3:480}, "family": "${4:white}", "release": ${5:0} }',
  },
  { list: 'down', since: 3, label: 'stoppage', snippet: '{ "from": ${1:240}, "to": ${2:300} }' },
  { list: 'closed', since: 2, label: 'closed date', snippet: '"${1:2027-01-13}"' },
  {
    list: 'closed',
    since: 2,
    label: 'closed period',
    snippet: '{ "from": "${1:2027-01-18}", "to": "${2:2027-01-19}" }',
  },
];

export interface Completions {
  /** The text that a choice replaces. */
  span: Span;
  items: Completion[];
  /** What goes with any choice: the comma that the member before it lacks. */
  extra: Edit[];
  /** Whether typing on may bring up others. */
  isPartial?: boolean;
}

export function completionsAt(document: SlkDocument, offset: number): Completions | undefined {
  const place = locateOutsideComments(document, offset);
  if (!place || place.kind === 'named-value') return undefined;
  const word =
    place.kind === 'key' || place.kind === 'name'
      ? place.property?.key
      : place.kind === 'value'
        ? place.property.value
        : place.kind === 'list'
          ? place.item?.node
          : undefined;
  if (word && 'type' in word && (word.type === 'object' || word.type === 'list')) return undefined;
  const span = typedSpan(document, word, offset);
  const next = document.tokens.significantAt(span.end).kind;
  const comma = next === 'string' || next === 'word' || next === '{' ? ',' : '';
  const isQuoted = document.text[span.offset] === '"' && span.offset < offset;
  const [lead, ...extra] = withCommaAfter(document.tokens, memberBefore(document, place, span), {
    ...span,
    text: '',
  });
  const finish = (item: Omit<Completion, 'filter'>, ending: string): Completion => {
    const bare = item.label.replace(/^"|"$/g, '');
    // An edit may not touch the span, so one that would goes in front of the snippet.
    const touching = item.extra?.find(({ end }) => end === span.offset);
    return {
      ...item,
      snippet: (touching ? `${touching.text} ` : lead.text && ', ') + item.snippet + ending,
      extra: touching ? undefined : item.extra,
      filter: isQuoted ? `"${bare}"` : bare,
    };
  };

  if (place.kind === 'key' || place.kind === 'between-keys') {
    const own = place.kind === 'key' ? place.property : undefined;
    const hasValue = own?.afterColon !== undefined;
    return {
      span,
      extra,
      items: keyItems(document, place.object, place.scope, own, hasValue).map((item) =>
        finish(item, hasValue ? '' : comma),
      ),
    };
  }
  if (place.kind === 'name') {
    const hasValue = place.property?.afterColon !== undefined;
    return {
      span,
      extra,
      items: nameItems(document, place, hasValue).map((item) => finish(item, hasValue ? '' : comma)),
    };
  }
  const typed = document.text.slice(span.offset, offset).replace(/^"/, '');
  const items =
    place.field.type === 'ids'
      ? machineItems(document)
      : place.field.type === (place.kind === 'value' ? 'family' : 'families')
        ? familyItems(document, place, word)
        : place.kind === 'value'
          ? valueItems(place.field, document)
          : listItems(document, place, typed);
  return {
    span,
    extra,
    items: items.map((item) => finish(item, comma)),
    isPartial: items.length >= MOST_IDS,
  };
}

function memberBefore({ tokens }: SlkDocument, place: Place, { offset }: Span): Span | undefined {
  if (place.kind === 'value') return undefined;
  if (place.kind !== 'list') return place.object.properties.findLast(({ end }) => end <= offset);
  const index = place.list.items.indexAt(offset);
  return [index, index - 1]
    .filter((candidate) => candidate >= 0)
    .map((candidate) => itemAt(tokens, place.list, candidate))
    .find(({ end }) => end <= offset);
}

/** The word at the cursor. A string with no closing quote runs on over the line, so it is cut at the cursor. */
function typedSpan({ text }: SlkDocument, word: Span | undefined, offset: number): Span {
  if (!word || offset < word.offset) return { offset, end: offset };
  const written = textOf(text, word);
  // Unquoted words on one line are read as one slip, but those after the cursor are not being typed.
  if (!written.startsWith('"'))
    return { offset: word.offset, end: offset + text.slice(offset, word.end).search(/\s|$/) };
  const runsOn = written.length < 2 || !written.endsWith('"') || /[,:\]}]/.test(text.slice(offset, word.end));
  return { offset: word.offset, end: runsOn ? offset : word.end };
}

function keyItems(
  document: SlkDocument,
  object: ObjectNode,
  scope: Scope,
  own: Property | undefined,
  keyOnly: boolean,
): Omit<Completion, 'filter'>[] {
  const given = new Set(
    object.properties
      .filter((property) => property !== own)
      .map((property) => fieldOf(scope, property, LATEST_FORMAT)),
  );
  // Only the import writes a source.
  return fieldsIn(scope)
    .filter((field) => !given.has(field) && field.type !== 'source')
    .sort((one, other) => Number(other.required ?? false) - Number(one.required ?? false))
    .map((field) => ({
      label: field.key,
      kind: 'key',
      snippet: keyOnly ? `"${field.key}"` : `"${field.key}": ${valueSnippet(field, document)}`,
      detail: field.required ? `${field.label} (required)` : field.label,
      documentation: describeField(field),
      extra:
        isIn(field, document.format) || field.type === 'format'
          ? undefined
          : switching(document, field.since),
    }));
}

function switching({ tokens, root }: SlkDocument, format: FileFormat | undefined): Edit[] | undefined {
  return root && format && toFormat(tokens, root, format).edits;
}

/** A field's example with a placeholder on each value. A new plan starts from the jobs in file order. */
function valueSnippet(field: Field, document?: SlkDocument): string {
  const jobs = document?.jobs;
  let placeholder = 0;
  const snippetOf = (inner: Field): string => {
    if (inner.holds === 'setups') return setupsSnippet(document);
    if (inner.type === 'timeOn' && document?.machines)
      return `{ \${1:${escapeSnippet(JSON.stringify(document.machines.index.machines[0].id))}}: \${2:10} }`;
    if (inner.holds) {
      return `{ ${fieldsIn(inner.holds)
        .filter((part) => part.required)
        .map((part) => `"${part.key}": ${snippetOf(part)}`)
        .join(', ')} }`;
    }
    if (inner.type === 'ids' && document?.machines)
      return `\${${++placeholder}:${escapeSnippet(idLiteral(document.machines.index.machines[0].id))}}`;
    if (inner.choices) return `"\${${++placeholder}|${choicesIn(inner, document?.format ?? 1).join(',')}|}"`;
    if (inner.type === 'next') return `[$${++placeholder}]`;
    if (inner.type === 'sequence') {
      const ids =
        jobs && jobs.times.length <= MOST_IDS
          ? Array.from(jobs.times, (_, job) => idLiteral(idOf(jobs, job)))
          : [];
      return `[\${${++placeholder}:${escapeSnippet(ids.join(', '))}}]`;
    }
    if (exampleOf(inner).includes('{')) return escapeSnippet(exampleOf(inner));
    return (
      exampleOf(inner).replace(/[^"[\]]+/, (content) => `\${${++placeholder}:${content}}`) + markAfter(inner)
    );
  };
  return snippetOf(field);
}

function valueItems(field: Field, document: SlkDocument): Omit<Completion, 'filter'>[] {
  if (field.choices) {
    return Object.entries(field.choices).map(([choice, documentation]) => ({
      label: `"${choice}"`,
      kind: 'value',
      snippet: `"${choice}"`,
      documentation,
      extra: switching(document, formatNeeded(field, choice, document.format)),
    }));
  }
  const documentation = describeField(field);
  const example = {
    label: exampleOf(field),
    kind: 'value' as const,
    snippet: valueSnippet(field),
    detail: 'an example',
    documentation,
  };
  if (field.default === undefined) return [example];
  return [
    { ...example, label: String(field.default), snippet: String(field.default), detail: 'the default' },
    example,
  ];
}

function machineItems({ machines }: SlkDocument): Omit<Completion, 'filter'>[] {
  return (machines?.index.machines ?? []).map(({ id }) => ({
    label: printable(id),
    kind: 'job',
    snippet: escapeSnippet(idLiteral(id)),
    detail: 'machine',
  }));
}

function listItems(
  document: SlkDocument,
  place: Place & { kind: 'list' },
  typed: string,
): Omit<Completion, 'filter'>[] {
  const { jobs, plan, format } = document;
  if (place.field.type === 'days')
    return WEEKDAYS.map((day) => ({
      label: day.slice(0, 3),
      kind: 'value',
      snippet: `"${day.slice(0, 3)}"`,
      detail: day,
    }));
  const isNext = place.field.type === 'next';
  if (place.field.type !== 'sequence' && !isNext) {
    return ENTRIES.filter(
      ({ list, since }) => list === place.field.type && since <= format && !place.item,
    ).map(({ label, snippet }) => ({
      label,
      kind: 'value',
      snippet,
      documentation: describeField(place.field),
    }));
  }
  const pinned = (document.machines?.next ?? []).flatMap((own = []) =>
    own.filter(({ node }) => node.offset !== place.item?.node.offset),
  );
  const planned = new Set(
    isNext ? pinned.map(({ id }) => id) : plan?.ids.filter((_, item) => item !== place.item?.index),
  );
  const items: Omit<Completion, 'filter'>[] = [];
  const wanted = jobs && jobs.times.length > MOST_IDS ? typed.toLowerCase() : '';
  for (let job = 0; jobs && job < jobs.times.length && items.length < MOST_IDS; job++) {
    const id = idOf(jobs, job);
    if (planned.has(id) || !id.toLowerCase().includes(wanted)) continue;
    const documentation = `Job ${job + 1}${isNext ? '' : ', not yet in the plan'}.`;
    items.push({
      label: printable(id),
      kind: 'job',
      snippet: escapeSnippet(idLiteral(id)),
      detail: `base time ${formatValue(jobs.times[job])}`,
      documentation,
    });
  }
  return [
    ...items,
    ...(format > 1 && !isNext ? machineItems(document).filter(({ label }) => !planned.has(label)) : []),
    {
      label: MAINTENANCE,
      kind: 'value',
      snippet: `"${MAINTENANCE}"`,
      documentation: 'A maintenance between the jobs on either side.',
    },
  ];
}
