// Whether the ids tell the jobs apart.

import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { Question } from '../choices';
import { shownIn } from '../grid';
import { warning } from '../imported';
import { columnCandidates } from '../table/columns';
import { spareOf } from '../table/roles';
import type { Check } from './outcome';

const MOST_OFFERED = 3;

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
      { label: 'Each row is a job of its own', choice: { repeats: 'jobs' } },
    ];
    return hasSteps
      ? [
          warning(
            `${message} Each row was taken as a job of its own, and nothing keeps the steps of an order in sequence.`,
            candidates[0],
          ),
        ]
      : [new Question(message, candidates)];
  }
  const unique = spareOf(columns, roles).filter(
    ({ index, isDates, sample }) =>
      !isDates &&
      !sample.some((cell) => /^-?\d+[.,]\d*[1-9]/.test(String(cell))) &&
      new Set(rows.map((row) => shownIn(row, index))).size === rows.length,
  );
  const message = `Most ids in ${id.name} repeat: there are ${formatCount(counts.size)} for ${formatCount(ids.length, 'job')}. Another column has a value of its own for each.`;
  return unique.length > 0 && !choices.isRemembered
    ? [warning(message, ...columnCandidates(unique.slice(0, MOST_OFFERED), 'id'))]
    : [];
};
