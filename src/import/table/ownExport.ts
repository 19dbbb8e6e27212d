// A schedule that `slk solve` wrote. Its durations include wear, and it may list each job twice.

import { MAINTENANCE } from '../../model/problem';
import type { Row } from '../grid';
import type { Meaning, Role } from '../headings';

const INPUTS: Record<string, Role | undefined> = {
  job: 'id',
  id: 'id',
  baseTime: 'time',
  due: 'due',
  weight: 'weight',
  machine: 'machine',
};

function isOwnExport(headings: readonly string[]): boolean {
  return ['baseTime', 'duration', 'windowStart'].every((heading) => headings.includes(heading));
}

export function ownExportMeaning(headings: readonly string[], heading: string): Meaning | undefined {
  if (!isOwnExport(headings)) return undefined;
  return {
    role: Object.hasOwn(INPUTS, heading) ? (INPUTS[heading] ?? 'other') : 'other',
    strength: 'explicit',
  };
}

/** Why a row of such a file is no job. Nothing for any other file. */
export function ownExportReasons(
  headings: readonly string[],
  [first]: readonly Row[],
): ((row: Row) => string | undefined) | undefined {
  const [schedule, kind] = ['schedule', 'kind'].map((heading) => headings.indexOf(heading));
  if (!isOwnExport(headings) || schedule < 0 || kind < 0) return undefined;
  return ({ cells }) =>
    cells[schedule] !== first.cells[schedule]
      ? 'a second schedule of the same jobs'
      : cells[kind] === MAINTENANCE
        ? 'a maintenance'
        : undefined;
}
