import { tidy } from '../../text/timeUnits';
import type { Orders } from '../imported';
import type { Faults } from '../rows/faults';
import type { Column } from '../table/columns';
import type { Roles } from '../table/roles';
import { BadCell } from './badCell';
import type { ValueContext } from './decimalMark';
import type { TimeSource } from './jobTimes';
import { numberReader } from './numberCells';
import { dueReader, machineReader, rankReader, textReader, weightReader } from './orderFields';

/** @param amounts What the source of the times has read for each row. */
export function readFields(
  roles: Roles,
  source: TimeSource,
  amounts: readonly (number | undefined)[],
  context: ValueContext,
  faults: Faults,
): Orders {
  const { id, due, weight, rank, machine, quantity, info } = roles;
  const counts =
    quantity && quantity !== source.column
      ? faults.read(quantity, numberReader(quantity, 'a quantity', context, true))
      : undefined;
  const times = Float64Array.from(amounts, (amount = 0, job) =>
    quantity ? tidy(amount * source.factor * (counts?.[job] ?? 1)) : amount,
  );
  const tooLong = context.rows[times.indexOf(Infinity)];
  if (tooLong)
    faults.read(source.column, (row) =>
      row === tooLong ? new BadCell('gives a time that is too large. Use a larger unit.') : 0,
    );
  const given = <Value>(values: (Value | undefined)[] | undefined): typeof values =>
    values?.some((value) => value !== undefined) ? values : undefined;
  return {
    times,
    ids: id ? faults.read(id, textReader(id)) : Array<undefined>(times.length).fill(undefined),
    unit: source.unit,
    dues: given(due && faults.read(due, dueReader(due, source.unit, context))),
    weights: given(
      weight
        ? faults.read(weight, weightReader(weight, context))
        : rank && faults.read(rank, rankReader(rank, context)),
    ),
    machines: given(machine && faults.read(machine, machineReader(machine, context))),
    info:
      info.length > 0
        ? info.map((column) => ({
            name: infoName(column, info),
            values: faults.read(column, textReader(column)),
          }))
        : undefined,
    hasQuantities: quantity !== undefined,
  };
}

function infoName(column: Column, all: readonly Column[]): string {
  const heading = column.heading.slice(0, 200).replace(/\s+/g, ' ');
  const isShared = all.some((other) => other !== column && other.heading === column.heading);
  return heading === '' || isShared ? `${heading || 'Column'} ${column.number}` : heading;
}
