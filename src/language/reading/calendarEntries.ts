import { clockIn, dateIn, dayIn, isFault, periodFault, weekdayIn } from '../../instance/dates';
import { fieldAt, type Field } from '../../instance/fields';
import type { ShopCalendar } from '../../instance/instance';
import type { Fault } from '../../instance/rules';
import { itemOf, toCalendar, toShifts } from '../../instance/toCalendar';
import type { Calendar, Shift } from '../../model/calendar';
import { InputError } from '../../model/errors';
import { replacing, type Fix } from '../diagnostics';
import type { Node } from '../syntax/tree';
import { entriesOfItem, valueAt, type Entries } from './entries';
import type { Source } from './source';
import { ValueReader } from './values';

export interface ReadCalendar {
  /** As the library takes it. */
  written: ShopCalendar;
  calendar: Calendar;
}

/** Reads the calendar, and places each of its faults. It gives nothing where there is one. */
export function readCalendar(
  source: Source,
  entries: Entries,
  ownShifts: readonly Shift[][],
): ReadCalendar | undefined {
  const anchor = entries.get('calendar')?.property.key;
  const reader = new CalendarReader(source);
  const written = reader.read(entries);
  if (!anchor || !reader.isSound) return undefined;
  const unit = entries.get('timeUnit')?.property.value;
  try {
    return {
      written,
      calendar: toCalendar(written, unit?.type === 'string' ? unit.value : undefined, ownShifts),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const units = ['"min"', '"h"', '"s"'];
    const before = (text: string): Fix => ({
      title: `Add ${text}`,
      edits: [{ offset: anchor.offset, end: anchor.offset, text: `${text}, ` }],
    });
    if (error.code !== 'bad-unit') source.findings.error(anchor, error);
    else if (unit) source.findings.error(unit, error, ...units.map((text) => replacing(unit, text)));
    else source.findings.error(anchor, error, ...units.map((text) => before(`"timeUnit": ${text}`)));
    return undefined;
  }
}

/** A machine's own shifts. It gives nothing where they have a fault. */
export function readOwnShifts(source: Source, entries: Entries, owner: string): Shift[] | undefined {
  const reader = new CalendarReader(source);
  const shifts = reader.shifts(entries, 'machines[].shifts', ` of ${owner}`);
  return shifts && reader.isSound ? toShifts(shifts, 'shifts') : undefined;
}

type Check = (text: string, subject: string) => unknown;

class CalendarReader {
  isSound = true;
  private readonly values: ValueReader;

  constructor(private readonly source: Source) {
    this.values = new ValueReader(source);
  }

  read(entries: Entries): ShopCalendar {
    const shifts = this.shifts(entries, 'calendar.shifts', '');
    const closed = this.itemsOf(entries, 'calendar.closed')?.map((node, index) =>
      this.period(node, index + 1),
    );
    return {
      start: this.member(entries, 'calendar.start', 'the calendar', dateIn),
      ...(shifts && { shifts }),
      ...(closed && { closed }),
    };
  }

  shifts(entries: Entries, path: string, ofOwner: string): ShopCalendar['shifts'] {
    return this.itemsOf(entries, path)?.map((node, index) =>
      this.shift(node, `shift ${index + 1}${ofOwner}`),
    );
  }

  private shift(node: Node, name: string): NonNullable<ShopCalendar['shifts']>[number] {
    const entries = this.entriesOf(node, 'calendar.shifts', name);
    const aDay = itemOf(fieldAt('calendar.shifts[].days'));
    const days = this.itemsOf(entries, aDay.path)?.map((day) =>
      this.text(day, aDay, `A day of ${name}`, weekdayIn),
    );
    return {
      ...(days && { days }),
      from: this.member(entries, 'calendar.shifts[].from', name, (text, subject) =>
        clockIn(text, subject, 'start'),
      ),
      to: this.member(entries, 'calendar.shifts[].to', name, (text, subject) =>
        clockIn(text, subject, 'end'),
      ),
    };
  }

  private period(node: Node, number: number): NonNullable<ShopCalendar['closed']>[number] {
    if (node.type !== 'object')
      return this.text(node, itemOf(fieldAt('calendar.closed')), `Closed date ${number}`, dayIn);
    const name = `closed period ${number}`;
    const entries = this.entriesOf(node, 'calendar.closed', name);
    const [from, to] = ['from', 'to'].map((key) =>
      this.member(entries, `calendar.closed[].${key}`, name, dayIn),
    );
    const [first, last] = [dayIn(from, ''), dayIn(to, '')];
    if (!isFault(first) && !isFault(last))
      this.report(node, periodFault(first, last, `Closed period ${number}`));
    return { from, to };
  }

  private entriesOf(node: Node, listPath: string, name: string): Entries {
    return entriesOfItem(this.source, node, fieldAt(listPath), name);
  }

  private itemsOf(entries: Entries, path: string): Node[] | undefined {
    const node = valueAt(entries, path);
    const items = node && this.values.items(node, fieldAt(path));
    if (node && !items) this.isSound = false;
    return items;
  }

  private member(entries: Entries, path: string, owner: string, check: Check): string {
    const field = fieldAt(path);
    return this.text(entries.get(path)?.property.value, field, `"${field.key}" of ${owner}`, check);
  }

  private text(node: Node | undefined, field: Field, subject: string, check: Check): string {
    if (node?.type !== 'string') {
      this.isSound = false;
      return (node && this.values.mismatch(node, field, subject)) ?? '';
    }
    const checked = check(node.value, subject);
    this.report(node, isFault(checked) ? checked : undefined);
    return node.value;
  }

  private report(node: Node, fault: Fault | undefined): void {
    if (fault) this.source.findings.error(node, fault);
    this.isSound &&= !fault;
  }
}
