// Whether the list says that some of its work is done already.

import { formatCount, formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { isEmpty } from '../cells';
import { ignoring, Question, type Candidate } from '../choices';
import { shownIn } from '../grid';
import { warning } from '../imported';
import { writeCondition } from '../recipe/condition';
import { bracketed } from '../recipe/references';
import type { Column } from '../table/columns';
import { tickIn } from '../table/machineColumns';
import { spareOf } from '../table/roles';
import { DONE, FINISHED, NOT_YET, simplify, STATUS } from '../vocabulary';
import type { Check, Outcome } from './outcome';

/** A column with more different values than this is free text. */
const MOST_STATES = 12;
const MOST_WARNINGS = 2;

/** The columns that the user has said nothing about, or only that they are to be shown. */
function unheeded({ columns, roles }: Outcome): Column[] {
  return spareOf(columns, roles).filter((column) => !roles.ignored.includes(column));
}

export const checkStatus: Check = (outcome) => {
  const { rows, roles, choices, finder } = outcome;
  const findings = unheeded(outcome).flatMap((column) => {
    const heading = simplify(column.heading);
    if (column.isDates || new Set(column.sample).size > MOST_STATES) return [];
    // "Done", above yes and no.
    const isTicked =
      FINISHED.test(heading) &&
      !NOT_YET.test(heading) &&
      column.sample.every((cell) => tickIn(cell) !== undefined);
    const isNamed = isTicked || STATUS.test(heading);
    const values = rows.map((row) => shownIn(row, column.index));
    const states = [...new Set(values)].slice(0, 2 * MOST_STATES).filter((state) => !isEmpty(state));
    const finished = states.filter((state) => (isTicked ? tickIn(state) : isFinished(state, isNamed)));
    const leavingOut = (label: string, left: readonly string[]): Candidate => {
      const conditions = left.map((value) =>
        writeCondition({ column: finder.referenceTo(column), operator: '!=', value, isColumn: false }),
      );
      return { label, choice: { where: [...(choices.where ?? []), ...conditions] } };
    };
    const isHeeded = roles.consulted.includes(column);
    if (finished.length === 0) {
      if (!isNamed || isHeeded || choices.isRemembered || states.length === 0) return [];
      const example = leavingOut(`Leave out ${quote(states[0])}, or another value`, [states[0]]);
      return warning(
        `Every row was taken, whatever it has in ${column.name}: ${formatList(states.map(quote), 'or')}.`,
        example,
      );
    }
    const count = values.filter((value) => finished.includes(value)).length;
    const message = `${formatCount(count, 'row')} of ${formatCount(rows.length)} ${count > 1 ? 'have' : 'has'} ${formatList(finished.map(quote), 'or')} in ${column.name}, and would be planned again.`;
    const without = leavingOut('Leave them out', finished);
    const mayAsk = choices.isRemembered ?? (choices.all === true && !isHeeded);
    return mayAsk && isNamed && count < rows.length
      ? new Question(message, [without, ignoring('Plan them all', choices, [column])])
      : warning(message, without);
  });
  return [
    ...findings.filter((own) => own instanceof Question),
    ...findings.filter((own) => !(own instanceof Question)).slice(0, MOST_WARNINGS),
  ];
};

/** Under any other heading than a status, only the word alone counts: "Closed" does, and "Closed lid" does not. */
function isFinished(state: string, isStatus: boolean): boolean {
  const words = simplify(state);
  return FINISHED.test(words) && !NOT_YET.test(words) && (isStatus || !words.includes(' '));
}

export const checkQuantityDone: Check = (outcome) => {
  const { columns, roles, choices, finder } = outcome;
  const isDone = ({ heading }: Column): boolean => DONE.test(simplify(heading));
  const ordered = [roles.quantity, ...roles.operands, ...columns].find(
    (column) => column?.role === 'quantity' && !isDone(column),
  );
  const done = unheeded(outcome).find(
    (column) =>
      isDone(column) &&
      column.isNumeric &&
      !column.unit &&
      !roles.consulted.includes(column) &&
      column.sample.some((cell) => /[1-9]/.test(String(cell))),
  );
  if (!done || !ordered || choices.isRemembered) return [];
  const [all, made] = [ordered, done].map((column) => finder.referenceTo(column));
  const condition = writeCondition({ column: made, operator: '<', value: all, isColumn: true });
  const rest = `max(0, ${bracketed(all)} - ${bracketed(made)})`;
  const each = roles.time && bracketed(finder.referenceTo(roles.time));
  const pieces = roles.time?.pieces ?? 1;
  const time = roles.quantity
    ? `${rest} * ${each}${pieces > 1 ? ` / ${pieces}` : ''}`
    : `${rest} / ${bracketed(all)} * ${each}`;
  const unit = roles.time?.unit;
  return [
    warning(
      `There seems to be a quantity done in ${done.name}, but each order was planned whole.`,
      ...(each && !roles.unit
        ? [{ label: 'Plan only what is left', choice: { time, ...(unit && { unit }) } }]
        : []),
      {
        label: 'Leave out the orders that are complete',
        choice: { where: [...(choices.where ?? []), condition] },
      },
    ),
  ];
};
