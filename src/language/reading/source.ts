import type { DateReader } from '../../instance/dates';
import type { FamilyIndex } from '../../instance/families';
import { normalise } from '../../instance/keys';
import { formatNamed, type Fault } from '../../instance/rules';
import type { FileFormat } from '../../model/problem';
import { replacing, type Edit, type Findings, type Fix, type Span } from '../diagnostics';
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
export function toFormat(tokens: Tokens, root: ObjectNode, format: FileFormat): Fix {
  const value = formatProperty(root)?.value;
  const title = `Switch to format ${format}: ${value ? 'write' : 'add'} "slk": ${format}`;
  if (value) return replacing(value, String(format), title);
  return { title, edits: [addFirstProperty(tokens, root, `"slk": ${format}`)] };
}

/** Adds a property at the top of a file, though after its format. */
export function addFirstProperty(tokens: Tokens, root: ObjectNode, property: string): Edit {
  const { text } = tokens;
  const first = root.properties.at(0);
  const firstOffset = first?.offset ?? root.end - 1;
  const gap = hasLineBreak(text, root.offset + 1, firstOffset)
    ? lineBreakOf(text) + (indentAt(text, firstOffset) || '  ')
    : ' ';
  const following = first === formatProperty(root) ? root.properties.at(1) : undefined;
  const comma = first && following && tokens.significantAt(first.end);
  // A comment on the format's line stays there.
  const lineEnd =
    comma && comma.end + (/^[ \t]*\/\/.*/.exec(text.slice(comma.end, following.offset))?.[0].length ?? 0);
  const offset = lineEnd ?? root.offset + 1;
  return { offset, end: offset, text: `${gap}${property},` };
}
