// Whether the machines are machines, and not a rate or a serial number.

import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { shareOf } from '../cells';
import { Question } from '../choices';
import { shownIn } from '../grid';
import { warning } from '../imported';
import { columnCandidates, SAMPLED_ENTRIES, type Column } from '../table/columns';
import { withoutRole } from '../table/extras';
import { freeOf } from '../table/roles';
import { AFTER_TIME, simplify } from '../vocabulary';
import type { Check, Outcome } from './outcome';

const FEWEST_JOBS = 5;
const NEARLY_ALL = 0.8;
const MOST_OFFERED = 4;
/** Beside a word for a machine, these leave it the machine's name. */
const OF_A_NAME =
  /^(?:id|ids|no|nr|num|number|nummer|code|name|assigned|eligible|allowed|work|cent\w+|de|\d+)$/;

export const checkMachines: Check = (outcome) => {
  const { jobs, roles, choices } = outcome;
  const { machine: column } = roles;
  if (!column || !jobs.machines) return [];
  const names = [...new Set(jobs.machines.flatMap((own) => own ?? []))];
  const count = new Set(jobs.ids.map((id, job) => id ?? job)).size;
  const areNumbers = shareOf(names, (name) => /^\d+(?:\.\d+)?$/.test(name)) > NEARLY_ALL;
  // A comma parts two machines, so a decimal comma shows only in the cell.
  const decimal = areNumbers
    ? column.sample.map(String).find((cell) => /^\d+\.\d*[1-9]\d*$|^(?:0,\d+|\d+,0\d+)$/.test(cell))
    : undefined;
  const areMany = count >= FEWEST_JOBS && names.length >= NEARLY_ALL * count;
  const isAmount = areNumbers && hasOtherWords(column) && isSpread(names.map(Number));
  if (decimal === undefined && !areMany && !isAmount) return [];

  const sign =
    decimal !== undefined
      ? `${quote(decimal)} is a decimal`
      : areMany
        ? `they make ${formatCount(names.length, 'machine')} for ${formatCount(count, 'job')}`
        : `${quote(names[0])} and the others look like amounts`;
  const message = `The values of ${column.name} may be no machines: ${sign}.`;
  const others = columnCandidates(groupingColumns(outcome).slice(0, MOST_OFFERED), 'machine');
  const without = withoutRole('Do without machines', 'machine', column, choices);
  if (choices.machine === undefined && (isAmount || (decimal !== undefined && hasOtherWords(column))))
    return [
      new Question(message, [
        without,
        ...others,
        { label: 'They are machines', choice: { machine: String(column.number) } },
      ]),
    ];
  return choices.isRemembered ? [] : [warning(message, without, ...others)];
};

/** "Machine output" has, and "Machine no" has not. */
function hasOtherWords({ heading }: Column): boolean {
  return simplify(heading)
    .split(' ')
    .some((word) => !OF_A_NAME.test(word) && !AFTER_TIME.machine.some((pattern) => pattern.test(word)));
}

/** Machines are counted from 1, or have numbers of one length. Rates of 45, 120 and 300 are neither. */
function isSpread(numbers: readonly number[]): boolean {
  const lengths = new Set(numbers.map((number) => String(Math.floor(number)).length));
  return lengths.size > 1 && numbers.some((number) => number > 3 * numbers.length + 10);
}

/** Texts that put the jobs into a few groups, as machines do. Those that are named so come first. */
function groupingColumns({ columns, roles, rows }: Outcome): Column[] {
  const some = rows.slice(0, SAMPLED_ENTRIES);
  return freeOf(columns, roles)
    .filter((column) => {
      const groups = new Set(some.map((row) => shownIn(row, column.index))).size;
      return !column.isNumeric && !column.isDates && groups > 1 && groups <= Math.max(2, some.length / 2);
    })
    .sort((one, other) => Number(other.role === 'machine') - Number(one.role === 'machine'));
}
