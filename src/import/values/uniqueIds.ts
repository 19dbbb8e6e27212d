import { MAINTENANCE } from '../../model/problem';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { Suffixes } from '../../text/suffixes';
import { warning, type Note } from '../imported';

/** The ids of the jobs among which new ones are put. */
export interface Neighbours {
  before: readonly string[];
  after: readonly string[];
}

/** Makes ids unique by numbering the repeats. An id that equals the job's place is left out, as the format does. */
export function uniqueIds(
  given: readonly (string | undefined)[],
  { before, after }: Neighbours = { before: [], after: [] },
): { ids: (string | undefined)[]; notes: Note[] } {
  const placeOf = (job: number): string => String(before.length + job + 1);
  const written = new Set(given);
  const used = new Set([MAINTENANCE, ...before, ...after]);
  const suffixes = new Suffixes((id) => used.has(id) || written.has(id));
  const renamed: [string, string][] = [];
  const ids = given.map((original, job) => {
    const wanted = original ?? placeOf(job);
    let id = wanted;
    if (used.has(id) || (original === undefined && written.has(id))) {
      id = suffixes.next(wanted);
      renamed.push([wanted, id]);
    }
    used.add(id);
    return id === placeOf(job) ? undefined : id;
  });
  if (renamed.length === 0) return { ids, notes: [] };
  const [from, to] = renamed[0].map(quote);
  const message = `Some ids repeat or are taken, so ${formatCount(renamed.length, 'id')} got a number added to be unique: ${from} became ${to}. Another column may give better ones, with --id.`;
  return { ids, notes: [warning(message)] };
}
