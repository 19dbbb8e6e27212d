// An order that a planner asks a quote for: reading it as typed, and adding it to the file.

import type { Edit } from '../../language/diagnostics';
import type { SlkDocument } from '../../language/reading/document';
import { addItems, idLiteral } from '../../language/syntax/edits';
import type { Decision } from '../../model/decision';
import { promisedFor, type NewOrder, type TypedOrder } from '../../model/newOrder';
import { quote } from '../../text/printable';
import { edited, validInFormat3 } from '../validEdits';
import { presentOf } from './applyAction';
import { objectLiteral, type ValidDocument } from './fieldEdits';
import { requireNewId } from './jobActions';
import { dueLiteral } from './literals';
import { requireMachine } from './machineActions';
import { editsTo } from './shopChanges';
import { readLength, readMoment, type TypedMoment } from './typedTimes';

type Subjects = Record<'time' | 'setup' | 'release' | 'machine', string>;

const IN_A_FORM: Subjects = {
  time: 'The time',
  setup: 'The setup',
  release: 'The release',
  machine: 'The machine',
};

/**
 * @param subjects What an error calls each value.
 * @throws InputError
 */
export function readOrder(document: ValidDocument, typed: TypedOrder, subjects = IN_A_FORM): NewOrder {
  const { problem } = document;
  const machines = typed.machines?.map((name) => requireMachine(document, name, subjects.machine));
  return {
    time: readLength(typed.time, problem, subjects.time),
    family: typed.family?.trim() || undefined,
    setup: typed.setup?.trim() ? readLength(typed.setup, problem, subjects.setup) : undefined,
    release: releaseOf(document, typed, subjects.release)?.time,
    machines: machines?.length ? [...new Set(machines)].sort((one, other) => one - other) : undefined,
  };
}

function releaseOf(
  document: ValidDocument,
  { release }: TypedOrder,
  subject: string,
): TypedMoment | undefined {
  if (!release?.trim()) return undefined;
  // On a calendar too, a bare number is a working time.
  if (/^\d+(?:\.\d+)?$/.test(release))
    return { literal: String(Number(release)), time: Number(release), phrase: release };
  const context = { problem: document.problem, present: presentOf(document), clock: new Date() };
  return readMoment(release, context, { subject, edge: 'start', isAhead: true });
}

/**
 * One edit that adds the order, due when it was quoted, with the plan that keeps that date.
 * @throws InputError
 */
export function editsForQuote(
  given: SlkDocument,
  id: string,
  typed: TypedOrder,
  quoted: { end: number; decision: Decision },
): { edits: Edit[]; summary: string } {
  const document = validInFormat3(given);
  const { problem } = document;
  requireNewId(document, id);
  const { time, family, setup, machines } = readOrder(document, typed);
  const names = machines?.map((machine) => idLiteral(problem.machines[machine].id));
  const literal = objectLiteral({
    id: JSON.stringify(id),
    time: String(time),
    due: dueLiteral(problem, promisedFor(problem, quoted.end)),
    family: family === undefined ? null : JSON.stringify(family),
    setup: setup === undefined ? null : String(setup),
    release: releaseOf(document, typed, IN_A_FORM.release)?.literal ?? null,
    machine: names ? (names.length > 1 ? `[${names.join(', ')}]` : names[0]) : null,
  });
  const changed = edited(document, addItems(document.tokens, document.jobs.list, [literal]));
  return {
    edits: editsTo(given, changed, quoted.decision),
    summary: `Job ${quote(id)} is added, with a plan that keeps its date.`,
  };
}
