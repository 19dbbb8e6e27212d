import { fieldAt } from '../../instance/fields';
import { readSequence, type ReadSequence, type SequenceFault } from '../../instance/planSequence';
import type { Decision } from '../../model/decision';
import { idOf, MAINTENANCE } from '../../model/problem';
import { editDistance } from '../../text/editDistance';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { replacing, type Findings, type Fix, type Span } from '../diagnostics';
import { addItems, idLiteral, removal, removeMember } from '../syntax/edits';
import { itemAt } from '../syntax/parser';
import type { Tokens } from '../syntax/tokens';
import type { ListNode } from '../syntax/tree';
import type { JobList } from './jobList';
import { ValueReader } from './values';

const MOST_SUGGESTIONS = 3;
const MOST_COMPARED = 200;
const LONGEST_COMPARED = 40;

/** A plan's sequence as far as it can be read, and where it stands. */
export interface PlanList {
  list: ListNode;
  /** Absent where an item is not an id at all. */
  ids: (string | undefined)[];
}

export function readPlanList(tokens: Tokens, list: ListNode, findings: Findings): PlanList {
  const { count, values, labels } = list.items;
  const reader = new ValueReader(tokens.text, findings);
  const ids = Array.from({ length: count }, (_, item) => {
    if (Number.isNaN(values[item]) && labels[item] !== undefined) return labels[item];
    if (values[item] <= Number.MAX_SAFE_INTEGER && labels[item] === undefined) return String(values[item]);
    return reader.id(itemAt(tokens, list, item), fieldAt('jobs[].id'), `Item ${item + 1} of the sequence`);
  });
  return { list, ids };
}

/** Holds a sequence against the jobs. `key` is where to report the jobs that it leaves out. */
export function checkPlan(
  tokens: Tokens,
  plan: PlanList,
  key: Span,
  jobs: JobList,
  maxCount: number,
  findings: Findings,
): Decision | undefined {
  const { ids, list } = plan;
  if (!ids.every((id) => id !== undefined)) return undefined;
  const read = readSequence(ids, jobs, jobs.index, maxCount);
  findings.errorsFor(read.faults, (fault) => {
    const span = fault.code === 'missing-job' ? key : itemAt(tokens, list, fault.item);
    findings.error(span, fault, ...fixesFor(fault, span, { tokens, list, ids, jobs, read }));
  });
  return read.decision;
}

interface FixContext {
  tokens: Tokens;
  list: ListNode;
  ids: string[];
  jobs: JobList;
  read: ReadSequence;
}

function fixesFor(fault: SequenceFault, span: Span, { tokens, list, ids, jobs, read }: FixContext): Fix[] {
  if (fault.code === 'missing-job') {
    const added = read.missing.map((job) => idLiteral(idOf(jobs, job)));
    return [
      {
        title: `Add the ${formatCount(added.length, 'missing job')} at the end`,
        edits: addItems(tokens, list, added),
      },
    ];
  }
  if (fault.code === 'too-many-maintenances') {
    const extra = ids.flatMap((id, item) => (id === MAINTENANCE && item >= fault.item ? [item] : []));
    const edits = extra.map((item) => removal(tokens, itemAt(tokens, list, item)));
    // Neighbours may both claim the comma between them.
    for (let index = 1; index < edits.length; index++)
      edits[index].offset = Math.max(edits[index].offset, edits[index - 1].end);
    return [{ title: `Remove ${formatCount(extra.length, 'extra maintenance')}`, edits }];
  }
  const written = ids[fault.item].toLowerCase().slice(0, LONGEST_COMPARED);
  const distance = (id: string): number =>
    editDistance(written, id.toLowerCase().slice(0, LONGEST_COMPARED), Infinity);
  const candidates = read.missing.slice(0, MOST_COMPARED).map((job) => idOf(jobs, job));
  if (distance(MAINTENANCE) <= 3) candidates.push(MAINTENANCE);
  const suggestions = candidates
    .map((id) => ({ id, distance: distance(id) }))
    .sort((one, other) => one.distance - other.distance)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ id }) => replacing(span, idLiteral(id), `Write ${quote(id)}`));
  return [...suggestions, removeMember(tokens, span, 'Remove it from the sequence')];
}
