import { fieldAt } from '../../instance/fields';
import { MAX_JOBS, TOO_MANY_JOBS } from '../../instance/limits';
import { idFault, NO_JOBS, repeatedId } from '../../instance/rules';
import { JobIndex } from '../../model/jobIndex';
import type { Jobs } from '../../model/problem';
import { quote } from '../../text/printable';
import { Suffixes } from '../../text/suffixes';
import { replacing, type Findings } from '../diagnostics';
import { itemAt, LimitPassed } from '../syntax/parser';
import type { Tokens } from '../syntax/tokens';
import { textOf, type ListNode, type Node } from '../syntax/tree';
import { EntryReader, fieldOf } from './entries';
import { ValueReader } from './values';

const TIME = fieldAt('jobs[].time');
const ID = fieldAt('jobs[].id');

/** The jobs as far as they can be read, and where they stand. */
export interface JobList extends Jobs {
  list: ListNode;
  index: JobIndex;
}

export function readJobs(tokens: Tokens, list: ListNode, findings: Findings): JobList {
  const { count, values, labels } = list.items;
  if (count > MAX_JOBS) throw new LimitPassed({ offset: list.offset, end: list.offset + 1 }, TOO_MANY_JOBS);
  if (count === 0) findings.error(list, NO_JOBS);
  const times = values.slice(0, count);
  const ids: (string | undefined)[] = [];
  for (let job = 0; job < count; job++) {
    const label = job < labels.length ? labels[job] : undefined;
    if (times[job] < Infinity && (label === undefined || !idFault('', label))) {
      if (label !== undefined) ids[job] = label;
      continue;
    }
    const { time, id } = readJob(tokens, itemAt(tokens, list, job), job, findings);
    times[job] = time ?? 0;
    if (id !== undefined) ids[job] = id;
  }
  const jobs = { times, ids, list, index: new JobIndex({ times, ids }) };
  reportRepeats(tokens, jobs, findings);
  reportDecimalComma(tokens.text, list, findings);
  return jobs;
}

function readJob(
  tokens: Tokens,
  node: Node,
  job: number,
  findings: Findings,
): { time?: number; id?: string } {
  const values = new ValueReader(tokens.text, findings);
  const subject = `The time of job ${job + 1}`;
  if (node.type !== 'object') return { time: values.number(node, TIME, subject) };

  const entries = new EntryReader(tokens, findings, () => subject).read(node, 'job');
  const [idNode, timeNode] = [ID, TIME].map((field) => entries.get(field.path)?.property.value);
  const idSubject = `The id of job ${job + 1}`;
  const id = idNode && values.id(idNode, ID, idSubject);
  const fault = id === undefined ? undefined : idFault(idSubject, id);
  if (fault && idNode) findings.error(idNode, fault);
  const time =
    timeNode && values.number(timeNode, TIME, id === undefined ? subject : `${subject} (${quote(id)})`);
  return { time, id: fault ? undefined : id };
}

/** The node of a job's id, where it has one. */
export function idNodeOf(job: Node): Node | undefined {
  return job.type === 'object'
    ? job.properties.find((property) => fieldOf('job', property) === ID)?.value
    : undefined;
}

function reportRepeats(tokens: Tokens, { ids, list, index }: JobList, findings: Findings): void {
  const suffixes = new Suffixes((id) => index.find(id) !== undefined);
  findings.errorsFor(index.repeats, ({ job, first }) => {
    const id = ids[job] ?? '';
    const item = itemAt(tokens, list, job);
    const node = idNodeOf(item) ?? item;
    const unique = suffixes.next(id);
    findings.error(
      node,
      repeatedId(id, job, first),
      replacing(node, JSON.stringify(unique), `Rename to ${quote(unique)}`),
    );
  });
}

/** `[12,5, 7]` is valid, and is three jobs. The spacing shows that two were probably meant. */
function reportDecimalComma(text: string, list: ListNode, findings: Findings): void {
  const written = textOf(text, list);
  if (findings.hasErrors || !/\d, +\d/.test(written)) return;
  for (const match of written.matchAll(/,\d+(?=, |\s*\]|,?\r?\n)/g)) {
    const comma = list.offset + match.index;
    const item = list.items.indexAt(comma + 1);
    const whole = /(?<=[[\s])\d+$/.exec(text.slice(Math.max(0, comma - 20), comma))?.[0];
    if (whole === undefined || list.items.starts[item] !== comma + 1) continue;
    const span = { offset: comma - whole.length, end: comma + match[0].length };
    const [asOne, asTwo] = ['.', ', '].map((mark) => textOf(text, span).replace(',', mark));
    const message = `${textOf(text, span)} is read as two jobs. Write ${asOne} for one job, or ${asTwo} for two.`;
    findings.warn(span, { code: 'decimal-comma', message }, replacing(span, asOne), replacing(span, asTwo));
  }
}
