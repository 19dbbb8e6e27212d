// What a value may be, worded once for files and for library calls.

import { idOf, MAINTENANCE, type FileFormat, type Jobs, type TimeWindow } from '../model/problem';
import { formatList, formatValue } from '../text/format';
import { quote } from '../text/printable';
import { choicesIn, exampleOf, formatNeeded, FORMATS, LATEST_FORMAT, type Field } from './fields';

export interface Fault {
  code: string;
  message: string;
  /** Values to write in its place, as JSON. */
  suggestions?: string[];
  /** A later format in which it is no fault. */
  needsFormat?: FileFormat;
}

const EXPECTED: Record<Field['type'], string> = {
  text: 'text in double quotes',
  amount: 'a number',
  moment: 'a number or a date',
  date: 'a date',
  clock: 'a clock time',
  days: 'a list of weekdays',
  shifts: 'a list of shifts',
  closed: 'a list of dates and periods',
  info: 'an object of texts',
  weight: 'a number above 0',
  speed: 'a number above 0',
  family: 'a name in double quotes',
  families: 'a list of families',
  rows: 'an object with a list of times for each family',
  timeOn: 'an object with a time for each machine',
  down: 'a list of stoppages',
  count: 'a whole number',
  format: 'a whole number',
  ids: 'a machine’s id or a list of ids',
  machines: 'a list of machines or their number',
  choice: 'text in double quotes',
  id: 'text or a number',
  jobs: 'a list',
  sequence: 'a list of job ids',
  next: 'a list of job ids',
  source: 'an object',
  object: 'an object',
};

export const NO_JOBS: Fault = {
  code: 'no-jobs',
  message: '"jobs" is empty. List at least one job, such as [12, 7, 30].',
};

/** Before format 2 the key "slk" was the user's own, so a value that names no format is ignored. */
export function formatNamed(value: unknown): FileFormat | Fault {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 1) return 1;
  return (
    FORMATS.find((format) => format === value) ?? {
      code: 'newer-format',
      message: `This is format ${value}, which needs a newer version of SLK Scheduler. This one reads formats up to ${LATEST_FORMAT}.`,
    }
  );
}

/** Why costs are needed in format 2, to follow "is missing". */
export function becauseOpen(jobs: Jobs): string {
  const job = Math.max(0, jobs.dues?.indexOf(Infinity) ?? 0);
  return `, and is needed because job ${quote(idOf(jobs, job))} has no "due"`;
}

export function switchTo(format: FileFormat): string {
  return `write "slk": ${format} at the top`;
}

/** Adds to a fault that a later format allows the value, where one does. */
export function unlessLater(fault: Fault, field: Field, value: number | string, format: FileFormat): Fault {
  const needsFormat = formatNeeded(field, value, format);
  if (!needsFormat) return fault;
  return {
    ...fault,
    message: `${fault.message} Format ${needsFormat} allows it: ${switchTo(needsFormat)}.`,
    needsFormat,
  };
}

export function wrongType(
  subject: string,
  found: string,
  field: Field,
  format: FileFormat = LATEST_FORMAT,
): Fault {
  const expected = field.choices
    ? formatList(choicesIn(field, format).map(quote), 'or')
    : field.type === 'sequence'
      ? EXPECTED.sequence
      : `${EXPECTED[field.type]}, such as ${exampleOf(field)}`;
  return { code: 'wrong-type', message: `${subject} is ${found}. Write ${expected}.` };
}

export function missingField(subject: string, field: Field, why = ''): Fault {
  return {
    code: 'missing-key',
    message: `${subject} is missing${why}. Add "${field.key}": ${exampleOf(field)}, for example.`,
  };
}

export function numberFault(
  subject: string,
  value: number,
  field: Field,
  format: FileFormat,
  written = String(value),
): Fault | undefined {
  const fault = rangeFault(subject, value, field, written);
  if (!fault || !Number.isFinite(value)) return fault;
  const isAllowed = field.laterValues?.include(value) && field.laterValues.since <= format;
  return isAllowed ? undefined : unlessLater(fault, field, value, format);
}

function rangeFault(subject: string, value: number, field: Field, written: string): Fault | undefined {
  if (!Number.isFinite(value)) {
    return {
      code: 'not-finite',
      message: `${subject} is ${written}, which is not a finite number. Write one from 0 to 1e308.`,
    };
  }
  if (field.type === 'weight' && value <= 0) {
    return {
      code: 'bad-weight',
      message: `${subject} is ${written}. Write a number above 0: 1 is usual, and a larger one counts more.`,
    };
  }
  if (field.type === 'speed' && value <= 0) {
    return {
      code: 'bad-speed',
      message: `${subject} is ${written}. Write a number above 0: 1 is usual, and 2 is twice as fast. For a machine that stands still, use "down".`,
    };
  }
  if (value < 0)
    return { code: 'negative', message: `${subject} is ${written}, which is negative. Write 0 or more.` };
  if ((field.type === 'count' || field.type === 'machines') && !Number.isInteger(value)) {
    return {
      code: 'not-whole',
      message: `${subject} is ${written}. Write a whole number, such as ${Math.ceil(value)}.`,
    };
  }
  return undefined;
}

export function idFault(subject: string, id: string): Fault | undefined {
  if (id === MAINTENANCE) {
    return {
      code: 'bad-id',
      message: `${subject} is "${id}", which stands for a maintenance in plans. Choose another id.`,
    };
  }
  return id.trim() === ''
    ? { code: 'bad-id', message: `${subject} is empty. Write a name, or leave "id" out.` }
    : undefined;
}

export function repeatedId(id: string, job: number, first: number): Fault {
  return {
    code: 'repeated-id',
    message: `Job ${job + 1} has the id ${quote(id)}, which is job ${first + 1}'s already. Give each job its own id.`,
  };
}

export function windowFault({ start, end }: TimeWindow): Fault | undefined {
  if (start <= end) return undefined;
  return {
    code: 'window-order',
    message: `"plan.window" ends at ${formatValue(end)}, before it starts at ${formatValue(start)}. Make "end" at least "start".`,
  };
}
