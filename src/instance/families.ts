// Families and setup tables, checked once for files and for library calls. Each fault's message begins with its subject.

import { idOf, NO_FAMILY, type Families, type Jobs } from '../model/problem';
import type { SetupTable } from '../model/setups';
import { formatCount } from '../text/format';
import { quote } from '../text/printable';
import { MAX_FAMILIES } from './limits';
import type { Fault } from './rules';

/** Numbers the families in the order in which they are met. */
export class FamilyIndex {
  readonly names: string[] = [];
  private readonly byName = new Map<string, number>();

  find(name: string): number | undefined {
    return this.byName.get(name);
  }

  add(name: string, subject = ''): number | Fault {
    const known = this.byName.get(name);
    if (known !== undefined) return known;
    if (name.trim() === '')
      return { code: 'bad-family', message: `${subject} is empty. Write a name, such as "white".` };
    if (this.names.length === MAX_FAMILIES)
      return {
        code: 'limit',
        message: `${subject} is ${quote(name)}, which makes more than ${formatCount(MAX_FAMILIES)} families, and that is the limit. Merge some, or leave "family" out where a job is the only one of its kind.`,
      };
    this.byName.set(name, this.names.length);
    return this.names.push(name) - 1;
  }

  /** @param given By job: the family that it names, or `NO_FAMILY`. */
  ofJobs(jobs: Jobs, given: Int32Array | undefined): Families | undefined {
    if (this.names.length === 0) return undefined;
    const named = given ?? new Int32Array(jobs.times.length).fill(NO_FAMILY);
    return {
      names: this.names,
      ofJob: named.map((family, job) =>
        family === NO_FAMILY ? (this.find(idOf(jobs, job)) ?? NO_FAMILY) : family,
      ),
      isGiven: Uint8Array.from(named, (family) => Number(family !== NO_FAMILY)),
    };
  }
}

export function repeatedFamily(subject: string, name: string): Fault {
  return { code: 'repeated-family', message: `${subject} has ${quote(name)} twice. Keep one of them.` };
}

export function noColumns(subject: string): Fault {
  return {
    code: 'missing-key',
    message: `${subject} has rows in "from", but no "to". Add "to", with the families of the columns in their order.`,
  };
}

export function raggedRow(subject: string, length: number, columns: number): Fault | undefined {
  if (length === columns) return undefined;
  return {
    code: 'ragged-table',
    message: `${subject} has ${formatCount(length, 'time')}, but "to" has ${formatCount(columns, 'column')}. Write one time for each, or null where the default applies.`,
  };
}

export function badEntry(subject: string, found: string): Fault {
  return {
    code: 'wrong-type',
    message: `${subject} is ${found}. Write a time, such as 10, or null where the default applies.`,
  };
}

/** @param rows By family: a time for each column, with NaN for null. */
export function tableOf(
  usual: number,
  to: readonly number[],
  rows: ReadonlyMap<number, ArrayLike<number>>,
): SetupTable {
  const times = new Float64Array(rows.size * to.length);
  [...rows.values()].forEach((row, index) => times.set(row, index * to.length));
  return { default: usual, from: [...rows.keys()], to, times };
}
