// Imported jobs in an instance that exists, which keeps its machines, calendar, rates and comments.

import { fieldAt } from '../../instance/fields';
import { replacing, type Edit } from '../../language/diagnostics';
import { readDocument, type SlkDocument } from '../../language/reading/document';
import { propertyIn } from '../../language/reading/entries';
import { toFormat } from '../../language/reading/source';
import { idNodesIn } from '../../language/reading/values';
import { addProperties, applyEdits, lineBreakOf, listText, removal } from '../../language/syntax/edits';
import { indentAt } from '../../language/syntax/parser';
import { hasLineBreak } from '../../language/syntax/tokens';
import type { ObjectNode } from '../../language/syntax/tree';
import { InputError } from '../../model/errors';
import { formatList } from '../../text/format';
import { note, warning, type Note, type TextChange } from '../imported';
import { jobLiterals, machinesLiteral, refuseIfTooLarge, setupLiterals, setupsLiteral } from './jobLiterals';
import type { Settled, Surroundings } from './settle';

const KEYS_OF_FORMAT_2 = /machines|objective|calendar/i;
const KEYS_OF_FORMAT_3 =
  /machines|objective|calendar|now|setup|changeover|speed|family|next|down|shifts|lateJob/i;

export function surroundingsOf({ entries, machines, calendar }: SlkDocument): Surroundings {
  const unit = entries.get('timeUnit')?.property.value;
  return {
    timeUnit: unit?.type === 'string' ? unit.value : undefined,
    machines: machines?.node && machines.index.machines.map(({ id }) => id),
    start: calendar?.calendar?.start,
  };
}

export function wellFormedRoot({ root, isWellFormed, diagnostics }: SlkDocument): ObjectNode {
  if (root && isWellFormed) return root;
  const [{ line, message }] = diagnostics;
  throw new InputError(
    'bad-base',
    `The instance to take the other values from has a mistake in line ${line}. ${message}`,
  );
}

/** The edits that give an instance what some jobs need round them. */
export function settingEdits(
  document: SlkDocument,
  root: ObjectNode,
  { jobs, timeUnit, machines, start, shifts, format: needed }: Settled,
): Edit[] {
  const { text, tokens, entries, format, diagnostics } = document;
  const switches = needed > format;
  const old = entries.get('jobs')?.property;
  // Keys of the user's own could gain a meaning in the later format.
  const isInJobs = (offset: number): boolean => old !== undefined && old.offset <= offset && offset < old.end;
  const own =
    switches &&
    diagnostics.find(
      ({ code, offset, end }) =>
        ['unknown-key', 'not-modelled'].includes(code) &&
        !isInJobs(offset) &&
        (needed > 2 ? KEYS_OF_FORMAT_3 : KEYS_OF_FORMAT_2).test(text.slice(offset, end)),
    );
  if (own)
    throw new InputError(
      'bad-base',
      `These jobs need format ${needed}, which gives a meaning to the instance's own key in line ${own.line}. Rename that key, or write "slk": ${needed}.`,
    );

  const edits: Edit[] = switches ? toFormat(tokens, root, needed).edits : [];
  const added: string[] = [];
  const set = (path: string, literal: string, property = `"${path}": ${literal}`): void => {
    const node = entries.get(path)?.property.value;
    if (node) edits.push(...replacing(node, literal).edits);
    else added.push(property);
  };
  if (timeUnit) set('timeUnit', JSON.stringify(timeUnit));
  const lineStart = lineBreakOf(text) + indentAt(text, root.properties.at(0)?.offset ?? 0);
  if (machines) set('machines', machinesLiteral(machines, lineStart));
  const setups = entries.get('setups')?.property.value;
  if (jobs.setupTable && setups?.type === 'object') {
    // Its default stays.
    const literals = Object.entries(setupLiterals(jobs.setupTable, lineStart));
    const lacking = literals.filter(([key]) => !entries.has(`setups.${key}`));
    for (const [key, literal] of literals) if (entries.has(`setups.${key}`)) set(`setups.${key}`, literal);
    if (lacking.length > 0)
      edits.push(
        ...addProperties(
          tokens,
          setups,
          lacking.map(([key, literal]) => `"${key}": ${literal}`),
        ),
      );
  } else if (jobs.setupTable) set('setups', setupsLiteral(jobs.setupTable, lineStart));
  const calendar = entries.get('calendar')?.property.value;
  const hours = shifts ? [`"shifts": [${shifts.join(', ')}]`] : [];
  if (start)
    set('calendar.start', `"${start}"`, `"calendar": { ${[`"start": "${start}"`, ...hours].join(', ')} }`);
  if (shifts && calendar?.type === 'object') {
    const oldShifts = entries.get('calendar.shifts')?.property.value;
    edits.push(
      ...(oldShifts
        ? replacing(oldShifts, listText(text, oldShifts.offset, shifts)).edits
        : addProperties(tokens, calendar, hours)),
    );
  }
  const offset = root.properties.at(0)?.offset ?? root.end - 1;
  const gap = hasLineBreak(text, root.offset, offset) ? lineBreakOf(text) + indentAt(text, offset) : ' ';
  // Before any comment that belongs to the first key.
  if (added.length > 0)
    edits.push({
      offset: root.offset + 1,
      end: root.offset + 1,
      text: added.map((property) => `${gap}${property},`).join(''),
    });
  return edits;
}

/** The edits that put other jobs into an instance. Its plan and its pins go, since those name the old jobs. */
export function replaceJobs(document: SlkDocument, settled: Settled): TextChange {
  const root = wellFormedRoot(document);
  const { text, tokens, entries } = document;
  const old = entries.get('jobs')?.property.value;
  const list = listText(text, old?.offset ?? root.properties[0]?.offset ?? 0, jobLiterals(settled.jobs));
  const plan = old && entries.get('plan')?.property;
  const machines = settled.machines || !old || document.format < 3 ? undefined : document.machines?.node;
  const pins = (machines ? idNodesIn(tokens, machines) : []).flatMap(
    (item) => propertyIn(item, fieldAt('machines[].next')) ?? [],
  );
  const edits = [
    ...settingEdits(document, root, settled),
    ...(old ? replacing(old, list).edits : addProperties(tokens, root, [`"jobs": ${list}`])),
    ...[plan ?? [], pins].flat().map((property) => removal(tokens, property)),
  ];
  refuseIfUnsound(document, edits, settled);
  const planNotes = [
    ...(plan
      ? [warning('Left out the plan, which was for the old jobs. To keep it, give --keep-plan.')]
      : []),
    ...(pins.length > 0 ? [warning('Left out the machines’ "next", which named the old jobs.')] : []),
  ];
  return { edits, notes: [...planNotes, ...changeNotes(document, settled)] };
}

function changeNotes({ jobs: old, problem }: SlkDocument, { jobs, machines }: Settled): Note[] {
  const lost = [
    old?.dues && !jobs.dues && 'due dates',
    old?.weights && !jobs.weights && 'weights',
    old?.allowedOn && !jobs.machines && 'machines',
    problem?.releases && !jobs.releases && 'releases',
    problem?.setupTimes && !jobs.setups && 'setup times',
  ].filter((name) => typeof name === 'string');
  const isUnderWay = !machines && problem?.machines.some(({ wear, freeAt }) => wear > 0 || freeAt > 0);
  return [
    ...(lost.length > 0
      ? [warning(`The old jobs had ${formatList(lost)}, and the new ones have none.`)]
      : []),
    ...(isUnderWay ? [note('The machines keep their "wear" and "freeAt". Bring those up to date.')] : []),
  ];
}

function refuseIfUnsound({ text, jobs: old }: SlkDocument, edits: readonly Edit[], { jobs }: Settled): void {
  const changed = applyEdits(text, edits);
  refuseIfTooLarge(changed);
  const mistake = readDocument(changed).diagnostics.find(
    ({ severity, code }) => severity === 'error' && code !== 'limit',
  );
  if (!mistake) return;
  const lacksDues = mistake.code === 'missing-key' && old?.dues && !jobs.dues;
  const hint = lacksDues
    ? ' The old jobs had due dates, and needed no such rates. Take the new ones’ with --due or --all.'
    : '';
  throw new InputError(mistake.code, mistake.message + hint);
}
