// Completes the names that format 3 takes from the user: families, and the machines of "timeOn".

import type { Span } from '../language/diagnostics';
import type { SlkDocument } from '../language/reading/document';
import { idIn, idNodesIn } from '../language/reading/values';
import { printable } from '../text/printable';
import { escapeSnippet, MOST_IDS, type Completion } from './completionItem';
import { familyUses } from './familyUses';
import { familyIn, type Place } from './locate';
import { writtenSetupsOf } from './setupTables';

const MOST_IN_NEW_TABLE = 12;

/** The families that the file names, but for the word that is being typed and the columns that a table has already. */
export function familyItems(
  document: SlkDocument,
  place: Place & { kind: 'value' | 'list' },
  word: Span | undefined,
): Omit<Completion, 'filter'>[] {
  const columns = place.kind === 'list' ? idNodesIn(document.tokens, place.list) : [];
  const taken = new Set(
    columns.filter(({ offset }) => offset !== word?.offset).map((node) => idIn(document.text, node)),
  );
  const typed = familyIn(document, place);
  if (typed !== undefined && familyUses(document, typed).length < 2) taken.add(typed);
  return (document.families?.names ?? [])
    .filter((name) => !taken.has(name))
    .map((name) => ({
      label: printable(name),
      kind: 'job',
      snippet: escapeSnippet(JSON.stringify(name)),
      detail: 'family',
    }));
}

/** The keys of "timeOn" are machines, and those of a setup table's "from" are families. */
export function nameItems(
  document: SlkDocument,
  { object, field, property }: Place & { kind: 'name' },
  keyOnly: boolean,
): Omit<Completion, 'filter'>[] {
  const isRow = field.type === 'rows';
  const taken = new Set(object.properties.filter((other) => other !== property).map(({ key }) => key.name));
  if (isRow && property && familyUses(document, property.key.name).length < 2) taken.add(property.key.name);
  const names = isRow ? document.families?.names : document.machines?.index.machines.map(({ id }) => id);
  const width =
    writtenSetupsOf(document).find(({ from }) => from?.offset === object.offset)?.to?.items.count ?? 1;
  const value = isRow
    ? `[${Array.from({ length: width }, (_, column) => `\${${column + 1}:null}`).join(', ')}]`
    : '${1:10}';
  return (names ?? [])
    .filter((name) => !taken.has(name))
    .slice(0, MOST_IDS)
    .map((name) => ({
      label: printable(name),
      kind: 'job',
      snippet: escapeSnippet(JSON.stringify(name)) + (keyOnly ? '' : `: ${value}`),
      detail: isRow ? 'family' : 'machine',
    }));
}

/** With a few families in the file, a whole table for them. */
export function setupsSnippet(document: SlkDocument | undefined): string {
  const names = (document?.families?.names ?? []).map((name) => escapeSnippet(JSON.stringify(name)));
  if (names.length < 2 || names.length > MOST_IN_NEW_TABLE) return '{ "default": ${1:30} }';
  const rows = names.map(
    (name, row) =>
      `\t\t${name}: [${names
        .map((_, column) => (row === column ? 0 : null))
        .map(String)
        .join(', ')}]`,
  );
  return [
    '{',
    '\t"default": ${1:30},',
    `\t"to": [${names.join(', ')}],`,
    '\t"from": {',
    rows.join(',\n'),
    '\t}',
    '}',
  ].join('\n');
}
