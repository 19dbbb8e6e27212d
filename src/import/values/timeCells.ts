import {
  clockOf,
  termsOf,
  unitInDuration,
  type Clock,
  type ClockStyle,
  type Term,
} from '../../text/durationSpellings';
import type { DecimalMark } from '../../text/numberSpellings';
import { quote } from '../../text/printable';
import { convert, tidy } from '../../text/timeUnits';
import { isBlank } from '../cells';
import { answers, Question, UNIT_ANSWERS } from '../choices';
import { shownIn, type Row } from '../grid';
import { note, warning } from '../imported';
import type { Column } from '../table/columns';
import { amountOf, BadCell, sharedAmount, unreadable } from './badCell';
import { decimalMarkOf, type ValueContext } from './decimalMark';

const FINEST_FIRST = ['ms', 's', 'min', 'h', 'days', 'weeks'];
const PADDED = /^0\d{3}$|^0\d{5}$/;
const CLOCK_ANSWERS = answers('clock', { 'h:mm': 'Hours and minutes', 'm:ss': 'Minutes and seconds' });

/** Where the times' unit may be named, besides their cells and their heading. */
export interface UnitSources {
  column?: Column;
  /** By a title, or by the user. */
  elsewhere?: string;
}

/** Reads a column of durations in any spelling, and brings them to one unit. */
export class TimeReader {
  /** Of what `read` gives, where it is known. */
  readonly unit: string | undefined;
  private readonly mark: DecimalMark;
  private readonly style: ClockStyle | undefined;
  /** `0130` stands for 1:30. */
  private readonly isColonless: boolean;
  /** Beside `1.30`, a bare `2` is 2:00. */
  private readonly hasDots: boolean;
  private readonly bareUnit: string | undefined;

  /** @throws Question where the cells can be read in two ways. */
  constructor(
    private readonly column: Column,
    context: ValueContext,
    private readonly units: UnitSources = {},
  ) {
    const { rows, choices, notes } = context;
    const named = column.unit ?? units.elsewhere;
    this.style =
      choices.clock === 'h:mm' || choices.clock === 'm:ss'
        ? choices.clock
        : (column.clock ?? (column.unit === 'h' ? 'h:mm' : undefined));
    this.isColonless = this.hasColonlessClocks(rows, named, choices.clock !== undefined);
    this.hasDots = column.sample.some((cell) => /[.,]/.test(String(cell)));
    this.mark = this.isColonless ? 'point' : decimalMarkOf(column, context);
    if (this.mark === 'comma') notes.push(note(`Read ${column.name} with a decimal comma.`));

    const { written, bare, firstBare } = this.survey(rows);
    this.bareUnit = named ?? (written.size === 1 ? [...written][0] : undefined);
    if (firstBare && written.size > 0 && named === undefined) {
      const message = `In ${column.name}, row ${firstBare.number} has ${quote(shownIn(firstBare, column.index))} with no unit, while other rows have one.`;
      if (written.size > 1 || 2 * bare >= rows.length) throw new Question(message, UNIT_ANSWERS);
      notes.push(
        warning(
          `${message} It was taken to be in ${this.bareUnit}.`,
          ...UNIT_ANSWERS.filter(({ choice }) => choice.unit !== this.bareUnit),
        ),
      );
    }
    if ((firstBare || written.size === 0) && this.bareUnit) written.add(this.bareUnit);
    this.unit = FINEST_FIRST.find((unit) => written.has(unit));
  }

  read(row: Row): number | BadCell {
    const cell = row.cells[this.column.index];
    if (isBlank(cell)) return new BadCell('has no time. Fill it in, or leave the job out.');
    const shared = sharedAmount(row, this.column.index);
    if (shared) return shared;
    const clock = this.clockIn(row);
    const terms = clock ? termsOfClock(clock, this.style) : this.termsIn(row);
    if (terms instanceof BadCell) return terms;
    if (!terms) return unreadable(shownIn(row, this.column.index), 'a number', 'a time such as 12.5');
    let sum = 0;
    for (const { digits, unit = this.bareUnit } of terms) {
      const amount = amountOf(digits, this.mark, cell);
      if (amount instanceof BadCell) return amount;
      const converted = amount === 0 ? 0 : convert(amount, unit, this.unit);
      if (converted === undefined)
        return new BadCell(
          `has ${quote(String(cell))}, but other times are in ${this.unit ?? 'no unit'}, and a working day has no fixed length. Use one unit for all.`,
        );
      sum += converted;
    }
    if (sum === Infinity)
      return new BadCell(`has ${quote(String(cell))}, which is too large. Use a larger unit.`);
    return terms.length > 1 ? tidy(sum) : sum;
  }

  private termsIn(row: Row): Amount[] | BadCell | undefined {
    const cell = row.cells[this.column.index] ?? '';
    const shown = row.shown?.[this.column.index] ?? '';
    if (shown.endsWith('%')) return undefined;
    // A number format may add a unit.
    const terms =
      typeof cell === 'number'
        ? [{ digits: cell, unit: shown ? termsOf(shown)?.[0].unit : undefined }]
        : termsOf(cell);
    const word = this.units.column && row.cells[this.units.column.index];
    if (!terms || terms[0].unit !== undefined || isBlank(word)) return terms;
    const unit = unitInDuration(String(word));
    return unit
      ? [{ digits: terms[0].digits, unit }]
      : new BadCell(`has the unit ${quote(String(word))}, which is no unit of time. Write s, min or h.`);
  }

  private clockIn(row: Row): Clock | undefined {
    const cell = row.cells[this.column.index] ?? '';
    if (!this.isColonless) return typeof cell === 'string' ? clockOf(cell) : undefined;
    const text = shownIn(row, this.column.index);
    const [, whole, decimals] = /^(\d+)[.,](\d\d?)$/.exec(text) ?? [];
    if (whole) return clockOf(`${whole}:${decimals.padEnd(2, '0')}`);
    const digits = /^\d+$/.test(text) && this.hasDots ? `${text}00` : text;
    return clockOf(
      /^\d+$/.test(digits)
        ? digits
            .padStart(3, '0')
            .replace(/(\d\d)(\d\d)$(?<=\d{5})|\d\d$/, (end) => end.replace(/\d\d/g, ':$&'))
        : text,
    );
  }

  private hasColonlessClocks(rows: readonly Row[], unit: string | undefined, isChosen: boolean): boolean {
    if (this.column.isColonless) return true;
    const texts = rows
      .slice(0, 500)
      .map((row) => shownIn(row, this.column.index))
      .filter((text) => /^\d/.test(text));
    const padded = texts.find((text) => PADDED.test(text) && Number(text) >= 100);
    if (!texts.some((text) => PADDED.test(text)) || !texts.every((text) => /^\d+[0-5]\d$/.test(text)))
      return false;
    if (isChosen || this.column.clock) return true;
    if (unit !== undefined || padded === undefined) return false;
    const plain = { label: `${Number(padded)} minutes`, choice: { unit: 'min' } };
    throw new Question(
      `In ${this.column.name}, ${quote(padded)} may be a clock's digits or a plain number.`,
      [...CLOCK_ANSWERS, plain],
    );
  }

  /** The units that the cells carry, and the cells that carry none. */
  private survey(rows: readonly Row[]): { written: Set<string>; bare: number; firstBare?: Row } {
    const found: { written: Set<string>; bare: number; firstBare?: Row } = { written: new Set(), bare: 0 };
    for (const row of rows) {
      const clock = this.clockIn(row);
      const terms = clock ? termsOfClock(clock, this.style) : this.termsIn(row);
      if (clock && !terms) {
        const message = `In ${this.column.name}, row ${row.number} has ${shownIn(row, this.column.index)}, which could be h:mm or m:ss.`;
        throw new Question(message, CLOCK_ANSWERS, 'bad-cell', {
          line: row.number,
          column: this.column.number,
        });
      }
      for (const { digits, unit } of Array.isArray(terms) ? terms : []) {
        if (unit) found.written.add(unit);
        else if (Number(digits) !== 0 && found.bare++ === 0) found.firstBare = row;
      }
    }
    return found;
  }
}

type Amount = Omit<Term, 'digits'> & { digits: string | number };

/** Nothing where it is not known what two fields mean. Seconds count only where there are some. */
function termsOfClock({ fields, style: own }: Clock, given: ClockStyle | undefined): Amount[] | undefined {
  const style = fields.length === 3 ? 'h:mm' : (given ?? own);
  if (!style) return undefined;
  const units = style === 'h:mm' ? ['h', 'min', 's'] : ['min', 's'];
  return fields
    .map((digits, index) => ({ digits, unit: units[index] }))
    .filter(({ digits }, index) => index < 2 || digits > 0);
}
