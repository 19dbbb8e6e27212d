// Writes a remedy's change into a file.

import type { Edit } from '../../language/diagnostics';
import type { SlkDocument } from '../../language/reading/document';
import { addItems, applyEdits, editBetween, lineBreakOf } from '../../language/syntax/edits';
import type { Calendar, Shift } from '../../model/calendar';
import type { Decision } from '../../model/decision';
import { InputError } from '../../model/errors';
import { maintenanceOf, type Problem } from '../../model/problem';
import type { Overtime, Remedy, ShopChange } from '../../model/remedy';
import { DAY, formatClock, WEEK, weekdayOf, WEEKDAYS } from '../../text/dates';
import { edited, validInFormat3 } from '../validEdits';
import { writePlan } from '../writePlan';
import {
  isValid,
  machineValue,
  objectLiteral,
  setInJob,
  setInMachine,
  type ValidDocument,
} from './fieldEdits';
import { dateLiteral, dueLiteral } from './literals';
import { momentsAsDates } from './momentsAsDates';

/** The shop as it would read with a change. Nothing where the change cannot be written. */
export function problemWith(document: SlkDocument, change: ShopChange): Problem | undefined {
  try {
    return withChange(document, change).problem;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * One edit for a remedy. A file that has a plan gets the remedy's schedule as its new one, or it would show no gain.
 * @throws InputError
 */
export function editsForRemedy(
  given: SlkDocument,
  { change, decision }: Pick<Remedy, 'change' | 'decision'>,
): Edit[] {
  const changed = withChange(given, change);
  return editsTo(given, changed, given.problem?.plan && decision);
}

/** @param plan To be written into the changed text. */
export function editsTo(given: SlkDocument, changed: ValidDocument, plan: Decision | undefined): Edit[] {
  return [
    editBetween(
      given.text,
      plan ? applyEdits(changed.text, writePlan(changed, changed.problem, plan)) : changed.text,
    ),
  ];
}

function withChange(given: SlkDocument, change: ShopChange): ValidDocument {
  if (change.kind === 'due' && isValid(given))
    return edited(given, setInJob(given, change.job, { due: dueLiteral(given.problem, change.due) }));
  const document = validInFormat3(given);
  const { problem } = document;
  if (change.kind === 'overtime' && problem.calendar) return withOvertime(document, problem.calendar, change);
  const own = change.kind === 'maintenance' && maintenanceOf(problem, change.machine);
  if (!own) throw new InputError('stale', 'The file has changed. Ask for the remedies again.');
  const maintenance = objectLiteral({
    baseTime: String(own.baseTime),
    deterioration: own.deterioration > 0 ? String(own.deterioration) : null,
    maxCount: String(own.maxCount + 1),
  });
  return edited(document, setInMachine(document, change.machine, { maintenance }));
}

/** A machine's own shifts replace the calendar's, so one that had none gets those too. */
function withOvertime(
  given: ValidDocument,
  calendar: Calendar,
  { machine, from, to, onceUntil }: Overtime,
): ValidDocument {
  const day = Math.floor(from / DAY);
  const shift: Shift = { days: [weekdayOf(day)], from: from - day * DAY, to: to - day * DAY };
  const usual = given.problem.machines[machine].shifts ? [] : (calendar.usualShifts ?? calendar.shifts);
  const stoppages: string[] = [];
  for (let weeks = -Math.floor((to - calendar.start) / WEEK); from + weeks * WEEK < onceUntil; weeks++)
    if (weeks !== 0)
      stoppages.push(
        objectLiteral({ from: dateLiteral(from + weeks * WEEK), to: dateLiteral(to + weeks * WEEK) }),
      );
  const dated = edited(
    given,
    momentsAsDates(given, calendar, { ...calendar, shifts: [...calendar.shifts, shift] }),
  );
  return withItems(
    withItems(dated, machine, 'shifts', [...usual, shift].map(shiftLiteral)),
    machine,
    'down',
    stoppages,
  );
}

function withItems(
  document: ValidDocument,
  machine: number,
  key: 'shifts' | 'down',
  items: string[],
): ValidDocument {
  if (items.length === 0) return document;
  const list = machineValue(document, machine, key);
  if (list?.type === 'list') return edited(document, addItems(document.tokens, list, items));
  const { text, machines } = document;
  const indent = `${lineBreakOf(text)}${' '.repeat(indentAt(text, machines.node?.offset ?? 0) + 2)}`;
  const literal =
    items.length > 1 ? `[${items.map((item) => `${indent}  ${item}`).join(',')}${indent}]` : `[${items[0]}]`;
  return edited(document, setInMachine(document, machine, { [key]: literal }));
}

function indentAt(text: string, offset: number): number {
  return /^ */.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0].length ?? 0;
}

function shiftLiteral({ days, from, to }: Shift): string {
  const clockLiteral = (time: number): string => `"${formatClock(time, time % 60 !== 0)}"`;
  return objectLiteral({
    days: `[${days.map((day) => `"${WEEKDAYS[day].slice(0, 3)}"`).join(', ')}]`,
    from: clockLiteral(from),
    to: clockLiteral(to > DAY ? to - DAY : to),
  });
}
