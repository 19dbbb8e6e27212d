import { isFault } from '../../instance/dates';
import { choicesIn, formatNeeded, type Field } from '../../instance/fields';
import { normalise } from '../../instance/keys';
import { idFault, numberFault, unlessLater, wrongType, type Fault } from '../../instance/rules';
import { editDistance } from '../../text/editDistance';
import { formatList } from '../../text/format';
import { meaningsOf } from '../../text/numberSpellings';
import { quote, shorten } from '../../text/printable';
import { replacing, type Findings, type Fix, type Span } from '../diagnostics';
import { itemAt, LimitPassed } from '../syntax/parser';
import type { Tokens } from '../syntax/tokens';
import { textOf, type Node, type Property } from '../syntax/tree';
import { formatFixes, type Source } from './source';

/** Reads single values, and reports those that do not suit their field. `subject` names the value. */
export class ValueReader {
  private readonly text: string;
  private readonly findings: Findings;

  constructor(private readonly source: Source) {
    this.text = source.tokens.text;
    this.findings = source.findings;
  }

  number(node: Node, field: Field, subject: string): number | undefined {
    const value =
      node.type === 'number'
        ? node.value
        : node.type === 'string'
          ? this.quoted(node, field, subject)
          : this.mismatch(node, field, subject);
    if (value === undefined) return undefined;
    const fault = numberFault(subject, value, field, this.source.format, this.written(node));
    if (fault) {
      this.findings.error(node, fault, ...formatFixes(this.source, fault));
      return undefined;
    }
    if (node.type === 'string') {
      const message = `${subject} is ${this.written(node)}, in quotes. It is read as ${value}; write it so.`;
      this.findings.warn(node, { code: 'quoted-number', message }, replacing(node, String(value)));
    }
    return value + 0;
  }

  /** A number, or a date by way of `readDate`. */
  moment<Read>(
    node: Node,
    field: Field,
    subject: string,
    readDate: (text: string, subject: string) => Read | Fault,
  ): Read | number | undefined {
    if (node.type !== 'string' || meaningsOf(node.value).length > 0) return this.number(node, field, subject);
    const read = readDate(node.value, subject);
    if (!isFault(read)) return read;
    this.findings.error(node, read);
    return undefined;
  }

  /** Texts by name. A number counts as it is written. */
  info(node: Node, field: Field, subject: string): [name: string, text: string][] | undefined {
    if (node.type !== 'object') return this.mismatch(node, field, subject);
    const texts = new Map<string, string>();
    for (const { key, value } of node.properties) {
      const message = `${subject} has ${quote(key.name)} twice. Keep one of them.`;
      if (texts.has(key.name)) this.findings.error(key, { code: 'repeated-key', message });
      if (value?.type === 'string' || value?.type === 'number')
        texts.set(key.name, value.type === 'string' ? value.value : textOf(this.text, value));
      else if (value)
        this.mismatch(
          value,
          { ...field, type: 'text', example: '"North"' },
          `${subject} has ${quote(key.name)}, which`,
        );
    }
    return [...texts];
  }

  string(node: Node, field: Field, subject: string): string | undefined {
    if (node.type === 'string') return node.value;
    const fixes = node.type === 'number' ? [replacing(node, `"${textOf(this.text, node)}"`)] : [];
    return this.mismatch(node, field, subject, fixes);
  }

  choice(node: Node, field: Field, subject: string): string | undefined {
    const { format } = this.source;
    const choices = choicesIn(field, format);
    const word = node.type === 'string' ? normalise(node.value) : '';
    if (choices.includes(word)) return word;
    if (formatNeeded(field, word, format)) {
      const fault = unlessLater(wrongType(subject, this.written(node), field, format), field, word, format);
      this.findings.error(node, fault, ...formatFixes(this.source, fault));
      return undefined;
    }
    const near = choices.filter((choice) => editDistance(word, choice, 2) <= 2);
    return this.mismatch(
      node,
      field,
      subject,
      (near.length > 0 ? near : choices).map((choice) => replacing(node, `"${choice}"`)),
    );
  }

  id(node: Node, field: Field, subject: string): string | undefined {
    return idIn(this.text, node) ?? this.mismatch(node, field, subject);
  }

  /** An id where it is defined. */
  ownId(node: Node, field: Field, subject: string): string | undefined {
    const id = this.id(node, field, subject);
    const fault = id === undefined ? undefined : idFault(subject, id);
    if (fault) this.findings.error(node, fault);
    return fault ? undefined : id;
  }

  /** A family's index, from a value or from the name of a key. */
  family(node: Node | Property['key'], field: Field, subject: string): number | undefined {
    const name = 'name' in node ? node.name : this.id(node, field, subject);
    const family = name === undefined ? undefined : this.source.families.add(name, subject);
    if (!isFault(family)) return family;
    if (family.code === 'limit') throw new LimitPassed(node, family.message);
    this.findings.error(node, family);
    return undefined;
  }

  /** The items of a value that must be a list. */
  items(node: Node, field: Field, subject = `"${field.key}"`): Node[] | undefined {
    if (node.type === 'list') return idNodesIn(this.source.tokens, node);
    return this.mismatch(node, field, subject, [
      replacing(node, `[${textOf(this.text, node)}]`, 'Make it a list'),
    ]);
  }

  mismatch(node: Node, field: Field, subject: string, fixes: Fix[] = []): undefined {
    if (node.type === 'broken') return;
    const found = node.type === 'object' ? 'an object' : node.type === 'list' ? 'a list' : this.written(node);
    this.findings.error(node, wrongType(subject, found, field, this.source.format), ...fixes);
  }

  private quoted(node: Node & { value: string }, field: Field, subject: string): number | undefined {
    const meanings = meaningsOf(node.value);
    if (meanings.length === 0) return this.mismatch(node, field, subject);
    if (meanings.length === 1) return meanings[0];
    const options = meanings.map(String);
    const message = `${subject} is ${quote(node.value)}, which is ambiguous: its comma may mark decimals or thousands. Write ${formatList(options, 'or')}.`;
    this.findings.error(
      node,
      { code: 'ambiguous-number', message },
      ...options.map((option) => replacing(node, option)),
    );
    return undefined;
  }

  private written(span: Span): string {
    return shorten(textOf(this.text, span));
  }
}

/** A value that is one id or a list of ids, as its items. */
export function idNodesIn(tokens: Tokens, node: Node): Node[] {
  return node.type === 'list'
    ? Array.from({ length: node.items.count }, (_, item) => itemAt(tokens, node, item))
    : [node];
}

/** The id that a node stands for. A long whole number keeps all its digits. */
export function idIn(text: string, node: Node): string | undefined {
  if (node.type === 'string') return node.value;
  if (node.type !== 'number' || !Number.isFinite(node.value)) return undefined;
  return node.value > Number.MAX_SAFE_INTEGER ? textOf(text, node) : String(node.value);
}
