// Lists that have a column for each machine.

import { isEmpty } from '../cells';
import type { Cell } from '../grid';
import { NO, simplify, TIME_WORD, YES } from '../vocabulary';
import { unitNamed } from '../../text/timeUnits';
import type { Column } from './columns';

/** Nothing where the cell is neither a tick nor the lack of one. */
export function tickIn(cell: Cell | undefined): boolean | undefined {
  if (isEmpty(cell)) return false;
  const text = String(cell).replace(/[.,]0+$/, '');
  const word = /^[✓✔☑✅●•×+]/.test(text) ? 'x' : /^[✗✘☐❌]/.test(text) ? 'no' : simplify(text);
  return YES.test(word) ? true : NO.test(word) ? false : undefined;
}

/** "M1" and "Machine A" are named as machines. */
function isNamedAsMachine({ role, heading }: Column): boolean {
  return role === 'machine' || /^(?:m|mc|mach|line)[ _-]?\d+$/i.test(heading);
}

/** Columns that hold nothing but ticks. Their headings say whether they are machines, or could be "Rush" and "Paid". */
export function tickColumnsIn(
  free: readonly Column[],
): { columns: Column[]; areMachines: boolean } | undefined {
  const ticked = free.filter(
    ({ heading, sample }) => heading !== '' && sample.every((cell) => tickIn(cell) !== undefined),
  );
  const named = ticked.filter(isNamedAsMachine);
  if (named.length > 1) return { columns: named, areMachines: true };
  const columns = ticked.filter(({ index }) => ticked.some((other) => Math.abs(other.index - index) === 1));
  // Columns of nothing but 0 are amounts that have not begun, such as "Made" and "Scrap".
  const hasTicks = columns.some(({ sample }) => sample.some(tickIn));
  return hasTicks ? { columns, areMachines: false } : undefined;
}

/** Columns of amounts that are numbered as machines are: "Lathe 1" and "Mill B", but not "Item OV" and "Rate (h)". */
export function timeColumnsIn(free: readonly Column[]): Column[] {
  const amounts = free.filter(({ isNumeric, heading }) => isNumeric && heading !== '');
  const named = amounts.filter(isNamedAsMachine);
  const numbered = amounts.filter((column) => /^\p{L}.*(?:\d|[ _-][A-Z]\b)/u.test(machineNameOf(column)));
  return [named, numbered].find((columns) => columns.length > 1) ?? [];
}

/** "Time on Press A (min)" is Press A. */
export function machineNameOf({ heading, number }: Column): string {
  const words = heading
    .replace(/\s*[([]([^()[\]]*)[)\]]/g, (aside, word: string) => (unitNamed(word) ? '' : aside))
    .split(/(?<=[\s_])/);
  const isAboutTime = (word: string): boolean =>
    TIME_WORD.test(simplify(word)) || /^(?:duration|min)$/.test(simplify(word));
  const name = words.filter((word) => !isAboutTime(word)).join('');
  const bare = words.some(isAboutTime) ? name.replace(/^(?:on|auf|sur|en)[\s_]+|[\s_]+$/gi, '') : name;
  return bare.replace(/\s+/g, ' ').trim() || heading || `machine ${number}`;
}
