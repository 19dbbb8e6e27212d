import { MAX_FAMILIES } from '../../instance/limits';
import { formatCount } from '../../text/format';
import { tidy } from '../../text/timeUnits';
import { Question } from '../choices';
import type { Orders } from '../imported';
import type { Faults } from '../rows/faults';
import type { Column } from '../table/columns';
import { OPTIONAL_EXTRAS } from '../table/extras';
import type { Roles } from '../table/roles';
import { BadCell, sharedAmount, unreadable, type CellReader } from './badCell';
import type { ValueContext } from './decimalMark';
import type { TimeSource } from './jobTimes';
import { firstSpellings, isPlaceholder, machineReader, tickReader } from './machineCells';
import { numberReader } from './numberCells';
import { lengthReader, momentReader, optional, rankReader, textReader, weightReader } from './orderFields';

type ReaderOf<Value> = (
  column: Column,
  unit: string | undefined,
  context: ValueContext,
) => CellReader<Value | undefined>;

const OPTIONAL_READERS: {
  release: ReaderOf<number | string>;
  family: ReaderOf<string>;
  setup: ReaderOf<number>;
} = {
  release: (column, unit, context) => {
    const read = momentReader(column, unit, context);
    return (row) => {
      const release = read(row);
      return typeof release === 'number' && release <= 0 ? undefined : release;
    };
  },
  family: familyReader,
  setup: (column, unit, context) => optional(column, lengthReader(column, unit, context)),
};

/** Gives up each column that `--all` has taken of itself, and that cannot be read without a question. */
export function dropUnreadableExtras(roles: Roles, { unit }: TimeSource, context: ValueContext): void {
  for (const extra of OPTIONAL_EXTRAS) {
    const column = roles[extra];
    if (!column || context.choices[extra] !== undefined) continue;
    try {
      const read = OPTIONAL_READERS[extra](column, unit, { ...context, notes: [] });
      if (context.rows.some((row) => read(row) instanceof BadCell)) roles[extra] = undefined;
    } catch (error) {
      if (!(error instanceof Question)) throw error;
      roles[extra] = undefined;
    }
  }
}

/** @param amounts What the source of the times has read for each row. */
export function readFields(
  roles: Roles,
  source: TimeSource,
  amounts: readonly (number | undefined)[],
  context: ValueContext,
  faults: Faults,
): Orders {
  const { id, due, weight, rank, machine, ticks, quantity, info } = roles;
  const counts =
    quantity && quantity !== source.column
      ? faults.read(quantity, quantityReader(quantity, context))
      : undefined;
  const whole = (amount = 0, job = 0): number =>
    quantity ? tidy(amount * source.factor * (counts?.[job] ?? 1)) : amount;
  const times = Float64Array.from(amounts, whole);
  const timesOn =
    source.readOn &&
    faults
      .read(source.column, source.readOn)
      .map((own, job) => own?.map(([name, time]) => [name, whole(time, job)] as const));
  const tooLong = context.rows.find(
    (_, job) => times[job] === Infinity || timesOn?.[job]?.some(([, time]) => time === Infinity),
  );
  if (tooLong) faults.add(tooLong, source.column, 'gives a time that is too large. Use a larger unit.');

  const read = <Value>(
    column: Column | undefined,
    readerOf: ReaderOf<Value>,
  ): (Value | undefined)[] | undefined => {
    const values = column && faults.read(column, readerOf(column, source.unit, context));
    return values?.some((value) => value !== undefined) ? values : undefined;
  };
  return {
    times,
    timesOn,
    ids: id ? faults.read(id, textReader(id)) : Array<undefined>(times.length).fill(undefined),
    unit: source.unit,
    dues: read(due, momentReader),
    weights: read(weight ?? rank, (column) => (weight ? weightReader : rankReader)(column, context)),
    machines:
      timesOn?.map((own) => own?.map(([name]) => name)) ??
      read(ticks.at(0) ?? machine, (column) =>
        machine ? machineReader(column, context) : tickReader(ticks),
      ),
    releases: read(roles.release, OPTIONAL_READERS.release),
    families: read(roles.family, OPTIONAL_READERS.family),
    setups: read(roles.setup, OPTIONAL_READERS.setup),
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

function quantityReader(column: Column, context: ValueContext): CellReader<number> {
  const read = numberReader(column, 'a quantity', context, true);
  return (row) => sharedAmount(row, column.index) ?? read(row);
}

function familyReader(column: Column): CellReader<string | undefined> {
  const read = textReader(column);
  const firstSpelling = firstSpellings();
  const families = new Set<string>();
  return optional(column, (row) => {
    const text = read(row);
    if (typeof text !== 'string') return text;
    if (/^=|^#[A-Z/]+[!?]$|^#N\/A$/.test(text)) return unreadable(text, 'a family', 'a family’s name');
    if (isPlaceholder(text)) return undefined;
    const family = firstSpelling(text);
    return families.has(family) || (families.size < MAX_FAMILIES && families.add(family))
      ? family
      : new BadCell(
          `has a family beyond the limit of ${formatCount(MAX_FAMILIES)}. Take a column that groups the jobs more widely.`,
        );
  });
}

function infoName(column: Column, all: readonly Column[]): string {
  const heading = column.heading.slice(0, 200).replace(/\s+/g, ' ');
  const isShared = all.some((other) => other !== column && other.heading === column.heading);
  return heading === '' || isShared ? `${heading || 'Column'} ${column.number}` : heading;
}
