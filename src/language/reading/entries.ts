import { fieldsIn, FORMATS, type Field, type Scope } from '../../instance/fields';
import { matchKey, normalise } from '../../instance/keys';
import { becauseOpen, missingField, switchTo, type Fault } from '../../instance/rules';
import { markedExample } from '../../instance/starterValues';
import { itemOf } from '../../instance/toCalendar';
import { hasOpenJobs, type FileFormat, type Jobs } from '../../model/problem';
import { capitalised, formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { finding, replacing, type Span } from '../diagnostics';
import { addProperties, removeMember } from '../syntax/edits';
import type { Node, ObjectNode, Property } from '../syntax/tree';
import { formatFixes, type Source } from './source';
import { ValueReader } from './values';

const HOMES: Partial<Record<Scope, string>> = {
  instance: 'at the top level',
  job: 'inside a job',
  machine: 'inside one of the "machines"',
};

/** A key of the file, and the field that it stands for. */
export interface Entry {
  field: Field;
  property: Property;
}

/** By the field's path. */
export type Entries = Map<string, Entry>;

/** The field that a key stands for, also where it is misspelt. */
export function fieldOf(scope: Scope, property: Property, format: FileFormat): Field | undefined {
  const match = matchKey(scope, property.key.name, format);
  return match.kind === 'field' || match.kind === 'near-miss' ? match.field : undefined;
}

/** The first later format in which a key is a field, also where it is misspelt. */
function formatOfKey(scope: Scope, key: string, format: FileFormat): FileFormat | undefined {
  return FORMATS.find(
    (later) => later > format && ['field', 'near-miss'].includes(matchKey(scope, key, later).kind),
  );
}

/** Sorts an object's keys by field, and reports those that are unknown, misspelt, repeated or missing. */
export class EntryReader {
  readonly entries: Entries = new Map();
  private readonly objects: { object: ObjectNode; scope: Scope; anchor: Span }[] = [];
  /** Fields whose absence follows from a mistake that has been reported. */
  private readonly excused = new Set<Field>();
  private isRequired: (field: Field) => boolean = () => false;
  private whyCosts = '';

  constructor(
    private readonly source: Source,
    private readonly subjectOf = (field: Field): string => `"${field.path}"`,
  ) {}

  read(object: ObjectNode, scope: Scope): Entries {
    this.collect(object, scope, { offset: object.offset, end: object.offset + 1 });
    return this.entries;
  }

  /** @param jobs From format 2 on they decide whether the costs are required. Left out where no window is quoted. */
  reportMissing(jobs?: Jobs): void {
    const needsCosts = this.source.format === 1 || (jobs !== undefined && hasOpenJobs(jobs));
    this.isRequired = (field) => field.required === true && (needsCosts || !field.forOpenJobs);
    this.whyCosts = this.source.format > 1 && jobs ? becauseOpen(jobs) : '';
    for (const { object, scope, anchor } of this.objects) this.reportMissingIn(object, scope, anchor);
  }

  private collect(object: ObjectNode, scope: Scope, anchor: Span): void {
    this.objects.push({ object, scope, anchor });
    // A key in its right spelling goes first, so that a near miss beside it is the one to blame.
    const nearMisses: Entry[] = [];
    for (const property of object.properties) {
      const match = matchKey(scope, property.key.name, this.source.format);
      if (match.kind === 'field') this.take({ field: match.field, property });
      else if (match.kind === 'near-miss') nearMisses.push({ field: match.field, property });
      else if (match.kind === 'misplaced') this.reportMisplaced(property, match.field, scope);
      else if (match.kind === 'refused') this.reportRefused(property, match.fault, match.isError);
      else if (property.key.name !== '$schema') this.reportUnknown(property, scope);
    }
    for (const entry of nearMisses) {
      const { key } = entry.property;
      const isTaken = this.entries.has(entry.field.path);
      const message = `${quote(key.name)} is not a key. Did you mean "${entry.field.key}"?${isTaken ? ' That is given too: keep one of them.' : ''}`;
      const fix = isTaken
        ? removeMember(this.source.tokens, entry.property, 'Remove this key')
        : replacing(key, `"${entry.field.key}"`);
      this.source.findings.error(key, { code: 'misspelt-key', message }, fix);
      if (!isTaken) this.take(entry);
    }
  }

  private take(entry: Entry): void {
    const { field, property } = entry;
    const earlier = this.entries.get(field.path)?.property.key.name;
    if (earlier !== undefined && field.type === 'source')
      return this.source.findings.warn(property.key, {
        code: 'unknown-key',
        message: 'A second "source" is ignored. Keep one of them.',
      });
    if (earlier !== undefined) {
      const spellings =
        earlier === property.key.name ? quote(earlier) : `${quote(earlier)} and ${quote(property.key.name)}`;
      const message = `The ${field.label.toLowerCase()} ${field.label.endsWith('s') ? 'are' : 'is'} given twice, as ${spellings}. Keep one of them.`;
      this.source.findings.error(
        property.key,
        { code: 'repeated-key', message },
        removeMember(this.source.tokens, property, 'Remove this key'),
      );
      return;
    }
    this.entries.set(field.path, entry);
    if (field.holds && property.value?.type === 'object')
      this.collect(property.value, field.holds, property.key);
  }

  private reportMisplaced({ key }: Property, field: Field, scope: Scope): void {
    this.excused.add(field);
    const needsFormat = formatOfKey(scope, key.name, this.source.format);
    const later = needsFormat ? ` Format ${needsFormat} allows it here: ${switchTo(needsFormat)}.` : '';
    const home = HOMES[field.scope] ?? `inside "${field.scope}"`;
    const message = `${quote(key.name)} does not belong here. Write it ${home}, as "${field.key}".${later}`;
    this.source.findings.error(
      key,
      { code: 'misplaced-key', message },
      ...formatFixes(this.source, { needsFormat }),
    );
  }

  private reportRefused({ key }: Property, fault: Fault, isError: boolean): void {
    const { code, message } = fault;
    this.source.findings.add(
      finding(
        isError ? 'error' : 'warning',
        key,
        { code, message: `${quote(key.name)} ${message}` },
        ...formatFixes(this.source, fault),
      ),
    );
  }

  private reportUnknown({ key, value }: Property, scope: Scope): void {
    const { format } = this.source;
    const needsFormat = formatOfKey(scope, key.name, format);
    if (needsFormat) {
      const isFormat = scope === 'instance' && normalise(key.name) === 'slk';
      if (isFormat && value?.type === 'number' && value.value === format) return;
      const message = isFormat
        ? `${quote(key.name)} names no format, and is ignored. Write "slk": ${needsFormat}.`
        : `${quote(key.name)} is ignored, since this file is in format ${format}. To switch it on, ${format === 1 ? 'add' : 'write'} "slk": ${needsFormat} at the top.`;
      return this.source.findings.warn(
        key,
        { code: 'unknown-key', message },
        ...formatFixes(this.source, { needsFormat }),
      );
    }
    const known = formatList(
      fieldsIn(scope, format).map((field) => `"${field.key}"`),
      'or',
      12,
    );
    this.source.findings.warn(key, {
      code: 'unknown-key',
      message: `${quote(key.name)} is not a known key, and is ignored. Remove it, or use ${known}.`,
    });
  }

  private reportMissingIn(object: ObjectNode, scope: Scope, anchor: Span): void {
    const missing: Field[] = [];
    for (const field of fieldsIn(scope, this.source.format)) {
      if (this.isGiven(field)) continue;
      // The article's symbols may stand at the top level, in place of the object that holds them.
      const inner = field.holds ? fieldsIn(field.holds, this.source.format) : [];
      if (inner.some((symbol) => this.isGiven(symbol))) this.reportMissingSymbols(object, anchor, inner);
      else if (this.isRequired(field)) missing.push(field);
    }
    this.reportAbsent(object, anchor, missing, (field) => field.key);
  }

  private reportMissingSymbols(object: ObjectNode, anchor: Span, fields: readonly Field[]): void {
    if (fields.some((field) => this.excused.has(field))) return;
    const missing = fields.filter((field) => this.isRequired(field) && !this.isGiven(field));
    this.reportAbsent(object, anchor, missing, (field) => field.symbols?.at(-1) ?? field.key);
  }

  private reportAbsent(
    object: ObjectNode,
    anchor: Span,
    fields: Field[],
    keyOf: (field: Field) => string,
  ): void {
    for (const field of fields) {
      const key = keyOf(field);
      const edits = addProperties(this.source.tokens, object, [`"${key}": ${markedExample(field)}`]);
      this.source.findings.error(
        anchor,
        missingField(this.subjectOf(field), { ...field, key }, field.forOpenJobs && this.whyCosts),
        {
          title: `Add "${key}"`,
          edits,
        },
      );
    }
  }

  private isGiven(field: Field): boolean {
    return this.entries.has(field.path) || this.excused.has(field);
  }
}

/** Reads an object in a list, such as a shift, and reports what it lacks. `name` is like "shift 2". */
export function entriesOfItem(source: Source, node: Node, list: Field, name: string): Entries {
  const reader = new EntryReader(source, (field) => `"${field.key}" of ${name}`);
  if (node.type !== 'object' || !list.lists)
    new ValueReader(source).mismatch(node, itemOf(list), capitalised(name));
  else reader.read(node, list.lists);
  reader.reportMissing();
  return reader.entries;
}

export function valueAt(entries: Entries, path: string): Node | undefined {
  return entries.get(path)?.property.value;
}

/** The value that an object of a list gives for a field. */
export function valueIn(item: Node, field: Field): Node | undefined {
  return propertyIn(item, field)?.value;
}

export function propertyIn(item: Node, field: Field): Property | undefined {
  if (item.type !== 'object') return undefined;
  return item.properties.find((property) => fieldOf(field.scope, property, field.since ?? 1) === field);
}
