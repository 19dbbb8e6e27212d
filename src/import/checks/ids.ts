// Whether the ids tell the jobs apart.

import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { Question, SEPARATE_JOBS } from '../choices';
import { shownIn, type Row } from '../grid';
import { warning } from '../imported';
import { columnCandidates, type Column } from '../table/columns';
import { spareOf } from '../table/roles';
import type { Check } from './outcome';

const MOST_OFFERED = 3;
const FAR_MORE = 10;
const STEPS_UNORDERED =
  'Each row was taken as a job of its own, and nothing keeps the steps of an order in sequence.';

export const checkIds: Check = ({ jobs: { ids, machines }, rows, columns, roles, choices }) => {
  const { id, machine } = roles;
  if (!id || choices.repeats !== undefined) return [];
  const counts = new Map<string | undefined, number>();
  for (const own of ids) counts.set(own, (counts.get(own) ?? 0) + 1);
  const repeated = ids.filter((own) => own !== undefined && (counts.get(own) ?? 0) > 1);
  if (2 * repeated.length <= ids.length) return [];

  if (machine && machines?.every(Boolean) && tellsRowsApart(ids, (job) => machines[job])) {
    const message = `Most ids have several rows, each on another machine, as ${quote(repeated[0] ?? '')} has.`;
    const candidates = [
      { label: 'They are one job’s times on several machines', choice: { repeats: 'alternatives' } },
      SEPARATE_JOBS,
    ];
    return columns.some(isNamedAsStep)
      ? [warning(`${message} ${STEPS_UNORDERED}`, candidates[0])]
      : [new Question(message, candidates)];
  }
  const spare = spareOf(columns, roles);
  const steps =
    spare.find((column) => numbersRowsOfIds(column, rows, ids)) ??
    spare.find(
      (column) => isNamedAsStep(column) && tellsRowsApart(ids, (job) => shownIn(rows[job], column.index)),
    );
  const better = choices.isRemembered ? [] : betterIdsIn(spare, rows, counts.size);
  return [
    ...(steps
      ? [
          warning(
            `Most ids have several rows, which ${steps.name} ${steps.isNumeric ? 'numbers' : 'names'}. ${STEPS_UNORDERED} To plan one step alone, give --where.`,
            SEPARATE_JOBS,
          ),
        ]
      : []),
    ...(better.length > 0
      ? [
          warning(
            `Most ids in ${id.name} repeat: ${formatCount(ids.length, 'job')} share ${formatCount(counts.size, 'id')}. Another column tells them apart better.`,
            ...columnCandidates(better.slice(0, MOST_OFFERED), 'id'),
          ),
        ]
      : []),
  ];
};

function isNamedAsStep({ heading }: Column): boolean {
  return /^(?:op|operation|step|stage|vorgang|arbeitsgang)(?:\b|_)/i.test(heading);
}

/** Whether no two rows share both their id and some other value. */
function tellsRowsApart(ids: readonly (string | undefined)[], valueOf: (job: number) => unknown): boolean {
  return new Set(ids.map((own, job) => JSON.stringify([own ?? job, valueOf(job)]))).size === ids.length;
}

/**
 * The columns with a value of their own for each row, the best first. One with a few repeats counts too where it has far
 * more values than the ids, as order numbers have beside the names of three planners.
 */
function betterIdsIn(spare: readonly Column[], rows: readonly Row[], idCount: number): Column[] {
  return spare
    .filter(
      ({ isDates, sample }) => !isDates && !sample.some((cell) => /^-?\d+[.,]\d*[1-9]/.test(String(cell))),
    )
    .map((column) => ({ column, count: new Set(rows.map((row) => shownIn(row, column.index))).size }))
    .filter(({ count }) => count === rows.length || (2 * count > rows.length && count >= FAR_MORE * idCount))
    .sort((one, other) => other.count - one.count)
    .map(({ column }) => column);
}

/** Whether its whole numbers rise within each id, and start at the same one for all, as 10, 20, 30 do for the steps of orders. */
function numbersRowsOfIds(
  { index }: Column,
  rows: readonly Row[],
  ids: readonly (string | undefined)[],
): boolean {
  const latest = new Map<string | undefined, number>();
  const textOf = (row: Row): string => shownIn(row, index);
  return (
    rows.every((row, job) => {
      const [text, before] = [textOf(row), latest.get(ids[job])];
      latest.set(ids[job], Number(text));
      return /^\d+$/.test(text) && (before === undefined ? text === textOf(rows[0]) : Number(text) > before);
    }) && latest.size > 1
  );
}
