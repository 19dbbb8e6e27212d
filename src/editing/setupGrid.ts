import type { SlkDocument } from '../language/reading/document';
import { idNodesIn } from '../language/reading/values';
import { textOf, type ListNode } from '../language/syntax/tree';
import { writtenSetupsOf } from './setupTables';

/** Nobody reads a larger table by eye, and padding would multiply the size of its file. */
const MOST_PADDED = 10_000;
const TAB_WIDTH = 4;

/** One line of a setup table. */
export interface GridLine {
  /** The spaces between its key and its bracket. */
  lead: string;
  widths: readonly number[];
}

/** How the setup tables are laid out, by the offsets of their brackets. */
export interface Grids {
  lines: Map<number, GridLine>;
  /** The objects that give each member a line. */
  tall: Set<number>;
}

/** Sets each column's times under its family. */
export function gridsOf(document: SlkDocument, indent: string): Grids {
  const { text, tokens } = document;
  const grids: Grids = { lines: new Map(), tall: new Set() };
  for (const { object, to, from } of writtenSetupsOf(document)) {
    const toKey = object.properties.find(({ value }) => value === to)?.key;
    if (!to || !toKey || !from || from.properties.length === 0) continue;
    grids.tall.add(object.offset).add(from.offset);
    const rowIndent = indent === '\t' ? TAB_WIDTH : indent.length;
    const lines: { list: ListNode; keyEnd: number }[] = [{ list: to, keyEnd: toKey.end - toKey.offset }];
    for (const { key, value } of from.properties)
      if (value?.type === 'list') lines.push({ list: value, keyEnd: rowIndent + key.end - key.offset });
    const widths: number[] = [];
    for (const { list } of lines.length * to.items.count <= MOST_PADDED ? lines : [])
      idNodesIn(tokens, list).forEach(
        (item, column) => (widths[column] = Math.max(widths[column] ?? 0, textOf(text, item).length)),
      );
    const longest = Math.max(...lines.map(({ keyEnd }) => keyEnd));
    for (const { list, keyEnd } of lines)
      grids.lines.set(list.offset, { lead: ' '.repeat(longest - keyEnd), widths });
  }
  return grids;
}
