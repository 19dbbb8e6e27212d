import type { DateReader } from '../../instance/dates';
import { LATEST_FORMAT } from '../../instance/fields';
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
  toLatestFormat: Fix;
  dates: DateReader;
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

/** Writes the latest format into a file of format 1, as its first key. */
export function toLatestFormat({ text }: Tokens, root: ObjectNode): Fix {
  const title = `Switch to format ${LATEST_FORMAT}: add "slk": ${LATEST_FORMAT}`;
  const value = formatProperty(root)?.value;
  if (value) return replacing(value, String(LATEST_FORMAT), title);
  const [offset, first] = [root.offset + 1, root.properties.at(0)?.offset ?? root.end - 1];
  const gap = hasLineBreak(text, offset, first) ? lineBreakOf(text) + (indentAt(text, first) || '  ') : ' ';
  return { title, edits: [{ offset, end: offset, text: `${gap}"slk": ${LATEST_FORMAT},` }] };
}
