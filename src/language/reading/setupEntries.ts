import { badEntry, noColumns, raggedRow, repeatedFamily, tableOf } from '../../instance/families';
import { fieldAt } from '../../instance/fields';
import type { SetupTable } from '../../model/setups';
import { capitalised, formatCount } from '../../text/format';
import { quote, shorten } from '../../text/printable';
import type { Fix } from '../diagnostics';
import { itemAt } from '../syntax/parser';
import { textOf, type ListNode, type Node, type Property } from '../syntax/tree';
import { valueAt, type Entries } from './entries';
import type { Source } from './source';
import { ValueReader } from './values';

const [DEFAULT, TO, FROM, FAMILY] = ['setups.default', 'setups.to', 'setups.from', 'jobs[].family'].map(
  fieldAt,
);

/**
 * Reads the setups among the entries of the instance, or of a machine.
 * @param owner What a message calls them.
 */
export function readSetups(source: Source, entries: Entries, owner: string): SetupTable {
  const values = new ValueReader(source);
  const [usual, to, from] = [DEFAULT, TO, FROM].map(({ path }) => valueAt(entries, path));
  const columns = to && readColumns(source, to, `"to" of ${owner}`);
  const rows = new Map<number, Float64Array>();
  if (from && from.type !== 'object') values.mismatch(from, FROM, `"from" of ${owner}`);
  const properties = from?.type === 'object' ? from.properties : [];
  const fromKey = entries.get(FROM.path)?.property.key;
  if (fromKey && !to && properties.length > 0) {
    const text = `"to": [${properties.map(({ key }) => JSON.stringify(key.name)).join(', ')}], `;
    const fix = {
      title: 'Add "to", in the order of the rows',
      edits: [{ offset: fromKey.offset, end: fromKey.offset, text }],
    };
    source.findings.error(fromKey, noColumns(capitalised(owner)), fix);
  }
  for (const property of properties) {
    const { key } = property;
    const family = values.family(key, FAMILY, `A family in "from" of ${owner}`);
    if (family !== undefined && rows.has(family))
      source.findings.error(key, repeatedFamily(`"from" of ${owner}`, key.name));
    const row = columns && readRow(source, property, columns, owner);
    if (family !== undefined && row) rows.set(family, row);
  }
  return tableOf((usual && values.number(usual, DEFAULT, `"default" of ${owner}`)) ?? 0, columns ?? [], rows);
}

/** It gives nothing where a column has a fault, since the rows cannot be judged then. */
function readColumns(source: Source, node: Node, subject: string): number[] | undefined {
  const values = new ValueReader(source);
  const seen = new Set<number>();
  const columns = values.items(node, TO, subject)?.map((item) => {
    const family = values.family(item, FAMILY, `A family in ${subject}`);
    if (family !== undefined && seen.has(family))
      source.findings.error(item, repeatedFamily(subject, source.families.names[family]));
    if (family !== undefined) seen.add(family);
    return family;
  });
  return columns?.every((family) => family !== undefined) ? columns : undefined;
}

function readRow(
  source: Source,
  { key, value }: Property,
  columns: number[],
  owner: string,
): Float64Array | undefined {
  const { tokens, findings, families } = source;
  const values = new ValueReader(source);
  const subject = `Row ${quote(key.name)} of ${owner}`;
  if (value?.type !== 'list')
    return value && values.mismatch(value, { ...FROM, type: 'jobs', example: '[0, 10]' }, subject);
  const { items } = value;
  const ragged = raggedRow(subject, items.count, columns.length);
  if (ragged) {
    findings.error(value, ragged, ...(findings.isFull ? [] : [evenOut(source, value, columns.length)]));
    return undefined;
  }
  return items.values.slice(0, items.count).map((time, column) => {
    if (time < Infinity && items.labels[column] === undefined) return time;
    if (tokens.text.startsWith('null', items.starts[column])) return NaN;
    const item = itemAt(tokens, value, column);
    const entry = `The setup from ${quote(key.name)} to ${quote(families.names[columns[column]])}`;
    if (item.type === 'number' || item.type === 'string') return values.number(item, DEFAULT, entry) ?? NaN;
    const written = textOf(tokens.text, item);
    if (item.type !== 'broken' && written !== 'null') findings.error(item, badEntry(entry, shorten(written)));
    return NaN;
  });
}

/** Makes a row as long as the table is wide. */
function evenOut({ tokens }: Source, row: ListNode, width: number): Fix {
  const { count } = row.items;
  const endOf = (items: number): number => (items > 0 ? itemAt(tokens, row, items - 1).end : row.offset + 1);
  if (count > width)
    return {
      title: `Remove the last ${formatCount(count - width, 'time')}`,
      edits: [{ offset: endOf(width), end: endOf(count), text: '' }],
    };
  const text = ', null'.repeat(width - count).slice(count > 0 ? 0 : 2);
  return { title: 'Fill the row up with null', edits: [{ offset: endOf(count), end: endOf(count), text }] };
}
