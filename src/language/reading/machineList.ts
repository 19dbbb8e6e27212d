import { downPeriodOf, isFault } from '../../instance/dates';
import { wholeMaintenance } from '../../instance/defaults';
import { fieldAt, type Field } from '../../instance/fields';
import {
  A_MACHINE,
  machineCountFault,
  machineIdFaults,
  MachineIndex,
  machineOf,
  machinesOf,
  stoppageCountFault,
} from '../../instance/machines';
import type { Shift } from '../../model/calendar';
import type { DownPeriod, MachineState } from '../../model/problem';
import { quote } from '../../text/printable';
import { Suffixes } from '../../text/suffixes';
import { replacing } from '../diagnostics';
import { itemAt, LimitPassed } from '../syntax/parser';
import type { Tokens } from '../syntax/tokens';
import { textOf, type Node } from '../syntax/tree';
import { readOwnShifts } from './calendarEntries';
import { entriesOfItem, EntryReader, valueAt, valueIn, type Entries } from './entries';
import type { JobList } from './jobList';
import { readSetups } from './setupEntries';
import type { Source } from './source';
import { idNodesIn, ValueReader } from './values';

const [MACHINES, ID, DOWN, NEXT] = ['machines', 'machines[].id', 'machines[].down', 'machines[].next'].map(
  fieldAt,
);

/** A machine whose keys are sorted out. Its shifts are read too, since the meaning of every date depends on them. */
export interface MachineEntries {
  item: Node;
  entries: Entries;
  shifts?: Shift[];
}

/** The machines as far as they can be read, and where they stand. */
export interface MachineList {
  index: MachineIndex;
  /** The value of "machines": a number or a list. */
  node?: Node;
  /** False after a mistake, when it is not known which machines there are. */
  isSure: boolean;
  /** By machine: the items of its "next". */
  next?: (NextItem[] | undefined)[];
}

export interface NextItem {
  id: string;
  node: Node;
}

/** For each item of a list of machines that is within the limit. */
export function readMachineEntries(source: Source, node: Node | undefined): MachineEntries[] {
  if (node?.type !== 'list' || machineCountFault(node.items.count)) return [];
  let stoppages = 0;
  return idNodesIn(source.tokens, node).map((item, machine) => {
    const reader = new EntryReader(source, (field) => `"${field.path}" of machine ${machine + 1}`);
    const entries = item.type === 'object' ? reader.read(item, 'machine') : reader.entries;
    reader.reportMissing();
    const down = valueAt(entries, DOWN.path);
    const tooMany = down?.type === 'list' && stoppageCountFault((stoppages += down.items.count));
    if (tooMany) throw new LimitPassed({ offset: down.offset, end: down.offset + 1 }, tooMany.message);
    return { item, entries, shifts: readOwnShifts(source, entries, `machine ${machine + 1}`) };
  });
}

export function readMachines(source: Source, node: Node | undefined, listed: MachineEntries[]): MachineList {
  const one = { index: new MachineIndex(machinesOf(1)), node, isSure: !node };
  if (!node) return one;
  const count =
    node.type === 'list' ? node.items.count : new ValueReader(source).number(node, MACHINES, '"machines"');
  const fault = count === undefined ? undefined : machineCountFault(count);
  if (fault) source.findings.error(node, fault);
  if (count === undefined || fault) return one;
  if (node.type !== 'list') return { index: new MachineIndex(machinesOf(count)), node, isSure: true };
  const read = listed.map((own, machine) => readMachine(source, own, `machine ${machine + 1}`));
  return {
    index: new MachineIndex(read.map((given, machine) => machineOf(machine, given))),
    node,
    isSure: !read.includes(undefined),
    next: listed.map(({ entries }, machine) =>
      readNext(source, valueAt(entries, NEXT.path), `"next" of machine ${machine + 1}`),
    ),
  };
}

function readNext(source: Source, list: Node | undefined, subject: string): NextItem[] | undefined {
  const values = new ValueReader(source);
  return (list && values.items(list, NEXT, subject))?.flatMap((node, item) => {
    const id = values.id(node, fieldAt('jobs[].id'), `Item ${item + 1} of ${subject}`);
    return id === undefined ? [] : { id, node };
  });
}

function readMachine(
  source: Source,
  { item, entries, shifts }: MachineEntries,
  name: string,
): Partial<MachineState> | undefined {
  const values = new ValueReader(source);
  if (item.type !== 'object' && item.type !== 'string')
    return values.mismatch(item, A_MACHINE, `M${name.slice(1)}`);
  const read = <Value>(
    path: string,
    reader: (node: Node, field: Field, subject: string) => Value,
  ): Value | undefined => {
    const [node, field] = [valueAt(entries, path), fieldAt(path)];
    return node && reader(node, field, `"${path.replace('machines[].', '')}" of ${name}`);
  };
  const number = (path: string): number | undefined => read(path, (...given) => values.number(...given));
  const object = <Value>(path: string, reader: () => Value): Value | undefined =>
    read(path, (node, field, subject) =>
      node.type === 'object' ? reader() : values.mismatch(node, field, subject),
    );
  const idNode = item.type === 'string' ? item : valueAt(entries, ID.path);
  const id = idNode && values.ownId(idNode, ID, `"id" of ${name}`);
  const given = {
    id,
    wear: number('machines[].wear'),
    freeAt: read('machines[].freeAt', (...own) =>
      values.moment(...own, (text, named) => source.dates.time(text, named)),
    ),
    speed: number('machines[].speed'),
    family: read('machines[].family', (...own) => values.family(...own)),
    down: read(DOWN.path, (...own) =>
      values
        .items(...own)
        ?.flatMap((node, index) => readStoppage(source, node, `stoppage ${index + 1} of ${name}`) ?? []),
    ),
    shifts,
    deterioration: number('machines[].deterioration'),
    maintenance: object('machines[].maintenance', () =>
      wholeMaintenance({
        baseTime: number('maintenance.baseTime') ?? 0,
        deterioration: number('maintenance.deterioration'),
        maxCount: number('maintenance.maxCount'),
      }),
    ),
    setups: object('machines[].setups', () => readSetups(source, entries, `the setups of ${name}`)),
  };
  return idNode && id === undefined ? undefined : given;
}

function readStoppage(source: Source, node: Node, name: string): DownPeriod | undefined {
  const entries = entriesOfItem(source, node, DOWN, name);
  const [from, to] = (['start', 'end'] as const).map((edge) => {
    const field = fieldAt(`${DOWN.path}[].${edge === 'start' ? 'from' : 'to'}`);
    const value = valueAt(entries, field.path);
    const time =
      value &&
      new ValueReader(source).moment(value, field, `"${field.key}" of ${name}`, (text, named) =>
        source.dates.time(text, named, edge),
      );
    return value && time !== undefined
      ? { value, time, written: value.type === 'string' ? value.value : time }
      : undefined;
  });
  if (!from || !to) return undefined;
  const times = { start: from.time, end: to.time };
  const period = downPeriodOf({ from: from.written, to: to.written }, times, `S${name.slice(1)}`);
  if (!isFault(period)) return period;
  const swap = [
    { ...from.value, text: textOf(source.tokens.text, to.value) },
    { ...to.value, text: textOf(source.tokens.text, from.value) },
  ].map(({ offset, end, text }) => ({ offset, end, text }));
  source.findings.error(node, period, { title: 'Swap "from" and "to"', edits: swap });
  return undefined;
}

/** Where a machine is defined: its id, or else its entry, or else the number of machines. */
export function machineNodeOf(
  tokens: Tokens,
  { node }: MachineList,
  machine: number,
): { item: Node; id?: Node } | undefined {
  if (node?.type !== 'list') return node && { item: node };
  const item = itemAt(tokens, node, machine);
  return { item, id: item.type === 'string' ? item : valueIn(item, ID) };
}

export function reportMachineIds({ tokens, findings }: Source, machines: MachineList, jobs: JobList): void {
  const { index } = machines;
  const suffixes = new Suffixes((id) => (index.find(id) ?? jobs.index.find(id)) !== undefined);
  for (const { machine, fault } of machineIdFaults(index.machines, jobs.index)) {
    const { id } = index.machines[machine];
    const job = jobs.index.find(id);
    const own = machineNodeOf(tokens, machines, machine);
    const idNode =
      own?.id ??
      (job === undefined ? undefined : valueIn(itemAt(tokens, jobs.list, job), fieldAt('jobs[].id')));
    const unique = suffixes.next(id);
    const fixes = idNode ? [replacing(idNode, JSON.stringify(unique), `Rename to ${quote(unique)}`)] : [];
    findings.error(idNode ?? own?.item ?? jobs.list, fault, ...fixes);
  }
}
