import { literalOf, valuesOfMachine } from '../../import/writing/jobLiterals';
import type { Settled } from '../../import/writing/settle';
import { addItems, listText } from '../../language/syntax/edits';
import { edited } from '../validEdits';
import { setInMachines, type ValidDocument } from '../week/fieldEdits';

/** The keys that say how a machine stood when the plan began. */
const AT_THE_START = ['wear', 'freeAt', 'family'];

/** Brings a table of machines into an instance that keeps its own: it gains those that it lacks, and each gets the table's values. */
export function withMachineTable(
  given: ValidDocument,
  { jobs: { machineTable }, machines }: Settled,
  hasPast = false,
): ValidDocument {
  const { node, index } = given.machines;
  if (!machineTable || machines !== undefined || !node) return given;
  const lacking = machineTable
    .filter(({ id }) => index.find(id) === undefined)
    .map(({ id }) => literalOf(id));
  const ids = [...index.machines.map(({ id }) => literalOf(id)), ...lacking];
  const additions =
    node.type === 'list'
      ? addItems(given.tokens, node, lacking)
      : [{ offset: node.offset, end: node.end, text: listText(given.text, node.offset, ids) }];
  const document = lacking.length > 0 ? edited(given, additions) : given;
  const changes = document.problem.machines.map(({ id }, machine) => {
    const row = machineTable.find((own) => own.id === id);
    const isFixed = (key: string): boolean =>
      key === 'id' || (hasPast && machine < index.machines.length && AT_THE_START.includes(key));
    return row && Object.fromEntries(Object.entries(valuesOfMachine(row)).filter(([key]) => !isFixed(key)));
  });
  return edited(document, setInMachines(document, changes));
}
