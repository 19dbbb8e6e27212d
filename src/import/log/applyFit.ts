import { fieldAt } from '../../instance/fields';
import { machineNamed, machineOf } from '../../instance/machines';
import { replacing, type Edit } from '../../language/diagnostics';
import { readDocument, type SlkDocument } from '../../language/reading/document';
import { valueIn } from '../../language/reading/entries';
import { toFormat } from '../../language/reading/source';
import { starterMarkAfter } from '../../language/reading/starters';
import { addProperties, applyEdits, listText } from '../../language/syntax/edits';
import { itemAt } from '../../language/syntax/parser';
import { textOf, type Node } from '../../language/syntax/tree';
import { InputError } from '../../model/errors';
import type { FileFormat, Problem } from '../../model/problem';
import type { FittedValues } from '../../model/productionLog';
import { quote } from '../../text/printable';
import type { Note } from '../imported';
import { withPartSwitchedOn } from '../writing/newInstance';

type Measured = FittedValues['machines'][number];

/**
 * An instance's text with measured values in it. Comments stay, but a starter value's mark goes with the value.
 * @throws InputError where the instance has an error.
 */
export function withFittedValues(
  text: string,
  { deterioration, maintenance, machines }: FittedValues,
): { text: string; notes: Note[] } {
  let document = readDocument(text);
  soundProblemOf(document);
  for (const part of maintenance
    ? (['deterioration', 'maintenance'] as const)
    : (['deterioration'] as const)) {
    const switched = document.entries.has(part) ? document.text : withPartSwitchedOn(document.text, part);
    if (switched !== document.text) document = readDocument(switched);
  }
  const problem = soundProblemOf(document);
  const change = (edits: Edit[]): void => void (document = readDocument(applyEdits(document.text, edits)));
  change(setting(document, 'deterioration', deterioration));
  if (maintenance && !problem.maintenance)
    change(
      adding(
        document,
        document.root,
        `"maintenance": { "baseTime": ${maintenance.baseTime}, "deterioration": ${maintenance.deterioration} }`,
      ),
    );
  else if (maintenance)
    for (const key of ['baseTime', 'deterioration'] as const)
      change(setting(document, `maintenance.${key}`, maintenance[key]));

  const { measured, strangers } = matchMachines(problem, machines);
  const notes = strangers.map(({ id }) =>
    id === ''
      ? 'The log names no machines, so their wear was not set.'
      : `The instance has no machine ${quote(id)}, so its wear was not set.`,
  );
  const switchTo = (format: FileFormat, what: string): void => {
    const switched =
      document.root &&
      readDocument(applyEdits(document.text, toFormat(document.tokens, document.root, format).edits));
    // Keys of the user's own could gain a meaning in the later format.
    if (
      switched?.problem &&
      document.diagnostics.every(({ code }) => code !== 'unknown-key' && code !== 'not-modelled')
    )
      document = switched;
    else
      notes.push(`${what} not set, since that needs format ${format}. Add "slk": ${format}, and fit again.`);
  };
  if (document.format < 3 && measured.some((own) => own?.deterioration !== undefined))
    switchTo(3, 'The machines’ own rates were');
  if (document.format === 1 && measured.some((own) => own?.wear))
    switchTo(2, 'The wear at the log’s end was');
  if (document.format > 1)
    change(
      onMachines(
        document,
        'wear',
        measured.map((own) => own?.wear),
      ),
    );
  if (document.format > 2) {
    // A machine's old rate of its own would hide the measured one.
    const rates = measured.map(
      (own, machine) =>
        own?.deterioration ??
        (own && problem.machines[machine].deterioration !== undefined ? deterioration : undefined),
    );
    change(onMachines(document, 'deterioration', rates));
  }
  const ownMaintenances = maintenance ? problem.machines.filter((machine) => machine.maintenance) : [];
  notes.push(
    ...ownMaintenances.map(({ id }) => `${quote(id)} has a maintenance of its own, which was left as it is.`),
  );
  return { text: document.text, notes: notes.map((message) => ({ severity: 'warning', message })) };
}

export function soundProblemOf({ problem, diagnostics }: SlkDocument): Problem {
  if (problem) return problem;
  const [{ message, line, column }] = diagnostics.filter(({ severity }) => severity === 'error');
  throw new InputError('bad-base', `The instance has a mistake in line ${line}. ${message}`, {
    line,
    column,
  });
}

function adding({ tokens }: SlkDocument, object: Node | undefined, property: string): Edit[] {
  return object?.type === 'object' ? addProperties(tokens, object, [property]) : [];
}

function setting(document: SlkDocument, path: string, value: number): Edit[] {
  const node = document.entries.get(path)?.property.value;
  if (node) {
    const mark = starterMarkAfter(document.text, node);
    return [...replacing(node, String(value)).edits, ...(mark ? [mark.removal] : [])];
  }
  const { scope, key, symbols = [] } = fieldAt(path);
  const holder = scope === 'instance' ? document.root : document.entries.get(scope)?.property.value;
  // Without its object, a field stands at the top level under its symbol.
  return holder
    ? adding(document, holder, `"${key}": ${value}`)
    : adding(document, document.root, `"${symbols.at(-1)}": ${value}`);
}

/** What was measured, by the instance's machines, and the log's machines that it does not have. */
function matchMachines(
  { machines: own }: Problem,
  logged: Measured[],
): { measured: (Measured | undefined)[]; strangers: Measured[] } {
  const measured: (Measured | undefined)[] = own.map(() => undefined);
  const strangers = logged.filter((found) => {
    const { id } = found;
    const named = machineNamed(
      own.map((machine) => machine.id),
      id,
    );
    const isOnly = own.length === 1 && logged.length === 1 && (id === '' || own[0].id === machineOf(0).id);
    const machine = named ?? (isOnly ? 0 : undefined);
    if (machine !== undefined) measured[machine] = found;
    return machine === undefined;
  });
  return { measured, strangers };
}

/** Sets a key of each machine that has a value for it. A wear of 0 is the default, and is not added. */
function onMachines(
  document: SlkDocument,
  key: 'wear' | 'deterioration',
  values: (number | undefined)[],
): Edit[] {
  const { text, tokens, machines, root } = document;
  const node = machines?.node;
  const isNeeded = (value: number | undefined): boolean =>
    value !== undefined && (value > 0 || key !== 'wear');
  if (node?.type !== 'list') {
    if (!values.some(isNeeded)) return [];
    const items = values.map((value) =>
      value === undefined && key !== 'wear' ? '{}' : `{ "${key}": ${value ?? 0} }`,
    );
    const list = listText(text, node?.offset ?? root?.properties[0].offset ?? 0, items);
    return node ? replacing(node, list).edits : adding(document, root, `"machines": ${list}`);
  }
  return values.flatMap((value, machine) => {
    const item = itemAt(tokens, node, machine);
    const old = valueIn(item, fieldAt(`machines[].${key}`));
    if (old && value !== undefined) return replacing(old, String(value)).edits;
    if (!isNeeded(value)) return [];
    return item.type === 'object'
      ? adding(document, item, `"${key}": ${value}`)
      : replacing(item, `{ "id": ${textOf(text, item)}, "${key}": ${value} }`).edits;
  });
}
