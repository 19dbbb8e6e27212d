// Holds the jobs' families against those of a table of setups.

import { idOf } from '../../model/problem';
import { formatCount, formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { Question } from '../choices';
import { warning, type Note, type Orders, type SetupTimes } from '../imported';
import { columnCandidates, type Column } from '../table/columns';
import { keyOf } from './secondTable';

/**
 * The jobs with the table, and with their families as the table spells them. A job with no family is one of its own.
 * @param spare The columns that could be the families.
 */
export function withSetupTable(
  jobs: Orders,
  table: SetupTimes,
  { name, spare, notes }: { name: string; spare: readonly Column[]; notes: Note[] },
): Orders {
  const spellings = new Map(table.families.map((family) => [keyOf(family), family]));
  const names = Array.from(jobs.times, (_, job) => jobs.families?.[job] ?? idOf(jobs, job));
  const spelt = new Map([...new Set(names)].map((family) => [family, spellings.get(keyOf(family))]));
  const lacking = [...spelt.keys()].filter((family) => spelt.get(family) === undefined);
  if (lacking.length === spelt.size) {
    const fitting = spare.filter(({ sample }) => sample.some((cell) => spellings.has(keyOf(String(cell)))));
    const remedy =
      fitting.length > 0 ? '' : ' Name the column of families with --family, and spell them alike in both.';
    throw new Question(
      `No job has a family of ${name}, such as ${quote(table.families[0])}.${remedy}`,
      columnCandidates(fitting, 'family'),
    );
  }
  if (lacking.length > 0)
    notes.push(
      warning(
        `There is no row for ${formatList(lacking.map(quote))} in ${name}, so only a job’s own setup or the default counts there. Add what is lacking.`,
      ),
    );
  const families = names.map((family, job) => {
    const spelling = spelt.get(family) ?? family;
    return jobs.families?.[job] === undefined && spelling === family ? undefined : spelling;
  });
  const gap = firstGap(table, new Set(spelt.values()));
  if (gap)
    notes.push(
      warning(
        `There is no time from ${quote(gap.from)} to ${quote(gap.to)}${gap.others > 0 ? `, or for ${formatCount(gap.others, 'other pair')},` : ''} in ${name}, so only a job’s own setup or the default counts there. Add what is lacking, or 0.`,
      ),
    );
  return { ...jobs, families, setupTable: table };
}

interface Gap {
  from: string;
  to: string;
  /** How many more there are. */
  others: number;
}

/** Of the changes between the jobs' families, those that the table leaves open. They would cost nothing, and draw the search. */
function firstGap({ families, rows }: SetupTimes, used: ReadonlySet<string | undefined>): Gap | undefined {
  const places = families.flatMap((family, place) => (used.has(family) ? place : []));
  let gap: Gap | undefined;
  for (const from of places)
    for (const to of places) {
      if (from === to || rows[from][to] !== null) continue;
      if (gap) gap.others++;
      else gap = { from: families[from], to: families[to], others: 0 };
    }
  return gap;
}
