import { MAX_BYTES, MAX_MEGABYTES } from '../../instance/limits';
import { STARTER_MARK, starterValues } from '../../instance/starterValues';
import { readDocument, type SlkDocument } from '../../language/reading/document';
import { addProperties, applyEdits, listText, removal } from '../../language/syntax/edits';
import { InputError } from '../../model/errors';
import type { Jobs } from '../../model/problem';
import { formatValue } from '../../text/format';
import { printable } from '../../text/printable';
import type { Imported, Note, TextChange } from '../imported';

const SAMPLE_JOBS: Jobs = {
  times: Float64Array.of(25, 62, 9, 40, 81, 19),
  ids: ['bracket', 'housing', 'washer', 'shaft', 'frame', 'lever'],
};

export function jobLiterals({ times, ids }: Jobs): string[] {
  return Array.from(times, (time, job) =>
    ids[job] === undefined ? String(time) : `{ "id": ${JSON.stringify(ids[job])}, "time": ${time} }`,
  );
}

/** A commented instance that solves as it stands. */
export function starterInstance(jobs: Jobs = SAMPLE_JOBS, notes: readonly Note[] = []): string {
  const values = starterValues(jobs);
  const marked = (path: string, comma = ','): string =>
    `${formatValue(values[path])}${comma} // ${STARTER_MARK} ${formatValue(values[path])}`;
  const heading = notes.map(({ message }) => `// ${printable(message)}\n`).join('');
  return `${heading}// Replace each starter value with your own. Hover over a key to see what it means.
{
  // Each job's time on a machine with no wear.
  "jobs": ${listText('  ', 2, jobLiterals(jobs))},

  // A job takes longer by this share of the running time since the last maintenance.
  "deterioration": ${marked('deterioration')}

  // Remove this if the machine is never maintained.
  "maintenance": {
    "baseTime": ${marked('maintenance.baseTime')}: its length on a machine with no wear
    "deterioration": ${marked('maintenance.deterioration')}: it takes longer by this share of the running time
    "maxCount": ${marked('maintenance.maxCount', '')}: the most maintenances allowed
  },

  // What a unit of time costs, for each job.
  "costs": {
    "earliness": ${marked('costs.earliness')}: ending before the due window
    "tardiness": ${marked('costs.tardiness')}: ending after it
    "windowStart": ${marked('costs.windowStart')}: promising a later window
    "windowSize": ${marked('costs.windowSize', '')}: promising a wider window
  }
}
`;
}

/** The edits that put other jobs into an instance. Its plan goes, since that names the old jobs. */
export function replaceJobs(document: SlkDocument, jobs: Jobs): TextChange {
  const { text, tokens, root, entries } = document;
  if (!root || !document.isWellFormed) {
    throw new InputError(
      'bad-base',
      `The instance to take the other values from has a mistake in line ${document.diagnostics[0].line}. ${document.diagnostics[0].message}`,
    );
  }
  const old = entries.get('jobs')?.property.value;
  const list = listText(text, old?.offset ?? root.properties[0]?.offset ?? 0, jobLiterals(jobs));
  const edits = old
    ? [{ offset: old.offset, end: old.end, text: list }]
    : addProperties(tokens, root, [`"jobs": ${list}`]);
  const plan = entries.get('plan')?.property;
  const dropsPlan = plan !== undefined && old !== undefined;
  const { dues, weights, allowedOn } = document.jobs ?? {};
  const messages = [
    dropsPlan && 'Left out the plan, which was for the old jobs.',
    (dues ?? weights ?? allowedOn) !== undefined &&
      'The old jobs had due dates, weights or machines, and the new ones have only times. Add what they need.',
  ];
  return {
    edits: dropsPlan ? [...edits, removal(tokens, plan)] : edits,
    notes: messages
      .filter((message) => message !== false)
      .map((message) => ({ severity: 'warning', message })),
  };
}

/** An instance with imported jobs, and everything else from the text of another. */
export function instanceLike(baseText: string, { jobs, notes }: Imported): { text: string; notes: Note[] } {
  const replaced = replaceJobs(readDocument(baseText), jobs);
  return { text: applyEdits(baseText, replaced.edits), notes: [...notes, ...replaced.notes] };
}

/** Short cells can make a long instance, which could then not be opened. */
export function refuseIfTooLarge(text: string): void {
  if (new Blob([text]).size <= MAX_BYTES) return;
  throw new InputError(
    'limit',
    `The instance would be over the limit of ${MAX_MEGABYTES} MB. Import fewer jobs, or shorten their ids.`,
  );
}
