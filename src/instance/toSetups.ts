import type { SetupTable } from '../model/setups';
import { quote } from '../text/printable';
import { describeValue, raise, unlessFault } from './checkObject';
import { badEntry, noColumns, raggedRow, repeatedFamily, tableOf, type FamilyIndex } from './families';
import { fieldAt, LATEST_FORMAT } from './fields';
import type { Setups } from './instance';
import { numberFault, wrongType } from './rules';

const [ROWS, TIME] = ['setups.from', 'setups.default'].map(fieldAt);

/** For setups whose keys and their types have been checked. */
export function toSetups(
  { default: usual = 0, to, from = {} }: Setups,
  path: string,
  families: FamilyIndex,
): SetupTable {
  const columns = new Set<number>();
  for (const name of (to ?? []).map(String)) {
    const family = unlessFault(families.add(name, `A family of "${path}.to"`));
    if (columns.has(family)) raise(repeatedFamily(`"${path}.to"`, name));
    columns.add(family);
  }
  const rows = Object.entries(from).map(([name, row]): [number, number[]] => {
    const rowPath = `${path}.from.${name}`;
    if (!to) raise(noColumns(`"${path}"`));
    if (!Array.isArray(row))
      raise(wrongType(quote(rowPath), describeValue(row), { ...ROWS, type: 'jobs', example: '[0, 10]' }));
    raise(raggedRow(quote(rowPath), row.length, columns.size));
    const times = Array.from(row, (time, column) => {
      if (time === null || (typeof time === 'number' && time >= 0 && time < Infinity)) return time ?? NaN;
      const subject = quote(`${rowPath}[${column}]`);
      raise(
        typeof time === 'number'
          ? numberFault(subject, time, TIME, LATEST_FORMAT)
          : badEntry(subject, describeValue(time)),
      );
      return NaN;
    });
    return [unlessFault(families.add(name, `A family of "${path}.from"`)), times];
  });
  return tableOf(usual, [...columns], new Map(rows));
}
