// Joins `now`, `end` and `next` to the plan, and places their faults in the text.

import { fieldAt } from '../../instance/fields';
import { cutEnds, readProgress } from '../../instance/progressRules';
import { idOf, type Problem } from '../../model/problem';
import type { Fix, Span } from '../diagnostics';
import { removeMember } from '../syntax/edits';
import { itemAt } from '../syntax/parser';
import { textOf } from '../syntax/tree';
import { propertyIn } from './entries';
import type { JobList } from './jobList';
import type { MachineList } from './machineList';
import { addFirstProperty, type Source } from './source';
import { suggestIds } from './suggestions';

const MOST_COMPARED = 2000;
const MOST_WARNINGS = 100;

export function checkProgress(
  { tokens, findings, root }: Source,
  given: Problem,
  jobs: JobList,
  { next = [] }: MachineList,
): Problem {
  const { problem, nextFaults, endFaults } = readProgress(
    given,
    next.map((items) => items?.map(({ id }) => id)),
    jobs.index,
  );
  findings.errorsFor(nextFaults, (fault) => {
    const { id, node } = next[fault.machine]?.[fault.item] ?? { id: '', node: root };
    const known =
      fault.code === 'unknown-job'
        ? Array.from(problem.times.subarray(0, MOST_COMPARED), (_, job) => idOf(problem, job))
        : [];
    findings.error(
      node,
      fault,
      ...suggestIds(node, id, known),
      removeMember(tokens, node, 'Take it out of "next"'),
    );
  });

  const endOf = (job: number): { property: Span; value: Span } => {
    const item = itemAt(tokens, jobs.list, job);
    const property = propertyIn(item, fieldAt('jobs[].end'));
    return { property: property ?? item, value: property?.value ?? item };
  };
  findings.errorsFor(endFaults, (fault) => {
    const { property, value } = endOf(fault.job);
    const now = `"now": ${textOf(tokens.text, value)}`;
    const adding: Fix[] =
      fault.code === 'end-without-now'
        ? [{ title: `Add ${now}`, edits: [addFirstProperty(tokens, root, now)] }]
        : [];
    findings.error(value, fault, ...adding, removeMember(tokens, property, 'Remove "end"'));
  });
  if (problem.ends)
    for (const fault of cutEnds(problem).slice(0, MOST_WARNINGS))
      findings.warn(endOf(fault.job).value, fault);
  return problem;
}
