import { STARTER_MARK, starterValues } from '../../instance/starterValues';
import { listText } from '../../language/syntax/edits';
import { formatValue } from '../../text/format';
import { printable } from '../../text/printable';
import type { Orders } from '../imported';
import { jobLiterals, machinesLiteral, refuseIfTooLarge, setupsLiteral } from './jobLiterals';
import type { Settled } from './settle';

const A_SHIFT = '{ "days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "from": "06:00", "to": "14:00" }';
const SAMPLE_JOBS: Orders = {
  times: Float64Array.of(25, 62, 9, 40, 81, 19),
  ids: ['bracket', 'housing', 'washer', 'shaft', 'frame', 'lever'],
};

/**
 * An instance that solves as it stands.
 * @param remarks They stand in the list of jobs, so that they go when the next list replaces it.
 */
export function newInstance(settled: Settled, remarks: readonly string[] = []): string {
  const { jobs, format } = settled;
  const comments = remarks.map((remark) => `// ${printable(remark)}`);
  const text =
    format > 1 || jobs.hasQuantities ? shopInstance(settled, comments) : starterInstance(jobs, comments);
  refuseIfTooLarge(text);
  return text;
}

/** The parts of an instance that a list does not give, each with its comment and its starter values. */
function starterParts({ times }: Orders): Record<'deterioration' | 'maintenance' | 'costs', string> {
  const values = starterValues({ times, ids: [] });
  const marked = (path: string, comma = ','): string =>
    `${formatValue(values[path])}${comma} // ${STARTER_MARK} ${formatValue(values[path])}`;
  return {
    deterioration: `  "deterioration": ${marked('deterioration')}`,
    maintenance: `  "maintenance": {
    "baseTime": ${marked('maintenance.baseTime')}: its length on a machine with no wear
    "deterioration": ${marked('maintenance.deterioration')}: it takes longer by this share of the running time
    "maxCount": ${marked('maintenance.maxCount', '')}: the most maintenances allowed
  },`,
    costs: `  // What a unit of time costs, for each job.
  "costs": {
    "earliness": ${marked('costs.earliness')}: ending before the due window
    "tardiness": ${marked('costs.tardiness')}: ending after it
    "windowStart": ${marked('costs.windowStart')}: promising a later window
    "windowSize": ${marked('costs.windowSize', '')}: promising a wider window
  }`,
  };
}

const WEAR_COMMENT = '  // A job takes longer by this share of the running time since the last maintenance.';

function jobsPart(jobs: Orders, comments: readonly string[]): string {
  return `  // Each job's time on a machine with no wear.\n  "jobs": ${listText('  ', 2, jobLiterals(jobs), comments)}`;
}

/** Format 1, in which all but the jobs is a starter value. */
export function starterInstance(jobs: Orders = SAMPLE_JOBS, comments: readonly string[] = []): string {
  const { deterioration, maintenance, costs } = starterParts(jobs);
  return `// Replace each starter value with your own. Hover over a key to see what it means.
{
${jobs.unit ? `  "timeUnit": "${jobs.unit}",\n\n` : ''}${jobsPart(jobs, comments)},

${WEAR_COMMENT}
${deterioration}

  // Remove this if the machine is never maintained.
${maintenance}

${costs}
}
`;
}

/** Takes the // away from a part that `shopInstance` left as a comment, where nobody has touched it. */
export function withPartSwitchedOn(text: string, part: 'deterioration' | 'maintenance'): string {
  const mark = `, // ${STARTER_MARK} `;
  const pattern =
    part === 'deterioration'
      ? new RegExp(`^  // "deterioration": ([\\d.e-]+)${mark}\\1(?=\\r?$)`, 'm')
      : new RegExp(
          `^  // "maintenance": \\{\\s+(?://   "\\w+": [\\d.e-]+${mark}.*\\s+){2}//   "maxCount": 1 .*\\s+// \\},`,
          'm',
        );
  return text.replace(pattern, (comment) => comment.replace(/^ {2}\/\/ /gm, '  '));
}

/** For a shop, in which nothing is made up that the jobs can do without. */
function shopInstance(
  { jobs, machines, start, shifts, format }: Settled,
  comments: readonly string[],
): string {
  const { deterioration, maintenance, costs } = starterParts(jobs);
  const asComment = (part: string): string => part.replace(/^ {2}/gm, '  // ');
  const hasOpenJobs = jobs.dues?.includes(undefined) ?? true;
  const parts = [
    `  "slk": ${Math.max(2, format)},${jobs.unit ? `\n  "timeUnit": "${jobs.unit}",` : ''}`,
    machines && `  "machines": ${machinesLiteral(machines, '\n  ')},`,
    start &&
      `  "calendar": {
    ${shifts ? '' : '// '}"shifts": ${listText('    ', 4, shifts ?? [A_SHIFT])},
    "start": "${start}"
  },`,
    jobs.setupTable && `  "setups": ${setupsLiteral(jobs.setupTable, '\n  ')},`,
    `${WEAR_COMMENT}\n${asComment(deterioration)}`,
    `  // Work that takes the wear back to 0.\n${asComment(maintenance.replace(`${STARTER_MARK} 1: the most`, 'the most'))}`,
    hasOpenJobs
      ? `${costs},`
      : '  // What a unit of lateness costs. Without this it is 1.\n  // "costs": { "tardiness": 1 },',
    jobsPart(jobs, comments),
  ];
  const advice = hasOpenJobs ? ' Replace each starter value.' : '';
  return `// Fill in what you know of the parts that are comments, and take their // away.${advice}\n{\n${parts.filter((part) => part).join('\n\n')}\n}\n`;
}
