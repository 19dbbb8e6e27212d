import type { DateReader } from '../../instance/dates';
import type { FamilyIndex } from '../../instance/families';
import { normalise } from '../../instance/keys';
import { formatNamed, type Fault } from '../../instance/rules';
import type { FileFormat } from '../../model/problem';
import { replacing, type Findings, type Fix, type Span } from '../diagnostics';
import { lineBreakOf } from '../syntax/edits';
import { indentAt } from '../syntax/parser';
import { hasLineBreak, type Tokens } from '../syntax/tokens';
import type { ObjectNode, Property } from '../syntax/tree';

/** What each part of a file is read with. */
export interface Source {
  tokens: Tokens;
  findings: Findings;
  format: FileFormat;
  root: ObjectNode;
  dates: DateReader;
  families: FamilyIndex;
}

/** The fix that switches to the format in which a fault is none, if there is such a format. */
export function formatFixes({ tokens, root }: Source, { needsFormat }: Pick<Fault, 'needsFormat'>): Fix[] {
  return needsFormat ? [toFormat(tokens, root, needsFormat)] : [];
}

function formatProperty(root: ObjectNode): Property | undefined {
  return root.properties.find(({ key }) => normalise(key.name) === 'slk');
}

/** The format that a file names, or else why it cannot be read and where. */
export function formatOf(root: ObjectNode): FileFormat | { fault: Fault; span: Span } {
  const value = formatProperty(root)?.value;
  if (value?.type !== 'number') return 1;
  const format = formatNamed(value.value);
  return typeof format === 'number' ? format : { fault: format, span: value };
}

/** Writes a format into a file: over the one that it names, or else as its first key. */
export function toFormat({ text }: Tokens, root: ObjectNode, format: FileFormat): Fix {
  const value = formatProperty(root)?.value;
  const title = `Switch to format ${format}: ${value ? 'write' : 'add'} "slk": ${format}`;
  if (value) return replacing(value, String(format), title);
  const [offset, first] = [root.offset + 1, root.properties.at(0)?.offset ?? root.end - 1];
  const gap = hasLineBreak(text, offset, first) ? lineBreakOf(text) + (indentAt(text, first) || '  ') : ' ';
  return { title, edits: [{ offset, end: offset, text: `${gap}"slk": ${format},` }] };
}
