import { NO_FAMILY } from '../../../model/problem';
import type { SetupTimes } from '../../../model/setups';
import type { Shop } from '../shop';

const MOST_WORK = 5e6;

/**
 * No schedule spends less time on setups. Why it holds: each family is changed to at least once, either from another
 * family that has jobs, or as a machine's first. Only as many families as there are machines can come first. No
 * triangle inequality is needed, since each of those changes is taken at the least entry of its column.
 */
export function leastSetupTime(shop: Shop): number {
  const { jobCount, machines, problem } = shop;
  if (!shop.hasSetups || jobCount * machines.length > MOST_WORK) return 0;
  const familyCount = problem.families?.names.length ?? 0;
  // A job that has no family is one by itself.
  const groupOf = (job: number): number =>
    shop.familyOf(job) === NO_FAMILY ? familyCount + job : shop.familyOf(job);
  const groups = new Set(Array.from({ length: jobCount }, (_, job) => groupOf(job)));
  const afterAnother = new Float64Array(familyCount + jobCount).fill(Infinity);
  const asFirst = afterAnother.slice();
  const columns = new Map<SetupTimes, Column[]>();
  shop.rules.forEach(({ setups }, machine) => {
    if (setups && !columns.has(setups)) columns.set(setups, columnsOf(setups, groups));
    for (let job = 0; job < jobCount; job++) {
      if (!shop.mayRun(job, machine)) continue;
      const group = groupOf(job);
      const { least = Infinity, entries = 0 } = (setups && columns.get(setups)?.[group]) ?? {};
      const withoutEntry = entries < groups.size - 1 ? (setups?.withoutEntry(job) ?? 0) : Infinity;
      afterAnother[group] = Math.min(afterAnother[group], least, withoutEntry);
      asFirst[group] = Math.min(
        asFirst[group],
        shop.setupFor(job, machine, machines[machine].family ?? NO_FAMILY),
      );
    }
  });
  if (groups.size === 1) return asFirst[groupOf(0)];
  const savings = Float64Array.from(groups, (group) =>
    Math.max(0, afterAnother[group] - asFirst[group]),
  ).sort();
  const saved = savings.subarray(-machines.length).reduce((sum, saving) => sum + saving, 0);
  const all = [...groups].reduce((sum, group) => sum + afterAnother[group], 0);
  return Math.max(0, all * (1 - 1e-12) - saved);
}

/** Of the entries that lead to a family from the other families with jobs: the least, and their number. */
interface Column {
  least: number;
  entries: number;
}

function columnsOf({ table: { from, to, times } }: SetupTimes, used: ReadonlySet<number>): Column[] {
  const columns: Column[] = [];
  from.forEach((source, row) => {
    if (!used.has(source)) return;
    to.forEach((target, column) => {
      const time = times[row * to.length + column];
      if (source === target || !(time >= 0)) return;
      const own = (columns[target] ??= { least: Infinity, entries: 0 });
      own.least = Math.min(own.least, time);
      own.entries++;
    });
  });
  return columns;
}
