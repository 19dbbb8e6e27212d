import { fieldAt, type Field } from '../../instance/fields';
import { JobCollector, type JobValues, type ReadJobs } from '../../instance/jobColumns';
import { MAX_JOBS, TOO_MANY_JOBS } from '../../instance/limits';
import { noMachineAllowed } from '../../instance/machines';
import { idFault, NO_JOBS, repeatedId } from '../../instance/rules';
import { JobIndex } from '../../model/jobIndex';
import { quote } from '../../text/printable';
import { Suffixes } from '../../text/suffixes';
import { replacing, type Findings } from '../diagnostics';
import { itemAt, LimitPassed } from '../syntax/parser';
import type { Tokens } from '../syntax/tokens';
import { textOf, type ListNode, type Node } from '../syntax/tree';
import { EntryReader, valueIn } from './entries';
import type { MachineList } from './machineList';
import { plainJobAt } from './plainJob';
import type { Source } from './source';
import { suggestIds } from './suggestions';
import { idNodesIn, ValueReader } from './values';

const [TIME, ID, DUE, WEIGHT, MACHINE, INFO] = ['time', 'id', 'due', 'weight', 'machine', 'info'].map((key) =>
  fieldAt(`jobs[].${key}`),
);

const [RELEASE, FAMILY, SETUP, TIME_ON, END] = ['release', 'family', 'setup', 'timeOn', 'end'].map((key) =>
  fieldAt(`jobs[].${key}`),
);

/** The jobs as far as they can be read, and where they stand. */
export interface JobList extends ReadJobs {
  list: ListNode;
  index: JobIndex;
}

export function readJobs(source: Source, list: ListNode, machines: MachineList): JobList {
  const { tokens, findings } = source;
  const { count, values, labels, starts } = list.items;
  if (count > MAX_JOBS) throw new LimitPassed({ offset: list.offset, end: list.offset + 1 }, TOO_MANY_JOBS);
  if (count === 0) findings.error(list, NO_JOBS);
  const columns = new JobCollector(values.slice(0, count));
  for (let job = 0; job < count; job++) {
    const label = job < labels.length ? labels[job] : undefined;
    if (values[job] < Infinity && (label === undefined || !idFault('', label))) {
      if (label !== undefined) columns.ids[job] = label;
      continue;
    }
    const plain = source.format > 1 ? plainJobAt(source, starts[job], machines.index) : undefined;
    const fault = columns.set(job, plain ?? readJob(source, itemAt(tokens, list, job), job, machines));
    if (fault) throw new LimitPassed(itemAt(tokens, list, job), fault.message);
  }
  const jobs = { ...columns, list, index: new JobIndex(columns) };
  reportRepeats(tokens, jobs, findings);
  reportDecimalComma(tokens.text, list, findings);
  return jobs;
}

function readJob(source: Source, node: Node, job: number, machines: MachineList): JobValues {
  const values = new ValueReader(source);
  const timeSubject = `The time of job ${job + 1}`;
  if (node.type !== 'object') return { time: values.number(node, TIME, timeSubject) };

  const reader = new EntryReader(source, () => timeSubject);
  const entries = reader.read(node, 'job');
  reader.reportMissing();
  const nodeOf = (field: Field): Node | undefined => entries.get(field.path)?.property.value;
  const [idNode, machineNode, dueNode, infoNode] = [ID, MACHINE, DUE, INFO].map(nodeOf);
  const [releaseNode, familyNode, timeOnNode, endNode] = [RELEASE, FAMILY, TIME_ON, END].map(nodeOf);
  const id = idNode && values.ownId(idNode, ID, `The id of job ${job + 1}`);
  const subject = (what: string): string =>
    `The ${what} of job ${job + 1}${id === undefined ? '' : ` (${quote(id)})`}`;
  const amount = (field: Field, what: string): number | undefined => {
    const value = nodeOf(field);
    return value && (values.number(value, field, subject(what)) ?? 0);
  };
  // A bad due date is reported, and must not also be taken for none.
  const due =
    dueNode &&
    (values.moment(dueNode, DUE, subject('due date'), (text, named) => source.dates.due(text, named)) ?? 0);
  return {
    id,
    time: amount(TIME, 'time'),
    ...(typeof due === 'object' ? due : { due }),
    info: infoNode && values.info(infoNode, INFO, subject('"info"')),
    weight: amount(WEIGHT, 'weight'),
    allowedOn: machineNode && readAllowed(source, machineNode, subject('machine'), machines),
    release:
      releaseNode &&
      values.moment(releaseNode, RELEASE, subject('release'), (text, named) =>
        source.dates.time(text, named),
      ),
    end:
      endNode &&
      values.moment(endNode, END, subject('end'), (text, named) => source.dates.time(text, named, 'end')),
    family: familyNode && values.family(familyNode, FAMILY, subject('family')),
    setup: amount(SETUP, 'setup time'),
    timeOn: timeOnNode && readTimesOn(source, timeOnNode, subject('"timeOn"').slice('The '.length), machines),
  };
}

function readTimesOn(
  source: Source,
  node: Node,
  subject: string,
  { index, isSure }: MachineList,
): JobValues['timeOn'] {
  const { findings } = source;
  const values = new ValueReader(source);
  if (node.type !== 'object') return values.mismatch(node, TIME_ON, `The ${subject}`);
  const times = new Map<number, number>();
  for (const { key, value } of node.properties) {
    const machine = index.find(key.name);
    const time = value && values.number(value, TIME, `The time on ${quote(key.name)} in ${subject}`);
    if (machine === undefined) {
      const known = findings.isFull ? [] : index.machines.map(({ id }) => id);
      const fixes = suggestIds(key, key.name, known, JSON.stringify);
      if (isSure) findings.error(key, index.unknown(`A machine in ${subject}`, key.name), ...fixes);
    } else if (times.has(machine))
      findings.error(key, {
        code: 'repeated-key',
        message: `The ${subject} has ${quote(key.name)} twice. Keep one of them.`,
      });
    else times.set(machine, time ?? 0);
  }
  return [...times];
}

function readAllowed(
  source: Source,
  node: Node,
  subject: string,
  { index, isSure }: MachineList,
): readonly number[] | undefined {
  const { tokens, findings } = source;
  const values = new ValueReader(source);
  const items = idNodesIn(tokens, node);
  if (items.length === 0) findings.error(node, noMachineAllowed(subject));
  const ids = items.flatMap((item) => {
    const id = values.id(item, MACHINE, subject);
    if (id !== undefined && isSure && index.find(id) === undefined) {
      const known = findings.isFull ? [] : index.machines.map((machine) => machine.id);
      findings.error(item, index.unknown(subject, id), ...suggestIds(item, id, known));
    }
    return id ?? [];
  });
  return index.setOf(ids);
}

/** The node of a job's id, where it has one. */
export function idNodeOf(job: Node): Node | undefined {
  return valueIn(job, ID);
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
