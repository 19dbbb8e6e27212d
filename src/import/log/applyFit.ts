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
import type { Problem } from '../../model/problem';
import type { FittedValues } from '../../model/productionLog';
import { quote } from '../../text/printable';
import type { Note } from '../imported';
import { withPartSwitchedOn } from '../writing/newInstance';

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

  const { wears, strangers } = matchMachines(problem, machines);
  const notes = strangers.map(({ id }) =>
    id === ''
      ? 'The log names no machines, so their wear was not set.'
      : `The instance has no machine ${quote(id)}, so its wear was not set.`,
  );
  if (document.format === 1 && wears.some((wear) => wear)) {
    const switched =
      document.root &&
      readDocument(applyEdits(document.text, toFormat(document.tokens, document.root, 2).edits));
    // Keys of the user's own could gain a meaning in format 2.
    if (switched && document.diagnostics.every(({ code }) => code !== 'unknown-key')) document = switched;
    else
      notes.push(
        'The wear at the log’s end was not set, since that needs format 2. Add "slk": 2, and fit again.',
      );
  }
  if (document.format > 1) change(wearing(document, wears));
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

/** The wears by the instance's machines, and the log's machines that it does not have. */
function matchMachines(
  { machines: own }: Problem,
  logged: FittedValues['machines'],
): { wears: (number | undefined)[]; strangers: FittedValues['machines'] } {
  const wears: (number | undefined)[] = own.map(() => undefined);
  const strangers = logged.filter(({ id, wear }) => {
    const named = machineNamed(
      own.map((machine) => machine.id),
      id,
    );
    const isOnly = own.length === 1 && logged.length === 1 && (id === '' || own[0].id === machineOf(0).id);
    const machine = named ?? (isOnly ? 0 : undefined);
    if (machine !== undefined) wears[machine] = wear;
    return machine === undefined;
  });
  return { wears, strangers };
}

function wearing(document: SlkDocument, wears: (number | undefined)[]): Edit[] {
  const { text, tokens, machines, root } = document;
  const node = machines?.node;
  if (node?.type !== 'list') {
    if (!wears.some((wear) => wear)) return [];
    const list = listText(
      text,
      node?.offset ?? root?.properties[0].offset ?? 0,
      wears.map((wear) => `{ "wear": ${wear ?? 0} }`),
    );
    return node ? replacing(node, list).edits : adding(document, root, `"machines": ${list}`);
  }
  return wears.flatMap((wear, machine) => {
    const item = itemAt(tokens, node, machine);
    const old = valueIn(item, fieldAt('machines[].wear'));
    if (wear === undefined || (wear === 0 && !old)) return [];
    if (old) return replacing(old, String(wear)).edits;
    return item.type === 'object'
      ? adding(document, item, `"wear": ${wear}`)
      : replacing(item, `{ "id": ${textOf(text, item)}, "wear": ${wear} }`).edits;
  });
}
