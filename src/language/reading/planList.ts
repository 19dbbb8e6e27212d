import { fieldAt } from '../../instance/fields';
import { MachineIndex } from '../../instance/machines';
import { readSequence, type ReadSequence, type SequenceFault } from '../../instance/planSequence';
import type { Decision } from '../../model/decision';
import { neverWorks } from '../../model/machineRules';
import { idOf, MAINTENANCE, mayRunOn, type Problem } from '../../model/problem';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { replacing, type Findings, type Fix, type Span } from '../diagnostics';
import { addItems, idLiteral, removal, removeMember } from '../syntax/edits';
import { itemAt } from '../syntax/parser';
import type { Tokens } from '../syntax/tokens';
import type { ListNode } from '../syntax/tree';
import type { JobList } from './jobList';
import type { Source } from './source';
import { idDistance, suggestIds } from './suggestions';
import { ValueReader } from './values';

const MOST_COMPARED = 200;
const MOST_MOVES = 3;

/** A plan's sequence as far as it can be read, and where it stands. */
export interface PlanList {
  list: ListNode;
  /** Absent where an item is not an id at all. */
  ids: (string | undefined)[];
}

export function readPlanList(source: Source, list: ListNode): PlanList {
  const { tokens } = source;
  const { count, values, labels } = list.items;
  const reader = new ValueReader(source);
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
  problem: Problem,
  findings: Findings,
): Decision | undefined {
  const { ids, list } = plan;
  if (!ids.every((id) => id !== undefined)) return undefined;
  const read = readSequence(ids, problem, jobs.index);
  findings.errorsFor(read.faults, (fault) => {
    const span = fault.code === 'missing-job' ? key : itemAt(tokens, list, fault.item);
    findings.error(span, fault, ...fixesFor(fault, span, { tokens, list, ids, problem, jobs, read }));
  });
  return read.decision;
}

interface FixContext {
  tokens: Tokens;
  list: ListNode;
  ids: string[];
  problem: Problem;
  jobs: JobList;
  read: ReadSequence;
}

function fixesFor(fault: SequenceFault, span: Span, context: FixContext): Fix[] {
  const { tokens, list, ids, problem, read } = context;
  if (fault.code === 'missing-job') {
    const added = onAllowedMachines(read.missing, context);
    return [
      {
        title: `Add the ${formatCount(read.missing.length, 'missing job')} at the end`,
        edits: addItems(tokens, list, added),
      },
    ];
  }
  if (fault.code === 'too-many-maintenances') {
    const extra = read.extraMaintenances;
    const edits = extra.map((item) => removal(tokens, itemAt(tokens, list, item)));
    // Neighbours may both claim the comma between them.
    for (let index = 1; index < edits.length; index++)
      edits[index].offset = Math.max(edits[index].offset, edits[index - 1].end);
    return [{ title: `Remove ${formatCount(extra.length, 'extra maintenance')}`, edits }];
  }
  const written = ids[fault.item];
  if (fault.code === 'wrong-machine') return moveToAllowed(span, written, context);
  const candidates = read.missing.slice(0, MOST_COMPARED).map((job) => idOf(problem, job));
  if (problem.format > 1)
    candidates.push(
      ...problem.machines
        .map(({ id }) => id)
        .filter((id) => !ids.includes(id))
        .slice(0, MOST_COMPARED),
    );
  if (idDistance(written, MAINTENANCE) <= 3) candidates.push(MAINTENANCE);
  return [
    ...suggestIds(span, written, candidates),
    removeMember(tokens, span, 'Remove it from the sequence'),
  ];
}

/** The items that add jobs to the end of a sequence, each on a machine where it may run. */
function onAllowedMachines(jobs: number[], { ids, problem }: FixContext): string[] {
  const index = new MachineIndex(problem.machines);
  let machine = index.find(ids.findLast((id) => index.find(id) !== undefined) ?? '') ?? 0;
  return jobs.flatMap((job) => {
    const literal = idLiteral(idOf(problem, job));
    if (mayRunOn(problem, job, machine)) return [literal];
    machine = problem.allowedOn?.[job]?.[0] ?? 0;
    return [idLiteral(problem.machines[machine].id), literal];
  });
}

function moveToAllowed(span: Span, id: string, { tokens, list, ids, problem, jobs }: FixContext): Fix[] {
  const allowed = (problem.allowedOn?.[jobs.index.find(id) ?? 0] ?? [...problem.machines.keys()]).filter(
    (machine) => !neverWorks(problem, machine),
  );
  return allowed.slice(0, MOST_MOVES).map((machine) => {
    const name = problem.machines[machine].id;
    const [title, part] = [`Move it to ${quote(name)}`, ids.indexOf(name)];
    // Where a machine has no part yet, one begins here, and the present machine's goes on after it.
    if (part < 0) {
      const before = ids
        .slice(0, list.items.indexAt(span.offset))
        .findLast((other) => problem.machines.some((known) => known.id === other));
      return replacing(span, [name, id, before ?? problem.machines[0].id].map(idLiteral).join(', '), title);
    }
    const { end } = itemAt(tokens, list, part);
    return { title, edits: [{ offset: end, end, text: `, ${idLiteral(id)}` }, removal(tokens, span)] };
  });
}
