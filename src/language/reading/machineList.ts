import { fieldAt, type Field } from '../../instance/fields';
import {
  A_MACHINE,
  machineCountFault,
  machineIdFaults,
  MachineIndex,
  machineOf,
  machinesOf,
} from '../../instance/machines';
import type { MachineState } from '../../model/problem';
import { quote } from '../../text/printable';
import { Suffixes } from '../../text/suffixes';
import { replacing } from '../diagnostics';
import { itemAt } from '../syntax/parser';
import type { Tokens } from '../syntax/tokens';
import type { Node } from '../syntax/tree';
import { EntryReader, valueIn } from './entries';
import type { JobList } from './jobList';
import type { Source } from './source';
import { ValueReader } from './values';

const [MACHINES, ID, WEAR, FREE_AT] = [
  'machines',
  'machines[].id',
  'machines[].wear',
  'machines[].freeAt',
].map(fieldAt);

/** The machines as far as they can be read, and where they stand. */
export interface MachineList {
  index: MachineIndex;
  /** The value of "machines": a number or a list. */
  node?: Node;
  /** False after a mistake, when it is not known which machines there are. */
  isSure: boolean;
}

export function readMachines(source: Source, node: Node | undefined): MachineList {
  const { tokens, findings } = source;
  const one = { index: new MachineIndex(machinesOf(1)), node, isSure: !node };
  if (!node) return one;
  const count =
    node.type === 'list'
      ? node.items.count
      : new ValueReader(tokens.text, findings).number(node, MACHINES, '"machines"');
  const fault = count === undefined ? undefined : machineCountFault(count);
  if (fault) findings.error(node, fault);
  if (count === undefined || fault) return one;
  if (node.type !== 'list') return { index: new MachineIndex(machinesOf(count)), node, isSure: true };
  const read = Array.from({ length: count }, (_, machine) =>
    readMachine(source, itemAt(tokens, node, machine), machine),
  );
  return {
    index: new MachineIndex(read.map((given, machine) => machineOf(machine, given))),
    node,
    isSure: !read.includes(undefined),
  };
}

function readMachine(source: Source, node: Node, machine: number): Partial<MachineState> | undefined {
  const values = new ValueReader(source.tokens.text, source.findings);
  if (node.type !== 'object' && node.type !== 'string')
    return values.mismatch(node, A_MACHINE, `Machine ${machine + 1}`);
  const entries = node.type === 'object' ? new EntryReader(source).read(node, 'machine') : undefined;
  const subject = (field: Field): string => `"${field.key}" of machine ${machine + 1}`;
  const [wear, freeAt] = [WEAR, FREE_AT].map((field) => entries?.get(field.path)?.property.value);
  const idNode = entries ? entries.get(ID.path)?.property.value : node;
  const id = idNode && values.ownId(idNode, ID, subject(ID));
  const given = {
    id,
    wear: wear && values.number(wear, WEAR, subject(WEAR)),
    freeAt:
      freeAt &&
      values.moment(freeAt, FREE_AT, subject(FREE_AT), (text, named) => source.dates.freeAt(text, named)),
  };
  return idNode && id === undefined ? undefined : given;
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
