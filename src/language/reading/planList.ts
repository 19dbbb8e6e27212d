import { fieldAt } from '../../instance/fields';
import { MachineIndex } from '../../instance/machines';
import { readSequence, type ReadSequence, type SequenceFault } from '../../instance/planSequence';
import { switchTo } from '../../instance/rules';
import type { Decision, Wait } from '../../model/decision';
import { neverWorks } from '../../model/machineRules';
import { idOf, MAINTENANCE, mayRunOn, type Problem } from '../../model/problem';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { replacing, type Findings, type Fix, type Span } from '../diagnostics';
import { addItems, idLiteral, removal, removals, removeMember } from '../syntax/edits';
import { itemAt } from '../syntax/parser';
import type { Tokens } from '../syntax/tokens';
import type { ListNode, ObjectNode } from '../syntax/tree';
import { EntryReader, valueAt, valueIn } from './entries';
import type { JobList } from './jobList';
import { formatFixes, type Source } from './source';
import { idDistance, suggestIds } from './suggestions';
import { ValueReader } from './values';

const MOST_COMPARED = 200;
const MOST_MOVES = 3;
const MOST_GONE_SHOWN = 50;
const WAIT_UNTIL = fieldAt('plan.sequence[].waitUntil');

/** A plan's sequence as far as it can be read, and where it stands. */
export interface PlanList {
  list: ListNode;
  /** Absent where an item is not an id at all. */
  ids: (string | undefined)[];
  /** By item: the time of each wait. */
  waits: Map<number, number>;
}

export function readPlanList(source: Source, list: ListNode): PlanList {
  const { tokens } = source;
  const { count, values, labels } = list.items;
  const reader = new ValueReader(source);
  const waits = new Map<number, number>();
  const ids = Array.from({ length: count }, (_, item) => {
    if (Number.isNaN(values[item]) && labels[item] !== undefined) return labels[item];
    if (values[item] <= Number.MAX_SAFE_INTEGER && labels[item] === undefined) return String(values[item]);
    const [node, name] = [itemAt(tokens, list, item), `item ${item + 1} of the sequence`];
    if (node.type !== 'object' || (source.format < 3 && !valueIn(node, WAIT_UNTIL)))
      return reader.id(node, fieldAt('jobs[].id'), `I${name.slice(1)}`);
    const until = readWait(source, node, name);
    if (until !== undefined) waits.set(item, until);
    return undefined;
  });
  return { list, ids, waits };
}

function readWait(source: Source, node: ObjectNode, name: string): number | undefined {
  if (source.format < 3) {
    const message = `I${name.slice(1)} is a wait, which format ${source.format} does not have. Take it out, or ${switchTo(3)}.`;
    source.findings.error(node, { code: 'wrong-type', message }, ...formatFixes(source, { needsFormat: 3 }));
    return undefined;
  }
  const reader = new EntryReader(source, (field) => `"${field.key}" of ${name}`);
  const value = valueAt(reader.read(node, 'wait'), WAIT_UNTIL.path);
  reader.reportMissing();
  return (
    value &&
    new ValueReader(source).moment(value, WAIT_UNTIL, `"waitUntil" of ${name}`, (text, named) =>
      source.dates.time(text, named),
    )
  );
}

/** The sequence as the library takes it. Items that could not be read are left out. */
export function itemsOfPlan({ ids, waits }: PlanList): (string | Wait)[] {
  const items: (string | Wait | undefined)[] = [...ids];
  for (const [item, waitUntil] of waits) items[item] = { waitUntil };
  return items.filter((item) => item !== undefined);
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
  const { list } = plan;
  const items = itemsOfPlan(plan);
  if (items.length < plan.ids.length) return undefined;
  const read = readSequence(items, problem, jobs.index);
  const ids = items.map((item) => (typeof item === 'string' ? item : ''));
  warnOfGone({ tokens, list, ids, problem, jobs, read }, findings);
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

/** Each warning offers the one fix that removes them all, after any id that may have been meant. */
function warnOfGone(context: FixContext, findings: Findings): void {
  const { tokens, list, ids, read } = context;
  if (read.gone.length === 0) return;
  const title =
    read.gone.length > 1
      ? `Remove all ${formatCount(read.gone.length)} gone jobs from the plan`
      : 'Remove it from the plan';
  const removeAll = {
    title,
    edits: removals(
      tokens,
      read.gone.map((item) => itemAt(tokens, list, item)),
    ),
  };
  for (const item of read.gone.slice(0, MOST_GONE_SHOWN)) {
    const span = itemAt(tokens, list, item);
    const message = `The plan names ${quote(ids[item])}, but no job or machine has that id, so it is passed over. Remove it, or correct the id.`;
    findings.warn(span, { code: 'gone-job', message }, ...idsMeant(span, ids[item], context), removeAll);
  }
}

function fixesFor(fault: SequenceFault, span: Span, context: FixContext): Fix[] {
  const { tokens, list, ids, read } = context;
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
    const edits = removals(
      tokens,
      extra.map((item) => itemAt(tokens, list, item)),
    );
    return [{ title: `Remove ${formatCount(extra.length, 'extra maintenance')}`, edits }];
  }
  const written = ids[fault.item];
  if (fault.code === 'wrong-machine') return moveToAllowed(span, written, context);
  return [...idsMeant(span, written, context), removeMember(tokens, span, 'Remove it from the sequence')];
}

function idsMeant(span: Span, written: string, { ids, problem, read }: FixContext): Fix[] {
  const candidates = read.missing.slice(0, MOST_COMPARED).map((job) => idOf(problem, job));
  if (problem.format > 1)
    candidates.push(
      ...problem.machines
        .map(({ id }) => id)
        .filter((id) => !ids.includes(id))
        .slice(0, MOST_COMPARED),
    );
  if (idDistance(written, MAINTENANCE) <= 3) candidates.push(MAINTENANCE);
  return suggestIds(span, written, candidates);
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
