import { exampleOf, fieldsIn, type Field, type Scope } from '../../instance/fields';
import { matchKey } from '../../instance/keys';
import { missingField } from '../../instance/rules';
import { formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { replacing, type Findings, type Span } from '../diagnostics';
import { addProperties, removeMember } from '../syntax/edits';
import type { Tokens } from '../syntax/tokens';
import type { ObjectNode, Property } from '../syntax/tree';

/** A key of the file, and the field that it stands for. */
export interface Entry {
  field: Field;
  property: Property;
}

/** By the field's path. */
export type Entries = Map<string, Entry>;

/** The field that a key stands for, also where it is misspelt. */
export function fieldOf(scope: Scope, property: Property): Field | undefined {
  const match = matchKey(scope, property.key.name);
  return match.kind === 'field' || match.kind === 'near-miss' ? match.field : undefined;
}

/** Sorts an object's keys by field, and reports those that are unknown, misspelt, repeated or missing. */
export class EntryReader {
  readonly entries: Entries = new Map();
  private readonly objects: { object: ObjectNode; scope: Scope; anchor: Span }[] = [];
  /** Fields whose absence follows from a mistake that has been reported. */
  private readonly excused = new Set<Field>();

  constructor(
    private readonly tokens: Tokens,
    private readonly findings: Findings,
    private readonly subjectOf = (field: Field): string => `"${field.path}"`,
  ) {}

  read(object: ObjectNode, scope: Scope): Entries {
    this.collect(object, scope, { offset: object.offset, end: object.offset + 1 });
    for (const { object: owner, scope: ownScope, anchor } of this.objects)
      this.reportMissing(owner, ownScope, anchor);
    return this.entries;
  }

  private collect(object: ObjectNode, scope: Scope, anchor: Span): void {
    this.objects.push({ object, scope, anchor });
    // A key in its right spelling goes first, so that a near miss beside it is the one to blame.
    const nearMisses: Entry[] = [];
    for (const property of object.properties) {
      const match = matchKey(scope, property.key.name);
      if (match.kind === 'field') this.take({ field: match.field, property });
      else if (match.kind === 'near-miss') nearMisses.push({ field: match.field, property });
      else if (match.kind === 'misplaced') this.reportMisplaced(property, match.field);
      else if (property.key.name !== '$schema') this.reportUnknown(property, scope);
    }
    for (const entry of nearMisses) {
      const { key } = entry.property;
      const isTaken = this.entries.has(entry.field.path);
      const message = `${quote(key.name)} is not a key. Did you mean "${entry.field.key}"?${isTaken ? ' That is given too: keep one of them.' : ''}`;
      const fix = isTaken
        ? removeMember(this.tokens, entry.property, 'Remove this key')
        : replacing(key, `"${entry.field.key}"`);
      this.findings.error(key, { code: 'misspelt-key', message }, fix);
      if (!isTaken) this.take(entry);
    }
  }

  private take(entry: Entry): void {
    const { field, property } = entry;
    const earlier = this.entries.get(field.path)?.property.key.name;
    if (earlier !== undefined) {
      const spellings =
        earlier === property.key.name ? quote(earlier) : `${quote(earlier)} and ${quote(property.key.name)}`;
      const message = `The ${field.label.toLowerCase()} ${field.label.endsWith('s') ? 'are' : 'is'} given twice, as ${spellings}. Keep one of them.`;
      this.findings.error(
        property.key,
        { code: 'repeated-key', message },
        removeMember(this.tokens, property, 'Remove this key'),
      );
      return;
    }
    this.entries.set(field.path, entry);
    if (field.holds && property.value?.type === 'object')
      this.collect(property.value, field.holds, property.key);
  }

  private reportMisplaced({ key }: Property, field: Field): void {
    this.excused.add(field);
    const home = field.scope === 'instance' ? 'at the top level' : `inside "${field.scope}"`;
    const message = `${quote(key.name)} does not belong here. Write it ${home}, as "${field.key}".`;
    this.findings.error(key, { code: 'misplaced-key', message });
  }

  private reportUnknown({ key }: Property, scope: Scope): void {
    const known = formatList(
      fieldsIn(scope).map((field) => `"${field.key}"`),
      'or',
    );
    this.findings.warn(key, {
      code: 'unknown-key',
      message: `${quote(key.name)} is not a known key, and is ignored. Remove it, or use ${known}.`,
    });
  }

  private reportMissing(object: ObjectNode, scope: Scope, anchor: Span): void {
    const missing: Field[] = [];
    for (const field of fieldsIn(scope)) {
      if (this.isGiven(field)) continue;
      // The article's symbols may stand at the top level, in place of the object that holds them.
      const inner = field.holds ? fieldsIn(field.holds) : [];
      if (inner.some((symbol) => this.isGiven(symbol))) this.reportMissingSymbols(object, anchor, inner);
      else if (field.required) missing.push(field);
    }
    this.reportAbsent(object, anchor, missing, (field) => field.key);
  }

  private reportMissingSymbols(object: ObjectNode, anchor: Span, fields: readonly Field[]): void {
    if (fields.some((field) => this.excused.has(field))) return;
    const missing = fields.filter((field) => field.required && !this.isGiven(field));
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
      const edits = addProperties(this.tokens, object, [`"${key}": ${exampleOf(field)}`]);
      this.findings.error(anchor, missingField(this.subjectOf(field), { ...field, key }), {
        title: `Add "${key}"`,
        edits,
      });
    }
  }

  private isGiven(field: Field): boolean {
    return this.entries.has(field.path) || this.excused.has(field);
  }
}
