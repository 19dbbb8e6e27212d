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
const STEPS_UNORDERED =
  'Each row was taken as a job of its own, and nothing keeps the steps of an order in sequence.';

export const checkIds: Check = ({ jobs: { ids, machines }, rows, columns, roles, choices }) => {
  const { id, machine } = roles;
  if (!id || choices.repeats !== undefined) return [];
  const counts = new Map<string | undefined, number>();
  for (const own of ids) counts.set(own, (counts.get(own) ?? 0) + 1);
  const repeated = ids.filter((own) => own !== undefined && (counts.get(own) ?? 0) > 1);
  if (2 * repeated.length <= ids.length) return [];

  const pairOf = (own: string | undefined, job: number): string =>
    JSON.stringify([own ?? job, machines?.[job]]);
  const hasSteps = columns.some(({ heading }) =>
    /^(?:op|operation|step|stage|vorgang|arbeitsgang)(?:\b|_)/i.test(heading),
  );
  if (machine && machines?.every(Boolean) && new Set(ids.map(pairOf)).size === ids.length) {
    const message = `Most ids have several rows, each on another machine, as ${quote(repeated[0] ?? '')} has.`;
    const candidates = [
      { label: 'They are one job’s times on several machines', choice: { repeats: 'alternatives' } },
      SEPARATE_JOBS,
    ];
    return hasSteps
      ? [warning(`${message} ${STEPS_UNORDERED}`, candidates[0])]
      : [new Question(message, candidates)];
  }
  const spare = spareOf(columns, roles);
  const steps = spare.find((column) => numbersRowsOfIds(column, rows, ids));
  const unique = spare.filter(
    ({ index, isDates, sample }) =>
      !isDates &&
      !sample.some((cell) => /^-?\d+[.,]\d*[1-9]/.test(String(cell))) &&
      new Set(rows.map((row) => shownIn(row, index))).size === rows.length,
  );
  const message = `Most ids in ${id.name} repeat: there are ${formatCount(counts.size)} for ${formatCount(ids.length, 'job')}. Another column has a value of its own for each.`;
  return [
    ...(steps
      ? [
          warning(
            `Most ids have several rows, which ${steps.name} numbers. ${STEPS_UNORDERED} To plan one step alone, give --where.`,
            SEPARATE_JOBS,
          ),
        ]
      : []),
    ...(unique.length > 0 && !choices.isRemembered
      ? [warning(message, ...columnCandidates(unique.slice(0, MOST_OFFERED), 'id'))]
      : []),
  ];
};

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
